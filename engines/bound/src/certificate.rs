//! The certificate of a bound, and its checker.
//!
//! The checker uses integers alone, and nothing of the master or the search. It trusts that the
//! [`Decomposition`] is a relaxation of the instance, and that [`Decomposition::least`] is right.

use serde::{Deserialize, Serialize};
use slotwright_common::{Certificate, Cost};

use crate::decomposition::{Decomposition, HIGHEST_PRICE, NEVER, PARTS, Query};

/// The name of the format, with its version.
const FORMAT: &str = "slotwright-prices-1";

/// Prices that prove a bound. Their JSON is the file that `solve --proof` writes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prices {
    format: String,
    /// The claim: no valid solution has a lower soft cost.
    pub bound: i64,
    /// The price of each row, in [`PARTS`].
    pub prices: Vec<i64>,
    /// What each block costs at least at those prices.
    pub blocks: Vec<Floor>,
}

/// What one block costs at least.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Floor {
    /// No column of the block costs less at the prices, in [`PARTS`].
    pub least: i64,
    /// The multipliers with which that is quick to confirm.
    pub multipliers: Vec<i64>,
}

impl Prices {
    /// Claims all that follows from these floors.
    pub fn new(relaxation: &impl Decomposition, prices: Vec<i64>, blocks: Vec<Floor>) -> Self {
        let unclaimed = Self { format: FORMAT.into(), bound: 0, prices, blocks };
        Self { bound: unclaimed.implied_bound(relaxation), ..unclaimed }
    }

    /// The certificate of the bound 0, which needs no prices.
    pub fn none() -> Self {
        Self { format: FORMAT.into(), bound: 0, prices: Vec::new(), blocks: Vec::new() }
    }

    /// Reads a certificate, without checking what it says.
    pub fn parse(text: &str) -> Result<Self, String> {
        let read: Self = serde_json::from_str(text)
            .map_err(|cause| format!("it is no certificate of slotwright: {cause}"))?;
        if read.format != FORMAT {
            return Err(format!("its format is not {FORMAT:?}, which this release reads"));
        }
        Ok(read)
    }

    /// The form in which it is sent, stored and written.
    pub fn pack(&self) -> Certificate {
        let text = serde_json::to_string(self).expect("plain data can be serialised") + "\n";
        Certificate { claimed: Cost::new(0, self.bound), text: text.into() }
    }

    /// Whether it claims only that no cost is negative, and has no prices.
    pub fn is_trivial(&self) -> bool {
        *self == Self::none()
    }

    /// Whether some block has no column at all. No solution is valid then, and the bound is a number without meaning.
    pub fn has_impossible_block(&self) -> bool {
        self.blocks.iter().any(|floor| floor.least >= NEVER / 4)
    }

    /// Returns the claimed bound if the prices prove it, and otherwise says why they do not.
    pub fn verify(&self, relaxation: &impl Decomposition) -> Result<i64, String> {
        self.check_ranges(relaxation)?;
        let implied = self.implied_bound(relaxation);
        if !(0..=implied).contains(&self.bound) {
            return Err(format!(
                "it claims the bound {}, but its prices give {implied}",
                self.bound
            ));
        }
        for (block, Floor { least, multipliers }) in self.blocks.iter().enumerate() {
            let query = Query { block, prices: &self.prices, bias: &[], below: *least };
            if relaxation.least(query, multipliers) < *least {
                return Err(format!(
                    "block {block} is not shown to cost {least} parts at its prices"
                ));
            }
        }
        Ok(self.bound)
    }

    /// Fails unless there is a number for each row and block, and each is allowed.
    pub fn check_ranges(&self, relaxation: &impl Decomposition) -> Result<(), String> {
        let (rows, blocks) = (relaxation.rows(), relaxation.blocks());
        if (self.prices.len(), self.blocks.len()) != (rows.len(), blocks) {
            return Err(format!(
                "it is for another instance: it has {} prices and {} blocks, and this one needs {} and {blocks}",
                self.prices.len(),
                self.blocks.len(),
                rows.len()
            ));
        }
        let is_price = |price: &i64| (-HIGHEST_PRICE..=HIGHEST_PRICE).contains(price);
        let mut priced = self.prices.iter().zip(rows);
        if let Some(row) =
            priced.position(|(price, row)| !is_price(price) || (*price < 0 && !row.is_equation))
        {
            return Err(format!("the price of row {row} is out of range"));
        }
        let is_floor = |it: &Floor| {
            (-NEVER / 4..=NEVER / 4).contains(&it.least) && it.multipliers.iter().all(is_price)
        };
        match self.blocks.iter().position(|floor| !is_floor(floor)) {
            Some(block) => Err(format!("a number of block {block} is out of range")),
            None => Ok(()),
        }
    }

    /// The floors less what the rows' limits are worth, in [`PARTS`]. No valid solution costs less, and one
    /// whose column in some block costs more than the floor costs at least that much more.
    pub fn total(&self, relaxation: &impl Decomposition) -> i128 {
        let limits = relaxation.rows().iter().map(|row| i128::from(row.limit));
        let worth: i128 =
            limits.zip(&self.prices).map(|(limit, &price)| limit * i128::from(price)).sum();
        self.blocks.iter().map(|floor| i128::from(floor.least)).sum::<i128>() - worth
    }

    /// The total, rounded up to a cost that a solution can have.
    fn implied_bound(&self, relaxation: &impl Decomposition) -> i64 {
        let step = i128::from(relaxation.step());
        let parts = step * i128::from(PARTS);
        ((self.total(relaxation).max(0) + parts - 1) / parts * step).try_into().unwrap_or(i64::MAX)
    }
}
