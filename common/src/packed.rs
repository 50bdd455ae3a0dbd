//! An instance in the form in which the store keeps it and workers receive it.
//!
//! Opening a packed instance gives one with the same solutions, costs, Id and names.

use std::sync::Arc;

use xxhash_rust::xxh3::xxh3_128;

use crate::{Archive, Instance, InvalidSolution, Problem, Problems, Source};

/// The hash of a packed instance. Workers ask for an instance, and cache it, by its digest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digest(pub [u8; 16]);

/// A file with one instance and no solutions. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct PackedInstance {
    /// The name of the problem that can read the file.
    pub problem: String,
    /// The content of the file.
    pub file: Arc<[u8]>,
}

impl PackedInstance {
    /// Packs an instance of a problem.
    pub fn of(problem: &dyn Problem, instance: &dyn Instance) -> Result<Self, InvalidSolution> {
        Ok(Self { problem: problem.name().into(), file: instance.pack()?.into() })
    }

    /// The hash of the file and of the problem's name.
    pub fn digest(&self) -> Digest {
        Digest((xxh3_128(&self.file) ^ xxh3_128(self.problem.as_bytes())).to_be_bytes())
    }

    /// Reads the instance again.
    pub fn open(&self, problems: Problems) -> Result<Arc<dyn Instance>, String> {
        let source = Source::new("the instance", self.file.to_vec());
        let archive = problems.named(&self.problem)?.open(&source);
        let first = |archive: Box<dyn Archive>| {
            archive.instance(archive.instance_ids().first().map_or("", String::as_str))
        };
        archive.and_then(first).map_err(|fault| fault.to_string())
    }
}
