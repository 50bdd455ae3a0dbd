//! Run the first event before the second, with so many times between them. A pair with an untimed
//! piece has no deviation. The cost is reported under the first event.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::Catalogue;
use crate::cost_function::Bounds;
use crate::limits;
use crate::point::{Pair, Point};
use crate::primitives::{List, Primitive};
use crate::read::Fields;
use crate::timetable::Piece;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct OrderEvents {
    pub pairs: Vec<Pair>,
}

impl Kind for OrderEvents {
    const MEANING: &str = "lessons in the wrong order";
    const CHILDREN: &[&str] = &[];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        let mut pairs = Vec::new();
        for pair in fields.applies_to(&["EventPairs"])?.list("EventPairs", &["EventPair"])? {
            pair.only(&["FirstEvent", "SecondEvent", "MinSeparation", "MaxSeparation"])?;
            let min = pair.optional_number("MinSeparation", 0..=limits::AMOUNT)?.unwrap_or(0);
            let max = pair.optional_number("MaxSeparation", 0..=u32::MAX)?.unwrap_or(u32::MAX);
            pairs.push(Pair {
                first: fields.names.events.resolve(pair.required("FirstEvent")?)?,
                second: fields.names.events.resolve(pair.required("SecondEvent")?)?,
                separation: Bounds { min: min.into(), max: max.into() },
            });
        }
        Ok(Self { pairs })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Order { pairs: List::from(&self.pairs) }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        self.pairs
            .iter()
            .for_each(|pair| verdict(Point::Event(pair.first), &[pair.deviation(view)]));
    }
}

impl Pair {
    pub fn deviation(&self, view: &View<'_>) -> i64 {
        self.gap(view).map_or(0, |gap| self.separation.deviation(gap))
    }

    /// The times from the end of the first to the start of the second.
    pub fn gap(&self, view: &View<'_>) -> Option<i64> {
        let start = |piece: &Piece| piece.start.map(|start| start.index() as i64);
        let end = |piece: &Piece| Some(start(piece)? + i64::from(piece.duration));
        let ends: Vec<i64> = view.pieces(self.first).iter().map(end).collect::<Option<_>>()?;
        let starts: Vec<i64> = view.pieces(self.second).iter().map(start).collect::<Option<_>>()?;
        Some(starts.iter().min()? - ends.iter().max()?)
    }
}
