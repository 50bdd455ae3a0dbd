//! MaxSAT on the whole school. The formula can express every timetable that XHSTT allows.

use school_document::{School, Timetable};
use slotwright_common::Limit;
use slotwright_kit::{Unbuilt, Whole, WholeFormula};
use slotwright_maxsat::{Assignment, Encodings};

use super::encode::{Decoder, Encoded, encode, estimated_size};
use super::partial::Partial;

/// A school with every decision open.
pub struct WholeSchool<'a>(pub &'a School);

impl Whole for WholeSchool<'_> {
    type Solution = Timetable;
    type Decoder = Decoder;

    const NOUN: &'static str = school_document::NOUNS.instance;
    const PRICES_HARD_RULES: bool = true;

    fn estimated_size(&self) -> Option<usize> {
        estimated_size(self.0)
    }

    fn formula(
        &self,
        enforce: bool,
        encodings: Encodings,
        memory: usize,
        limit: &mut Limit,
    ) -> Result<WholeFormula<Decoder>, Unbuilt> {
        let Encoded { formula, decoder, hard_unit, .. } =
            encode(&self.0.lower(), &Partial::whole(self.0, enforce), encodings, memory, limit)?;
        Ok(WholeFormula { formula, decoder, hard_unit })
    }

    fn assign(decoder: &Decoder, timetable: &Timetable) -> Assignment {
        decoder.assign(timetable).0
    }

    fn decode(decoder: &Decoder, model: &Assignment) -> Timetable {
        decoder.decode(model)
    }
}
