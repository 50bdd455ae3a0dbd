//! The names by which the parts of a model refer to each other.

use index_vec::define_index_type;

define_index_type! {
    /// A block: one event, or several that run together and are cut alike.
    pub struct BlockId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A place for a piece of a block. A block has one for each piece that it could be cut into.
    pub struct PieceId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}
define_index_type! {
    /// A term of the cost.
    pub struct TermId = u32;
    DISABLE_MAX_INDEX_CHECK = true;
}

/// One of the open slots of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SlotRef {
    pub block: BlockId,
    pub index: usize,
}
