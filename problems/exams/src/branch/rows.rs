//! A cache of [`least_with_each`], which the search asks the same again and again.

use crate::spread::least_with_each;

/// The cache has 2 to this power rows.
const SIZE: u32 = 17;

pub struct Rows {
    periods: usize,
    /// The taken periods and the number of further exams, which is 0 for a row that is not in use.
    keys: Vec<(u64, usize)>,
    rows: Vec<i32>,
    /// The work done, in about the time that adding up a row takes.
    pub ticks: u64,
}

impl Rows {
    pub fn new(periods: usize) -> Self {
        Self {
            periods,
            keys: vec![(0, 0); 1 << SIZE],
            rows: vec![0; periods.min(64) << SIZE],
            ticks: 0,
        }
    }

    #[inline(always)]
    pub fn get(&mut self, taken: u64, more: usize) -> &[i32] {
        let hash = (taken ^ (more as u64).rotate_right(7)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let place = (hash >> (64 - SIZE)) as usize;
        let row = &mut self.rows[place * self.periods..][..self.periods];
        self.ticks += 1;
        if std::mem::replace(&mut self.keys[place], (taken, more)) != (taken, more) {
            self.ticks += (10 * self.periods * (more + 1)) as u64;
            least_with_each(taken, more, row);
        }
        row
    }
}
