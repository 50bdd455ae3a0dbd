//! The sheet Periods, which with the [days](super::days) makes up the week: a time for each period that a day has, in
//! order, and the breaks between them. A cycle of several weeks is one long week here.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use school_document::limits;
use slotwright_common::{Clock, DayNames, Period, Slot, Weekday, fold};
use slotwright_input::sheets::{Finding, Findings, Row};

use super::days::Cycle;

/// A break of so many minutes is a rest.
const LONG_BREAK: u16 = 30;
/// A break of so many minutes is time enough to change the building.
const WALK: u16 = 15;

/// Places in [`Week::slots`], ascending.
pub type Times = Vec<usize>;

#[derive(Default)]
pub struct Week {
    pub days: Vec<String>,
    /// For each day, what the column Weekday says.
    pub weekdays: Vec<Option<Weekday>>,
    pub day_names: DayNames,
    pub cycle: Cycle,
    pub periods: Vec<Period>,
    pub slots: Vec<Slot>,
    /// The breaks that have a duty. As times of the school, they follow the periods.
    pub break_slots: Vec<Slot>,
    /// The first period of the afternoon, if the column Afternoon says it.
    pub afternoon: Option<usize>,
    /// Whether a cell has spoken of the morning or the afternoon.
    pub has_used_halves: Cell<bool>,
    /// For each period that a break follows, its clock times, if they are known.
    pub breaks: BTreeMap<usize, Option<Clock>>,
}

/// For each day and period, its clock times and the row that defines it.
type Cells<'a> = BTreeMap<(usize, usize), (Option<Clock>, &'a Row<'a>)>;

impl Week {
    pub fn read(days: &[Row<'_>], periods: &[Row<'_>], findings: &mut Findings) -> Self {
        let mut week = Self::default();
        if days.len() * periods.len() > 2 * limits::TIMES as usize {
            findings.error(format!("the week is past the limit of {} periods", limits::TIMES));
            return week;
        }
        week.read_days(days, findings);
        let mut cells = Cells::new();
        for row in periods {
            let result = week.read_period(row, &mut cells, findings);
            findings.take(result);
        }
        let mut early = BTreeSet::new();
        for (&(day, period), &(clock, row)) in &cells {
            let before =
                week.slots.last().filter(|slot| slot.day == day).and_then(|slot| slot.clock);
            if let Some((before, clock)) = before.zip(clock).filter(|(a, b)| b.start < a.end)
                && early.insert((period, clock.start.0))
            {
                let cause = format!(
                    "{} is before {}, when the period above ends; the clock has 24 hours",
                    clock.start, before.end
                );
                findings.error(row.cell("Starts").says(cause));
            }
            week.slots.push(Slot::new(day, period, clock));
        }
        week
    }

