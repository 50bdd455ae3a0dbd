//! Where an agenda's days fall in a calendar.
//!
//! A problem says this once, when it makes the agenda. No writer parses the name of a day.

use jiff::civil::{Date, Weekday};

use crate::weekday;

/// Where the days of an agenda fall. A list has one item for each of its days.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Dates {
    /// There are no days: the periods form one line, as the rounds of a league do.
    #[default]
    None,
    /// The days repeat every week, on these weekdays.
    Weekly(Vec<Weekday>),
    /// The days repeat in a cycle that is longer than a week.
    Cycle,
    /// Each day happens once, on its date if that is known.
    Once(Vec<Option<Date>>),
}

impl Dates {
    /// The dates of days that repeat, as a school's do. Unless every day is named like a weekday,
    /// the days count from Monday.
    pub fn repeating(days: &[String]) -> Self {
        let week: Vec<Weekday> = Weekday::Monday.cycle_forward().take(7).collect();
        let Some(from_monday) = week.get(..days.len()) else { return Self::Cycle };
        let named: Option<Vec<Weekday>> =
            days.iter().map(|day| Some(week[weekday(day)?])).collect();
        Self::Weekly(named.unwrap_or_else(|| from_monday.into()))
    }

    /// Whether the days come round again, every week or in a longer cycle.
    pub fn repeat(&self) -> bool {
        matches!(self, Self::Weekly(_) | Self::Cycle)
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::Weekday::{Monday, Sunday, Tuesday};

    use super::*;

    #[test]
    fn repeating_days_fall_on_the_weekdays_that_they_name_or_else_count_from_monday() {
        let dates = |days: [&str; 2]| Dates::repeating(&days.map(String::from));
        assert_eq!(dates(["Sonntag", "Mon"]), Dates::Weekly(vec![Sunday, Monday]));
        assert_eq!(dates(["Sunday", "Day 2"]), Dates::Weekly(vec![Monday, Tuesday]));
    }

    #[test]
    fn more_than_seven_days_are_a_cycle() {
        let days = vec![String::from("Monday"); 8];
        assert!(matches!(Dates::repeating(&days[..7]), Dates::Weekly(_)));
        assert_eq!(Dates::repeating(&days), Dates::Cycle);
    }
}
