//! The headings of pages and sheets, in the school's own words and direction.

use slotwright_common::{Agenda, plural, titled};

/// The title of the whole timetable.
pub fn title(agenda: &Agenda) -> &str {
    agenda.style.own("Title").unwrap_or(&agenda.title)
}

/// An owner's name with its role: `Class 7A`.
pub fn of_owner(agenda: &Agenda, owner: usize) -> String {
    titled(agenda.style.word(&agenda.role_of(owner).name), &agenda.owners[owner].name)
}

/// What all owners in a role are called: `Classes`.
pub fn of_role(agenda: &Agenda, role: usize) -> String {
    agenda.style.word(&plural(&agenda.roles[role].name)).into()
}

/// Whether most letters in the names of the days, owners and subjects are of a script that is read from right to left.
pub fn are_right_to_left(agenda: &Agenda) -> bool {
    let owners = agenda.owners.iter().map(|owner| &owner.name);
    let names = agenda.days.iter().chain(owners).chain(agenda.entries.iter().map(|it| &it.subject));
    let letters = names.flat_map(|name| name.chars()).filter(|letter| letter.is_alphabetic());
    let is_backward = |letter| matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}');
    letters.map(|letter| if is_backward(letter) { 1 } else { -1 }).sum::<i64>() > 0
}
