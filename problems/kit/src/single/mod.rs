//! Problems whose files hold one instance each, with solutions in files of their own.
//!
//! The type of such an instance implements [`Rules`] and [`Files`], the traits of the [search](crate::Search),
//! and its [`Definition`]. [`problem()`] then gives it to every command, with tables that can be read back.
//!
//! An [encoding](Encode) is optional. With one, the problem can list [maxSAT](crate::maxsat::adapter) and
//! [LNS](lns()) among its engines, and name [`diagnose()`] for `explain`.

mod archive;
mod charges;
mod decisions;
mod definition;
mod diagnose;
mod encode;
mod files;
mod instance;
mod neighbourhoods;
mod placement;
mod problem;
mod replanned;
#[cfg(test)]
mod tests;

pub use self::charges::{Rule, score};
pub use self::decisions::Decisions;
pub use self::definition::{Definition, Diagnose, Opened, Restrain};
pub use self::diagnose::diagnose;
pub use self::encode::{Decoder, Encode, Shortfall};
pub use self::files::{Files, Names, Reading};
pub use self::neighbourhoods::{lns, repairer};
pub use self::placement::{Choices, Freed, Placement, all_placed};
pub use self::problem::problem;
pub use crate::rules::Rules;
