//! Whether an instance's hard rules can all hold, and why not.

/// What a look at the hard rules came to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Diagnosis {
    /// A solution that keeps them all was found.
    Possible,
    /// It is proved that there is none.
    Impossible(Conflict),
    /// The time ran out. These are what the best solution found still breaks.
    Undecided(Vec<Demand>),
}

/// Hard rules that cannot all hold. It goes without saying that nobody is in two places at once,
/// and that a teacher or room is only chosen from those that are allowed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    /// Sums that show it, as sentences. There may be none.
    pub counts: Vec<String>,
    /// The rules.
    pub demands: Vec<Demand>,
    /// Whether, for each of them, a solution was found that keeps all the others of this list.
    pub is_minimal: bool,
}

/// What one hard rule asks of one person or lesson.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Demand {
    /// The person or lesson.
    pub about: String,
    /// What is asked.
    pub text: String,
    /// Where the user asked it: a cell such as `Rules!A7`, a constraint's name, or a flag.
    pub source: String,
    /// Whether it comes from a pin, and not from the instance.
    pub is_pin: bool,
    /// Whether a solution was found that keeps every hard rule of the instance but this.
    pub is_enough_to_relax: bool,
    /// Whether one was found once the rule was dropped for everyone else that it applies to as well.
    pub is_enough_to_drop: bool,
}

impl Demand {
    #[doc(hidden)]
    pub fn new(source: impl Into<String>, about: String, text: impl Into<String>) -> Self {
        Self { source: source.into(), about, text: text.into(), ..Self::default() }
    }
}
