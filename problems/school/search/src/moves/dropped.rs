//! The ways in which a draw can end before its move is complete.

/// Why a draw did not get as far as the ledger. The state may hold part of a move, to be undone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dropped {
    /// The draw gave no move, and does not count as one.
    Nothing,
    /// The move was cut short as too costly: it pushed a piece to a start that a hard rule forbids,
    /// left a piece without a time, or overdrew its allowance.
    TooCostly,
}
