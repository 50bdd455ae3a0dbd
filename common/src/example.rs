//! Made-up instances.

use std::ops::RangeInclusive;

use crate::Book;

/// A kind of instance that a problem can make up. Without a size, it has a typical one.
pub struct Example {
    /// Its name on the command line.
    pub name: &'static str,
    /// What messages call one.
    pub noun: &'static str,
    /// The sizes that it can have.
    pub sizes: RangeInclusive<usize>,
    /// The file, for a size and a seed, unless only a workbook can say the instance.
    pub file: fn(Option<usize>, u64) -> Option<Vec<u8>>,
    /// The same instance as a workbook, if the problem reads those.
    pub book: fn(Option<usize>, u64) -> Option<Book>,
}
