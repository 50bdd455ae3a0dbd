//! What an engine says about itself.
//!
//! An engine is a way of searching, such as annealing or maxSAT. It describes itself once, by implementing
//! [`Engine`] in its own crate: which names a portfolio may give its members, and how its tasks fit into a
//! campaign. The parser of portfolios and the planner go by that description, and know no engine by name.

use crate::plan::{Member, Share, Start};
use crate::settings::Setting;
use crate::strategy::Strategy;

/// The description of an engine, which is the same for every problem that offers it.
pub trait Engine: Sync {
    /// Its name, in lower case, for `--engines` and in reports.
    fn name(&self) -> &'static str;

    /// The preset that a user means by a word, in its one proper spelling. Returns `None` if the word is
    /// not this engine's, and an error if it is but has a fault. By default the only preset is the
    /// engine's name, in any letter case.
    fn preset(&self, word: &str) -> Option<Result<String, String>> {
        word.eq_ignore_ascii_case(self.name()).then(|| Ok(self.name().into()))
    }

    /// The presets to suggest to a user who has named a member that does not exist.
    fn suggestions(&self) -> Vec<&'static str> {
        vec![self.name()]
    }

    /// The parts that a member can be [without](Strategy::without).
    fn parts(&self) -> Vec<&'static str> {
        Vec::new()
    }

    /// The members that join every default portfolio when `--engines` names this engine.
    fn members_on_request(&self) -> &'static [&'static str] {
        &[]
    }

    /// The members that `bench --rank` compares by default, if this is the problem's first engine to list any.
    fn candidates(&self) -> &'static [&'static str] {
        &[]
    }

    /// Its tunable numbers, which its tasks read from their [overrides](crate::Task::overrides).
    fn settings(&self) -> Vec<Setting> {
        Vec::new()
    }

    /// How the tasks of one of its members fit into a campaign.
    fn duty(&self, member: &Strategy) -> Duty;

    /// The stages of those of its members whose duty is [`Duty::OwnStages`]. They come after all others,
    /// and `is_first` says that there are no others.
    fn stages(&self, _members: &[&Share], _is_first: bool) -> Vec<Vec<Member>> {
        Vec::new()
    }
}

/// The place of a member in the plan of a campaign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duty {
    /// It anneals. Its coolings are the stages in which the members of the next four duties run too.
    Cooling,
    /// It searches the whole instance in one long task, which begins here.
    Search(Start),
    /// It looks for a proof in one long task, and needs a good solution to begin from.
    Proof,
    /// It raises a bound that has a certificate, in a task that a worker's lanes share. It begins as soon as there is
    /// a valid solution, since the other engines gain by its certificate.
    Certify,
    /// It improves the best solution in many short tasks.
    Repair,
    /// Its engine lays out [stages](Engine::stages) for it.
    OwnStages,
}
