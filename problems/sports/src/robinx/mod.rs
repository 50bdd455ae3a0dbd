//! RobinX XML (Van Bulck et al., 2020), as far as ITC2021 uses it. Any other feature is refused by its name.

mod attributes;
mod constraints;
mod read;
mod write;

use slotwright_common::Source;
use slotwright_input::preview;

pub use self::read::{read, read_solution};
pub use self::write::{write, write_solution};
use crate::model::Venue;

const VENUES: [(&str, Venue); 3] = [("H", Venue::Home), ("A", Venue::Away), ("HA", Venue::Either)];
/// The elements that constraints stand in, each with the first letters of their names.
const CATEGORIES: [(&str, &str); 6] = [
    ("BasicConstraints", "BA"),
    ("CapacityConstraints", "CA"),
    ("GameConstraints", "GA"),
    ("BreakConstraints", "BR"),
    ("FairnessConstraints", "FA"),
    ("SeparationConstraints", "SE"),
];

/// A solution counts, so that its reader can say what it is.
pub fn recognises(source: &Source) -> bool {
    let text = preview(source);
    ["<numberRoundRobin", "<Teams", "<ScheduledMatch"].iter().any(|tag| text.contains(tag))
}
