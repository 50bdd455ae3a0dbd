//! The days of a timetable, cut into as many as one sheet of paper can show.

use std::ops::Range;

use slotwright_common::Agenda;

/// The most days on a leaf, unless they are one week.
const MOST_DAYS: usize = 7;

/// Some days that are shown together.
pub struct Leaf {
    /// What the days are called, unless they are all there are: `Week A`.
    pub name: Option<String>,
    pub days: Range<usize>,
}

/// A leaf for each week. A long rotation is cut evenly.
pub fn leaves(agenda: &Agenda) -> Vec<Leaf> {
    let days = agenda.days.len();
    if !agenda.weeks.is_empty() {
        let name = |name: &str| Some(format!("{} {name}", agenda.style.word("Week")));
        return agenda
            .weeks
            .iter()
            .map(|it| Leaf { name: name(&it.name), days: it.days.clone() })
            .collect();
    }
    if days <= MOST_DAYS || !agenda.dates.repeat() {
        return vec![Leaf { name: None, days: 0..days }];
    }
    let length = days.div_ceil(days.div_ceil(MOST_DAYS));
    let leaf = |first: usize| {
        let own = first..days.min(first + length);
        Leaf {
            name: Some(format!("{} – {}", agenda.days[first], agenda.days[own.end - 1])),
            days: own,
        }
    };
    (0..days).step_by(length).map(leaf).collect()
}

impl Leaf {
    /// A heading, with the leaf's name if it has one.
    pub fn heading(&self, heading: &str) -> String {
        self.name.as_ref().map_or(heading.into(), |name| format!("{heading} · {name}"))
    }

    /// The slots of its periods.
    pub fn slots(&self, agenda: &Agenda) -> Vec<usize> {
        let slots = agenda.period_slots().iter().enumerate();
        slots.filter(|(_, slot)| self.days.contains(&slot.day)).map(|(at, _)| at).collect()
    }
}
