//! The sheet Days, and the weeks that its days make up.
//!
//! Only a column Week makes the rules on "a week" hold for each week. Without it they count all days together, as they
//! did in the first release, even if the days' names show two weeks.

use std::collections::BTreeSet;

use slotwright_common::{
    CycleWeek, DayNames, Weekday, fold, tidy, weekday, weekdays, weekdays_in_cycle,
};
use slotwright_input::sheets::{Cell, Findings, Row};

use super::week::{Times, Week};

/// The weeks of a timetable that has several.
#[derive(Default)]
pub struct Cycle {
    /// Each week, with its own days by their names.
    pub weeks: Vec<(CycleWeek, DayNames)>,
    /// Whether the column Week says so.
    pub is_stated: bool,
}

/// The week in a cell, without the word week.
fn week_name(cell: &Cell<'_>) -> String {
    let name = if cell.is_empty() { String::new() } else { tidy(cell.text) };
    name.split_once(' ')
        .filter(|(word, _)| fold(word) == "week")
        .map_or(name.clone(), |it| it.1.into())
}

/// A day's name without its week, and with it. `Monday 1` would read like a period, so a number comes first.
fn day_names(day: &str, week: &str) -> [String; 2] {
    let is_own = |word: &&str| ![fold(week), "week".into()].contains(&fold(word));
    let bare = day.split(' ').filter(is_own).collect::<Vec<_>>().join(" ");
    match week.parse::<u32>() {
        _ if week.is_empty() => [day.into(), day.into()],
        Ok(_) if !fold(day).contains("week") => [day.into(), format!("Week {week} {day}")],
        Err(_) if bare == day || bare.is_empty() => [day.into(), format!("{day} {week}")],
        _ => [bare, day.into()],
    }
}

fn read_weekdays(cells: &[Cell<'_>], findings: &mut Findings) -> Vec<Option<Weekday>> {
    let together = weekdays(&cells.iter().map(|cell| cell.text.into()).collect::<Vec<_>>());
    let read = |(at, cell): (usize, &Cell<'_>)| {
        let found = together.as_ref().map(|all| all[at]).or_else(|| weekday(cell.text));
        if found.is_none() && !cell.is_empty() {
            let cause =
                format!("{:?} is no weekday, and is not read: write one such as Sunday", cell.text);
            findings.warn(cell.says(cause));
        }
        found
    };
    cells.iter().enumerate().map(read).collect()
}

impl Week {
    pub(super) fn read_days(&mut self, rows: &[Row<'_>], findings: &mut Findings) {
        let named: BTreeSet<String> =
            rows.iter().map(|it| fold(&week_name(&it.cell("Week")))).collect();
        self.cycle.is_stated = named.iter().filter(|name| !name.is_empty()).count() > 1;
        let (mut seen, mut given, mut bare) = (BTreeSet::new(), Vec::new(), Vec::new());
        let mut weeks: Vec<CycleWeek> = Vec::new();
        for row in rows {
            let cell = row.cell("Day");
            let Some(day) = findings.take(cell.name("the day")) else { continue };
            let week = if self.cycle.is_stated {
                self.enter(&row.cell("Week"), &mut weeks, findings)
            } else {
                String::new()
            };
            let [short, name] = day_names(&day, &week);
            if seen.insert(fold(&name)) {
                self.days.push(name);
                bare.push(short);
                given.push(row.cell("Weekday"));
                weeks.last_mut().into_iter().for_each(|week| week.days.end = self.days.len());
            } else {
                let advice = if row.has("Week") {
                    ""
                } else {
                    ": if there are two weeks, add a column Week"
                };
                findings.error(cell.says(format!("{name:?} is listed twice{advice}")));
            }
        }
        self.weekdays = read_weekdays(&given, findings);
        self.day_names = DayNames::new(&self.days, &self.weekdays);
        if !self.cycle.is_stated {
            weeks = CycleWeek::find(&self.days, &self.weekdays);
        }
        for week in weeks {
            let (own, given) = (&bare[week.days.clone()], &self.weekdays[week.days.clone()]);
            let known = weekdays_in_cycle(own, given).or_else(|| weekdays(own));
            let known =
                known.map_or_else(|| given.to_vec(), |all| all.into_iter().map(Some).collect());
            if self.cycle.is_stated {
                self.weekdays[week.days.clone()].copy_from_slice(&known);
            }
            self.cycle.weeks.push((week, DayNames::new(own, &known)));
        }
    }

    /// Enters the week of the next day, and returns its name. An empty cell goes on with the week above.
    fn enter(
        &self,
        cell: &Cell<'_>,
        weeks: &mut Vec<CycleWeek>,
        findings: &mut Findings,
    ) -> String {
        let name = week_name(cell);
        match weeks.iter().position(|week| fold(&week.name) == fold(&name)) {
            None if !name.is_empty() => {
                weeks.push(CycleWeek { name, days: self.days.len()..self.days.len() })
            }
            None if weeks.is_empty() => findings.error(cell.says("the week is missing")),
            Some(place) if place + 1 < weeks.len() => findings
                .error(cell.says(format!("the days of week {name} have to follow each other"))),
            _ => {}
        }
        weeks.last().map_or(String::new(), |week| week.name.clone())
    }

    /// The times, for each week of the cycle that has any of them.
    pub fn by_week(&self, times: &[usize]) -> Vec<Times> {
        let week = |&time: &usize| {
            self.cycle.weeks.iter().position(|it| it.0.days.contains(&self.slots[time].day))
        };
        times.chunk_by(|a, b| week(a) == week(b)).map(Vec::from).collect()
    }
}
