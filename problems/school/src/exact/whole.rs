//! MaxSAT on the whole school. The formula can express every timetable that XHSTT allows.

use slotwright_common::{Limit, Monitor, Outcome, Task};
use slotwright_kit::{self as kit, Unbuilt, Whole, WholeFormula};
use slotwright_maxsat::{Assignment, Configuration, Encodings};

use super::encode::{Decoder, Encoded, encode};
use super::partial::Partial;
use crate::evaluate::View;
use crate::model::School;
use crate::timetable::Timetable;

impl Whole for School {
    type Solution = Timetable;
    type Decoder = Decoder;

    const NOUN: &'static str = crate::NOUNS.instance;
    const PRICES_HARD_RULES: bool = true;

    fn formula(
        &self,
        enforce: bool,
        encodings: Encodings,
        memory: usize,
        limit: &mut Limit,
    ) -> Result<WholeFormula<Decoder>, Unbuilt> {
        let Encoded { formula, decoder, hard_unit, .. } =
            encode(self, &Partial::whole(self, enforce), encodings, memory, limit)?;
        Ok(WholeFormula { formula, decoder, hard_unit })
    }

    fn assign(decoder: &Decoder, timetable: &Timetable) -> Assignment {
        decoder.assign(timetable).0
    }

    fn decode(decoder: &Decoder, model: &Assignment) -> Timetable {
        decoder.decode(model)
    }
}

pub fn solve_whole(
    school: &School,
    configuration: Configuration,
    start: Timetable,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Result<Outcome, String> {
    let score = View::new(school, &start).and_then(|view| view.score()).map_err(|fault| fault.0)?;
    Ok(kit::solve_whole(school, configuration, (start, score.cost), task, monitor))
}
