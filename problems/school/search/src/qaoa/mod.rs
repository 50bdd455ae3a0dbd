//! A school as simulated QAOA sees it.

mod colouring;
#[cfg(test)]
mod public_data;
#[cfg(test)]
mod tests;

use slotwright_qaoa::Colourable;

use self::colouring::Colouring;
use crate::models::{Models, Outset, at_own_width};

/// The school as a graph to colour, with a node for each piece that can move.
pub fn colouring<'a>(models: &'a Models, (school, start): Outset<'a>) -> Box<dyn Colourable + 'a> {
    at_own_width!(models, |presolved| {
        Box::new(Colouring::new(school, presolved.strict(school), start))
    })
}
