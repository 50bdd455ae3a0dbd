//! The instances that a worker keeps, by their hash, with all that their tasks have presolved.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use slotwright_common::{Digest, Instance};

/// How many it keeps, beside those that tasks are using.
const KEPT: usize = 4;

/// An instance; nothing if it cannot be had just now; or why it cannot be read.
pub(crate) type Loaded = Result<Option<Arc<dyn Instance>>, String>;

type Place = Arc<Mutex<Option<Arc<dyn Instance>>>>;

/// A cache of instances.
pub struct Shelf {
    load: Box<dyn Fn(Digest) -> Loaded + Send + Sync>,
    /// The last used comes last.
    places: Mutex<Vec<(Digest, Place)>>,
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Shelf {
    /// `load` runs on a task's thread, so that the worker goes on reporting meanwhile.
    pub fn new(load: impl Fn(Digest) -> Loaded + Send + Sync + 'static) -> Self {
        Self { load: Box::new(load), places: Mutex::default() }
    }

    /// Of several tasks that want the same instance, one loads it and the others wait.
    pub(crate) fn get(&self, digest: Digest) -> Loaded {
        let place = self.place(digest);
        let mut instance = lock(&place);
        if instance.is_none() {
            *instance = (self.load)(digest)?;
        }
        Ok(instance.clone())
    }

    fn place(&self, digest: Digest) -> Place {
        let mut places = lock(&self.places);
        let known = places.iter().position(|&(other, _)| other == digest);
        let place = known.map(|index| places.remove(index).1).unwrap_or_default();
        places.push((digest, place.clone()));
        if places.len() > KEPT {
            places.remove(0);
        }
        place
    }
}
