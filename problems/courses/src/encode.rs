//! A week as a formula, and the exact repairs of Dimitsas (2025) as the neighbourhoods of a timetable.

use std::collections::{BTreeMap, BTreeSet};

use slotwright_common::{Demand, Random, bits};
use slotwright_kit::single::{self, Encode, Freed, Shortfall, all_placed};
use slotwright_maxsat::{Encodings, Formula, Lit};

use crate::evaluate::Breach;
use crate::model::{DAYS, EventId, HOURS, Place, RoomId, SLOTS, StudentId, Timetable, Week};

type Choices = single::Choices<EventId, Place>;

/// For each slot, whether an event is in it.
type Slots = [Lit; SLOTS];

/// Builds each event's [`Slots`] once.
struct Times<'a> {
    choices: &'a Choices,
    known: BTreeMap<EventId, Slots>,
}

impl Times<'_> {
    fn of(&mut self, event: EventId, formula: &mut Formula) -> &Slots {
        self.known.entry(event).or_insert_with(|| {
            let mut slots = [Lit::FALSE; SLOTS];
            for rooms in self.choices.of(event).chunk_by(|a, b| a.0.slot == b.0.slot) {
                slots[rooms[0].0.slot] = formula.any(rooms.iter().map(|&(_, lit)| lit));
            }
            slots
        })
    }

    /// For each slot, the literals of those of some events that can be in it.
    fn gather(&mut self, events: &[EventId], formula: &mut Formula) -> [Vec<Lit>; SLOTS] {
        let mut gathered = std::array::from_fn(|_| Vec::new());
        for &event in events {
            let possible = self
                .of(event, formula)
                .iter()
                .zip(&mut gathered)
                .filter(|(lit, _)| **lit != Lit::FALSE);
            possible.for_each(|(&lit, literals): (_, &mut Vec<Lit>)| literals.push(lit));
        }
        gathered
    }
}

impl Week {
    fn places(&self, event: EventId) -> Vec<Place> {
        let presolved = self.presolved();
        let in_slot = |slot| {
            bits(presolved.rooms[event]).map(move |room| Place { slot, room: RoomId::new(room) })
        };
        bits(self.events[event].slots).flat_map(in_slot).collect()
    }

    /// The events of some days move among those days, or those of the whole week keep their rooms. Below
    /// the greatest difficulty, only those of some of the slots are freed.
    fn free(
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

    /// The students of the open events.
    fn concerned(&self, choices: &Choices) -> BTreeSet<StudentId> {
        choices.open().iter().flat_map(|&event| &self.events[event].students).copied().collect()
    }

    /// A slot in which something costs, and an event that has no place.
    fn focus(&self, timetable: &Timetable, random: &mut Random) -> (usize, Option<EventId>) {
        let (mut slots, mut unplaced) = (Vec::new(), Vec::new());
        for breach in self.breaches(timetable) {
            match breach {
                Breach::Unplaced(event) => unplaced.push(event),
                Breach::Run(_, first, length) => slots.extend(first..first + length),
                Breach::Single(_, slot) | Breach::Last(_, slot) => slots.push(slot),
                _ => {}
            }
        }
        (random.pick(&slots).unwrap_or(random.below(SLOTS)), random.pick(&unplaced))
    }
}

impl Encode for Week {
    type Choices = Choices;

    const NEIGHBOURHOODS: &'static [&'static str] =
        &["one day", "two days", "three days", "fixed rooms"];

    fn formula_size(&self) -> usize {
        let of_event = |event: EventId| {
            let (slots, rooms) =
                (self.events[event].slots.count_ones(), self.suitable_rooms(event).count_ones());
            slots as usize * (25 * rooms as usize + 15 * self.events[event].students.len())
        };
        self.events.indices().map(of_event).sum()
    }

    fn open_all(&self, encodings: Encodings, formula: &mut Formula) -> Choices {
        Choices::all(self.events.indices().map(|event| self.places(event)), encodings, formula)
    }

    fn open_part(
        &self,
        kind: usize,
        difficulty: f64,
        timetable: &Timetable,
        random: &mut Random,
        formula: &mut Formula,
    ) -> Option<Choices> {
        Some(Choices::new(timetable, self.free(kind, difficulty, timetable, random), formula))
    }

    fn demands(&self, timetable: &Timetable) -> Vec<(Demand, bool)> {
        all_placed(timetable, |event| format!("Event {}", event.index()))
    }

    fn require(
        &self,
        choices: &Choices,
        encodings: Encodings,
        formula: &mut Formula,
    ) -> Vec<Shortfall> {
        let mut holders: BTreeMap<Place, Vec<Lit>> = BTreeMap::new();
        for &(place, lit) in self.events.indices().flat_map(|event| choices.of(event)) {
            holders.entry(place).or_default().push(lit);
        }
        let mut times = Times { choices, known: BTreeMap::new() };
        let mut rivals: Vec<Vec<Lit>> = holders.into_values().collect();
        for student in self.concerned(choices) {
            rivals.extend(
                times
                    .gather(&self.students[student], formula)
                    .into_iter()
                    .filter(|it| it.len() > 1),
            );
        }
        for literals in
            rivals.iter().filter(|literals| literals.iter().any(|lit| !lit.is_constant()))
        {
            formula.require(literals, 0, 1, encodings.other);
        }
        let open: BTreeSet<EventId> = choices.open().iter().copied().collect();
        for (earlier, event) in self.events.iter_enumerated() {
            for &later in event
                .successors
                .iter()
                .filter(|later| open.contains(later) || open.contains(&earlier))
            {
                let (first, second) = (*times.of(earlier, formula), *times.of(later, formula));
                for (is_over, begins) in formula.running_any(second).into_iter().zip(first) {
                    formula.clause([!is_over, !begins]);
                }
            }
        }
        choices.unplaced(formula)
    }

    fn price(&self, choices: &Choices, encodings: Encodings, formula: &mut Formula) {
        let mut times = Times { choices, known: BTreeMap::new() };
        for student in self.concerned(choices) {
            let busy = times
                .gather(&self.students[student], formula)
                .map(|literals| formula.any(literals));
            formula.concern([student.index()]);
            for day in busy.chunks(HOURS) {
                let mark = formula.open_soft_rule();
                for hours in day.windows(3) {
                    let is_run = formula.all(hours.iter().copied());
                    formula.penalise(is_run, 1);
                }
                let events = formula.count(day, 2, encodings.other);
                let is_single = formula.all([events.at_least(1), !events.at_least(2)]);
                formula.penalise(is_single, 1);
                formula.penalise(day[HOURS - 1], 1);
                formula.close_soft_rule(mark);
            }
        }
    }
}
