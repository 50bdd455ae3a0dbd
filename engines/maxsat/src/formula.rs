//! Hard clauses, and literals that cost something when they are true.

use std::ops::Range;

use xxhash_rust::xxh3::xxh3_128;

use crate::sharing::Shared;
use crate::{Assignment, Lit, Term};

/// Ends a clause in the list of all literals.
const END: Lit = Lit(0);

/// A formula under construction. Constants are folded away as it grows.
#[derive(Clone, Debug)]
pub struct Formula {
    pub(crate) variables: usize,
    /// Of all clauses, each followed by [`END`].
    literals: Vec<Lit>,
    capacity: usize,
    overflowed: bool,
    pub(crate) objective: Vec<Term>,
    /// What every model costs.
    pub(crate) offset: u128,
    pub(crate) rules: Vec<SoftRule>,
    /// Pairs of a place in the objective, and the topics of the terms from there to the next pair.
    pub(crate) topics: Vec<(usize, Vec<usize>)>,
    pub(crate) shared: Option<Shared>,
}

/// The part of a formula that does nothing but work out one point's cost.
#[derive(Clone, Debug)]
pub(crate) struct SoftRule {
    pub variables: Range<usize>,
    pub literals: Range<usize>,
    pub terms: Range<usize>,
}

/// What a literal takes, in the formula and in a solver with its watches and learnt clauses.
const BYTES_PER_LITERAL: usize = 48;

impl Formula {
    /// An empty formula that, with its solver, may take about so many bytes.
    pub fn new(memory: usize) -> Self {
        Self {
            variables: 1,
            literals: vec![Lit::TRUE, END],
            capacity: (memory / BYTES_PER_LITERAL).min(i32::MAX as usize / 2),
            overflowed: false,
            objective: Vec::new(),
            offset: 0,
            rules: Vec::new(),
            topics: Vec::new(),
            shared: None,
        }
    }

    /// Whether it has outgrown its memory. It has then lost clauses, and must not be solved.
    pub fn has_overflowed(&self) -> bool {
        self.overflowed
    }

    /// How many more literals would fit.
    pub fn room(&self) -> usize {
        self.capacity.saturating_sub(self.literals.len())
    }

    /// Whether so many more literals would fit. If not, it counts as overflowed from now on.
    pub fn reserve(&mut self, literals: usize) -> bool {
        self.overflowed |= literals > self.room();
        !self.overflowed
    }

    /// The number of its literals and clauses together.
    pub fn size(&self) -> usize {
        self.literals.len()
    }

    /// A new variable.
    pub fn variable(&mut self) -> Lit {
        self.overflowed |= self.variables > self.capacity;
        self.variables += usize::from(!self.overflowed);
        Lit(self.variables.max(2) as i32)
    }

    /// Requires one of the literals to be true.
    pub fn clause(&mut self, literals: impl IntoIterator<Item = Lit>) {
        let start = self.literals.len();
        self.literals.extend(literals.into_iter().filter(|&lit| lit != Lit::FALSE));
        if self.literals[start..].contains(&Lit::TRUE) || !self.reserve(1) {
            return self.literals.truncate(start);
        }
        if self.literals.len() == start {
            self.literals.push(Lit::FALSE);
        }
        self.literals.push(END);
    }

    /// Adds `weight` to the cost of the models in which the literal is true.
    pub fn penalise(&mut self, lit: Lit, weight: u128) {
        if lit == Lit::TRUE {
            self.offset += weight;
        } else if lit != Lit::FALSE && weight > 0 {
            self.objective.push((lit, weight));
        }
    }

    /// Says what the next terms are about, in small numbers. It is a hint that changes no result:
    /// terms of one topic are likely to be at odds with each other.
    pub fn concern(&mut self, topics: impl IntoIterator<Item = usize>) {
        self.topics.pop_if(|(first, _)| *first == self.objective.len());
        self.topics.push((self.objective.len(), topics.into_iter().collect()));
    }

    /// Requires each soft rule that costs nothing under the assignment to stay so.
    pub fn keep_what_holds(&mut self, assignment: &Assignment) {
        let rules = self.rules.iter().map(|rule| &self.objective[rule.terms.clone()]);
        let mut kept: Vec<Lit> = (rules.filter(|terms| assignment.weight(terms) == 0))
            .flat_map(|terms| terms.iter().map(|&(lit, _)| lit))
            .collect();
        kept.sort_unstable();
        kept.iter().for_each(|&lit| self.clause([!lit]));
        self.objective.retain(|(lit, _)| kept.binary_search(lit).is_err());
        self.rules.clear();
        self.topics.clear();
    }

    /// Drops all costs, and returns a literal that is true where there would have been any.
    pub fn take_cost(&mut self) -> Lit {
        let is_certain = Lit::TRUE.is(std::mem::take(&mut self.offset) > 0);
        let terms = std::mem::take(&mut self.objective);
        self.rules.clear();
        self.topics.clear();
        self.any(terms.into_iter().map(|(lit, _)| lit).chain([is_certain]))
    }

    /// No model costs more.
    pub fn highest_cost(&self) -> u128 {
        self.offset + self.objective.iter().map(|&(_, weight)| weight).sum::<u128>()
    }

    /// A mark for [`Formula::close_soft_rule`].
    pub fn open_soft_rule(&self) -> [usize; 3] {
        [self.variables + 1, self.literals.len(), self.objective.len()]
    }

    /// Declares that all since the mark only works out a cost, and that nothing later uses its
    /// variables. The lazy strategy leaves such a rule out until a model breaks it.
    pub fn close_soft_rule(&mut self, [variable, literal, term]: [usize; 3]) {
        if term < self.objective.len() {
            self.rules.push(SoftRule {
                variables: variable..self.variables + 1,
                literals: literal..self.literals.len(),
                terms: term..self.objective.len(),
            });
        }
    }

    /// A hash of its clauses and its costs.
    pub(crate) fn digest(&self) -> u128 {
        let literals = self.literals.iter().flat_map(|lit| lit.0.to_le_bytes());
        let terms = self.objective.iter().copied().chain([(Lit::TRUE, self.offset)]);
        let costs = terms
            .flat_map(|(lit, weight)| lit.0.to_le_bytes().into_iter().chain(weight.to_le_bytes()));
        xxh3_128(&literals.chain(costs).collect::<Vec<u8>>())
    }

    /// The clauses in a range of the list of literals.
    pub(crate) fn clauses(&self, literals: Range<usize>) -> impl Iterator<Item = &[Lit]> {
        self.literals[literals]
            .split_inclusive(|&lit| lit == END)
            .map(|clause| &clause[..clause.len() - 1])
    }

    /// From now on, equal gates and counters are built once. That pays where most inputs are
    /// constant, so that much comes out alike. The lazy strategy can then leave nothing out.
    pub fn share(&mut self) {
        self.shared.get_or_insert_default();
    }

    /// The literals as a key, if it shares.
    pub(crate) fn key(&self, literals: &[Lit]) -> Option<Vec<Lit>> {
        let mut key = self.shared.as_ref().map(|_| literals.to_vec())?;
        key.sort_unstable();
        Some(key)
    }
}
