//! From a department to its sheets, with the help that goes with them.

use slotwright_common::{Book, Choices, Table, fold};

use super::{CANDIDATES, FACULTY, LEVELS, Layout, SESSIONS};
use crate::model::{Department, MOST_MEMBERS, Member};

const HELP: [(&str, &str); 8] = [
    ("How to use this workbook", ""),
    (
        "In all sheets",
        "Replace the made-up rows with yours. Letter case, the order of rows and columns, and empty rows do not matter.",
    ),
    (
        "Candidates",
        "One row for each student who defends a thesis. The supervisor is always on the committee. Under Opponents, list \
         those of the faculty of whom one should be on it too, with commas between them, or nobody.",
    ),
    (
        "Faculty",
        "One row for each possible examiner, with a number or a title from the sheet Levels. Under Unavailable, list \
         sessions or whole dates.",
    ),
    (
        "Sessions",
        "One row for each sitting of a committee. Places is the most candidates that it takes. Nobody sits in two sessions \
         whose times overlap. Every session gets a committee, so delete those that you do not need.",
    ),
    (
        "Levels",
        "Level 1 is the most senior. The limits count a committee's members at that level or above, so those of the last \
         level are its size. An empty cell is no limit.",
    ),
    ("Solving", "slotwright solve THIS.xlsx -o timetable.xlsx -o timetable.html"),
    (
        "The cost",
        "A candidate without an opponent costs 3. Someone who sits in 2, 3 or 4 sessions costs 1, 4 or 9, and so on.",
    ),
];

fn table<const N: usize>(layout: &Layout<N>, rows: impl Iterator<Item = [String; N]>) -> Table {
    Table::new(layout.names[0], &layout.headings.map(|it| it.name), rows.map(Vec::from).collect())
}

/// Whole days go by their dates. A name that could mean either says which it is.
fn absences(department: &Department, member: &Member) -> String {
    let sessions = &department.sessions;
    let is_shared = |name: &str| {
        let is_it = |other: &String| fold(other) == fold(name);
        sessions.iter().any(|it| is_it(&it.name)) && sessions.iter().any(|it| is_it(&it.day))
    };
    let named = |kind: &str, name: &String| {
        if is_shared(name) { format!("{kind} {name}") } else { name.clone() }
    };
    let mut names = Vec::new();
    for away in member.unavailable.chunk_by(|&a, &b| sessions[a].day == sessions[b].day) {
        let day = &sessions[away[0]].day;
        if sessions.iter().filter(|it| it.day == *day).count() == away.len() {
            names.push(named("date", day));
        } else {
            names.extend(away.iter().map(|&it| named("session", &sessions[it].name)));
        }
    }
    names.join("; ")
}

pub fn write(department: &Department) -> Book {
    let Department { candidates, members, sessions, levels, .. } = department;
    let candidates = candidates.iter().map(|it| {
        let opponents: Vec<&str> = it.opponents.iter().map(|&it| &*members[it].name).collect();
        [it.name.clone(), members[it.supervisor].name.clone(), opponents.join("; ")]
    });
    let faculty = members
        .iter()
        .map(|it| [it.name.clone(), (it.level + 1).to_string(), absences(department, it)]);
    let sessions = sessions.iter().map(|it| {
        let [starts, ends] = [it.clock.start, it.clock.end].map(|time| time.to_string());
        [
            it.name.clone(),
            it.day.clone(),
            starts,
            ends,
            it.places.to_string(),
            it.room.clone().unwrap_or_default(),
        ]
    });
    let levels = (1..).zip(levels).map(|(number, it): (usize, _)| {
        let most = if it.max == MOST_MEMBERS { String::new() } else { it.max.to_string() };
        [number.to_string(), it.title.clone(), it.min.to_string(), most]
    });
    let mut tables = vec![
        table(&CANDIDATES, candidates),
        table(&FACULTY, faculty),
        table(&SESSIONS, sessions),
        table(&LEVELS, levels),
    ];
    tables[0].columns[1].choices = Choices::Sheet(FACULTY.names[0]);
    tables[1].columns[1].choices = Choices::Sheet(LEVELS.names[0]);
    Book { tables, help: HELP.map(|(topic, text)| (topic.into(), text.into())).into() }
}
