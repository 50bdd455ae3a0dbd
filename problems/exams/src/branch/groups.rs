//! Sets of nodes, and the groups of students who sit them.

/// The cost of what cannot be done.
pub const NEVER: i64 = 1 << 50;

/// A set of nodes.
pub type Nodes = u128;

/// The students who sit the same exams.
pub struct Group {
    pub nodes: Nodes,
    pub students: i32,
    /// The periods of those of its nodes that are placed.
    pub taken: u64,
}

/// The members of a set, ascending.
pub fn members(mut set: u128) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        first
    })
}
