//! The dates on which each day of a timetable takes place.
//!
//! Weeks take turns, and a week without any school day is passed over. A rotation goes on from each school day to the next.

use jiff::ToSpan;
use jiff::civil::{Date, Weekday};
use slotwright_common::{Agenda, CycleWeek, Dates, count, fold, some_of, weekday, weekdays};

use super::Calendar;
use super::term::Term;

/// When a column of the timetable takes place.
pub enum Day {
    Weekly(Weekday),
    /// On these dates, which ascend.
    InCycle(Vec<Date>),
    Once(Date),
}

/// Returns the span of the calendar, and when each of the agenda's days takes place in it.
pub fn days(agenda: &Agenda, calendar: &Calendar) -> Result<(Term, Vec<Day>), String> {
    if let Dates::Once(dates) = &agenda.dates {
        let known = |(date, name): (&Option<Date>, &String)| {
            date.ok_or_else(|| format!("a calendar needs dates, not {name:?}"))
        };
        let dates = dates.iter().zip(&agenda.days).map(known).collect::<Result<Vec<_>, _>>()?;
        return Ok((Term::around(&dates, calendar)?, dates.into_iter().map(Day::Once).collect()));
    }
    let (term, start) = (Term::new(calendar)?, calendar.cycle_start.as_deref());
    if !calendar.school_days.is_empty() {
        return rotation(agenda, calendar, &term).map(|days| (term, days));
    }
    let (weekdays, weeks) = weekdays_of(agenda, calendar)?;
    let days = match (&weeks[..], start) {
        ([], None) => weekdays.into_iter().map(Day::Weekly).collect(),
        ([], Some(_)) => {
            return Err(
                "--cycle-start is for several weeks, or a rotation with --school-days".into()
            );
        }
        _ => alternating(&weekdays, &weeks, first_week(&weeks, start)?, &term),
    };
    Ok((term, days))
}

/// The weekday of each day, and the weeks if there are several.
fn weekdays_of(
    agenda: &Agenda,
    calendar: &Calendar,
) -> Result<(Vec<Weekday>, Vec<CycleWeek>), String> {
    let (given, days) = (&calendar.weekdays, agenda.days.len());
    if !given.is_empty() {
        let in_weeks = || {
            let each: Vec<Option<Weekday>> = given.iter().map(|name| weekday(name)).collect();
            let weeks = Some(CycleWeek::find(given, &each)).filter(|weeks| !weeks.is_empty())?;
            let weeks = if agenda.weeks.is_empty() { weeks } else { agenda.weeks.clone() };
            Some((each.into_iter().collect::<Option<_>>()?, weeks))
        };
        let in_one_week = weekdays(given).or_else(|| weekdays_of_halves(calendar));
        let found = in_one_week.map(|all| (all, Vec::new())).or_else(in_weeks);
        return found.filter(|(all, _)| all.len() == days).ok_or_else(|| {
            let wanted = count(days, if days > 7 { "weekday" } else { "different weekday" });
            format!("--weekdays needs {wanted}, not {:?}", given.join(","))
        });
    }
    match &agenda.dates {
        Dates::Weekly(weekdays) => Ok((weekdays.clone(), Vec::new())),
        Dates::Alternating(weekdays) => Ok((weekdays.clone(), agenda.weeks.clone())),
        _ => Err(format!(
            "a calendar needs a weekday of its own for each day, and the names {} do not tell those: \
             give them as --weekdays Mon,Tue,… or in a column Weekday of the workbook's sheet Days. If the \
             days rotate, give the weekdays with lessons as --school-days Mon,Tue,…",
            some_of(&agenda.days)
        )),
    }
}

/// The weekday of each day, if the user has named each weekday twice in a row: the days are then mornings and afternoons.
pub fn weekdays_of_halves(calendar: &Calendar) -> Option<Vec<Weekday>> {
    let every_other =
        |first| calendar.weekdays.iter().skip(first).step_by(2).cloned().collect::<Vec<_>>();
    let (mornings, afternoons) = (weekdays(&every_other(0))?, weekdays(&every_other(1))?);
    (!mornings.is_empty() && mornings == afternoons)
        .then(|| mornings.into_iter().flat_map(|day| [day; 2]).collect())
}

fn first_week(weeks: &[CycleWeek], start: Option<&str>) -> Result<usize, String> {
    let Some(start) = start else { return Ok(0) };
    let is_named = |week: &CycleWeek| {
        [fold(&week.name), format!("week {}", fold(&week.name))].contains(&fold(start))
    };
    weeks.iter().position(is_named).ok_or_else(|| {
        let names: Vec<&String> = weeks.iter().map(|week| &week.name).collect();
        format!("--cycle-start {start:?} is none of the weeks {}", some_of(&names))
    })
}

fn alternating(weekdays: &[Weekday], weeks: &[CycleWeek], first: usize, term: &Term) -> Vec<Day> {
    let open: Vec<Date> =
        term.open_days().filter(|date| weekdays.contains(&date.weekday())).collect();
    let week_of = |date: &Date| date.checked_sub(date.weekday().since(weekdays[0]).days()).ok();
    let mut dates = vec![Vec::new(); weekdays.len()];
    for (own, week) in
        open.chunk_by(|a, b| week_of(a) == week_of(b)).zip(weeks.iter().cycle().skip(first))
    {
        for day in week.days.clone() {
            dates[day].extend(own.iter().filter(|date| date.weekday() == weekdays[day]));
        }
    }
    dates.into_iter().map(Day::InCycle).collect()
}

fn rotation(agenda: &Agenda, calendar: &Calendar, term: &Term) -> Result<Vec<Day>, String> {
    let given = &calendar.school_days;
    let open = weekdays(given).ok_or_else(|| {
        format!(
            "--school-days needs different weekdays, such as Mon,Tue,Wed, not {:?}",
            given.join(",")
        )
    })?;
    if !calendar.weekdays.is_empty() {
        return Err(
            "a day either has its weekday or rotates: give --weekdays or --school-days".into()
        );
    }
    let first = calendar.cycle_start.as_deref().map_or(Ok(0), |start| {
        let unknown =
            || format!("--cycle-start {start:?} is none of the days {}", some_of(&agenda.days));
        agenda.day_names().find(start).ok_or_else(unknown)
    })?;
    let mut dates = vec![Vec::new(); agenda.days.len()];
    let days = (0..agenda.days.len()).cycle().skip(first);
    for (date, day) in term.open_days().filter(|date| open.contains(&date.weekday())).zip(days) {
        dates[day].push(date);
    }
    Ok(dates.into_iter().map(Day::InCycle).collect())
}
