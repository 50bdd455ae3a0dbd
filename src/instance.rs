//! An instance, and the checks on the files that its solutions are written to.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, io};

use slotwright_common::{self as common, Problem, check_writable, extension, would_overwrite};
use slotwright_report::FORMATS;

use crate::{Error, Presentation};

/// One case of a problem, such as one school's year. It is cheap to clone.
#[derive(Clone)]
pub struct Instance {
    pub(crate) inner: Arc<dyn common::Instance>,
    pub(crate) problem: &'static dyn Problem,
    pub(crate) path: Arc<Path>,
    pub(crate) is_workbook: bool,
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
        self.problem.roster().candidates()
    }

    /// A file with this instance alone, and no solutions.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error> {
        self.inner.write(None).map_err(|fault| Error::invalid(&self.path, fault))
    }

    /// `<its file's stem>.solution.<extension>`, in the current folder. For a workbook that is `xlsx`.
    pub fn default_output(&self) -> PathBuf {
        let mut name = self.path.file_stem().unwrap_or(self.id().as_ref()).to_owned();
        name.push(format!(
            ".solution.{}",
            if self.is_workbook { "xlsx" } else { self.problem.extension() }
        ));
        name.into()
    }

    /// Fails if [`Solution::write`](crate::Solution::write) could not write there, so that no search is wasted.
    pub fn check_output(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        self.check_output_as(path, &Presentation::default())
    }

    /// Like [`Instance::check_output`], for [`Solution::write_as`](crate::Solution::write_as).
    pub fn check_output_as(
        &self,
        path: impl AsRef<Path>,
        presentation: &Presentation,
    ) -> Result<(), Error> {
        let path = path.as_ref();
        let is_own = extension(path) == self.problem.extension();
        (self.refuse_input(path))
            .and_then(|()| {
                if is_own {
                    Ok(())
                } else {
                    self.file(&self.inner.blank(), path, presentation).map(drop)
                }
            })
            .and_then(|()| check_writable(path))
            .map_err(|cause| Error::output(path, cause))
    }

    pub(crate) fn refuse_input(&self, path: &Path) -> io::Result<()> {
        if would_overwrite(path, &self.path) {
            return Err(io::Error::other(if path.exists() {
                "it is the input, which is never overwritten"
            } else {
                "it would become a sheet of the input: write it to another folder"
            }));
        }
        Ok(())
    }

    /// A solution in the format that the path's extension names.
    pub(crate) fn file(
        &self,
        solution: &common::Solution,
        path: &Path,
        presentation: &Presentation,
    ) -> io::Result<Vec<u8>> {
        let (wanted, own) = (extension(path), self.problem.extension());
        if wanted == own {
            return self.inner.write(Some(solution)).map_err(io::Error::other);
        }
        let agenda = self.inner.agenda(solution).map_err(io::Error::other)?;
        let unknown = || {
            Err(format!(
                "the name picks the format, and must end in .{own}, .{}",
                FORMATS.join(", .")
            ))
        };
        presentation.render(&agenda, &wanted).unwrap_or_else(unknown).map_err(io::Error::other)
    }
}

impl fmt::Debug for Instance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Instance").field("id", &self.id()).finish_non_exhaustive()
    }
}
