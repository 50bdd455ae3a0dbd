//! Breaks as times. A break is a time of the school only on the days on which it has a duty.

use slotwright_common::{Slot, fold};
use slotwright_input::sheets::{Cell, Finding};

use super::week::{Times, Week};

impl Week {
    /// The name of a slot's period or break.
    pub fn name_of(&self, slot: &Slot) -> String {
        let period = &self.periods[slot.period];
        match period.pause.as_ref().filter(|_| slot.is_break) {
            None => period.name.clone(),
            Some(own) if self.periods.iter().filter(|it| it.pause == period.pause).count() == 1 => {
                own.clone()
            }
            Some(own) => format!("{own} after {}", period.name),
        }
    }

    /// The periods right before and after a break, if its day has both.
    pub fn around(&self, slot: &Slot) -> Option<[usize; 2]> {
        let after = self.slots.partition_point(|it| (it.day, it.period) <= (slot.day, slot.period));
        let both = [after.checked_sub(1)?, after];
        both.iter()
            .all(|&it| self.slots.get(it).is_some_and(|it| it.day == slot.day))
            .then_some(both)
    }

    /// The time of each break that has a duty, with the periods around it.
    pub fn break_times(&self) -> impl Iterator<Item = (usize, [usize; 2])> {
        (self.slots.len()..)
            .zip(&self.break_slots)
            .filter_map(|(time, slot)| Some((time, self.around(slot)?)))
    }

    /// Some periods, with the breaks that lie between two of them.
    pub fn with_breaks(&self, mut times: Times) -> Times {
        let within =
            self.break_times().filter(|(_, around)| around.iter().all(|it| times.contains(it)));
        let breaks: Times = within.map(|(time, _)| time).collect();
        times.extend(breaks);
        times
    }

    /// The periods and breaks in a cell: `Break; Mon-Thu Lunch; Fri 3`.
    pub fn slots_in(&self, cell: &Cell<'_>) -> Result<Vec<Slot>, Finding> {
        let mut slots = Vec::new();
        for text in cell.text.split([';', '\n']).filter(|text| !text.trim().is_empty()) {
            let item = Cell { text, place: cell.place.clone() };
            match self.breaks_in(&item)? {
                Some(breaks) => slots.extend(breaks),
                None => {
                    slots.extend(self.when(&item)?.iter().flatten().map(|&time| self.slots[time]))
                }
            }
        }
        slots.sort_by_key(|slot| (slot.day, slot.period, slot.is_break));
        slots.dedup_by_key(|slot| (slot.day, slot.period, slot.is_break));
        Ok(slots)
    }

    /// The breaks that an item ends in, on the days that it begins with.
    fn breaks_in(&self, item: &Cell<'_>) -> Result<Option<Vec<Slot>>, Finding> {
        let (mut rest, mut named) = (fold(item.text), Vec::new());
        while let Some((before, periods)) = self.last_break(&rest) {
            named.extend(periods);
            rest =
                before.trim_end_matches(" and").trim_end_matches([' ', ',', '&', '+', ':']).into();
        }
        if named.is_empty() {
            return Ok(None);
        }
        let days = self.whole_days(&Cell { text: &rest, place: item.place.clone() })?;
        let slot =
            |day, period| Slot { is_break: true, ..Slot::new(day, period, self.breaks[&period]) };
        let all = days.iter().flat_map(|&day| named.iter().map(move |&period| slot(day, period)));
        let slots: Vec<Slot> = all.filter(|slot| self.around(slot).is_some()).collect();
        if slots.is_empty() {
            return Err(item
                .says(format!("no such day has periods before and after {:?}", item.text.trim())));
        }
        Ok(Some(slots))
    }

    /// The periods whose breaks have the longest name that a text ends in, and the text before that name.
    fn last_break<'t>(&self, text: &'t str) -> Option<(&'t str, Vec<usize>)> {
        let ending = |&period: &usize| {
            let slot = Slot { is_break: true, ..Slot::new(0, period, None) };
            let mut names =
                [self.name_of(&slot)].into_iter().chain(self.periods[period].pause.clone());
            let before = names
                .find_map(|name| text.strip_suffix(&fold(&name)).filter(|_| !name.is_empty()))?;
            (!before.ends_with(char::is_alphanumeric)).then_some((before.trim_end(), period))
        };
        let found: Vec<(&str, usize)> = self.breaks.keys().filter_map(ending).collect();
        let before = found.iter().map(|it| it.0).min_by_key(|before| before.len())?;
        Some((before, found.iter().filter(|it| it.0 == before).map(|it| it.1).collect()))
    }
}
