//! The dates that a calendar covers, and their time zone.
//!
//! Events are written in local time with the zone's rules beside them, so a lesson keeps its clock
//! time when the clocks change.

use std::ops::RangeInclusive;

use jiff::civil::{Date, Weekday};
use jiff::tz::{Offset, TimeZone};
use jiff::{Timestamp, ToSpan};
use slotwright_common::{Clock, Minute};

use super::{Calendar, local};

const YEARS: RangeInclusive<i16> = 1970..=2200;

pub struct Term {
    pub first: Date,
    last: Date,
    /// The moments at which the term begins and ends.
    span: RangeInclusive<Timestamp>,
    holidays: Vec<RangeInclusive<Date>>,
    zone: TimeZone,
}

fn dates(flag: &str, text: &str) -> Result<RangeInclusive<Date>, String> {
    let date =
        |part: &str| part.trim().parse::<Date>().ok().filter(|date| YEARS.contains(&date.year()));
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    match date(first).zip(date(last)) {
        Some((first, last)) if first <= last => Ok(first..=last),
        Some(_) => Err(format!("{flag} {text:?} ends before it starts")),
        None => {
            Err(format!("{flag} {text:?} is not a range of dates, such as 2027-01-11..2027-03-26"))
        }
    }
}

impl Term {
    pub fn new(calendar: &Calendar) -> Result<Self, String> {
        let term = calendar
            .term
            .as_deref()
            .ok_or("a calendar needs dates: --term 2027-01-11..2027-03-26")?;
        Self::between(dates("--term", term)?, calendar)
    }

    /// Makes the term that runs from the earliest of some dates to the latest.
    pub fn around(dates: &[Date], calendar: &Calendar) -> Result<Self, String> {
        let (first, last) = dates.iter().min().zip(dates.iter().max()).ok_or("it has no days")?;
        Self::between(*first..=*last, calendar)
    }

    fn between(days: RangeInclusive<Date>, calendar: &Calendar) -> Result<Self, String> {
        let name =
            calendar.zone.as_deref().ok_or("a calendar needs a time zone: --zone Europe/Lisbon")?;
        let zone = (TimeZone::get(name.trim()).ok().filter(|zone| zone.iana_name().is_some()))
            .ok_or_else(|| {
                format!("--zone {name:?} is not the name of a time zone, such as Europe/Lisbon")
            })?;
        let (first, last) = days.into_inner();
        let moment = |time| zone.to_timestamp(time).map_err(|cause| cause.to_string());
        let span = moment(first.at(0, 0, 0, 0))?..=moment(last.at(23, 59, 59, 0))?;
        let holidays = calendar.holidays.iter().map(|text| dates("--holiday", text));
        Ok(Self { first, last, span, holidays: holidays.collect::<Result<_, _>>()?, zone })
    }

    fn name(&self) -> &str {
        self.zone.iana_name().unwrap_or_default()
    }

    fn at(&self, name: &str, date: Date, minute: Minute) -> String {
        format!("{name};TZID={}:{}", self.name(), local(date, minute))
    }

    /// Returns the lines that give the time of an event that happens once.
    pub fn once(&self, date: Date, clock: Clock) -> Vec<String> {
        vec![self.at("DTSTART", date, clock.start), self.at("DTEND", date, clock.end)]
    }

    /// Returns the lines that give the times of a weekly event, or `None` if it never takes place
    /// in the term.
    pub fn weekly(&self, weekday: Weekday, clock: Clock) -> Option<Vec<String>> {
        let days = self.first.series(1.day()).take_while(|&date| date <= self.last);
        let is_holiday = |date: &Date| self.holidays.iter().any(|holiday| holiday.contains(date));
        let mut dates = days.filter(|date| date.weekday() == weekday).skip_while(is_holiday);
        let first = dates.next()?;
        let mut lines = self.once(first, clock);
        lines.push(format!(
            "RRULE:FREQ=WEEKLY;UNTIL={}",
            self.span.end().strftime("%Y%m%dT%H%M%SZ")
        ));
        lines.extend(dates.filter(is_holiday).map(|date| self.at("EXDATE", date, clock.start)));
        Some(lines)
    }

    /// The days of the term that are no holidays.
    pub fn open_days(&self) -> impl Iterator<Item = Date> {
        let days = self.first.series(1.day()).take_while(|&date| date <= self.last);
        days.filter(|date| !self.holidays.iter().any(|holiday| holiday.contains(date)))
    }

    /// Returns the lines that give the times of an event on these dates, or `None` if there are none. They are a
    /// weekly rule with exceptions, since not every program reads a list of dates.
    pub fn on_dates(&self, dates: &[Date], clock: Clock) -> Option<Vec<String>> {
        const CODES: [&str; 7] = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];
        let (&first, &last) = dates.first().zip(dates.last())?;
        let code = |date: &Date| CODES[date.weekday().to_monday_zero_offset() as usize];
        let codes: Vec<&str> =
            CODES.into_iter().filter(|&it| dates.iter().any(|date| code(date) == it)).collect();
        let all = first
            .series(1.day())
            .take_while(|&date| date <= last)
            .filter(|it| codes.contains(&code(it)));
        let mut lines = self.once(first, clock);
        lines.push(format!(
            "RRULE:FREQ=WEEKLY;BYDAY={};COUNT={}",
            codes.join(","),
            all.clone().count()
        ));
        let skipped = all.filter(|date| dates.binary_search(date).is_err());
        lines.extend(skipped.map(|date| self.at("EXDATE", date, clock.start)));
        Some(lines)
    }

    /// Returns the `VTIMEZONE`: the offset on the day before the term, and each change up to its
    /// end.
    pub fn zone_lines(&self) -> Vec<String> {
        let eve = *self.span.start() - 24.hours();
        let changes = self.zone.following(eve).map(|change| change.timestamp());
        let mut lines = vec!["BEGIN:VTIMEZONE".into(), format!("TZID:{}", self.name())];
        let mut before = self.zone.to_offset(eve);
        for moment in
            [eve].into_iter().chain(changes).take_while(|moment| moment <= self.span.end())
        {
            let after = self.zone.to_offset_info(moment);
            let part = if after.dst().is_dst() { "DAYLIGHT" } else { "STANDARD" };
            lines.extend([
                format!("BEGIN:{part}"),
                format!("DTSTART:{}", before.to_datetime(moment).strftime("%Y%m%dT%H%M%S")),
                format!("TZOFFSETFROM:{}", offset(before)),
                format!("TZOFFSETTO:{}", offset(after.offset())),
                format!("TZNAME:{}", after.abbreviation()),
                format!("END:{part}"),
            ]);
            before = after.offset();
        }
        lines.push("END:VTIMEZONE".into());
        lines
    }
}

/// Formats an offset as `+0100`.
fn offset(offset: Offset) -> String {
    let minutes = offset.seconds().abs() / 60;
    format!(
        "{}{:02}{:02}",
        if offset.seconds() < 0 { '-' } else { '+' },
        minutes / 60,
        minutes % 60
    )
}
