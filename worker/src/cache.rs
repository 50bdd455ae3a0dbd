//! The instances that a worker keeps, by their digest.
//!
//! An instance remembers what its tasks have presolved, so keeping it saves more than the download.
//! The least recently used instance is evicted first, but lives on while a task uses it.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use slotwright_common::{Digest, Instance};

/// How many instances are kept, besides those that tasks are using.
const CAPACITY: usize = 4;

/// The result of loading an instance. `Ok(None)` means that it cannot be fetched just now, and an
/// error says why it cannot be read.
pub(crate) type Loaded = Result<Option<Arc<dyn Instance>>, String>;

/// The place of one instance. It is locked while the instance is loaded.
struct Entry {
    digest: Digest,
    instance: Mutex<Option<Arc<dyn Instance>>>,
}

/// A cache of instances.
pub struct InstanceCache {
    load: Box<dyn Fn(Digest) -> Loaded + Send + Sync>,
    /// The entries, with the most recently used last.
    entries: Mutex<Vec<Arc<Entry>>>,
}

/// Locks a mutex, even if a task panicked while it held the lock.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl InstanceCache {
    /// Makes an empty cache. `load` runs on a task's thread, so that the worker goes on reporting
    /// meanwhile.
    pub fn new(load: impl Fn(Digest) -> Loaded + Send + Sync + 'static) -> Self {
        Self { load: Box::new(load), entries: Mutex::default() }
    }

    /// Returns an instance. Of several tasks that want the same one, the first loads it and the
    /// others wait.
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
