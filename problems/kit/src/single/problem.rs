//! A kind of instance, as the program's list of problems has it.

use std::marker::PhantomData;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use slotwright_common::{
    Archive, Book, Example, InputError, Nouns, Problem, Share, Source, Strategy,
};

use super::archive::SingleArchive;
use super::{Encode, Files, Search};
use crate::{CONFIGURATIONS, member, portfolio};

/// Where instances come from. All but [`Kind::open`] and [`Kind::example`] are as in [`Problem`].
pub trait Kind: Files + Encode + Search {
    /// Its name on the command line and in JSON.
    const NAME: &'static str;
    /// The extension of its files with an instance.
    const INSTANCE_EXTENSION: &'static str;
    /// That of its files with a solution.
    const SOLUTION_EXTENSION: &'static str;
    /// The sizes of its examples.
    const SIZES: RangeInclusive<usize>;
    /// Whether it reads [`Source::periods`].
    const TAKES_PERIODS: bool = false;

    /// Whether the file looks like one of its instances.
    fn recognises(source: &Source) -> bool;

    /// Where the file would be that belongs with this one.
    fn companion(_source: &Source) -> Option<PathBuf> {
        None
    }

    /// Reads an instance.
    fn open(source: &Source) -> Result<Opened<Self>, InputError>;

    /// Makes one up, of a typical size if none is given.
    fn example(size: Option<usize>, seed: u64) -> Self;

    /// The instance as a workbook, if it reads those.
    fn book(&self) -> Option<Book> {
        None
    }
}

/// An instance that was read.
pub struct Opened<K> {
    /// The instance.
    pub instance: K,
    /// What its reader had to assume.
    pub warnings: Vec<String>,
    /// Whether it came as a workbook.
    pub is_workbook: bool,
}

/// The problem whose instances are of this type.
pub const fn problem<K: Kind>() -> &'static dyn Problem {
    &Single::<K>(PhantomData)
}

struct Single<K>(PhantomData<fn() -> K>);

impl<K: Kind> Problem for Single<K> {
    fn name(&self) -> &'static str {
        K::NAME
    }

    fn nouns(&self) -> Nouns {
        K::NOUNS
    }

    fn extension(&self) -> &'static str {
        K::SOLUTION_EXTENSION
    }

    fn instance_extension(&self) -> &'static str {
        K::INSTANCE_EXTENSION
    }

    fn takes_periods(&self) -> bool {
        K::TAKES_PERIODS
    }

    fn companion(&self, source: &Source) -> Option<PathBuf> {
        K::companion(source)
    }

    fn engines(&self) -> &'static [&'static str] {
        K::ENGINES
    }

    fn portfolio(&self) -> Vec<Share> {
        portfolio(K::PORTFOLIO, |name| self.member(name))
    }

    fn member(&self, name: &str) -> Result<Strategy, String> {
        member(name, K::ENGINES)
    }

    fn candidates(&self) -> &'static [&'static str] {
        &CONFIGURATIONS
    }

    fn recognises(&self, source: &Source) -> bool {
        K::recognises(source)
    }

    fn open(&self, source: &Source) -> Result<Box<dyn Archive>, InputError> {
        Ok(Box::new(SingleArchive::new(K::open(source)?, source)))
    }

    fn examples(&self) -> Vec<Example> {
        vec![Example {
            name: K::NAME,
            noun: K::NOUNS.instance,
            sizes: K::SIZES,
            file: |size, seed| K::example(size, seed).file().into_bytes(),
            book: |size, seed| K::example(size, seed).book(),
        }]
    }
}
