//! From an observed sample to a solution without clashes.
//!
//! Of items that clash, one stays by lot. Those left without a choice then take, the most constrained first, a
//! free one that adds the least hard cost. The board still holds the last sample, so only what differs is moved.

use slotwright_common::Random;

use crate::Board;
use crate::qbits::Sample;

pub struct Repair {
    choices: Vec<usize>,
    /// What the board holds.
    held: Sample,
    /// The items whose choices differ from those.
    changed: Vec<usize>,
    /// Items without a choice, each after the number of its free ones.
    missing: Vec<(usize, usize)>,
    free: Vec<usize>,
    /// How many choices were looked at.
    pub looks: usize,
}

impl Repair {
    pub fn new(board: &dyn Board) -> Self {
        let choices = board.choices();
        let held = (0..choices.len()).map(|item| board.choice(item)).collect();
        Self { choices, held, changed: Vec::new(), missing: Vec::new(), free: Vec::new(), looks: 0 }
    }

    pub fn held(&self) -> &Sample {
        &self.held
    }

    /// Puts the sample on the board, and writes back what became of it.
    pub fn apply(&mut self, board: &mut dyn Board, sample: &mut Sample, random: &mut Random) {
        let mut changed = std::mem::take(&mut self.changed);
        changed.clear();
        changed.extend((0..sample.len()).filter(|&item| sample[item] != self.held[item]));
        random.shuffle(&mut changed);
        changed.iter().for_each(|&item| self.lift(board, item));
        for (item, choice) in changed.iter().filter_map(|&item| Some((item, sample[item]?))) {
            if board.is_free(item, choice)
                || (random.chance(0.5) && self.clear(board, item, choice))
            {
                self.place(board, item, choice);
            }
        }
        self.changed = changed;
        self.insert_missing(board, random);
        sample.clone_from(&self.held);
    }

    /// Lifts what is in the way of a choice, and tells whether it is free then.
    fn clear(&mut self, board: &mut dyn Board, item: usize, choice: usize) -> bool {
        while !board.is_free(item, choice) {
            let Some(rival) = board.rival(item, choice) else { return false };
            self.lift(board, rival);
        }
        true
    }

    fn insert_missing(&mut self, board: &mut dyn Board, random: &mut Random) {
        for item in 0..self.held.len() {
            if self.held[item].is_none() && self.find_free(board, item) > 0 {
                self.missing.push((self.free.len(), item));
            }
        }
        random.shuffle(&mut self.missing);
        self.missing.sort_by_key(|&(free, _)| std::cmp::Reverse(free));
        while let Some((_, item)) = self.missing.pop() {
            self.find_free(board, item);
            random.shuffle(&mut self.free);
            let best = self.free.iter().min_by_key(|&&choice| board.hard_cost_with(item, choice));
            if let Some(&choice) = best {
                self.place(board, item, choice);
            }
        }
    }

    /// Lists an item's free choices, and counts them.
    fn find_free(&mut self, board: &dyn Board, item: usize) -> usize {
        self.looks += self.choices[item];
        self.free.clear();
        self.free.extend((0..self.choices[item]).filter(|&choice| board.is_free(item, choice)));
        self.free.len()
    }

    fn place(&mut self, board: &mut dyn Board, item: usize, choice: usize) {
        board.place(item, choice);
        self.held[item] = Some(choice);
    }

    fn lift(&mut self, board: &mut dyn Board, item: usize) {
        if self.held[item].take().is_some() {
            board.lift(item);
        }
    }
}
