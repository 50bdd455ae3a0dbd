//! How well rooms fit lessons. XHSTT knows no sizes, so they are turned into choices of rooms.

use slotwright_common::count;
use slotwright_input::sheets::Findings;

use super::lesson::Lesson;
use super::people::{ANY, People, SIZES};

/// Works out a lesson's size, and takes the rooms that are too small out of the choice for its first room. A room without Seats fits any lesson.
pub fn drop_small_rooms(lesson: &mut Lesson<'_>, people: &People, findings: &mut Findings) {
    let own = findings.take(lesson.row.cell("Size").number(SIZES)).flatten();
    let own = own.or(lesson.places.map(|places| if places == ANY { 0 } else { places }));
    let of_classes: f64 = lesson.classes.iter().filter_map(|&it| people.resources[it].size).sum();
    let unsized_class =
        lesson.classes.iter().map(|&it| &people.resources[it]).find(|it| it.size.is_none());
    if let Some(class) = unsized_class.filter(|_| own.is_none() && of_classes > 0.0) {
        findings.warn(
            lesson
                .row
                .cell("Classes")
                .says(format!("{} has no Size, so its pupils get no seats here", class.name)),
        );
    }
    let size = own.map_or(of_classes.round(), f64::from);
    lesson.size = (size as u32).min(*SIZES.end());
    let seats = |room: &usize| people.resources[*room].size.unwrap_or(f64::INFINITY);
    match lesson.rooms.iter().max_by(|a, b| seats(a).total_cmp(&seats(b))) {
        Some(largest) if seats(largest) < size => {
            let column = if lesson.row.has("Room") { "Room" } else { "Classes" };
            let (name, seats) = (&people.resources[*largest].name, count(seats(largest), "seat"));
            findings.error(lesson.row.cell(column).says(format!(
                "the lesson is for {size}, and its largest room, {name}, has {seats}: name a larger Room, or give the lesson a Size"
            )));
        }
        _ => lesson.rooms.retain(|room| seats(room) >= size),
    }
}

/// For each number of seats among a lesson's rooms but the largest, the rooms that have no more. A room is missing from as
/// many of these sets as there are smaller sizes.
pub fn nested_rooms(lesson: &Lesson<'_>, people: &People) -> Vec<Vec<usize>> {
    let seats = |room: &usize| people.resources[*room].size;
    let mut sizes: Vec<f64> = lesson.rooms.iter().filter_map(seats).collect();
    sizes.sort_by(f64::total_cmp);
    sizes.dedup();
    sizes.pop();
    let within = |most: f64| {
        lesson
            .rooms
            .iter()
            .copied()
            .filter(|room| seats(room).is_none_or(|it| it <= most))
            .collect()
    };
    sizes.into_iter().map(within).collect()
}
