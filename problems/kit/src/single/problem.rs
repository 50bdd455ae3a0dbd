//! A [`Definition`], as the program's list of problems has it.

use std::marker::PhantomData;
use std::path::PathBuf;

use slotwright_common::{Archive, Example, InputError, Nouns, Problem, Roster, Source};

use super::archive::SingleArchive;
use super::definition::Definition;
use crate::solver::roster;

/// The problem whose instances are of this type.
pub const fn problem<D: Definition>() -> &'static dyn Problem {
    &Single::<D>(PhantomData)
}

struct Single<D>(PhantomData<fn() -> D>);

impl<D: Definition> Problem for Single<D> {
    fn name(&self) -> &'static str {
        D::NAME
    }

    fn nouns(&self) -> Nouns {
        D::NOUNS
    }

    fn extension(&self) -> &'static str {
        D::SOLUTION_EXTENSION
    }

    fn instance_extension(&self) -> &'static str {
        D::INSTANCE_EXTENSION
    }

    fn formats(&self) -> &'static str {
        D::INSTANCE_FORMATS
    }

    fn takes_periods(&self) -> bool {
        D::TAKES_PERIODS
    }

    fn companion(&self, source: &Source) -> Option<PathBuf> {
        D::companion(source)
    }

    fn roster(&self) -> &'static dyn Roster {
        roster::<D>()
    }

    fn recognises(&self, source: &Source) -> bool {
        D::recognises(source)
    }

    fn open(&self, source: &Source) -> Result<Box<dyn Archive>, InputError> {
        Ok(Box::new(SingleArchive::<D>::open(source)?))
    }

    fn examples(&self) -> Vec<Example> {
        vec![Example {
            name: D::NAME,
            noun: D::NOUNS.instance,
            sizes: D::SIZES,
            file: |size, seed| Some(D::example(size, seed).file().into_bytes()),
            book: |size, seed| D::example(size, seed).book(),
        }]
    }
}
