//! The instances that a worker keeps, by their hash, with all that their tasks have presolved.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use slotwright_common::{Digest, Instance};

/// How many it keeps, beside those that tasks are using.
const CAPACITY: usize = 4;

/// An instance; nothing if it cannot be had just now; or why it cannot be read.
pub(crate) type Loaded = Result<Option<Arc<dyn Instance>>, String>;

/// The place of one instance. It is locked while the instance is loaded.
struct Entry {
    digest: Digest,
    instance: Mutex<Option<Arc<dyn Instance>>>,
}

/// A cache of instances.
pub struct InstanceCache {
    load: Box<dyn Fn(Digest) -> Loaded + Send + Sync>,
    /// The last used comes last.
    entries: Mutex<Vec<Arc<Entry>>>,
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl InstanceCache {
    /// `load` runs on a task's thread, so that the worker goes on reporting meanwhile.
    pub fn new(load: impl Fn(Digest) -> Loaded + Send + Sync + 'static) -> Self {
        Self { load: Box::new(load), entries: Mutex::default() }
    }

    /// Of several tasks that want the same instance, one loads it and the others wait.
    pub(crate) fn get(&self, digest: Digest) -> Loaded {
        let entry = self.entry(digest);
        let mut instance = lock(&entry.instance);
        if instance.is_none() {
            *instance = (self.load)(digest)?;
        }
        Ok(instance.clone())
    }

    /// Finds or makes an instance's entry, and marks it as the most recently used.
    fn entry(&self, digest: Digest) -> Arc<Entry> {
        let mut entries = lock(&self.entries);
        let entry = match entries.iter().position(|entry| entry.digest == digest) {
            Some(index) => entries.remove(index),
            None => Arc::new(Entry { digest, instance: Mutex::default() }),
        };
        entries.push(entry.clone());
        if entries.len() > CAPACITY {
            entries.remove(0);
        }
        entry
    }
}
