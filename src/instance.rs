//! An instance, and the checks on the files that its solutions are written to.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;
use std::{fmt, io};

use slotwright_common::{
    self as common, Agenda, Problem, check_writable, extension, would_overwrite,
};
use slotwright_report::{FORMATS, Forecast, Settings};

use crate::{Error, Presentation};

/// One case of a problem, such as one school's year. It is cheap to clone.
#[derive(Clone)]
pub struct Instance {
    pub(crate) inner: Arc<dyn common::Instance>,
    pub(crate) problem: &'static dyn Problem,
    pub(crate) path: Arc<Path>,
    pub(crate) is_workbook: bool,
    /// Whether it came on standard input, so that `path` is only its name.
    pub(crate) is_piped: bool,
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
        name.push(format!(".solution.{}", self.usual_format()));
        name.into()
    }

    /// The format of its solutions that is not one for people.
    pub(crate) fn own_format(&self) -> &'static str {
        self.inner.own_format().unwrap_or(self.problem.extension())
    }

    /// The format of a file with the instance alone.
    pub(crate) fn format_alone(&self) -> &'static str {
        self.inner.own_format().unwrap_or(self.problem.instance_extension())
    }

    /// The format in which its user expects a solution.
    pub(crate) fn usual_format(&self) -> &'static str {
        if self.is_workbook { "xlsx" } else { self.own_format() }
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
        self.forecast(path.as_ref(), presentation).map(drop)
    }

    /// Checks an output, and tells what writing a solution to it will come to.
    pub(crate) fn forecast(
        &self,
        path: &Path,
        presentation: &Presentation,
    ) -> Result<Forecast, Error> {
        (self
            .refuse_input(path)
            .and_then(|()| self.forecast_format(&extension(path), presentation)))
        .and_then(|forecast| check_writable(path).map(|()| forecast))
        .map_err(|cause| Error::output(path, cause))
    }

    /// Tells what making a solution's file in this format will come to.
    pub(crate) fn forecast_format(
        &self,
        format: &str,
        presentation: &Presentation,
    ) -> io::Result<Forecast> {
        let (began, blank) = (Instant::now(), self.inner.blank());
        let forecast = if format == self.own_format() {
            self.inner.write(Some(&blank)).map_err(io::Error::other)?;
            Forecast { warning: self.inner.objection(), ..Forecast::default() }
        } else {
            self.for_people(&blank, format, presentation, slotwright_report::forecast)?
        };
        // What was just done for the blank solution has to be done again for the real one, which is larger, and once more for its summary.
        Ok(Forecast { time: forecast.time + 3 * began.elapsed(), ..forecast })
    }

    pub(crate) fn refuse_input(&self, path: &Path) -> io::Result<()> {
        if would_overwrite(path, &self.path)
            || (self.is_piped && would_overwrite(path, Path::new("-")))
        {
            return Err(io::Error::other(if path.exists() {
                "it is the input, which is never overwritten"
            } else {
                "it would become a sheet of the input: write it to another folder"
            }));
        }
        Ok(())
    }

    /// A solution's file, in the format that has this extension.
    pub(crate) fn file(
        &self,
        solution: &common::Solution,
        format: &str,
        presentation: &Presentation,
    ) -> io::Result<Vec<u8>> {
        if format == self.own_format() {
            return self.inner.write(Some(solution)).map_err(io::Error::other);
        }
        self.for_people(solution, format, presentation, slotwright_report::render)
    }

    /// Hands a solution's agenda to the writer of the formats for people, or to its forecast.
    fn for_people<T>(
        &self,
        solution: &common::Solution,
        format: &str,
        presentation: &Presentation,
        job: impl FnOnce(&Agenda, &str, &Settings) -> Option<Result<T, String>>,
    ) -> io::Result<T> {
        let own = self.own_format();
        let agenda = self.inner.agenda(solution).map_err(io::Error::other)?;
        let (agenda, settings) = presentation.apply(agenda).map_err(io::Error::other)?;
        let unknown = || {
            Err(format!(
                "the name picks the format, and must end in .{own}, .{}",
                FORMATS.join(", .")
            ))
        };
        job(&agenda, format, &settings).unwrap_or_else(unknown).map_err(io::Error::other)
    }
}

impl fmt::Debug for Instance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Instance").field("id", &self.id()).finish_non_exhaustive()
    }
}
