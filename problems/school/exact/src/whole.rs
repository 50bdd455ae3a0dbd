//! MaxSAT on the whole school. The formula can express every timetable that XHSTT allows.

use school_document::{School, Timetable};
use slotwright_common::Limit;
use slotwright_kit::{Unbuilt, Whole, WholeFormula};
use slotwright_maxsat::{Assignment, Encodings};

use super::encode::{Decoder, Encoded, encode, estimated_size};
use super::partial::{Hopeless, Partial};
use super::pools::Pools;

/// A school with every decision open.
pub struct WholeSchool<'a> {
    /// The school.
    pub school: &'a School,
    /// Pieces that are left out of the formula of valid timetables.
    pub hopeless: Option<Hopeless>,
    /// Whether rooms that no rule tells apart are counted by pool.
    pub has_pools: bool,
}

impl<'a> WholeSchool<'a> {
    /// A school of which nothing is left out, and in which each room has variables of its own.
    pub fn new(school: &'a School) -> Self {
        Self { school, hopeless: None, has_pools: false }
    }
}

impl Whole for WholeSchool<'_> {
    type Solution = Timetable;
    type Decoder = Decoder;

    const NOUN: &'static str = school_document::NOUNS.instance;
    const PRICES_HARD_RULES: bool = true;

    fn estimated_size(&self) -> Option<usize> {
        estimated_size(self.school)
    }

    fn formula(
        &self,
        enforce: bool,
        encodings: Encodings,
        memory: usize,
        limit: &mut Limit,
    ) -> Result<WholeFormula<Decoder>, Unbuilt> {
        let hopeless = self.hopeless.as_ref().filter(|_| enforce);
        let (lowered, whole) = (self.school.lower(), Partial::whole(self.school, enforce));
        let pools = self.has_pools.then(|| Pools::new(&lowered, &whole.enforced));
        let partial = Partial { hopeless, pools: pools.as_ref(), ..whole };
        let Encoded { formula, decoder, hard_unit, .. } =
            encode(&lowered, &partial, encodings, memory, limit)?;
        Ok(WholeFormula { formula, decoder, hard_unit })
    }

    fn assign(decoder: &Decoder, timetable: &Timetable) -> Assignment {
        decoder.assign(timetable).0
    }

    fn decode(decoder: &Decoder, model: &Assignment) -> Timetable {
        decoder.decode(model)
    }
}
