//! The parts of the search that can be left out, to measure what each earns.

/// A part of the search that a member of a portfolio can leave out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Kempe chains. Ejection chains then move the pieces.
    Kempe,
    /// Ejection chains, except those that place an untimed piece.
    Ejection,
    /// The moves that only change a teacher or a room.
    Reassignment,
    /// Giving up a chain at a step that costs too much.
    Allowance,
    /// The slope towards free days.
    Guide,
    /// Searching the heaviest wishes as hard rules.
    Firmness,
}

impl Part {
    /// Each with its name.
    pub const ALL: [(&str, Self); 6] = [
        ("kempe", Self::Kempe),
        ("ejection", Self::Ejection),
        ("reassignment", Self::Reassignment),
        ("allowance", Self::Allowance),
        ("guide", Self::Guide),
        ("firmness", Self::Firmness),
    ];
}
