//! The count of every term, with a journal to take changes back.

use slotwright_common::Cost;

use crate::terms::Term;

#[derive(Clone, Copy)]
pub struct Tally {
    pub count: i16,
    min: i16,
    max: i16,
    /// The energy of a unit of deviation.
    pub weight: f32,
}

impl Tally {
    #[inline(always)]
    pub fn deviation(self, count: i16) -> i16 {
        (count - self.max).max(self.min - count).max(0)
    }

    /// What it would add to the energy if this were its count.
    #[inline(always)]
    pub fn rise(self, count: i16) -> f32 {
        self.weight * f32::from(self.deviation(count) - self.deviation(self.count))
    }
}

pub struct Tallies<'a> {
    pub terms: &'a [Term],
    /// For each term.
    pub all: Vec<Tally>,
    /// Each change since the last commit: the term, and its count before.
    journal: Vec<(u32, i16)>,
    /// What those changes add to the energy.
    pub rise: f32,
    /// As of the last commit.
    pub cost: Cost,
}

impl<'a> Tallies<'a> {
    /// Every count is 0.
    pub fn new(terms: &'a [Term]) -> Self {
        let tally = |it: &Term| Tally {
            count: 0,
            min: it.bounds.min as i16,
            max: it.bounds.max as i16,
            weight: it.penalty as f32,
        };
        let cost = terms.iter().map(|term| unit(term) * term.bounds.deviation(0)).sum();
        Self { terms, all: terms.iter().map(tally).collect(), journal: Vec::new(), rise: 0.0, cost }
    }

    #[inline(always)]
    pub fn set(&mut self, term: u32, count: i16) {
        self.add(term, count - self.all[term as usize].count);
    }

    #[inline(always)]
    pub fn add(&mut self, term: u32, change: i16) {
        let tally = &mut self.all[term as usize];
        self.journal.push((term, tally.count));
        self.rise += tally.rise(tally.count + change);
        tally.count += change;
    }

    /// How many changes there are since the last commit.
    #[inline(always)]
    pub fn changes(&self) -> usize {
        self.journal.len()
    }

    #[inline(always)]
    pub fn commit(&mut self) {
        // Going back through the journal meets each count after and before its change. It is left as a record
        // of the way forward.
        for (term, other) in self.journal.iter_mut().rev() {
            let tally = &mut self.all[*term as usize];
            let gain = tally.deviation(tally.count) - tally.deviation(*other);
            if gain != 0 {
                self.cost += unit(&self.terms[*term as usize]) * gain.into();
            }
            std::mem::swap(&mut tally.count, other);
        }
        self.journal.drain(..).for_each(|(term, count)| self.all[term as usize].count = count);
        self.rise = 0.0;
    }

    #[inline(always)]
    pub fn undo(&mut self) {
        self.journal
            .drain(..)
            .rev()
            .for_each(|(term, count)| self.all[term as usize].count = count);
        self.rise = 0.0;
    }
}

#[inline(always)]
fn unit(term: &Term) -> Cost {
    if term.required { Cost::new(term.penalty, 0) } else { Cost::new(0, term.penalty) }
}
