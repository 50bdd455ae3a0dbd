//! Problems whose solution gives each item one place, such as each exam a period.
//!
//! Such a problem implements four traits: its [`Rules`], its [`Files`], its [`Encode`]-ing and its
//! [`Search`]. [`archive()`] then makes an instance of it that every command can use, with maxSAT, LNS,
//! explanations, and timetables that can be read back.

mod archive;
mod choices;
mod coolings;
mod diagnose;
mod instance;
mod neighbourhoods;
mod rule;

use index_vec::{Idx, IndexVec};
use serde::Serialize;
use serde::de::DeserializeOwned;
use slotwright_common::{
    Agenda, InputError, Member, Monitor, Nouns, Outcome, Random, Score, Source, Task,
};
use slotwright_input::Lines;
use slotwright_maxsat::{Encodings, Formula};

pub use self::archive::archive;
pub use self::choices::Choices;
pub use self::coolings::{COOL, Coolings, STIR};
pub use self::diagnose::Count;
pub use self::neighbourhoods::Repairer;
pub use self::rule::{Rule, score};

/// A solution. An item without a place costs one unit of hard cost, and takes part in nothing else.
pub type Placement<R> = IndexVec<<R as Rules>::Item, Option<<R as Rules>::Place>>;

/// Items that may move, each with the places that it may take.
pub type Freed<R> = Vec<(<R as Rules>::Item, Vec<<R as Rules>::Place>)>;

/// An instance, and what its solutions cost.
pub trait Rules: Send + Sync + Sized + 'static {
    /// What is placed.
    type Item: Idx + Send + Sync;
    /// Where an item can be.
    type Place: Copy + Ord + Serialize + DeserializeOwned;

    /// What people call an instance and an item.
    const NOUNS: Nouns;

    /// Its Id.
    fn id(&self) -> &str;

    /// The number of its items.
    fn items(&self) -> usize;

    /// Whether the place exists.
    fn has(&self, place: Self::Place) -> bool;

    /// The plain evaluator's verdict.
    fn score(&self, placement: &Placement<Self>) -> Score;

    /// A placement as people see it. Entries without a time are in the order of their items.
    fn agenda(&self, placement: &Placement<Self>) -> Agenda;

    /// The placement that places nothing.
    fn blank(&self) -> Placement<Self> {
        IndexVec::from_vec(vec![None; self.items()])
    }
}

/// The files of an instance and of its solutions.
pub trait Files: Rules {
    /// The kind of owner in an agenda that is part of a place, if there is one.
    const SEAT: Option<usize>;

    /// The instance, in its field's format.
    fn file(&self) -> String;

    /// The same, with its Id and names in comments.
    fn dossier(&self) -> String;

    /// A solution's file.
    fn write(&self, placement: &Placement<Self>) -> String;

    /// Reads a solution's file, and adds to the warnings.
    fn read(
        &self,
        lines: &Lines,
        warnings: &mut Vec<String>,
    ) -> Result<Placement<Self>, InputError>;

    /// The place that a slot and an owner of the kind [`Files::SEAT`] stand for, if they are enough.
    fn place(&self, slot: usize, seat: Option<usize>) -> Option<Self::Place>;

    /// The file for another solver, in the format that the extension names.
    fn export(&self, extension: &str) -> Result<String, String>;

    /// Another solver's answer to an exported file.
    fn import(&self, answer: &Source) -> Result<Placement<Self>, InputError>;
}

/// The rules as clauses, and the neighbourhoods of a solution.
pub trait Encode: Rules {
    /// The names of the kinds of neighbourhood.
    const NEIGHBOURHOODS: &'static [&'static str];

    /// The places that no hard rule on the item alone forbids.
    fn places(&self, item: Self::Item) -> Vec<Self::Place>;

    /// About how many literals the whole formula has.
    fn formula_size(&self) -> usize;

    /// Adds the hard rules between items, as far as an open item has a part in them.
    fn require(&self, choices: &Choices<Self>, encodings: Encodings, formula: &mut Formula);

    /// Adds the soft cost in the same way.
    fn price(&self, choices: &Choices<Self>, encodings: Encodings, formula: &mut Formula);

    /// Frees a random part of a placement, which grows with the `difficulty` from 0 to 1.
    fn free(
        &self,
        kind: usize,
        difficulty: f64,
        placement: &Placement<Self>,
        random: &mut Random,
    ) -> Freed<Self>;
}

/// The problem's own part in the search.
pub trait Search: Rules {
    /// How its annealing is shared out.
    const COOLINGS: Coolings;

    /// Hard rules that a simple count shows cannot all hold, if there are any.
    fn count(&self) -> Option<Count<Self::Item>>;

    /// No valid solution has a lower soft cost.
    fn bound(&self) -> i64 {
        0
    }

    /// The members of the long stage: its cooling, and those that search the whole instance at once.
    fn long_stage(&self, cooling: Member, others: Vec<Member>) -> Vec<Member> {
        [vec![cooling], others].concat()
    }

    /// Runs a task of any engine but maxSAT and LNS.
    fn run(
        &self,
        start: Placement<Self>,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String>;

    /// `onto`, with what was changed to get from `base` to `changed`.
    fn replay(
        &self,
        base: &Placement<Self>,
        changed: &Placement<Self>,
        onto: Placement<Self>,
    ) -> Placement<Self> {
        let places = base.iter().zip(changed).zip(onto);
        places
            .map(|((base, &changed), onto)| if changed == *base { onto } else { changed })
            .collect()
    }
}
