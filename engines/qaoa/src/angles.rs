//! A circuit's angles: where their search begins, and the search itself.

use std::cell::RefCell;
use std::f64::consts::{PI, TAU};

use cobyla::{Func, RhoBeg, StopTols};
use slotwright_common::Random;

/// COBYLA's first step, as SciPy has it.
const FIRST_STEP: f64 = 1.0;
/// The step at which COBYLA stops, as SciPy has it.
const LAST_STEP: f64 = 1e-4;

/// A circuit of depth p has 2p + 1. It begins with a mixer, since a phase does nothing to a single colouring.
#[derive(Clone, Debug, PartialEq)]
pub struct Angles {
    /// The first mixer's.
    pub opening: f64,
    /// The angles of the phase separators.
    pub gammas: Vec<f64>,
    /// The angles of the mixers that follow them.
    pub betas: Vec<f64>,
}

impl Angles {
    pub(crate) fn random(depth: usize, random: &mut Random) -> Self {
        let values: Vec<f64> = bounds(depth).iter().map(|(_, most)| most * random.unit()).collect();
        Self::of(&values)
    }

    pub(crate) fn depth(&self) -> usize {
        self.gammas.len()
    }

    fn of(values: &[f64]) -> Self {
        let (gammas, betas) = values[1..].split_at(values.len() / 2);
        Self { opening: values[0], gammas: gammas.into(), betas: betas.into() }
    }

    /// INTERP: a start for twice the depth, as Pires does it, or for one layer more if that would pass `goal`.
    pub(crate) fn deepened(&self, goal: usize) -> Self {
        let grow = if 2 * self.depth() <= goal { doubled } else { lengthened };
        Self { opening: self.opening, gammas: grow(&self.gammas), betas: grow(&self.betas) }
    }

    /// The best angles that COBYLA finds from these in so many evaluations, and how many it has made. Once
    /// `objective` gives nothing it is not asked again.
    pub(crate) fn optimised(
        &self,
        evaluations: usize,
        objective: impl FnMut(&Self) -> Option<f64>,
    ) -> (Self, usize) {
        let start = [&[self.opening][..], &self.gammas, &self.betas].concat();
        let search = RefCell::new((Some(objective), self.clone(), f64::MAX, 0));
        let evaluate = |values: &[f64], (): &mut ()| {
            let ((objective, best, least, count), angles) =
                (&mut *search.borrow_mut(), Self::of(values));
            let Some(value) = objective.as_mut().and_then(|objective| objective(&angles)) else {
                *objective = None;
                return 0.0;
            };
            *count += 1;
            if value < *least {
                (*best, *least) = (angles, value);
            }
            value
        };
        let (none, step): ([&dyn Func<()>; 0], _) = ([], RhoBeg::All(FIRST_STEP));
        let last = StopTols { xtol_abs: vec![LAST_STEP; start.len()], ..StopTols::default() };
        let bounds = bounds(self.depth());
        // However it ends, the best that it has seen is kept.
        let _ =
            cobyla::minimize(evaluate, &start, &bounds, &none, (), evaluations, step, Some(last));
        let (_, best, _, count) = search.into_inner();
        (best, count)
    }
}

fn bounds(depth: usize) -> Vec<(f64, f64)> {
    [vec![(0.0, PI)], vec![(0.0, TAU); depth], vec![(0.0, PI); depth]].concat()
}

fn doubled(old: &[f64]) -> Vec<f64> {
    let between = old.windows(2).zip(1..).flat_map(|(pair, place)| {
        let weight = f64::from(place) / old.len() as f64;
        [weight, 1.0 - weight].map(|it| (1.0 - it) * pair[0] + it * pair[1])
    });
    [old[0]].into_iter().chain(between).chain([old[old.len() - 1]]).collect()
}

/// The rule of Zhou et al. (2020).
fn lengthened(old: &[f64]) -> Vec<f64> {
    let padded = [&[0.0], old, &[0.0]].concat();
    let mixed = |(pair, place): (&[f64], u32)| {
        let weight = f64::from(place) / old.len() as f64;
        weight * pair[0] + (1.0 - weight) * pair[1]
    };
    padded.windows(2).zip(0..).map(mixed).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn interp_doubles_the_depth_while_it_can_and_then_adds_layers() {
        let angles = Angles::of(&[0.5, 0.0, 4.0, 8.0, 12.0, 1.0, 1.0, 1.0, 1.0]);
        assert_eq!(angles.deepened(8).gammas, [0.0, 1.0, 3.0, 6.0, 6.0, 11.0, 9.0, 12.0]);
        assert_eq!(
            angles.deepened(7),
            Angles::of(&[0.5, 0.0, 3.0, 6.0, 9.0, 12.0, 1.0, 1.0, 1.0, 1.0, 1.0])
        );
    }

    #[test]
    fn the_optimiser_finds_the_lowest_point_within_the_bounds() {
        let bowl = |it: &Angles| {
            Some(
                (it.opening - 1.0).powi(2)
                    + (it.gammas[0] - 5.0).powi(2)
                    + (it.betas[0] - 4.0).powi(2),
            )
        };
        let (best, count) = Angles::of(&[3.0, 0.0, 0.0]).optimised(100, bowl);
        let error =
            (best.opening - 1.0).abs() + (best.gammas[0] - 5.0).abs() + (best.betas[0] - PI).abs();
        assert!(error < 0.01 && count <= 100, "{best:?} after {count}");
    }
}
