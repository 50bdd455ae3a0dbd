//! The count of every term, with a journal to take changes back.
//!
//! The counts and the delta follow each change at once. The cost follows only at a commit, which
//! few moves reach.

use slotwright_common::Cost;

use crate::terms::Term;

/// A term's count, with its limits.
#[derive(Clone, Copy)]
pub struct Tally {
    pub count: i16,
    min: i16,
    max: i16,
    /// The energy of a unit of deviation.
    pub weight: f32,
}

impl Tally {
    /// How far a count is outside the term's limits.
    #[inline(always)]
    pub fn deviation(self, count: i16) -> i16 {
        (count - self.max).max(self.min - count).max(0)
    }

    /// The change in energy if the term's count became `count`.
    #[inline(always)]
    pub fn delta(self, count: i16) -> f32 {
        self.weight * f32::from(self.deviation(count) - self.deviation(self.count))
    }
}

pub struct Tallies<'a> {
    pub terms: &'a [Term],
    /// The tally of each term.
    pub all: Vec<Tally>,
    /// Each change since the last commit: the term, and its count before.
    journal: Vec<(u32, i16)>,
    /// The change in energy since the last commit.
    pub delta: f32,
    /// The cost at the last commit.
    pub cost: Cost,
}

impl<'a> Tallies<'a> {
    /// The tallies of a season without games.
    pub fn new(terms: &'a [Term]) -> Self {
        let tally = |it: &Term| Tally {
            count: 0,
            min: it.bounds.min as i16,
            max: it.bounds.max as i16,
            weight: it.penalty as f32,
        };
        let cost = terms.iter().map(|term| unit(term) * term.bounds.deviation(0)).sum();
        Self {
            terms,
            all: terms.iter().map(tally).collect(),
            journal: Vec::new(),
            delta: 0.0,
            cost,
        }
    }

    #[inline(always)]
    pub fn set(&mut self, term: u32, count: i16) {
        self.add(term, count - self.all[term as usize].count);
    }

    #[inline(always)]
    pub fn add(&mut self, term: u32, change: i16) {
        let tally = &mut self.all[term as usize];
        self.journal.push((term, tally.count));
        self.delta += tally.delta(tally.count + change);
        tally.count += change;
    }

    /// How many changes there are since the last commit.
    #[inline(always)]
    pub fn changes(&self) -> usize {
        self.journal.len()
    }

    #[inline(always)]
    pub fn commit(&mut self) {
        // Going back through the journal meets each count after and before its change. Swapping the
        // two leaves the journal as a record of the way forward, which is then replayed.
        for (term, other) in self.journal.iter_mut().rev() {
            let tally = &mut self.all[*term as usize];
            let change = tally.deviation(tally.count) - tally.deviation(*other);
            if change != 0 {
                self.cost += unit(&self.terms[*term as usize]) * change.into();
            }
            std::mem::swap(&mut tally.count, other);
        }
        self.journal.drain(..).for_each(|(term, count)| self.all[term as usize].count = count);
        debug_assert!(self.cost.hard >= 0 && self.cost.soft >= 0);
        self.delta = 0.0;
    }

    #[inline(always)]
    pub fn undo(&mut self) {
        self.journal
            .drain(..)
            .rev()
            .for_each(|(term, count)| self.all[term as usize].count = count);
        self.delta = 0.0;
    }
}

/// The cost of one unit of a term's deviation.
#[inline(always)]
fn unit(term: &Term) -> Cost {
    if term.required { Cost::new(term.penalty, 0) } else { Cost::new(0, term.penalty) }
}
