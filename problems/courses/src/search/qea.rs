//! The adapter of quantum-inspired evolution: a week as its board.
//!
//! Only slots are evolved. Rooms cost nothing, so the matching in each slot settles them exactly.

use slotwright_common::{Cost, Solution, bits};
use slotwright_kit::Adapter;
use slotwright_qea::{Board, Qea, evolve};

use super::rooms::Rooms;
use super::state::{State, TICKS_PER_EFFORT};
use crate::model::{EventId, Timetable, Week};

pub const ADAPTER: Adapter<Week> = Adapter::new(&Qea, |week, start, task, monitor| {
    Ok(evolve(&mut Slots::new(week, &start), None, task, monitor))
});

/// The board whose items are the events, and whose choices are slots.
struct Slots<'a> {
    state: State<'a>,
    /// The slots that each event may use, ascending.
    choices: Vec<Vec<usize>>,
}

impl<'a> Slots<'a> {
    fn new(week: &'a Week, start: &Timetable) -> Self {
        let choices = week.presolved().slots.iter().map(|&slots| bits(slots).collect()).collect();
        Self { state: State::new(week, start), choices }
    }

    /// The event and the slot that an item and a choice stand for.
    fn named(&self, item: usize, choice: usize) -> (EventId, usize) {
        (EventId::new(item), self.choices[item][choice])
    }

    /// The slot's rooms after the event has been given one. If it cannot be, the error is the set
    /// of rooms of which any one would have to be vacated.
    fn rooms_with(&self, event: EventId, slot: usize) -> Result<Rooms, u64> {
        let mut rooms = self.state.slots[slot].rooms;
        rooms.admit(event, &self.state.presolved.rooms).map(|()| rooms)
    }
}

impl Board for Slots<'_> {
    fn choices(&self) -> Vec<usize> {
        self.choices.iter().map(Vec::len).collect()
    }

    fn choice(&self, item: usize) -> Option<usize> {
        self.choices[item].binary_search(&self.state.slot(EventId::new(item))?).ok()
    }

    fn is_free(&self, item: usize, choice: usize) -> bool {
        let (event, slot) = self.named(item, choice);
        self.state.opponent(event, slot).is_none() && self.rooms_with(event, slot).is_ok()
    }

    fn rival(&self, item: usize, choice: usize) -> Option<usize> {
        let (event, slot) = self.named(item, choice);
        let holder = || {
            let room = bits(self.rooms_with(event, slot).err()?).next()?;
            Some(self.state.slots[slot].rooms.holders[room])
        };
        self.state.opponent(event, slot).or_else(holder).map(EventId::index)
    }

    /// A free slot breaks no hard rule.
    fn hard_cost_with(&mut self, _: usize, _: usize) -> i64 {
        0
    }

    fn place(&mut self, item: usize, choice: usize) {
        let (event, slot) = self.named(item, choice);
        if let Ok(rooms) = self.rooms_with(event, slot) {
            self.state.enter(event, slot);
            self.state.set_rooms(slot, rooms);
            self.state.unplaced.retain(|&other| other != event);
        }
    }

    fn lift(&mut self, item: usize) {
        self.state.leave(EventId::new(item));
        self.state.unplaced.push(EventId::new(item));
    }

    fn cost(&self) -> Cost {
        self.state.cost()
    }

    fn solution(&self) -> Solution {
        let mut timetable = Timetable::new();
        self.state.save(&mut timetable);
        Solution::pack(&timetable)
    }

    fn effort(&mut self) -> f64 {
        std::mem::take(&mut self.state.ticks) as f64 / TICKS_PER_EFFORT
    }
}

#[cfg(test)]
mod tests {
    use slotwright_common::Task;
    use slotwright_kit::Rules;
    use slotwright_kit::testing::{run, task};

    use crate::tests::random_week;

    #[test]
    fn evolution_places_the_events_at_the_cost_that_it_claims() {
        for seed in 0..12 {
            let week = random_week(seed, 40, 3, 0x3ffff);
            let best = run(&week, &Task { seed, ..task("qea", "qea", 0.01) }).best;
            assert_eq!(
                week.score(&best.solution.unpack().unwrap()).cost,
                best.claimed,
                "seed {seed}"
            );
            assert!(best.claimed.hard < 20, "seed {seed}: {}", best.claimed);
        }
    }
}
