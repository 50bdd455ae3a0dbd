//! The columns of an agenda's table, which has a row for each entry.
//!
//! People edit the table and it is read back by its headers, so a header never changes.

/// What a column of the table says about each entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    /// The entry's subject.
    Subject,
    /// The day on which the entry starts, where days repeat.
    Day,
    /// The day on which the entry starts, where each day happens once.
    Date,
    /// The period in which the entry starts.
    Period,
    /// How many periods the entry lasts.
    Length,
    /// The clock time at which the entry starts.
    Starts,
    /// The clock time at which the entry ends.
    Ends,
    /// The entry's [fact](super::Entry::facts) with this header.
    Fact(&'static str),
}

impl Field {
    /// The column's header.
    pub const fn header(self) -> &'static str {
        match self {
            Self::Subject => "Subject",
            Self::Day => "Day",
            Self::Date => "Date",
            Self::Period => "Period",
            Self::Length => "Length",
            Self::Starts => "Starts",
            Self::Ends => "Ends",
            Self::Fact(header) => header,
        }
    }
}
