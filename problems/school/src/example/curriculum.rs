//! The week, and what every class learns in it.

pub const DAYS: [&str; 5] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];
pub const PERIODS: usize = 7;
/// The periods and the breaks, with their clock times.
pub const BELLS: [(&str, &str, &str); PERIODS + 2] = [
    ("1", "08:30", "09:15"),
    ("2", "09:20", "10:05"),
    ("Break", "10:05", "10:25"),
    ("3", "10:25", "11:10"),
    ("4", "11:15", "12:00"),
    ("Lunch", "12:00", "13:00"),
    ("5", "13:00", "13:45"),
    ("6", "13:50", "14:35"),
    ("7", "14:40", "15:25"),
];
/// The subject whose teachers are left to the solver.
pub const CHOSEN: &str = "Music";
/// The classes of a band share their option blocks.
pub const BAND: usize = 3;

/// A kind of room that classes share.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RoomKind(pub &'static str);

pub struct Subject {
    pub name: &'static str,
    /// The lengths of its lessons, the doubles first.
    pub lessons: &'static [usize],
    /// Without one, it is taught in the class's own room.
    pub room: Option<RoomKind>,
}

const fn subject(
    name: &'static str,
    lessons: &'static [usize],
    room: Option<&'static str>,
) -> Subject {
    let room = match room {
        Some(kind) => Some(RoomKind(kind)),
        None => None,
    };
    Subject { name, lessons, room }
}

/// With the option blocks, 30 periods a week.
pub const CORE: [Subject; 10] = [
    subject("Maths", &[1, 1, 1, 1], None),
    subject("English", &[2, 1, 1], None),
    subject("Science", &[2, 1, 1], Some("Lab")),
    subject("French", &[1, 1, 1], None),
    subject("History", &[1, 1], None),
    subject("Geography", &[1, 1], None),
    subject("Art", &[2], Some("Studio")),
    subject("Sport", &[2], Some("Gym")),
    subject("Music", &[1], None),
    subject("Computing", &[1], Some("Computer room")),
];

/// The subjects of a block run at the same times, and each pupil takes one of them.
pub const OPTION_BLOCKS: [[Subject; BAND]; 2] = [
    [
        subject("Spanish", &[1, 1, 1], Some("Seminar room")),
        subject("German", &[1, 1, 1], Some("Seminar room")),
        subject("Latin", &[1, 1, 1], Some("Seminar room")),
    ],
    [
        subject("Drama", &[2], Some("Seminar room")),
        subject("Design", &[2], Some("Studio")),
        subject("Robotics", &[2], Some("Computer room")),
    ],
];

/// `7A`: five years, each with as many bands as it takes.
pub fn class_name(class: usize) -> String {
    let band = class / BAND;
    let mut place = band / 5 * BAND + class % BAND + 1;
    let mut letters = String::new();
    while place > 0 {
        letters.insert(0, char::from(b'A' + ((place - 1) % 26) as u8));
        place = (place - 1) / 26;
    }
    format!("{}{letters}", year(class))
}

pub fn year(class: usize) -> usize {
    7 + class / BAND % 5
}
