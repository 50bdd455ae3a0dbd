//! A timetable that was made for an older form of the school, or edited by hand: as much of it as fits.

mod fet;
mod table;
mod xhstt;

use std::collections::{BTreeSet, HashSet};

use index_vec::{IndexVec, index_vec};
use slotwright_common::{Booking, changes, count, some_of};

pub use self::fet::fit_locks;
pub use self::table::{is_table, read_table};
pub use self::xhstt::read_solution;
use school_document::{EventId, Outline, Piece, Timetable};

/// A timetable that is being put together.
pub struct Fitting<'a> {
    outline: &'a Outline<'a>,
    events: IndexVec<EventId, Vec<Piece>>,
    misfits: Vec<String>,
    /// The causes so far. Each is told once, with its first place.
    causes: HashSet<String>,
}

impl<'a> Fitting<'a> {
    fn new(outline: &'a Outline<'a>) -> Self {
        let events = index_vec![Vec::new(); outline.school.events.len()];
        Self { outline, events, misfits: Vec::new(), causes: HashSet::new() }
    }

    fn misfit(&mut self, place: &str, cause: String) {
        if self.causes.insert(cause.clone()) {
            self.misfits.push(if place.is_empty() { cause } else { format!("{place}: {cause}") });
        }
    }

    /// A piece that cannot start where it did is kept without a time.
    fn add(&mut self, place: &str, id: EventId, mut piece: Piece) {
        let (school, event) = (self.outline.school, &self.outline.school.events[id]);
        if let Err(cause) = piece.check(school, event) {
            self.misfit(place, format!("{} {cause}", self.outline.lessons[id].name));
            piece = Piece { duration: piece.duration.min(event.duration), ..Piece::whole(event) };
        }
        self.events[id].push(piece);
    }

    /// What has not fitted so far.
    pub fn misfits(&self) -> &[String] {
        &self.misfits
    }

    /// Whether any lesson has been recognised.
    pub fn has_any(&self) -> bool {
        self.events.is_empty() || self.events.iter().any(|pieces| !pieces.is_empty())
    }

    /// The timetable, in which each event has its duration again, and what did not fit.
    pub fn finish(mut self) -> (Timetable, Vec<String>) {
        let outline = self.outline;
        for (id, event) in outline.school.events.iter_enumerated() {
            let (name, pieces) = (&outline.lessons[id].name, &mut self.events[id]);
            let had: u32 = pieces.iter().fold(0, |sum, piece| piece.duration.saturating_add(sum));
            if had == 0 {
                pieces.push(Piece::whole(event));
                self.misfit("", format!("{name} is not in this timetable"));
            } else if had != event.duration {
                trim(pieces, had.saturating_sub(event.duration));
                pieces.extend(
                    (had..event.duration).map(|_| Piece { duration: 1, ..Piece::whole(event) }),
                );
                self.misfit(
                    "",
                    format!(
                        "{name} has {} here, and needs {}",
                        count(had, "period"),
                        event.duration
                    ),
                );
            }
        }
        (Timetable { events: self.events }, self.misfits)
    }
}

/// Takes off periods: those without a time first, and then the shortest pieces.
fn trim(pieces: &mut Vec<Piece>, mut excess: u32) {
    let mut order: Vec<&mut Piece> = pieces.iter_mut().rev().collect();
    order.sort_by_key(|piece| (piece.start.is_some(), piece.duration));
    for piece in order {
        let cut = excess.min(piece.duration);
        (piece.duration, excess) = (piece.duration - cut, excess - cut);
    }
    pieces.retain(|piece| piece.duration > 0);
}

/// Says who is in a lesson only in the timetable, and who only in the school.
fn exchange(lesson: &str, gone: &[&str], new: &[&str]) -> Option<String> {
    let [gone, new] = [gone, new].map(some_of);
    match (gone.is_empty(), new.is_empty()) {
        (true, true) => None,
        (true, false) => Some(format!("{lesson} lacks {new} here, unlike in the school")),
        (false, true) => Some(format!("{lesson} has {gone} here, but not in the school")),
        (false, false) => Some(format!("{lesson} has {gone} here, but {new} in the school")),
    }
}

/// Who has left or joined lessons that kept their times.
pub fn exchanges(old: &[Booking], new: &[Booking]) -> BTreeSet<String> {
    fn only<'a>(ours: &'a Booking, theirs: &Booking) -> Vec<&'a str> {
        ours.people
            .iter()
            .filter(|it| !theirs.people.contains(it))
            .map(|(_, name)| name.as_str())
            .collect()
    }
    let pairs = changes(old, new).into_iter().filter_map(|change| change.before.zip(change.after));
    pairs
        .filter(|(a, b)| a.when == b.when)
        .filter_map(|(a, b)| exchange(&a.lesson, &only(&a, &b), &only(&b, &a)))
        .collect()
}
