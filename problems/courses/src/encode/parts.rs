//! What a neighbourhood frees: the exact repairs of Dimitsas (2025).

use std::collections::BTreeSet;

use slotwright_common::Random;
use slotwright_kit::single::{Encode, Freed};

use crate::evaluate::Breach;
use crate::model::{DAYS, EventId, HOURS, Place, SLOTS, Timetable, Week};

impl Week {
    /// The events of some days move among those days, or those of the whole week keep their rooms. Below
    /// the greatest difficulty, only those of some of the slots are freed.
    pub(super) fn free(
        &self,
        kind: usize,
        difficulty: f64,
        timetable: &Timetable,
        random: &mut Random,
    ) -> Freed<EventId, Place> {
        let keeps_rooms = Self::NEIGHBOURHOODS[kind] == "fixed rooms";
        let (first, unplaced) = self.focus(timetable, random);
        let mut days: Vec<usize> = (0..DAYS).collect();
        random.shuffle(&mut days);
        days.sort_by_key(|&day| day != first / HOURS);
        days.truncate(if keeps_rooms { DAYS } else { kind + 1 });
        let mut slots: Vec<usize> =
            days.iter().flat_map(|day| day * HOURS..(day + 1) * HOURS).collect();
        random.shuffle(&mut slots);
        slots.sort_by_key(|&slot| slot != first);

        let mut events: Vec<EventId> = timetable.indices().collect();
        let rank = |event: &EventId| {
            slots.iter().position(|&slot| timetable[*event].is_some_and(|it| it.slot == slot))
        };
        random.shuffle(&mut events);
        events.retain(|event| rank(event).is_some());
        events.sort_by_cached_key(rank);
        events.truncate(2 + (difficulty * events.len() as f64) as usize);
        let freed: BTreeSet<EventId> = events.into_iter().chain(unplaced).collect();

        let fixed = |event: &EventId| timetable[*event].filter(|_| !freed.contains(event));
        let taken: BTreeSet<Place> =
            timetable.indices().filter_map(|event| fixed(&event)).collect();
        let options = |&event: &EventId| {
            let blocked = self.presolved().conflicts[event]
                .iter()
                .filter_map(fixed)
                .fold(!self.presolved().slots[event], |set, it| set | 1 << it.slot);
            let room = timetable[event].filter(|_| keeps_rooms).map(|place| place.room);
            let mut places = self.places(event);
            places.retain(|it| {
                blocked >> it.slot & 1 == 0
                    && days.contains(&(it.slot / HOURS))
                    && room.is_none_or(|room| room == it.room)
                    && !taken.contains(it)
            });
            (event, places)
        };
        freed.iter().map(options).collect()
    }

    /// A slot in which something costs, and an event that has no place.
    fn focus(&self, timetable: &Timetable, random: &mut Random) -> (usize, Option<EventId>) {
        let (mut slots, mut unplaced) = (Vec::new(), Vec::new());
        for breach in self.breaches(timetable) {
            match breach {
                Breach::Unplaced(event) => unplaced.push(event),
                Breach::Run { first, length, .. } => slots.extend(first..first + length),
                Breach::Single { slot, .. } | Breach::Last { slot, .. } => slots.push(slot),
                _ => {}
            }
        }
        (random.pick(&slots).unwrap_or(random.below(SLOTS)), random.pick(&unplaced))
    }
}
