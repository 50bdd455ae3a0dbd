//! The largest school that is read. Each limit is far above the largest published school, whose
//! figure is in brackets, and together they keep memory bounded and arithmetic exact.

/// Times in a school (225), and the duration of an event (45).
pub const TIMES: u32 = 4096;
/// Resources (694).
pub const RESOURCES: usize = 50_000;
/// Times × resources (34,700): the search keeps a table of this size on each thread.
pub const RESOURCE_TIMES: usize = 16_000_000;
/// Events (3375).
pub const EVENTS: usize = 200_000;
/// The durations of all events together (6354).
pub const TOTAL_DURATION: usize = 500_000;
/// Each event's slots times its duration, for all events together.
pub const ATTENDANCES: usize = 10_000_000;
/// Constraints (364).
pub const CONSTRAINTS: usize = 100_000;
/// The times, resources and events that constraints refer to, with groups expanded and each
/// point's time groups counted.
pub const CONSTRAINT_SIZE: usize = 50_000_000;
/// A constraint's weight. XHSTT stops at 1000, but larger weights have only one meaning.
pub const WEIGHT: u32 = 1_000_000;
/// A workload, or the minimum of a limit. A maximum may be any 32-bit number.
pub const AMOUNT: u32 = 1_000_000;
/// The least common multiple of the durations over which workloads are shared out.
pub const WORKLOAD_PARTS: i128 = 1 << 64;
