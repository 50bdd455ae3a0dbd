//! An opened file with one instance, and the solutions in other files.

use std::path::PathBuf;
use std::sync::Arc;

use slotwright_common::{Archive, Earlier, InputError, Instance, Solution, Source, Stored};
use slotwright_input::sheets::Findings;

use super::definition::{Definition, Opened};
use super::files::{Reading, read};
use super::instance::SingleInstance;
use super::replanned::Replanned;

pub struct SingleArchive<D> {
    instance: Arc<SingleInstance<D>>,
    path: PathBuf,
    warnings: Vec<String>,
    is_workbook: bool,
}

impl<D: Definition> SingleArchive<D> {
    /// Reads a file of the problem, or the packed form of a replanned instance.
    pub fn open(source: &Source) -> Result<Self, InputError> {
        let fault = |cause: String| InputError::new(&source.path, cause);
        let replanned = Replanned::unpack(&source.bytes).transpose();
        let replanned = replanned.map_err(|_| fault("is damaged".into()))?;
        let given = replanned.as_ref().map(|it| Source::new(&source.path, it.given.clone().into()));
        let Opened { instance, warnings, is_workbook } = D::open(given.as_ref().unwrap_or(source))?;
        let mut instance = SingleInstance::new(instance);
        if let Some(Replanned { earlier, request, .. }) = replanned {
            instance =
                instance.restrained(&Solution::from_bytes(earlier), &request).map_err(fault)?;
        }
        Ok(Self { instance: Arc::new(instance), path: source.path.clone(), warnings, is_workbook })
    }
}

impl<D: Definition> Archive for SingleArchive<D> {
    fn warnings(&self) -> &[String] {
        &self.warnings
    }

    fn is_workbook(&self) -> bool {
        self.is_workbook
    }

    fn instance_ids(&self) -> Vec<String> {
        vec![self.instance.id().into()]
    }

    fn instance(&self, id: &str) -> Result<Arc<dyn Instance>, InputError> {
        let own = self.instance.id();
        if id.trim() != own {
            return Err(InputError::new(
                &self.path,
                format!("has no instance {id:?}, only {own:?}"),
            ));
        }
        Ok(self.instance.clone())
    }

    fn solutions(&self, _: Option<&str>) -> Result<Vec<Stored>, InputError> {
        Ok(Vec::new())
    }

    fn solutions_in(&self, other: &Source, only: Option<&str>) -> Result<Vec<Stored>, InputError> {
        let instance = self.pick(only, &self.path)?;
        let (solution, Reading { misfits, warnings }) = read(self.instance.given(), other)?;
        if !misfits.is_empty() {
            let heading = format!(
                "does not fit the {}, though \"solve --from\" can start from it",
                D::NOUNS.instance
            );
            return Err(Findings::list(&other.path, &heading, &misfits));
        }
        let (label, solution) = (other.stem_or("timetable"), Solution::pack(&solution));
        Ok(vec![Stored { instance, label, position: 1, solution, warnings }])
    }

    fn earlier_in(&self, other: &Source, _: &str) -> Result<Earlier, InputError> {
        let (solution, Reading { misfits, warnings }) = read(self.instance.given(), other)?;
        let bookings = self.instance.given().agenda(&solution).bookings();
        Ok(Earlier { solution: Solution::pack(&solution), misfits, warnings, bookings })
    }
}
