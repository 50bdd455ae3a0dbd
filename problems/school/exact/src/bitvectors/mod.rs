//! The bitvector model of Demirović and Musliu (2016), in SMT-LIB, for all of XHSTT.
//!
//! A *layer* is a vector of the times at which an event starts pieces of one length, with a vector
//! for each resource that those pieces may hold. Required constraints are assertions, and each unit
//! of a soft deviation is a soft assertion.

mod answer;
mod layers;
mod pricing;
mod primitives;
mod script;

pub use self::answer::{is_answer, read};
use school_document::School;

use self::layers::Layers;
use self::script::Script;

pub fn write(school: &School, comment: &str) -> Result<String, String> {
    let mut script = Script::new(comment);
    let layers = Layers::declare(school, &mut script);
    primitives::assert(&school.lower(), &layers, &mut script).map_err(|place| {
        let name = &school.constraints[place].label.name;
        format!("the bitvector model has only the rules of XHSTT, and not {name:?}: export a .wcnf file instead")
    })?;
    script.finish()
}
