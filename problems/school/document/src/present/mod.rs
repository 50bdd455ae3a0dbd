//! A school in people's terms.

mod breaches;
mod demands;
mod outline;
mod phrases;

pub use self::breaches::{Breach, Witness};
pub use self::outline::Outline;
pub use self::phrases::length_name;
