//! All of a resource's patterns at the price of one table look-up a day.
//!
//! The week is cut into *segments*, which in a real school are its days. For each segment a table
//! maps the busy times to a packed word, and the words add up to the soft cost, the hard cost and
//! two counts (idle times and days used, say) whose costs two more tables give. A pattern that
//! does not fit this scheme is computed directly.

use std::collections::BTreeMap;
use std::ops::Range;

use slotwright_common::Cost;
use smallvec::SmallVec;

use super::Price;
use super::clearing::Clearing;
use super::pattern::{Cluster, Counter, Pattern, Quota};
use crate::mask::Mask;

/// The longest segment. Its tables have 2^13 words.
const LONGEST: usize = 13;
/// The length of the segments that no group of times shapes.
const FILLER: usize = 10;
/// Once the tables have so many words (32 MiB), further profiles are computed directly.
const MOST_WORDS: usize = 1 << 22;
/// A word has the soft cost in its low 32 bits, then the hard cost in 16, then two counts in 8.
const CAPACITY: Cost = Cost::new(u16::MAX as i64, u32::MAX as i64);
const COUNT_SHIFTS: [u32; 2] = [48, 56];

/// The tables of all profiles. The first is all zeros.
pub struct Tables {
    words: Vec<u64>,
}

/// The cost of one resource's busy times.
///
/// The fields that each look-up reads come first, to spare cache misses.
#[derive(Clone, Default)]
#[repr(C)]
pub struct Profile<const W: usize> {
    lookups: SmallVec<[Lookup; 5]>,
    /// Where the tables of the two counts begin.
    count_tables: [u32; 2],
    /// How many resources presolve has merged into this one, itself included.
    pub copies: i64,
    /// The patterns that do not fit the tables.
    direct: Vec<Pattern<W>>,
    /// The heaviest of the resource's limits on days.
    pub cluster: Option<Cluster<W>>,
    pub quota: Option<Quota<W>>,
    /// The times at which a firm pattern wants the resource free.
    pub shunned: Mask<W>,
    /// The prices of its patterns. Those that charge hard cost are all hard or all firm.
    pub prices: Vec<Price>,
    pub clearings: Vec<Clearing<W>>,
}

/// The table of one segment, and the bits of the busy times that index it.
#[derive(Clone, Copy)]
struct Lookup {
    table: u32,
    from: u16,
    mask: u16,
}

impl<const W: usize> Profile<W> {
    /// Whether no busy times cost anything.
    pub fn is_free(&self) -> bool {
        self.lookups.is_empty() && self.direct.is_empty()
    }

    /// The least price at which the profile charges hard cost, for all its copies together.
    pub fn hard_price(&self) -> Option<Price> {
        let least = self.prices.iter().filter(|it| it.required).min_by_key(|it| it.weight)?;
        Some(Price { weight: least.weight * self.copies, ..*least })
    }

    #[inline(always)]
    pub fn cost(&self, busy: Mask<W>, tables: &Tables, below: &[Mask<W>]) -> Cost {
        let mut word = 0u64;
        for lookup in &self.lookups {
            let bits = busy.window(lookup.from.into()) & u64::from(lookup.mask);
            word += tables.words[lookup.table as usize + bits as usize];
        }
        let of_count = |lane: usize| {
            tables.words
                [self.count_tables[lane] as usize + usize::from((word >> COUNT_SHIFTS[lane]) as u8)]
        };
        let word = word + of_count(0) + of_count(1);
        let mut cost = Cost::new(((word >> 32) as u16).into(), (word as u32).into());
        for pattern in &self.direct {
            cost += pattern.cost(busy, below);
        }
        cost * self.copies
    }

    /// Adds the debt of the resource's [`Quota`] to the `cost` of these busy times.
    #[inline(always)]
    pub fn with_debt(&self, busy: Mask<W>, cost: Cost) -> Cost {
        if cost.is_feasible() {
            return cost;
        }
        self.quota.as_ref().map_or(cost, |quota| cost + quota.debt(busy) * self.copies)
    }
}

fn pack(cost: Cost) -> u64 {
    debug_assert!(
        (0..=CAPACITY.hard).contains(&cost.hard) && (0..=CAPACITY.soft).contains(&cost.soft)
    );
    (cost.hard << 32 | cost.soft) as u64
}

/// What one table adds up, with each group of times cut down to the table's segment.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Recipe<const W: usize> {
    costs: Vec<Pattern<W>>,
    counts: Vec<(u32, Counter<W>)>,
}

/// Builds profiles, which share the tables that are alike.
pub struct Tabulator<'a, const W: usize> {
    below: &'a [Mask<W>],
    segments: Vec<Range<usize>>,
    words: Vec<u64>,
    /// Where each table begins, by the length of its segment and its recipe.
    segment_tables: BTreeMap<(usize, Recipe<W>), u32>,
    count_tables: BTreeMap<Vec<u64>, u32>,
}

impl<'a, const W: usize> Tabulator<'a, W> {
    /// Cuts the week into segments so that, as far as possible, each of `groups` lies within one.
    pub fn new(times: usize, below: &'a [Mask<W>], groups: impl Iterator<Item = Mask<W>>) -> Self {
        let (segment_tables, count_tables) = (BTreeMap::new(), BTreeMap::new());
        Self {
            below,
            segments: segments(times, groups),
            words: vec![0; 256],
            segment_tables,
            count_tables,
        }
    }

    /// Cuts a set of times into one group for each segment.
    pub fn split(&self, times: Mask<W>) -> impl Iterator<Item = Mask<W>> {
        let parts =
            self.segments.iter().map(move |s| times & (self.below[s.end] ^ self.below[s.start]));
        parts.filter(|part| !part.is_empty())
    }

