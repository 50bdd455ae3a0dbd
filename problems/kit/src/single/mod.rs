//! Problems whose files hold one instance each, with solutions in files of their own.
//!
//! The type of such an instance implements five traits: its [`Kind`], its [`Rules`], its [`Files`], its
//! [`Encode`]-ing and its [`Search`]. [`problem()`] then gives it to every command, with maxSAT, LNS,
//! explanations, and tables that can be read back.

mod archive;
mod coolings;
mod diagnose;
mod encode;
mod files;
mod instance;
mod neighbourhoods;
mod placement;
mod problem;
mod rules;
mod search;

pub use self::coolings::{COOL, Coolings, STIR};
pub use self::encode::{Decoder, Encode, Shortfall};
pub use self::files::{Files, Names, Reading};
pub use self::neighbourhoods::repairer;
pub use self::placement::{Choices, Freed, Placement, all_placed};
pub use self::problem::{Kind, Opened, problem};
pub use self::rules::{Decisions, Rule, Rules, score};
pub use self::search::{Count, Search};
