//! An instance as a file for another solver, and that solver's answer as a solution.

use std::io;
use std::path::Path;

use slotwright_common::{Export, Source, check_writable, extension, write_atomically};
use slotwright_report::FORMATS;

use crate::{Error, Instance, Solution};

impl Instance {
    /// Writes it in the format that the extension names. That is the problem's own (`.xml`, `.in`,
    /// `.tim`, `.json`, `.txt`) or one for another solver, such as `.wcnf`. `slotwright export --help` lists those.
    pub fn export(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        self.write_new(path, || self.exported(&extension(path)))
    }

    /// Its file, in the format that has this extension.
    pub(crate) fn exported(&self, format: &str) -> Result<Vec<u8>, String> {
        if format == self.format_alone() {
            let file = || self.inner.write(None).map_err(|fault| fault.0);
            self.inner.objection().map_or_else(file, Err)
        } else if FORMATS.contains(&format) || format == self.own_format() {
            Err("this format shows a solution: name its file too".into())
        } else {
            self.for_other_solver(Export::to(format))
        }
    }

    /// Tunes the circuit of a member that simulates one, and writes it as OpenQASM 3. The `member` is named as
    /// in a portfolio; if none is given, it is the shallowest. The circuit begins from `start`, if there is one.
    pub fn export_circuit(
        &self,
        path: impl AsRef<Path>,
        member: Option<&str>,
        start: Option<&Solution>,
    ) -> Result<(), Error> {
        self.write_new(path.as_ref(), || self.circuit(member, start))
    }

    /// The file that [`Instance::export_circuit`] writes.
    pub(crate) fn circuit(
        &self,
        member: Option<&str>,
        start: Option<&Solution>,
    ) -> Result<Vec<u8>, String> {
        self.for_other_solver(Export {
            extension: "qasm",
            member,
            start: start.map(|start| &start.packed),
        })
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
            [&[self.format_alone()], &others[..]].concat().join(" or ."),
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
        self.imported(&Source::read(answer.as_ref())?)
    }

    pub(crate) fn imported(&self, answer: &Source) -> Result<Solution, Error> {
        self.scored(self.inner.exchanging().import(answer)?)
    }
}