    fn read_period<'a>(
        &mut self,
        row: &'a Row<'a>,
        cells: &mut Cells<'a>,
        findings: &mut Findings,
    ) -> Result<(), Finding> {
        let (cell, only) = (row.cell("Period"), row.cell("Only on"));
        let (name, clock) = (cell.name("the period's name")?, clock(row, findings));
        if findings.take(row.cell("Afternoon").is_yes()) == Some(true) {
            let known = self.periods.iter().position(|other| fold(&other.name) == fold(&name));
            self.afternoon.get_or_insert(known.unwrap_or(self.periods.len()));
        }
        if findings.take(row.cell("Break").is_yes()) == Some(true) {
            let last =
                self.periods.len().checked_sub(1).filter(|last| !self.breaks.contains_key(last));
            let last = last.ok_or_else(|| cell.says("a break has to follow a period"))?;
            self.periods[last].pause = Some(name);
            self.breaks.insert(last, clock);
            return if only.is_empty() {
                Ok(())
            } else {
                Err(only.says("a break is on all days: leave this empty"))
            };
        }
        if !row.has("Break")
            && ["break", "lunch", "recess"].iter().any(|it| fold(&name).contains(it))
        {
            findings
                .warn(cell.says(format!("{name:?} gets lessons, unless a column Break says yes")));
        }
        let days = findings.take(self.whole_days(&only)).unwrap_or((0..self.days.len()).collect());
        let period = self.periods.iter().position(|other| fold(&other.name) == fold(&name));
        let period = period.unwrap_or_else(|| {
            self.periods.push(Period { name: name.clone(), pause: None });
            self.periods.len() - 1
        });
        match days.into_iter().find(|&day| cells.insert((day, period), (clock, row)).is_some()) {
            Some(day) => {
                Err(cell.says(format!("{} has the period {name:?} twice", self.days[day])))
            }
            None => Ok(()),
        }
    }

    /// The times that pass a test.
    pub fn times(&self, test: impl Fn(&Slot) -> bool) -> Times {
        (0..self.slots.len()).filter(|&time| test(&self.slots[time])).collect()
    }

    /// All other times.
    pub fn except(&self, times: &[usize]) -> Times {
        (0..self.slots.len()).filter(|time| times.binary_search(time).is_err()).collect()
    }

    /// The times, for each day that has any of them.
    pub fn by_day(&self, times: &[usize]) -> Vec<Times> {
        times.chunk_by(|&a, &b| self.slots[a].day == self.slots[b].day).map(Vec::from).collect()
    }

    /// Cuts times into stretches that a lesson of this length could fill. None has a hole, and only a lesson that is
    /// longer than a triple may go on after a short break.
    pub fn spans<'t>(
        &self,
        times: &'t [usize],
        length: usize,
    ) -> impl Iterator<Item = &'t [usize]> {
        times
            .chunk_by(move |&a, &b| self.follows(a, b, if length > 3 { is_rest } else { |_| true }))
    }

    /// Cuts times into rows of periods, which only a hole or a long break ends.
    pub fn rows<'t>(&self, times: &'t [usize]) -> impl Iterator<Item = &'t [usize]> {
        times.chunk_by(|&a, &b| self.follows(a, b, is_rest))
    }

    /// Cuts times at the holes, and at the breaks that are long enough for a walk to another building.
    pub fn between_walks<'t>(&self, times: &'t [usize]) -> impl Iterator<Item = &'t [usize]> {
        times.chunk_by(|&a, &b| self.follows(a, b, |minutes| minutes.is_none_or(|it| it >= WALK)))
    }

    /// Where a lesson of this length can start and stay within the times.
    pub fn starts(&self, times: &[usize], length: usize) -> Times {
        self.spans(times, length)
            .flat_map(|stretch| stretch.windows(length))
            .map(|it| it[0])
            .collect()
    }

    /// Whether `b` is the day's next period, with neither a rest nor such a break between them. Periods
    /// that the day lacks do not part them, unless they leave a rest on the clock.
    fn follows(&self, a: usize, b: usize, parts: fn(Option<u16>) -> bool) -> bool {
        let (first, second) = (self.slots[a], self.slots[b]);
        let hole = first.clock.zip(second.clock).map(|(a, b)| b.start.0.saturating_sub(a.end.0));
        (a + 1, first.day) == (b, second.day)
            && !self
                .breaks
                .range(first.period..second.period)
                .any(|(_, &clock)| parts(minutes(clock)))
            && (first.period + 1 == second.period || hole.is_none_or(|hole| hole < LONG_BREAK))
    }

    /// The period that the longest rest follows.
    pub fn longest_rest(&self) -> Option<usize> {
        let rests = self.breaks.iter().filter(|&(_, &clock)| is_rest(minutes(clock)));
        rests.max_by_key(|&(_, &clock)| minutes(clock)).map(|(&last, _)| last)
    }
}

fn minutes(clock: Option<Clock>) -> Option<u16> {
    clock.map(|clock| clock.end.0 - clock.start.0)
}

/// A break without clock times counts as a long one.
fn is_rest(minutes: Option<u16>) -> bool {
    minutes.is_none_or(|minutes| minutes >= LONG_BREAK)
}

fn clock(row: &Row<'_>, findings: &mut Findings) -> Option<Clock> {
    let [starts, ends] = ["Starts", "Ends"].map(|column| row.cell(column));
    let [start, end] = [&starts, &ends].map(|cell| findings.take(cell.minute()));
    findings.error(match (start?, end?) {
        (None, None) => return None,
        (Some(start), Some(end)) if start < end => return Some(Clock { start, end }),
        (Some(start), Some(end)) => ends.says(format!("{end} is not after the start, {start}")),
        (Some(_), None) => starts.says("there is a start, but no end"),
        (None, Some(_)) => ends.says("there is an end, but no start"),
    });
    None
}
