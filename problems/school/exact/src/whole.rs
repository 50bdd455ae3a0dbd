//! MaxSAT on the whole school. The formula can express every timetable that XHSTT allows.

use school_document::{School, Timetable};
use slotwright_common::{Limit, Monitor, Outcome, Task};
use slotwright_kit::{self as kit, Unbuilt, Whole, WholeFormula};
use slotwright_maxsat::{Assignment, Configuration, Encodings};

use super::encode::{Decoder, Encoded, encode};
use super::partial::Partial;

pub struct WholeSchool<'a>(pub &'a School);

impl Whole for WholeSchool<'_> {
    type Solution = Timetable;
    type Decoder = Decoder;

    const NOUN: &'static str = school_document::NOUNS.instance;
    const PRICES_HARD_RULES: bool = true;

    fn formula(
        &self,
        enforce: bool,
        encodings: Encodings,
        memory: usize,
        limit: &mut Limit,
    ) -> Result<WholeFormula<Decoder>, Unbuilt> {
        let Encoded { formula, decoder, hard_unit, .. } =
            encode(self.0, &Partial::whole(self.0, enforce), encodings, memory, limit)?;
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
    let score = school.score(&start).map_err(|fault| fault.0)?;
    Ok(kit::solve_whole(&WholeSchool(school), configuration, (start, score.cost), task, monitor))
}
