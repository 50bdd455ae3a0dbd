//! The stages of annealing: short coolings, a long one, and a polish beside LNS.

use slotwright_common::{Member, Share, Span, Start, Strategy};

use crate::{ANNEAL, short_coolings};

/// The annealer that cools from hot.
pub const COOL: &str = "cool";
/// The annealer that cools the best solution from warm.
pub const STIR: &str = "stir";

/// How a problem shares out its annealing.
pub struct Coolings {
    /// The part for the short coolings.
    pub short: f64,
    /// The part for the polish.
    pub polish: f64,
    /// Where [`STIR`] begins, from cold (0) to hot (1).
    pub warm: f64,
}

impl Coolings {
    /// Where the annealer of this name begins, if there is one.
    pub fn heat(&self, name: &str) -> Result<f64, String> {
        match name {
            COOL => Ok(1.0),
            STIR => Ok(self.warm),
            _ => Err(format!("there is no annealer {name:?}")),
        }
    }

    /// `long` makes the long stage from the member that cools the whole instance in it.
    pub(super) fn stages(
        &self,
        lines: &[&Share],
        seconds: f64,
        long: impl FnOnce(Member) -> Vec<Member>,
        repairs: Vec<Member>,
    ) -> Vec<Vec<Member>> {
        let total: f64 = lines.iter().map(|line| line.share).sum();
        let annealer = |name, part: f64, start, span| {
            Member::new(Strategy::new(ANNEAL, name), part * total, start, span)
        };
        let cooling = |part| annealer(COOL, part, Start::Fresh, Span::Stage);
        let short = short_coolings(self.short, seconds).into_iter().map(|part| vec![cooling(part)]);
        let polish =
            [vec![annealer(STIR, self.polish, Start::Best, Span::Batch)], repairs].concat();
        short.chain([long(cooling(1.0 - self.short - self.polish)), polish]).collect()
    }
}
