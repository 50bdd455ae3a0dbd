//! One owner's entries as events in iCalendar (RFC 5545).
//!
//! Days that repeat give recurring events, and dated days give single ones. An event's UID
//! does not depend on its time, so a calendar that is made after planning again updates the events
//! of the earlier one. People have imported those UIDs, so the way in which they are made must not
//! change.

mod days;
mod term;

use std::collections::HashMap;

use jiff::Timestamp;
use jiff::civil::Date;
use slotwright_common::{Agenda, Clock, Dates, Entry, Minute, RoleKind, plain};
use xxhash_rust::xxh3::xxh3_128;

use self::days::{Day, days, weekdays_of_halves};
use crate::{Audience, is_for};

/// The most bytes in a line.
const LINE: usize = 75;

/// What a calendar needs beyond the timetable, as the user wrote it.
#[derive(Clone, Debug, Default)]
pub struct Calendar {
    /// The first and the last day: `2027-01-11..2027-03-26`.
    pub term: Option<String>,
    /// The days without lessons, each a date or a range of dates.
    pub holidays: Vec<String>,
    /// The time zone: `Europe/Lisbon`.
    pub zone: Option<String>,
    /// The clock times of each period, such as `08:00-08:45`. They replace the instance's own.
    pub bells: Vec<String>,
    /// The weekday of each day, such as `Sun`. They replace the instance's own.
    pub weekdays: Vec<String>,
    /// The weekdays that have lessons, if the timetable's days rotate through those.
    pub school_days: Vec<String>,
    /// The week or the day of the cycle with which the term begins, if not the first.
    pub cycle_start: Option<String>,
}

/// The content lines, not yet folded.
#[derive(Default)]
struct Lines(Vec<String>);

pub fn render(
    agenda: &Agenda,
    audience: Option<&Audience>,
    calendar: &Calendar,
) -> Result<String, String> {
    if agenda.dates == Dates::None {
        return Err("a calendar needs days, and this timetable has none".into());
    }
    let Audience { heading, owners } = audience.ok_or_else(|| {
        format!("a calendar is for one {}: name it with --for", agenda.owner_nouns())
    })?;
    let ((term, days), clocks) = (days(agenda, calendar)?, clocks(agenda, calendar)?);
    let mut lines = Lines::default();
    lines.raw(["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//slotwright//timetable//EN"]);
    lines.text("X-WR-CALNAME", heading);
    lines.raw(term.zone_lines());
    // Dates may be added at the start without changing the other events' UIDs.
    let season = match days.first() {
        Some(Day::Once(date)) => format!("{} {}", agenda.title, date.year()),
        _ => term.first.to_string(),
    };
    let now = Timestamp::now();
    let mut ranks: HashMap<&str, usize> = HashMap::new();
    for entry in agenda.entries.iter().filter(|entry| is_for(entry, owners)) {
        let slots: Vec<usize> = entry.slots.clone().collect();
        for run in slots.chunk_by(|&a, &b| agenda.slots[a].day == agenda.slots[b].day) {
            // The owner's n-th piece of an event keeps its UID when it moves. This is not the piece
            // in the entry's Id: a room may hold only some of an event's pieces, and a piece that
            // runs into the next day counts twice.
            let rank = ranks.entry(&entry.id.event).and_modify(|rank| *rank += 1).or_default();
            let identity = format!("{season}\n{heading}\n{}\n{rank}", entry.id.event);
            let clock = Clock { start: clocks[run[0]].start, end: clocks[run[run.len() - 1]].end };
            let times = match days[agenda.slots[run[0]].day] {
                Day::Weekly(weekday) => term.weekly(weekday, clock),
                Day::InCycle(ref dates) => term.on_dates(dates, clock),
                Day::Once(date) => Some(term.once(date, clock)),
            };
            let Some(times) = times else { continue };
            lines.raw([
                "BEGIN:VEVENT".into(),
                format!("UID:{:032x}@slotwright", xxh3_128(identity.as_bytes())),
            ]);
            // Some programs take an event's update only if its sequence number has risen.
            lines.raw([
                format!("DTSTAMP:{}", now.strftime("%Y%m%dT%H%M%SZ")),
                format!("SEQUENCE:{}", now.as_second() / 60),
            ]);
            lines.raw(times);
            lines.describe(agenda, entry);
            lines.raw(["END:VEVENT"]);
        }
    }
    lines.raw(["END:VCALENDAR"]);
    Ok(lines.0.iter().map(|line| fold(line)).collect())
}

