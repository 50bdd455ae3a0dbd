//! An instance, and the files that are made of it.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, io};

use slotwright_common::{
    self as common, Export, Problem, Source, check_writable, extension, would_overwrite,
    write_atomically,
};
use slotwright_report::FORMATS;

use crate::{Error, Presentation, Solution};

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

    /// Fails if [`Solution::write`] could not write there, so that no search is wasted.
    pub fn check_output(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        self.check_output_as(path, &Presentation::default())
    }

    /// The same for [`Solution::write_as`].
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

    /// Writes it in the format that the extension names. That is the problem's own (`.xml`, `.in`,
    /// `.tim`, `.json`, `.txt`) or one for another solver, such as `.wcnf`. `slotwright export --help` lists those.
    pub fn export(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        self.write_new(path, || match extension(path) {
            own if own == self.problem.instance_extension() => {
                self.inner.write(None).map_err(|fault| fault.0)
            }
            other if FORMATS.contains(&&*other) || other == self.problem.extension() => {
                Err("this format shows a solution: name its file too".into())
            }
            other => self.for_other_solver(Export::to(&other)),
        })
    }

    /// Tunes the circuit of a member that simulates one, and writes it as OpenQASM 3. The `member` is named as
    /// in a portfolio; if none is given, it is the shallowest. The circuit begins from `start`, if there is one.
    pub fn export_circuit(
        &self,
        path: impl AsRef<Path>,
        member: Option<&str>,
        start: Option<&Solution>,
    ) -> Result<(), Error> {
        let export = Export { extension: "qasm", member, start: start.map(|start| &start.packed) };
        self.write_new(path.as_ref(), || self.for_other_solver(export))
    }

    /// The file for another solver, or a message that lists the formats that there are.
    fn for_other_solver(&self, export: Export<'_>) -> Result<Vec<u8>, String> {
        let others: Vec<&str> =
            self.problem.roster().exports().iter().map(|it| it.extension).collect();
        if others.contains(&export.extension) {
            return self.inner.exchanging().export(export);
        }
        Err(format!(
            "the name picks the format, and must end in .{} for the {} alone",
            [&[self.problem.instance_extension()], &others[..]].concat().join(" or ."),
            self.problem.nouns().instance
        ))
    }

    /// The file is made only once it is known that it can be written.
    fn write_new(
        &self,
        path: &Path,
        file: impl FnOnce() -> Result<Vec<u8>, String>,
    ) -> Result<(), Error> {
        (self.refuse_input(path).and_then(|()| check_writable(path)))
            .and_then(|()| file().map_err(io::Error::other))
            .and_then(|bytes| write_atomically(path, &bytes))
            .map_err(|cause| Error::output(path, cause))
    }

    /// Reads another solver's answer to what this version's [`Instance::export`] wrote.
    pub fn import(&self, answer: impl AsRef<Path>) -> Result<Solution, Error> {
        self.scored(self.inner.exchanging().import(&Source::read(answer.as_ref())?)?)
    }

    pub(crate) fn scored(&self, packed: common::Solution) -> Result<Solution, Error> {
        let cost =
            self.inner.score(&packed).map_err(|fault| Error::invalid(&self.path, fault))?.cost;
        Ok(Solution { instance: self.clone(), packed, cost })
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
