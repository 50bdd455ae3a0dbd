//! The weeks of a timetable that repeats only after several, such as A and B weeks.

use std::ops::Range;

use jiff::civil::Weekday;

use crate::{fold, tidy, weekday};

/// One week of a cycle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CycleWeek {
    /// Its name, without the word week: `A`.
    pub name: String,
    /// Its days, as places among all.
    pub days: Range<usize>,
}

/// The weekday that a name such as `Mon A` has in it, and the rest of the name.
fn split(name: &str) -> Option<(Weekday, String)> {
    let words = name.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let mut found = words.filter_map(|word| Some((weekday(word)?, word)));
    let (day, word) = found.next().filter(|_| found.next().is_none())?;
    let rest = tidy(&name.replacen(word, " ", 1).replace(['(', ')', ',', '-', '_', '/'], " "));
    Some((day, rest.split(' ').filter(|word| fold(word) != "week").collect::<Vec<_>>().join(" ")))
}

/// The weekday of each day, if all are given or are part of their names.
pub fn weekdays_in_cycle(days: &[String], given: &[Option<Weekday>]) -> Option<Vec<Weekday>> {
    let of = |(at, name): (usize, &String)| {
        given.get(at).copied().flatten().or_else(|| Some(split(name)?.0))
    };
    days.iter().enumerate().map(of).collect()
}

impl CycleWeek {
    /// The weeks that some days make up, if they go through the weekdays several times. Half days, such as `Monday am`
    /// and `Monday pm`, make none.
    pub fn find(days: &[String], given: &[Option<Weekday>]) -> Vec<Self> {
        // One weekday may have another's name in its own, as Tuesday has Saturday's in Persian.
        if crate::weekdays(days).is_some() {
            return Vec::new();
        }
        let weekdays = weekdays_in_cycle(days, given).unwrap_or_default();
        let (mut weeks, mut start) = (Vec::new(), 0);
        for week in weekdays.chunk_by(|a, b| a.since(weekdays[0]) < b.since(weekdays[0])) {
            let own = start..start + week.len();
            let mut rests = days[own.clone()].iter().map(|name| Some(split(name)?.1));
            let shared =
                rests.next().flatten().filter(|first| rests.all(|it| it.as_ref() == Some(first)));
            let name =
                shared.filter(|it| !it.is_empty()).unwrap_or_else(|| (weeks.len() + 1).to_string());
            start = own.end;
            weeks.push(Self { name, days: own });
        }
        if weeks.len() > 1 && weeks.iter().all(|week| week.days.len() > 1) {
            weeks
        } else {
            Vec::new()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_week_begins_where_the_weekdays_begin_again() {
        let weeks = |days: &str| {
            let found =
                CycleWeek::find(&days.split(',').map(String::from).collect::<Vec<_>>(), &[]);
            found
                .iter()
                .map(|it| format!("{} {:?}", it.name, it.days))
                .collect::<Vec<_>>()
                .join(", ")
        };
        assert_eq!(weeks("Mon A,Tue A,Fri A,Mon B,Wed B"), "A 0..3, B 3..5");
        assert_eq!(
            weeks("Week 1 Sunday,Week 1 Monday,Week 2 Sunday,Week 2 Monday"),
            "1 0..2, 2 2..4"
        );
        assert_eq!(["Mon,Tue", "Mon am,Mon pm,Tue am,Tue pm", "Day 1,Day 2"].map(weeks), [""; 3]);
        assert_eq!(weeks("شنبه,یکشنبه,دوشنبه,سه شنبه,چهارشنبه"), "");
    }
}
