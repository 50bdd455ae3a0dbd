//! The master problem: the cheapest mixture of the known columns that keeps the rows.
//!
//! The master is solved by the method of multipliers, which seen from the prices is a proximal bundle
//! method. A row's price is its *centre* plus the *stiffness* times the amount by which the mixture exceeds
//! the row. One block after another shifts weight to its cheapest column, by pairwise Frank-Wolfe steps
//! (Swoboda and Kolmogorov, 2019), and from time to time the centre moves to the prices.
//!
//! All of this is in floating point, and none of it is trusted: any prices give a valid bound.

use std::cmp::Ordering;

use crate::decomposition::{Column, HIGHEST_PRICE, PARTS, Row};

/// The entries of columns that are looked at in a unit of effort.
const ENTRIES_PER_EFFORT: f64 = 6e8;
/// A column is forgotten when it has had no weight for so many rounds.
const PATIENCE: u32 = 12;
/// A mixture that breaks the rows by less than this in all counts as keeping them.
const NEGLIGIBLE_VIOLATION: f64 = 0.02;

/// A column with its part in the mixture.
struct Weighted {
    column: Column,
    /// The weights of a block's columns add up to 1.
    weight: f64,
    /// The rounds since it last had weight, unless it is never forgotten.
    idle: Option<u32>,
}

/// What came of one step of the master.
pub struct Advance {
    /// The work that it took.
    pub effort: f64,
    /// About how much the master expects it to raise the bound.
    pub expected: f64,
}

/// The known columns of each block, their mixture, and the prices.
pub struct Master {
    blocks: Vec<Vec<Weighted>>,
    /// How far a price moves for each unit by which the mixture exceeds its row.
    pub stiffness: f64,
    limits: Vec<f64>,
    /// The least price of each row: 0, or minus infinity for an equation.
    floors: Vec<f64>,
    centre: Vec<f64>,
    /// The price of each row, before its floor is applied.
    pressure: Vec<f64>,
}

impl Master {
    /// A master without columns, centred on these prices.
    pub fn new(rows: &[Row], blocks: usize, prices: &[i64], stiffness: f64) -> Self {
        let floor = |row: &Row| if row.is_equation { f64::NEG_INFINITY } else { 0.0 };
        let centre: Vec<f64> = prices.iter().map(|&price| units(price)).collect();
        Self {
            blocks: (0..blocks).map(|_| Vec::new()).collect(),
            stiffness,
            limits: rows.iter().map(|row| row.limit as f64).collect(),
            floors: rows.iter().map(floor).collect(),
            pressure: centre.clone(),
            centre,
        }
    }

    /// The known columns of a block.
    pub fn columns(&self, block: usize) -> impl Iterator<Item = &Column> {
        self.blocks[block].iter().map(|it| &it.column)
    }

    /// The same, each with its weight in the mixture.
    pub fn mixture(&self, block: usize) -> impl Iterator<Item = (&Column, f64)> {
        self.blocks[block].iter().map(|it| (&it.column, it.weight))
    }

    /// What the cheapest known column of a block costs at these prices.
    pub fn least(&self, block: usize, prices: &[i64]) -> Option<i64> {
        self.columns(block).map(|column| column.priced(prices)).min()
    }

    /// Adds a column, unless the block has it already.
    pub fn add(&mut self, block: usize, column: Column) {
        let known = &mut self.blocks[block];
        if known.iter().all(|it| it.column != column) {
            known.push(Weighted { column, weight: 0.0, idle: Some(0) });
        }
    }

    /// Gives a block all the columns that it will ever have. They are never forgotten.
    pub fn complete(&mut self, block: usize, columns: Vec<Column>) {
        let lasting = |column| Weighted { column, weight: 0.0, idle: None };
        self.blocks[block] = columns.into_iter().map(lasting).collect();
    }

    /// Gives the columns of a block new costs.
    pub fn reprice(&mut self, block: usize, cost: impl Fn(&Column) -> i64) {
        self.blocks[block].iter_mut().for_each(|it| it.column.cost = cost(&it.column));
    }

    /// Improves the mixture by so many sweeps, moves the centre to the prices, and forgets idle columns.
    pub fn advance(&mut self, sweeps: usize) -> Advance {
        let (effort, expected) = (self.settle(sweeps), self.recentre());
        self.age();
        Advance { effort, expected }
    }

    /// Improves the mixture by so many sweeps over the blocks, and returns the effort.
    fn settle(&mut self, sweeps: usize) -> f64 {
        self.blocks.iter_mut().for_each(|columns| normalise(columns));
        self.pressure = self.excess();
        for (pressure, centre) in self.pressure.iter_mut().zip(&self.centre) {
            *pressure = centre + self.stiffness * *pressure;
        }
        let (mut entries, mut scratch) = (0, Scratch::default());
        for _ in 0..sweeps {
            for block in 0..self.blocks.len() {
                entries += self.improve(block, &mut scratch);
            }
        }
        (entries + 8 * self.centre.len()) as f64 / ENTRIES_PER_EFFORT
    }

    /// Moves the centre to the prices, and returns about how much the master expects that to raise the bound.
    fn recentre(&mut self) -> f64 {
        let (highest, mut squares) = (units(HIGHEST_PRICE), 0.0);
        for row in 0..self.centre.len() {
            let price = self.price(row).clamp(-highest, highest);
            squares += (price - std::mem::replace(&mut self.centre[row], price)).powi(2);
        }
        squares / self.stiffness
    }

