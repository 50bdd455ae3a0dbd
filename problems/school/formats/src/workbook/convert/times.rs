//! A school's days and periods as sheets, and its sets of times as cells.

use school_document::{Outline, TimeGroupId, TimeId, into_set};
use slotwright_common::{Agenda, Slot};
use slotwright_input::sheets::{Cell, Findings, Place, Workbook};

use crate::workbook::Template;
use crate::workbook::sheets::week_sheets;
use crate::workbook::week::{self, Week};

/// The week as the reader will see it. Its slots are the school's times.
pub struct Times {
    pub week: Week,
    /// Any cell, for reading a text back.
    place: Place,
}

pub fn numbers(times: &[TimeId]) -> week::Times {
    times.iter().map(|time| time.index()).collect()
}

impl Times {
    /// Adds the sheets Days and Periods.
    pub fn add(outline: &Outline<'_>, book: &mut Template) -> Result<Self, String> {
        let frame = &outline.frame;
        frame.days.iter().for_each(|day| book.add("Days", &[("Day", day)]));
        (0..frame.periods.len()).for_each(|period| add_period(frame, period, book));
        let (workbook, findings) = (Workbook::of("", &book.0), &mut Findings::default());
        let (days, periods) = week_sheets(&workbook, findings);
        let (week, cell) =
            (Week::read(&days, &periods, findings), |slot: &Slot| (slot.day, slot.period));
        match days.first() {
            Some(row) if week.slots.iter().map(cell).eq(frame.slots.iter().map(cell)) => Ok(Self { week, place: row.cell("Day").place }),
            _ => Err("a workbook needs times that follow each other day by day, and days and periods with names".into()),
        }
    }

    pub fn all(&self) -> week::Times {
        self.week.times(|_| true)
    }

    /// The times of some groups, if they are just those times day by day.
    pub fn days(&self, groups: &[TimeGroupId], outline: &Outline<'_>) -> Option<week::Times> {
        let mut each: Vec<week::Times> =
            groups.iter().map(|&it| numbers(outline.times(it))).collect();
        each.retain(|times| !times.is_empty());
        each.sort_unstable();
        let all = into_set(each.concat());
        (!all.is_empty() && self.week.by_day(&all) == each).then_some(all)
    }

    /// A cell with these times. It has their places, if their names would be read as other times.
    pub fn text(&self, times: &[usize]) -> String {
        let week = &self.week;
        let named = self.spell(
            times,
            |day| week.days[day].clone(),
            |period| week.periods[period].name.clone(),
        );
        if week
            .when(&Cell { text: &named, place: self.place.clone() })
            .is_ok_and(|it| it.as_deref() == Some(times))
        {
            return named;
        }
        self.spell(times, |day| format!("day #{}", day + 1), |period| format!("#{}", period + 1))
    }

    fn spell(
        &self,
        times: &[usize],
        day: impl Fn(usize) -> String,
        period: impl Fn(usize) -> String,
    ) -> String {
        let (slots, whole) = (&self.week.slots, self.week.by_day(&self.all()));
        let periods = |times: &[usize]| {
            let runs = times.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
                [first, .., last] => {
                    format!("{} to {}", period(slots[*first].period), period(slots[*last].period))
                }
                _ => period(slots[run[0]].period),
            });
            runs.collect::<Vec<_>>().join(", ")
        };
        let days = self.week.by_day(times);
        if days.len() == whole.len().max(2)
            && days.iter().all(|it| periods(it) == periods(&days[0]))
        {
            return periods(&days[0]);
        }
        let item = |own: &week::Times| match day(slots[own[0]].day) {
            name if whole.contains(own) => name,
            name => format!("{name} {}", periods(own)),
        };
        days.iter().map(item).collect::<Vec<_>>().join("; ")
    }
}

/// A period keeps its clock times if all periods have the same ones on every day.
fn add_period(frame: &Agenda, period: usize, book: &mut Template) {
    let clock = |period: usize| frame.slots.iter().find(|slot| slot.period == period)?.clock;
    let is_after = |pair: &[Slot]| {
        pair[0].day != pair[1].day
            || pair[0].clock.zip(pair[1].clock).is_some_and(|(a, b)| a.end <= b.start)
    };
    let has_clocks =
        frame.slots.iter().all(|it| it.clock.is_some() && it.clock == clock(it.period))
            && frame.slots.windows(2).all(is_after);
    let [own, next] = [period, period + 1].map(|it| clock(it).filter(|_| has_clocks));
    let days: Vec<usize> =
        frame.slots.iter().filter(|slot| slot.period == period).map(|slot| slot.day).collect();
    let only: Vec<String> = days
        .iter()
        .filter(|_| days.len() < frame.days.len())
        .map(|day| format!("day #{}", day + 1))
        .collect();
    let [starts, ends] =
        own.map(|it| [it.start, it.end].map(|it| it.to_string())).unwrap_or_default();
    book.add_row("Periods", &[&frame.periods[period].name, &starts, &ends, "", &only.join(", ")]);
    if let Some(pause) = &frame.periods[period].pause {
        let span = own.zip(next).filter(|(own, next)| own.end < next.start);
        let [starts, ends] = span
            .map(|(own, next)| [own.end, next.start].map(|it| it.to_string()))
            .unwrap_or_default();
        book.add_row("Periods", &[pause, &starts, &ends, "yes"]);
    }
}
