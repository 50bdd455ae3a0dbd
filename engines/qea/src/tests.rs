//! The algorithm on a toy: guests take seats, and each would like the seat of its own number.

use slotwright_common::{Budget, Cancellation, Cost, Muted, Strategy};

use super::*;
use crate::repair::Repair;

struct Table {
    guests: Vec<Option<usize>>,
    seats: usize,
}

impl Table {
    fn new(guests: usize, seats: usize) -> Self {
        Self { guests: vec![None; guests], seats }
    }
}

impl Board for Table {
    fn choices(&self) -> Vec<usize> {
        vec![self.seats; self.guests.len()]
    }

    fn choice(&self, item: usize) -> Option<usize> {
        self.guests[item]
    }

    fn is_free(&self, item: usize, choice: usize) -> bool {
        self.rival(item, choice).is_none()
    }

    fn rival(&self, _: usize, choice: usize) -> Option<usize> {
        self.guests.iter().position(|&seat| seat == Some(choice))
    }

    /// Seat 0 is broken.
    fn hard_cost_with(&mut self, _: usize, choice: usize) -> i64 {
        (choice == 0).into()
    }

    fn place(&mut self, item: usize, choice: usize) {
        assert!(self.guests[item].is_none() && self.is_free(item, choice));
        self.guests[item] = Some(choice);
    }

    fn lift(&mut self, item: usize) {
        self.guests[item].take().unwrap();
    }

    fn cost(&self) -> Cost {
        let cost = |(guest, seat): (usize, &Option<usize>)| {
            seat.map_or(Cost::new(1, 0), |seat| Cost::new(0, seat.abs_diff(guest) as i64))
        };
        self.guests.iter().enumerate().map(cost).sum()
    }

    fn solution(&self) -> Solution {
        Solution::pack(&self.guests)
    }

    fn effort(&mut self) -> f64 {
        0.0
    }
}

fn run(table: &mut Table, rooms: Option<Rooms<'_, '_>>, rotation: Rotation, seed: u64) -> Cost {
    let budget = Budget { time: None, effort: Some(0.03) };
    let name = if rotation == Rotation::On { "qea" } else { "qea-without-rotation" };
    let task = Task::new(Strategy::named("qea", name), seed, budget);
    evolve(table, rooms, &task, &mut Muted(Cancellation::default())).best.claimed
}

#[test]
fn the_repair_keeps_what_fits_seats_the_rest_and_writes_it_back() {
    for seed in 0..50 {
        let mut table = Table::new(4, 5);
        let mut sample = vec![Some(3), Some(2), Some(2), None];
        Repair::new(&table).apply(&mut table, &mut sample, &mut Random::new(seed));
        assert_eq!((&sample, sample[0]), (&table.guests, Some(3)));
        assert!(sample[1..3].contains(&Some(2)));
        sample.sort();
        assert_eq!(sample, [1, 2, 3, 4].map(Some), "the broken seat stays empty");
    }
}

#[test]
fn the_rotation_learns_what_the_repair_alone_does_not_find() {
    for seed in 0..5 {
        let [on, off] =
            [Rotation::On, Rotation::Off].map(|it| run(&mut Table::new(20, 20), None, it, seed));
        assert!(on.is_feasible() && 3 * on.soft < off.soft, "{on} and {off}");
    }
}

#[test]
fn an_island_goes_on_from_its_migrant() {
    let mut guests: Vec<_> = (0..200).map(Some).collect();
    guests.swap(0, 199);
    guests[100] = Some(200);
    assert!(run(&mut Table { guests, seats: 201 }, None, Rotation::On, 1) < Cost::new(0, 498));
}

#[test]
fn the_rooms_begin_from_the_fittest_times() {
    let rooms = |times: &Solution| -> Box<dyn Board> {
        let guests: Vec<Option<usize>> = times.unpack().unwrap();
        assert_eq!(Table { guests: guests.clone(), seats: 2 }.cost(), Cost::new(1, 0));
        Box::new(Table { guests, seats: 3 })
    };
    assert_eq!(run(&mut Table::new(3, 2), Some(&rooms), Rotation::On, 1), Cost::ZERO);
}
