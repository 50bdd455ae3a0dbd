//! One event should run before another, with so many times between them. The deviation is how far
//! that gap is outside its limits, and a pair with an untimed piece has none. The point of
//! application is the first event.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId};
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Pair, Point, Points};
use crate::primitives::{List, Primitive};
use crate::timetable::{Piece, covered};
use crate::view::View;
use crate::words::{Outline, and, limit};

/// Charges for lessons in the wrong order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OrderEvents {
    /// The pairs of events, each with the limits on its gap.
    pub pairs: Vec<Pair>,
}

impl RuleKind for OrderEvents {
    type Point = EventId;

    const MEANING: &str = "lessons in the wrong order";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.pairs
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for pair in &self.pairs {
            let deviation = gap(pair, view).map_or(0, |gap| pair.separation.deviation(gap));
            verdict(Point::Event(pair.first), &[deviation]);
        }
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Order { pairs: List::from(&self.pairs) }]
    }

    fn demand(&self, event: EventId, outline: &Outline<'_>) -> String {
        let pairs = self.pairs.iter().filter(|pair| pair.first == event);
        let later: Vec<String> =
            pairs.map(|pair| outline.lessons[pair.second].name.clone()).collect();
        format!("comes before {}", and(&later))
    }

    fn breach(&self, event: EventId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let fault = |pair: &Pair| {
            let gap = gap(pair, view).filter(|&gap| pair.separation.deviation(gap) > 0)?;
            let second = &outline.lessons[pair.second].name;
            Some(if gap < 0 {
                format!("is not over before {second} starts")
            } else {
                let (periods, limit) = (count(gap, "period"), limit(pair.separation, &[gap]));
                format!("ends {periods} before {second}; {limit}")
            })
        };
        let faults: Vec<String> =
            self.pairs.iter().filter(|pair| pair.first == event).filter_map(fault).collect();
        Breach { words: and(&faults), times: covered(view.pieces(event)) }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.pairs
            .iter()
            .all(|pair| [pair.first, pair.second].fits(school) && pair.separation.fits(school))
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self {
            pairs: vec![Pair {
                first: dice.event(),
                second: dice.event(),
                separation: dice.bounds(),
            }],
        }
    }
}

/// The number of times from the end of the first event to the start of the second, which is negative
/// if they overlap or are the wrong way round. It is `None` if a piece of either has no time.
fn gap(pair: &Pair, view: &View<'_>) -> Option<i64> {
    let start = |piece: &Piece| piece.start.map(|start| start.index() as i64);
    let end = |piece: &Piece| Some(start(piece)? + i64::from(piece.duration));
    let ends: Vec<i64> = view.pieces(pair.first).iter().map(end).collect::<Option<_>>()?;
    let starts: Vec<i64> = view.pieces(pair.second).iter().map(start).collect::<Option<_>>()?;
    Some(starts.iter().min()? - ends.iter().max()?)
}
