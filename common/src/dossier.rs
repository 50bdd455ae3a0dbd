//! An instance in the form in which it is stored and sent.

use std::sync::Arc;

use xxhash_rust::xxh3::xxh3_128;

use crate::{Instance, InvalidSolution, Problem, Problems, Source};

/// A hash of a dossier, under which workers keep its instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digest(pub [u8; 16]);

/// A file with one instance and no solutions. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Dossier {
    /// The problem's name.
    pub problem: String,
    /// The file.
    pub file: Arc<[u8]>,
}

impl Dossier {
    /// The dossier of an instance.
    pub fn of(problem: &dyn Problem, instance: &dyn Instance) -> Result<Self, InvalidSolution> {
        Ok(Self { problem: problem.name().into(), file: instance.dossier()?.into() })
    }

    /// Its hash.
    pub fn digest(&self) -> Digest {
        Digest((xxh3_128(&self.file) ^ xxh3_128(self.problem.as_bytes())).to_be_bytes())
    }

    /// Reads its instance.
    pub fn open(&self, problems: Problems) -> Result<Arc<dyn Instance>, String> {
        let source = Source::new("the instance", self.file.to_vec());
        let archive = problems.named(&self.problem)?.open(&source);
        let first = |archive: Box<dyn crate::Archive>| {
            archive.instance(archive.instance_ids().first().map_or("", String::as_str))
        };
        archive.and_then(first).map_err(|fault| fault.to_string())
    }
}
