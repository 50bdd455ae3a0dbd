//! The best of all timetables that the format allows, by the plain evaluator.

use slotwright_common::Cost;

use crate::catalogue::Event;
use crate::school::School;
use crate::timetable::{Piece, Timetable};

/// The least cost of any timetable of the school, which has to be tiny.
pub fn optimum(school: &School) -> Cost {
    best(school).0
}

/// That least cost, with a timetable that has it.
pub fn best(school: &School) -> (Cost, Timetable) {
    let options: Vec<Vec<Vec<Piece>>> =
        school.events.iter().map(|event| cuts(&pieces(school, event), event.duration)).collect();
    let count: usize = options.iter().map(Vec::len).product();
    let timetable = |mut number: usize| {
        let choose = |options: &Vec<Vec<Piece>>| {
            let digit = number % options.len();
            number /= options.len();
            options[digit].clone()
        };
        Timetable { events: options.iter().map(choose).collect() }
    };
    let cost = |number| school.score(&timetable(number)).unwrap().cost;
    let (cost, number) = (0..count).map(|number| (cost(number), number)).min().unwrap();
    (cost, timetable(number))
}

/// Every piece that the event could have.
fn pieces(school: &School, event: &Event) -> Vec<Piece> {
    let mut seatings = vec![Vec::new()];
    for slot in &event.open {
        let choices =
            school.resource_types[slot.kind].members.iter().copied().map(Some).chain([None]);
        seatings = choices
            .flat_map(|held| seatings.iter().map(move |seats| [seats.clone(), vec![held]].concat()))
            .collect();
    }
    let mut pieces = Vec::new();
    for start in school.times.indices().map(Some).chain([None]) {
        for duration in 1..=event.duration {
            pieces.extend(seatings.iter().map(|seats| Piece {
                start,
                duration,
                resources: seats.clone(),
            }));
        }
    }
    pieces.retain(|piece| piece.check(school, event).is_ok());
    pieces
}

/// Every multiset of the pieces with this total duration.
fn cuts(pieces: &[Piece], duration: u32) -> Vec<Vec<Piece>> {
    if duration == 0 {
        return vec![Vec::new()];
    }
    let fitting = pieces.iter().enumerate().filter(|(_, piece)| piece.duration <= duration);
    let with_first = |(index, piece): (usize, &Piece)| {
        let rests = cuts(&pieces[index..], duration - piece.duration);
        rests.into_iter().map(|rest| [vec![piece.clone()], rest].concat()).collect::<Vec<_>>()
    };
    fitting.flat_map(with_first).collect()
}
