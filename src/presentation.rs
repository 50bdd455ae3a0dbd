//! What is written of a solution for people.

use slotwright_common::Agenda;
use slotwright_input::Directory;
use slotwright_report::{Audience, Calendar, Settings};

/// The settings of [`Solution::write_as`](crate::Solution::write_as). The default is everyone's
/// timetable. A calendar needs [`only`](Self::only), [`term`](Self::term) and [`zone`](Self::zone).
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Presentation {
    only: Option<String>,
    calendar: Calendar,
    by_period: bool,
}

impl Presentation {
    /// Writes the lessons of this teacher, class, room, year, team or group alone. An XHSTT file is always whole.
    pub fn only(self, name: impl Into<String>) -> Self {
        Self { only: Some(name.into()), ..self }
    }

    /// Gives a school's CSV file a row for each class and period, with codes, for another program to import.
    pub fn by_period(self) -> Self {
        Self { by_period: true, ..self }
    }

    /// A calendar's first and last day, as `2027-01-11..2027-03-26`.
    pub fn term(mut self, dates: impl Into<String>) -> Self {
        self.calendar.term = Some(dates.into());
        self
    }

    /// Leaves a date, or a range of dates, out of a calendar.
    pub fn holiday(mut self, dates: impl Into<String>) -> Self {
        self.calendar.holidays.push(dates.into());
        self
    }

    /// A calendar's time zone, such as `Europe/Lisbon`.
    pub fn zone(mut self, name: impl Into<String>) -> Self {
        self.calendar.zone = Some(name.into());
        self
    }

    /// The clock times of each period, such as `08:00-08:45`, for a calendar of a school that has none.
    pub fn bells(mut self, periods: impl IntoIterator<Item: Into<String>>) -> Self {
        self.calendar.bells = periods.into_iter().map(Into::into).collect();
        self
    }

    /// The weekday of each day, such as `Sun`, for a calendar of a school whose days' names do not tell it.
    pub fn weekdays(mut self, days: impl IntoIterator<Item: Into<String>>) -> Self {
        self.calendar.weekdays = days.into_iter().map(Into::into).collect();
        self
    }

    /// The weekdays that have lessons, such as `Mon`, for a calendar of a school whose days rotate through those.
    pub fn school_days(mut self, days: impl IntoIterator<Item: Into<String>>) -> Self {
        self.calendar.school_days = days.into_iter().map(Into::into).collect();
        self
    }

    /// The week, or the day of a rotation, with which a calendar's term begins.
    pub fn cycle_start(mut self, name: impl Into<String>) -> Self {
        self.calendar.cycle_start = Some(name.into());
        self
    }

    /// The part of an agenda that is to be written, and how.
    pub(crate) fn apply(&self, mut agenda: Agenda) -> Result<(Agenda, Settings), String> {
        let audience = self.only.as_deref().map(|name| narrow(&mut agenda, name)).transpose()?;
        Ok((
            agenda,
            Settings { audience, calendar: self.calendar.clone(), by_period: self.by_period },
        ))
    }
}

/// What `--for` can name, by its place in the agenda.
#[derive(Clone, Copy, PartialEq)]
enum Named {
    Owner(usize),
    Party(usize),
}

fn find(agenda: &Agenda, name: &str) -> Result<Named, String> {
    if agenda.owners.is_empty() {
        return Err("this timetable is nobody's in particular, so leave the flag out".into());
    }
    let others = if agenda.parties.is_empty() { "" } else { ", and no year, team or group," };
    let (mut owners, mut parties) =
        (Directory::new(&(agenda.owner_nouns() + others)), Directory::new(""));
    for (place, owner) in agenda.owners.iter().enumerate() {
        owners.add(&agenda.roles[owner.role].name, &owner.name, Named::Owner(place));
    }
    for (place, party) in agenda.parties.iter().enumerate() {
        party.names().for_each(|name| parties.add(&party.kind, name, place));
    }
    owners.add_others(&parties, Named::Party);
    owners.find(name)
}

/// Whom a name stands for. For a group, the agenda loses the lessons that only others of its class have.
fn narrow(agenda: &mut Agenda, name: &str) -> Result<Audience, String> {
    let party = match find(agenda, name).map_err(|cause| format!("--for: {cause}"))? {
        Named::Owner(owner) => {
            return Ok(Audience { heading: agenda.heading(owner), owners: vec![owner] });
        }
        Named::Party(place) => agenda.parties.swap_remove(place),
    };
    if let Some(events) = &party.events {
        agenda.entries.retain(|entry| events.contains(&entry.id.event));
        agenda.owners[party.owners[0]].name.clone_from(&party.name);
    }
    Ok(Audience { heading: party.name, owners: party.owners })
}
