//! How two pieces should lie to each other, in terms of their days and of their hours within the days.

use serde::{Deserialize, Serialize};

use crate::catalogue::{Catalogue, EventId, Slot, TimeGroupId};
use crate::cost_function::Bounds;

/// What is asked of a first and a second piece. Unless a variant says how far they deviate, that is 0 or 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Relation {
    /// Their days are so far apart. They deviate by the days that are missing or too many.
    DaysApart(Bounds),
    /// They start together.
    SameStart,
    /// They do not start together.
    OtherStart,
    /// They start at the same hour, on any days.
    SameHour,
    /// From the earlier start to the later end are at most so many hours, whatever their days.
    HourlySpan(u32),
    /// They do not overlap. They deviate by the hours that they share.
    NoOverlap,
    /// One lies within the other, or they do not overlap.
    NoPartialOverlap,
    /// On one day, at least so many hours lie between them. They deviate by the hours that are missing.
    LeastGap(u32),
    /// On one day, at most so many hours lie between them. They deviate by the hours that are too many.
    MostGap(u32),
    /// If the second comes later on the same day, at least `hours` lie between them. With `noon`, that holds only if
    /// the first starts before that hour and the second does not. They deviate by the hours that are missing.
    #[expect(missing_docs, reason = "the variant's comment covers its fields")]
    GapAfter { hours: u32, noon: Option<u32> },
    /// The first ends before the second starts.
    Ordered,
    /// On one day, the first ends before the second starts.
    OrderedOnOneDay,
    /// On one day, the second does not go on after the first has ended.
    EndsLast,
    /// On one day, the second does not start before the first.
    StartsFirst,
    /// The second starts as the first ends, on the same day.
    Consecutive,
    /// They are on one day, do not overlap, and lie within so many hours.
    Grouped(u32),
    /// On one day, one starts as the other ends. With `noon`, they may not meet at that very hour.
    #[expect(missing_docs, reason = "the variant's comment covers its field")]
    AdjacentOnOneDay { noon: Option<u32> },
    /// Neither starts as the other ends.
    NotAdjacent,
    /// The second does not start as the first ends.
    NotConsecutive,
}

/// Where a piece lies: its day, and the hours of that day that it covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spot {
    /// The number of its day.
    pub day: i32,
    /// Its first hour.
    pub start: i32,
    /// The hour after its last.
    pub end: i32,
}

/// The day and the hour of each time. The hours of a day are its times in their order, so a day that leaves out its
/// breaks makes the hours around a break adjacent.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Grid(Vec<Option<(u16, u16)>>);

/// Pairs of events that are judged together. Each pair of their pieces has a deviation of its own.
#[derive(Clone, Debug)]
pub struct PairPoint<'a> {
    /// The pairs, none of which has one event twice.
    pub pairs: &'a [[EventId; 2]],
    /// If these are given, there is a slot for each event of each pair. Two pieces then deviate only if those slots
    /// hold two different resources.
    pub unless_shared: Option<Vec<[Slot; 2]>>,
    /// If this is given, nothing deviates unless one of these pairs deviates from this relation.
    pub provided: Option<(Relation, &'a [[EventId; 2]])>,
}

impl Grid {
    /// The grid of these days. A time that is in several belongs to the first.
    pub fn new(days: &[TimeGroupId], school: &Catalogue) -> Self {
        let mut cells = vec![None; school.times.len()];
        for (day, &group) in (0..).zip(days) {
            for (hour, time) in (0..).zip(&school.time_groups[group].members) {
                cells[time.index()].get_or_insert((day, hour));
            }
        }
        Self(cells)
    }

    /// Where a piece lies. One that starts in no day, or past the last time, is never judged.
    #[inline(always)]
    pub fn spot(&self, start: usize, length: usize) -> Option<Spot> {
        let (day, hour) = (*self.0.get(start)?)?;
        Some(Spot { day: day.into(), start: hour.into(), end: i32::from(hour) + length as i32 })
    }
}

impl Relation {
    /// How far two pieces are from this relation.
    #[inline(always)]
    pub fn deviation(self, a: Spot, b: Spot) -> i64 {
        let is_one_day = a.day == b.day;
        let hull = i64::from(a.end.max(b.end) - a.start.min(b.start));
        let shared = i64::from(a.end.min(b.end) - a.start.max(b.start));
        let gap = i64::from(if a.start <= b.start { b.start - a.end } else { a.start - b.end });
        let on_one_day = |deviation: i64| if is_one_day { deviation.max(0) } else { 0 };
        let is_broken = match self {
            Self::DaysApart(bounds) => return bounds.deviation((a.day - b.day).abs().into()),
            Self::NoOverlap => return on_one_day(shared),
            Self::LeastGap(hours) => return on_one_day(i64::from(hours) - gap),
            Self::MostGap(hours) => return on_one_day(gap - i64::from(hours)),
            Self::GapAfter { hours, noon } => {
                let spans =
                    |noon| (i64::from(a.start) + 1..=b.start.into()).contains(&i64::from(noon));
                let applies = a.end <= b.start && noon.is_none_or(spans);
                return on_one_day(if applies { i64::from(hours) - gap } else { 0 });
            }
            Self::SameStart => !is_one_day || a.start != b.start,
            Self::OtherStart => is_one_day && a.start == b.start,
            Self::SameHour => a.start != b.start,
            Self::HourlySpan(hours) => hull > hours.into(),
            Self::NoPartialOverlap => {
                is_one_day && shared > 0 && hull > (a.end - a.start).max(b.end - b.start).into()
            }
            Self::Ordered => (a.day, a.end) > (b.day, b.start),
            Self::OrderedOnOneDay => is_one_day && a.end > b.start,
            Self::EndsLast => is_one_day && b.end > a.end,
            Self::StartsFirst => is_one_day && b.start < a.start,
            Self::Consecutive => !is_one_day || a.end != b.start,
            Self::Grouped(hours) => !is_one_day || shared > 0 || hull > hours.into(),
            Self::AdjacentOnOneDay { noon } => {
                is_one_day && (gap != 0 || noon == Some(a.start.max(b.start) as u32))
            }
            Self::NotAdjacent => is_one_day && gap == 0,
            Self::NotConsecutive => is_one_day && a.end == b.start,
        };
        is_broken.into()
    }
}