/// Returns the clock times of each slot: the user's bells if there are any, or else the agenda's.
fn clocks(agenda: &Agenda, calendar: &Calendar) -> Result<Vec<Clock>, String> {
    let bells = calendar.bells.iter().map(|bell| bell.parse()).collect::<Result<Vec<Clock>, _>>();
    let bells = bells.map_err(|cause| format!("--bells: {cause}"))?;
    let periods = agenda.periods.len();
    let has_halves = weekdays_of_halves(calendar).is_some();
    if has_halves && bells.len() != 2 * periods {
        return Err(format!(
            "--bells needs the times of {periods} periods in the morning and {periods} in the afternoon, and has {}",
            bells.len()
        ));
    }
    if !has_halves && !bells.is_empty() && bells.len() != periods {
        return Err(format!(
            "--bells needs the times of {periods} periods, and has {}",
            bells.len()
        ));
    }
    if let Some(pair) = bells.windows(2).find(|pair| pair[1].start < pair[0].end) {
        return Err(format!("--bells: {} starts before {} ends", pair[1], pair[0]));
    }
    let clocks = agenda.slots.iter().map(|slot| {
        let bells =
            if has_halves { &bells[slot.day % 2 * periods..][..periods] } else { &bells[..] };
        let between = || {
            Some(Clock {
                start: bells.get(slot.period)?.end,
                end: bells.get(slot.period + 1)?.start,
            })
        };
        if slot.is_break { between() } else { bells.get(slot.period).copied() }.or(slot.clock)
    });
    clocks.collect::<Option<_>>().ok_or_else(|| {
        format!("the timetable has no clock times: give its {periods} periods as --bells 08:00-08:45,08:50-09:35,…")
    })
}

/// Formats a local time as `20270111T080000`. Midnight at the end of a day is written as its last
/// second.
fn local(date: Date, Minute(minute): Minute) -> String {
    let time = if minute < 24 * 60 {
        format!("{:02}{:02}00", minute / 60, minute % 60)
    } else {
        "235959".into()
    };
    format!("{}T{time}", date.strftime("%Y%m%d"))
}

impl Lines {
    fn raw(&mut self, lines: impl IntoIterator<Item: Into<String>>) {
        self.0.extend(lines.into_iter().map(Into::into));
    }

    fn text(&mut self, name: &str, text: &str) {
        let escaped = text.replace('\\', "\\\\").replace(';', "\\;").replace(',', "\\,");
        self.0.push(format!("{name}:{}", plain(&escaped.replace('\n', "\\n"))));
    }

    fn describe(&mut self, agenda: &Agenda, entry: &Entry) {
        self.text("SUMMARY", &entry.name);
        let mut details = Vec::new();
        for (role, names) in agenda
            .roles
            .iter()
            .zip(&entry.names)
            .filter(|(role, names)| !names.is_empty() && role.kind != RoleKind::Pupil)
        {
            if role.kind == RoleKind::Room {
                self.text("LOCATION", &names.join(", "));
            }
            details.push(format!("{}: {}", role.name, names.join(", ")));
        }
        self.text("DESCRIPTION", &details.join("\n"));
    }
}

/// Folds a content line so that no part is too long, and ends it.
fn fold(mut line: &str) -> String {
    let mut folded = String::new();
    while line.len() >= LINE {
        let (start, rest) = line.split_at(line.floor_char_boundary(LINE - 2));
        folded.extend([start, "\r\n "]);
        line = rest;
    }
    folded + line + "\r\n"
}
