//! One round of pricing: every block is searched at the same prices, on as many lanes as the task has.
//!
//! The blocks do not depend on each other, so a round has the same result on any number of lanes.

use std::sync::{Mutex, PoisonError};
use std::thread;

use slotwright_common::Limit;

use crate::decomposition::{Cheapest, Decomposition, Query, Rigour};

/// What one block is asked in a round.
#[derive(Clone, Copy)]
pub struct Request {
    /// What its cheapest known column costs at the prices.
    pub below: i64,
    pub rigour: Rigour,
}

/// The blocks of a relaxation, with what their searches keep from round to round.
pub struct Pricing<'a, D: Decomposition> {
    pub relaxation: &'a D,
    /// For each block, its [`Query::bias`].
    pub biases: Vec<Vec<i64>>,
    memories: Vec<D::Memory>,
    lanes: usize,
}

impl<'a, D: Decomposition> Pricing<'a, D> {
    pub fn new(relaxation: &'a D, lanes: usize) -> Self {
        let memories = (0..relaxation.blocks()).map(|_| D::Memory::default()).collect();
        Self { relaxation, biases: vec![Vec::new(); relaxation.blocks()], memories, lanes }
    }

    /// The answers of all blocks, or `None` if the limit is reached first.
    pub fn price(
        &mut self,
        prices: &[i64],
        requests: &[Request],
        limit: &mut Limit,
    ) -> Option<Vec<Cheapest>> {
        let Self { relaxation, biases, memories, lanes } = self;
        let mut answers: Vec<Option<Cheapest>> = vec![None; requests.len()];
        let queue = Mutex::new(memories.iter_mut().zip(&mut answers).enumerate());
        let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
        let work = || {
            while let Some((block, (memory, answer))) = next().filter(|_| !limit.is_reached()) {
                let Request { below, rigour } = requests[block];
                *answer = Some(relaxation.cheapest(
                    Query { block, prices, bias: &biases[block], below },
                    rigour,
                    memory,
                ));
            }
        };
        let lanes = (*lanes).clamp(1, requests.len().max(1));
        thread::scope(|scope| {
            // A thread that the system refuses leaves more for the others.
            (1..lanes).for_each(|_| drop(thread::Builder::new().spawn_scoped(scope, work)));
            work();
        });
        let efforts = answers.iter().flatten().map(|answer| answer.effort);
        limit.spend((efforts.clone().sum::<f64>() / lanes as f64).max(efforts.fold(0.0, f64::max)));
        answers.into_iter().collect()
    }
}
