//! Instances and their solutions.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, io};

use slotwright_common::{
    self as common, Problem, Source, check_writable, would_overwrite, write_atomically,
};

use crate::{Cost, Error, Score};

/// One case of a problem, such as one school's year. It is cheap to clone.
#[derive(Clone)]
pub struct Instance {
    pub(crate) inner: Arc<dyn common::Instance>,
    pub(crate) problem: &'static dyn Problem,
    pub(crate) path: Arc<Path>,
}

impl Instance {
    /// Its Id in its file.
    pub fn id(&self) -> &str {
        self.inner.id()
    }

    /// Its problem, such as `"school"`.
    pub fn problem(&self) -> &'static str {
        self.problem.name()
    }

    /// What is allowed in it, but looks like a slip. Show these to the user.
    pub fn warnings(&self) -> &[String] {
        self.inner.warnings()
    }

    /// The members of a [`Portfolio`](crate::Portfolio) that are worth ranking against each other.
    pub fn candidates(&self) -> &'static [&'static str] {
        self.problem.candidates()
    }

    /// A file with this instance alone, and no solutions.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error> {
        self.inner.write(None).map_err(|fault| Error::invalid(&self.path, fault))
    }

    /// `<its file's stem>.solution.<extension>`, in the current folder.
    pub fn default_output(&self) -> PathBuf {
        let mut name = self.path.file_stem().unwrap_or_default().to_owned();
        name.push(format!(".solution.{}", self.problem.extension()));
        name.into()
    }

    /// Fails if [`Solution::write`] could not write there, so that no search is wasted.
    pub fn check_output(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        self.refuse_output(path)
            .and_then(|()| check_writable(path))
            .map_err(|cause| Error::output(path, cause))
    }

    /// Writes it for another solver, in the format that the extension names: for a school, `.wcnf` or
    /// `.smt2`.
    pub fn export(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        (self.refuse_input(path).and_then(|()| check_writable(path)))
            .and_then(|()| self.inner.export(&extension).map_err(io::Error::other))
            .and_then(|bytes| write_atomically(path, &bytes))
            .map_err(|cause| Error::output(path, cause))
    }

    /// Reads another solver's answer to what this version's [`Instance::export`] wrote.
    pub fn import(&self, answer: impl AsRef<Path>) -> Result<Solution, Error> {
        self.scored(self.inner.import(&Source::read(answer.as_ref())?)?)
    }

    pub(crate) fn scored(&self, packed: common::Solution) -> Result<Solution, Error> {
        let cost =
            self.inner.score(&packed).map_err(|fault| Error::invalid(&self.path, fault))?.cost;
        Ok(Solution { instance: self.clone(), packed, cost })
    }

    fn refuse_input(&self, path: &Path) -> io::Result<()> {
        if would_overwrite(path, &self.path) {
            return Err(io::Error::other("it is the input, which is never overwritten"));
        }
        Ok(())
    }

    fn refuse_output(&self, path: &Path) -> io::Result<()> {
        self.refuse_input(path)?;
        let extension = self.problem.extension();
        if !path.extension().is_some_and(|given| given.eq_ignore_ascii_case(extension)) {
            return Err(io::Error::other(format!(
                "the name picks the format, and must end in .{extension}"
            )));
        }
        Ok(())
    }
}

impl fmt::Debug for Instance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Instance").field("id", &self.id()).finish_non_exhaustive()
    }
}

/// A solution to an instance, with its true cost. It is cheap to clone.
#[derive(Clone)]
pub struct Solution {
    pub(crate) instance: Instance,
    pub(crate) packed: common::Solution,
    pub(crate) cost: Cost,
}

impl Solution {
    /// The instance that it solves.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// Its cost, by the plain evaluator.
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// The cost of each constraint.
    pub fn check(&self) -> Result<Score, Error> {
        self.instance.inner.score(&self.packed).map_err(|fault| Error::Failed(fault.0))
    }

    /// Writes it atomically, in the format that the extension names. The instance's own file is
    /// never overwritten.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let bytes = self
            .instance
            .inner
            .write(Some(&self.packed))
            .map_err(|fault| Error::Failed(fault.0))?;
        (self.instance.refuse_output(path).and_then(|()| write_atomically(path, &bytes)))
            .map_err(|cause| Error::output(path, cause))
    }
}

impl fmt::Debug for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut debug = f.debug_struct("Solution");
        debug
            .field("instance", &self.instance.id())
            .field("cost", &self.cost)
            .finish_non_exhaustive()
    }
}