    pub fn finish(self) -> Tables {
        Tables { words: self.words }
    }

    pub fn profile(&mut self, patterns: &[Pattern<W>]) -> Profile<W> {
        let prices = patterns.iter().map(|pattern| pattern.price).collect();
        let shunned = patterns.iter().fold(Mask::EMPTY, |times, it| times | it.shunned());
        let cluster = patterns.iter().filter_map(Pattern::cluster).max_by_key(|it| it.least);
        let quota = Quota::of(patterns);
        let clearings = patterns.iter().filter_map(Clearing::of).collect();
        let mut profile =
            Profile { copies: 1, cluster, quota, clearings, shunned, prices, ..Profile::default() };
        let mut recipes: BTreeMap<usize, Recipe<W>> = BTreeMap::new();
        let mut counted: Vec<(&Counter<W>, Vec<u64>)> = Vec::new();
        let mut room = CAPACITY;
        for pattern in patterns {
            let left = room - pattern.ceiling();
            let fits = left.hard >= 0 && left.soft >= 0 && self.words.len() < MOST_WORDS;
            let parts = self.parts(&pattern.counter).filter(|_| fits);
            if parts.is_some_and(|parts| enter(pattern, parts, &mut recipes, &mut counted)) {
                room = left;
            } else {
                profile.direct.push(pattern.clone());
            }
        }
        for (segment, recipe) in recipes {
            let Range { start, end } = self.segments[segment];
            let table = self.segment_table(recipe, end - start);
            profile.lookups.push(Lookup {
                table,
                from: start as u16,
                mask: (1 << (end - start)) - 1,
            });
        }
        for (place, (_, costs)) in profile.count_tables.iter_mut().zip(counted) {
            *place = *self.count_tables.entry(costs).or_insert_with_key(|costs| {
                self.words.extend(costs);
                (self.words.len() - costs.len()) as u32
            });
        }
        profile
    }

    /// The counter's share of each segment, moved down to time 0. Returns `None` if a group crosses
    /// a boundary, or if there is no group at all.
    fn parts(&self, counter: &Counter<W>) -> Option<Vec<(usize, Counter<W>)>> {
        let mut groups: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for (place, group) in counter.groups.iter().enumerate() {
            let (first, last) = (group.first()?, group.last()?);
            let index = self.segments.partition_point(|segment| segment.end <= first);
            self.segments.get(index).filter(|segment| segment.contains(&last))?;
            groups.entry(index).or_default().push(place);
        }
        let part = |(index, places): (usize, Vec<_>)| {
            (index, counter.part(&places, self.segments[index].start))
        };
        (!groups.is_empty()).then(|| groups.into_iter().map(part).collect())
    }

    fn segment_table(&mut self, recipe: Recipe<W>, length: usize) -> u32 {
        *self.segment_tables.entry((length, recipe)).or_insert_with_key(|(_, recipe)| {
            let table = self.words.len() as u32;
            self.words.extend((0..1 << length).map(|bits: usize| {
                let busy = Mask::from_bits((0..length).filter(|bit| bits >> bit & 1 == 1));
                let costs = recipe.costs.iter().map(|pattern| pack(pattern.cost(busy, self.below)));
                let counts = recipe
                    .counts
                    .iter()
                    .map(|(shift, counter)| (counter.total(busy, self.below) as u64) << shift);
                costs.chain(counts).sum::<u64>()
            }));
            table
        })
    }
}

/// Adds a pattern to the recipes: as a cost if that splits by segment, and otherwise as a count.
/// Returns false if no count is left for it.
fn enter<'p, const W: usize>(
    pattern: &'p Pattern<W>,
    parts: Vec<(usize, Counter<W>)>,
    recipes: &mut BTreeMap<usize, Recipe<W>>,
    counted: &mut Vec<(&'p Counter<W>, Vec<u64>)>,
) -> bool {
    if parts.len() == 1 || pattern.is_additive() {
        for (segment, counter) in parts {
            recipes.entry(segment).or_default().costs.push(Pattern { counter, ..*pattern });
        }
        return true;
    }
    let ceiling = pattern.counter.ceiling();
    let lane = counted
        .iter()
        .position(|&(counter, _)| *counter == pattern.counter)
        .unwrap_or(counted.len());
    if lane == COUNT_SHIFTS.len() || ceiling > u8::MAX.into() {
        return false;
    }
    if lane == counted.len() {
        counted.push((&pattern.counter, vec![0; ceiling as usize + 1]));
        for (segment, counter) in parts {
            recipes.entry(segment).or_default().counts.push((COUNT_SHIFTS[lane], counter));
        }
    }
    for (total, word) in (0..).zip(&mut counted[lane].1) {
        *word += pack(pattern.cost_of_total(total));
    }
    true
}

/// Cuts the times between short groups, and where those leave too long a stretch.
fn segments<const W: usize>(
    times: usize,
    groups: impl Iterator<Item = Mask<W>>,
) -> Vec<Range<usize>> {
    let mut joined_to_next = vec![false; times];
    for hull in groups.filter_map(|group| Some(group.first()?..group.last()?)) {
        if hull.len() < LONGEST {
            joined_to_next[hull].fill(true);
        }
    }
    let mut segments: Vec<Range<usize>> = Vec::new();
    let mut start = 0;
    for end in 1..=times {
        if joined_to_next[end - 1] && end - start < LONGEST {
            continue;
        }
        match segments.last_mut() {
            Some(last) if end - last.start <= FILLER => last.end = end,
            _ => segments.push(start..end),
        }
        start = end;
    }
    segments
}
