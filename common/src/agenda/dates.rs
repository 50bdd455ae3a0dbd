//! Where an agenda's days fall in a calendar.
//!
//! A problem says this once, when it makes the agenda. No writer parses the name of a day.

use jiff::civil::{Date, Weekday};

use crate::weekdays::are_different;
use crate::{Agenda, DayNames, weekday, weekdays};

/// Where the days of an agenda fall. A list has one item for each of its days.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Dates {
    /// There are no days: the periods form one line, as the rounds of a league do.
    #[default]
    None,
    /// The days repeat every week, on these weekdays.
    Weekly(Vec<Weekday>),
    /// The days make up [several weeks](Agenda::weeks), which take turns, and fall on these weekdays.
    Alternating(Vec<Weekday>),
    /// The days repeat, but not on known weekdays. Their cycle may be longer than a week.
    Cycle,
    /// Each day happens once, on its date if that is known.
    Once(Vec<Option<Date>>),
}

impl Dates {
    /// The dates of days that repeat, as a school's do. `given` has their weekdays, as far as the instance says
    /// those. The others have to follow from the days' names.
    pub fn repeating(days: &[String], given: &[Option<Weekday>]) -> Self {
        let named = weekdays(days);
        let of = |(at, name): (usize, &String)| {
            let named = || {
                named
                    .as_ref()
                    .map(|all| all[at])
                    .or_else(|| given.iter().flatten().next().and(weekday(name)))
            };
            given.get(at).copied().flatten().or_else(named)
        };
        let all = days.iter().enumerate().map(of).collect::<Option<Vec<Weekday>>>();
        all.filter(|all| are_different(all)).map_or(Self::Cycle, Self::Weekly)
    }

    /// Whether the days come round again, every week or in a longer cycle.
    pub fn repeat(&self) -> bool {
        matches!(self, Self::Weekly(_) | Self::Alternating(_) | Self::Cycle)
    }
}

impl Agenda {
    /// Its days, to be found by what people type.
    pub fn day_names(&self) -> DayNames {
        let known = if let Dates::Weekly(weekdays) = &self.dates { &weekdays[..] } else { &[] };
        DayNames::new(&self.days, &known.iter().copied().map(Some).collect::<Vec<_>>())
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::Weekday::{Monday, Sunday, Tuesday};

    use super::*;

    #[test]
    fn repeating_days_fall_on_the_weekdays_that_are_given_or_named_and_never_on_guessed_ones() {
        let dates = |days: [&str; 2], given: &[_]| Dates::repeating(&days.map(String::from), given);
        assert_eq!(dates(["Sonntag", "Mon"], &[]), Dates::Weekly(vec![Sunday, Monday]));
        assert_eq!(
            dates(["Sunday", "Day 2"], &[None, Some(Tuesday)]),
            Dates::Weekly(vec![Sunday, Tuesday])
        );
        assert_eq!(dates(["Sunday", "Day 2"], &[]), Dates::Cycle);
        assert_eq!(dates(["Monday A", "Monday B"], &[Some(Monday); 2]), Dates::Cycle);
    }
}
