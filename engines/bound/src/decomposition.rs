//! What the engine asks of a problem: a relaxation that falls apart into blocks.
//!
//! Each block takes exactly one of its columns, and only the rows tie the blocks together. Every valid
//! solution of the problem has to give each block a column, so that all rows hold and the columns together
//! cost no more than the solution. For a school, a block is a teacher and a column is one of that teacher's weeks.
//!
//! All numbers here are integers, so that a bound never rests on rounding.

/// Costs and prices are counted in parts, so many to a unit of the problem's cost.
pub const PARTS: i64 = 1 << 12;
/// No price is further from 0. A problem keeps its blocks so small that sums of such prices stay far
/// below [`NEVER`].
pub const HIGHEST_PRICE: i64 = 1 << 34;
/// The cost of what cannot be done.
pub const NEVER: i64 = 1 << 60;

/// A relaxation of an instance, cut into blocks.
pub trait Decomposition: Sync {
    /// What the search of one block keeps from one call to the next. It changes only the speed.
    type Memory: Default + Send;

    /// The rows that tie the blocks together.
    fn rows(&self) -> &[Row];

    /// The number of blocks.
    fn blocks(&self) -> usize;

    /// The cost of every solution is a multiple of this, which is at least 1.
    fn step(&self) -> i64;

    /// Searches for a block's cheapest columns.
    fn cheapest(&self, query: Query<'_>, rigour: Rigour, memory: &mut Self::Memory) -> Cheapest;

    /// A cost of at most [`Query::below`] that no column of the block is below at the prices. It holds with
    /// any multipliers, and with those of a [`Cheapest`] it is at least what that search has shown. The checker
    /// of certificates relies on this alone, so it has to be worked out in integers.
    fn least(&self, query: Query<'_>, multipliers: &[i64]) -> i64;
}

/// A limit on the sum of the chosen columns' entries.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    /// The sum is at most this.
    pub limit: i64,
    /// Whether the sum is exactly the limit. Only such a row may have a negative price.
    pub is_equation: bool,
}

/// One way to settle a block.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    /// Its own cost, in [`PARTS`].
    pub cost: i64,
    /// Its entries that are not 0, by ascending row.
    pub entries: Vec<(u32, i32)>,
    /// The numbers of the parts that it consists of, such as the pieces of a week.
    pub parts: Vec<u32>,
}

/// What a block is asked.
#[derive(Clone, Copy, Debug)]
pub struct Query<'a> {
    /// The block.
    pub block: usize,
    /// The price of each row.
    pub prices: &'a [i64],
    /// An addition to the cost of each of the block's [parts](Column::parts). It is empty except while rounding.
    pub bias: &'a [i64],
    /// Only columns that cost less than this at the prices are of interest.
    pub below: i64,
}

/// How hard a block is searched.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rigour {
    /// Enough to find a good column, as a rule.
    Quick,
    /// Enough to find the cheapest column, as a rule.
    Careful,
    /// As hard as [`Decomposition::least`] can confirm.
    Full,
}

/// A block's answer.
#[derive(Clone, Debug)]
pub struct Cheapest {
    /// No column costs less at the prices. This is at most [`Query::below`], and it holds even if the
    /// search had to leave some columns out.
    pub least: i64,
    /// Some columns that cost less than [`Query::below`], the cheapest first.
    pub columns: Vec<Column>,
    /// Prices of the block's own constraints, with which [`Decomposition::least`] is quick to confirm `least`.
    pub multipliers: Vec<i64>,
    /// The work that the search took.
    pub effort: f64,
}

impl Column {
    /// Its own cost, plus what its entries cost at these prices.
    #[inline]
    pub fn priced(&self, prices: &[i64]) -> i64 {
        let charge = |&(row, entry): &(u32, i32)| prices[row as usize] * i64::from(entry);
        self.cost + self.entries.iter().map(charge).sum::<i64>()
    }
}
