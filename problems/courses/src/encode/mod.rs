//! A week as a formula.

mod parts;

use std::collections::{BTreeMap, BTreeSet};

use slotwright_common::{Demand, Random, bits};
use slotwright_kit::single::{self, Encode, Shortfall, all_placed};
use slotwright_maxsat::{Encodings, Formula, Lit};

use crate::model::{EventId, HOURS, Place, RoomId, SLOTS, StudentId, Timetable, Week};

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

    /// The students of the open events.
    fn concerned(&self, choices: &Choices) -> BTreeSet<StudentId> {
        choices.open().iter().flat_map(|&event| &self.events[event].students).copied().collect()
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