    /// Forgets the columns that have long been out of use.
    fn age(&mut self) {
        for columns in &mut self.blocks {
            columns.retain_mut(|it| {
                it.idle = it.idle.map(|idle| if it.weight > 0.0 { 0 } else { idle + 1 });
                it.idle < Some(PATIENCE)
            });
        }
    }

    /// The centre, rounded to parts.
    pub fn prices(&self) -> Vec<i64> {
        self.centre.iter().map(|price| (price * PARTS as f64).round() as i64).collect()
    }

    /// The mixture's own cost.
    pub fn cost(&self) -> f64 {
        self.blocks.iter().flatten().map(|it| it.weight * units(it.column.cost)).sum()
    }

    /// Whether the mixture keeps the rows, or very nearly.
    pub fn keeps_rows(&self) -> bool {
        let violation = |(excess, &floor): (f64, &f64)| excess.max(floor).abs();
        self.excess().into_iter().zip(&self.floors).map(violation).sum::<f64>()
            < NEGLIGIBLE_VIOLATION
    }

    #[inline(always)]
    fn price(&self, row: usize) -> f64 {
        let (pressure, floor) = (self.pressure[row], self.floors[row]);
        if pressure > floor { pressure } else { floor }
    }

    /// For each row, the mixture's sum less the limit.
    fn excess(&self) -> Vec<f64> {
        let mut excess: Vec<f64> = self.limits.iter().map(|limit| -limit).collect();
        for Weighted { column, weight, .. } in self.blocks.iter().flatten() {
            for &(row, entry) in &column.entries {
                excess[row as usize] += weight * f64::from(entry);
            }
        }
        excess
    }

    #[inline(always)]
    fn charge(&self, entries: &[(u32, i32)]) -> f64 {
        entries.iter().map(|&(row, entry)| self.price(row as usize) * f64::from(entry)).sum()
    }

    /// Shifts a block's weight from its dearest columns to its cheapest, and returns how many entries that
    /// has looked at.
    fn improve(&mut self, block: usize, Scratch { order, change }: &mut Scratch) -> usize {
        let mut columns = std::mem::take(&mut self.blocks[block]);
        let priced = |it: &Weighted| units(it.column.cost) + self.charge(&it.column.entries);
        order.clear();
        order.extend(columns.iter().map(priced).zip(0..));
        order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let mut entries: usize = columns.iter().map(|it| 12 + it.column.entries.len()).sum();
        let (mut cheap, mut dear) = (0, order.len().saturating_sub(1));
        while cheap < dear {
            let (to, from) = (order[cheap].1, order[dear].1);
            if columns[from].weight > 0.0 {
                let (gaining, losing) = (&columns[to].column, &columns[from].column);
                subtract(&gaining.entries, &losing.entries, change);
                entries += 8 * gaining.entries.len();
                let shift =
                    self.shift(units(gaining.cost - losing.cost), change, columns[from].weight);
                columns[from].weight -= shift;
                columns[to].weight += shift;
                cheap += usize::from(columns[from].weight > 0.0);
            }
            dear -= 1;
        }
        self.blocks[block] = columns;
        entries
    }

    /// Makes as much of a change as pays, but no more than `most`, and returns how much that is.
    fn shift(&mut self, cost: f64, change: &[(u32, i32)], most: f64) -> f64 {
        let slope = cost + self.charge(change);
        if slope >= 0.0 {
            return 0.0;
        }
        let squares: f64 = change.iter().map(|&(_, entry)| f64::from(entry).powi(2)).sum();
        let shift =
            if squares > 0.0 { (-slope / (self.stiffness * squares)).min(most) } else { most };
        for &(row, entry) in change {
            self.pressure[row as usize] += self.stiffness * shift * f64::from(entry);
        }
        shift
    }
}

#[derive(Default)]
struct Scratch {
    /// A block's columns by their cost at the prices.
    order: Vec<(f64, usize)>,
    change: Vec<(u32, i32)>,
}

/// An amount of parts, in units of cost.
fn units(parts: i64) -> f64 {
    parts as f64 / PARTS as f64
}

/// Makes the weights add up to 1 again, after columns have come or gone.
fn normalise(columns: &mut [Weighted]) {
    let total: f64 = columns.iter().map(|it| it.weight).sum();
    if total > 1e-9 {
        columns.iter_mut().for_each(|it| it.weight /= total);
    } else if let Some(first) = columns.first_mut() {
        first.weight = 1.0;
    }
}

/// The difference of two sparse vectors.
fn subtract(mut plus: &[(u32, i32)], mut minus: &[(u32, i32)], difference: &mut Vec<(u32, i32)>) {
    difference.clear();
    while let (Some(&(row, entry)), Some(&(other, taken))) = (plus.first(), minus.first()) {
        match row.cmp(&other) {
            Ordering::Less => difference.push((row, entry)),
            Ordering::Greater => difference.push((other, -taken)),
            Ordering::Equal if entry != taken => difference.push((row, entry - taken)),
            Ordering::Equal => {}
        }
        (plus, minus) = (&plus[usize::from(row <= other)..], &minus[usize::from(other <= row)..]);
    }
    difference.extend_from_slice(plus);
    difference.extend(minus.iter().map(|&(row, entry)| (row, -entry)));
}
