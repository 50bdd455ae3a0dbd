//! A timetable in FET's terms: a starting time and a room for each activity, as constraints of the weight 100.

use std::collections::{BTreeMap, HashMap, HashSet};

use school_document::{Piece, School, TimeId, Timetable};
use slotwright_input::xml::{Document, Element, Writer, declared_as_utf8};

use super::Result;
use super::data::Data;
use super::fields::Fields;
use super::real_rooms::deal;
use super::weight::Weight;

const TIME_LOCK: &str = "ConstraintActivityPreferredStartingTime";
const ROOM_LOCK: &str = "ConstraintActivityPreferredRoom";
const LISTS: [&str; 2] = ["Time_Constraints_List", "Space_Constraints_List"];

/// One lock of a file.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Lock {
    /// The names of a day and an hour.
    Time([String; 2]),
    /// The name of a room, and then those of its real rooms if it is virtual, set by set.
    Rooms(Vec<String>),
}

/// A lock, with the Id of its activity and its line.
#[derive(Clone)]
pub struct Locked {
    /// The Id of the activity.
    pub activity: String,
    /// What it is locked to.
    pub lock: Lock,
    /// The line of the file.
    pub line: usize,
}

/// The locks of a file's active activities.
pub fn read(root: Element<'_>) -> Result<Vec<Locked>> {
    let mut inactive = HashSet::new();
    for fields in root.all("Activities_List").flat_map(Element::children).map(Fields::of) {
        if !fields.flag_or("Active", true)? {
            inactive.insert(fields.required("Id")?.number(0..=u32::MAX)?);
        }
    }
    let (mut locks, virtual_rooms) = (Vec::new(), sets_of_rooms(root)?);
    let constraints = LISTS.into_iter().flat_map(|list| root.all(list)).flat_map(Element::children);
    for fields in
        constraints.filter(|it| [TIME_LOCK, ROOM_LOCK].contains(&it.name())).map(Fields::of)
    {
        let activity = fields.required("Activity_Id")?.number(0..=u32::MAX)?;
        let names = |tags: [&str; 2]| -> Result<Vec<String>> {
            tags.into_iter()
                .flat_map(|tag| fields.all(tag))
                .map(Element::verbatim)
                .filter(|it| it.as_deref() != Ok(""))
                .collect()
        };
        let lock = match fields.element.name() {
            TIME_LOCK => names(["Day", "Hour"])?.try_into().ok().map(Lock::Time),
            _ => {
                let mut rooms = names(["Room", "Real_Room"])?;
                if let Some(sets) = rooms.first().and_then(|room| virtual_rooms.get(room)) {
                    let has =
                        |set: usize, room: &str| sets.get(set).is_some_and(|it| it.contains(room));
                    let real = deal(rooms.split_off(1), has);
                    rooms.extend(real);
                }
                Some(Lock::Rooms(rooms))
            }
        };
        let binds = Weight::read(fields.required("Weight_Percentage")?)?.is_hard()
            && fields.flag_or("Active", true)?;
        let lock = lock.filter(|_| binds && !inactive.contains(&activity));
        locks.extend(lock.map(|lock| Locked {
            activity: activity.to_string(),
            lock,
            line: fields.element.line(),
        }));
    }
    Ok(locks)
}

/// The sets of real rooms of each room, by name.
fn sets_of_rooms(root: Element<'_>) -> Result<HashMap<String, Vec<HashSet<String>>>> {
    let room = |fields: Fields<'_>| {
        let names = |set: Element<'_>| set.all("Real_Room").map(Element::verbatim).collect();
        let sets = fields.all("Set_of_Real_Rooms").into_iter().map(names);
        Ok((fields.required("Name")?.verbatim()?, sets.collect::<Result<_>>()?))
    };
    root.all("Rooms_List").flat_map(|list| list.all("Room")).map(Fields::of).map(room).collect()
}

/// The user's file, with what it takes to add locks to it.
pub struct Template {
    text: String,
    /// For each list of constraints, the text that new ones replace, and the tags that go around them.
    places: [Place; 2],
    /// The locks that the file has already.
    pub locks: Vec<Locked>,
    days: Vec<String>,
    hours: Vec<String>,
    /// The tags of a lock's day and hour, which changed with FET 7.5.
    time_tags: [&'static str; 2],
}

struct Place {
    bytes: std::ops::Range<usize>,
    around: [String; 2],
}

impl Template {
    pub fn new(document: &Document, data: &Data) -> Result<Self> {
        let root = document.root();
        let numbers = root
            .attribute("version")
            .unwrap_or("")
            .split(['.', '-'])
            .map_while(|it| it.parse().ok());
        let is_recent = numbers.collect::<Vec<u32>>() >= vec![7, 5];
        Ok(Self {
            text: document.text().into(),
            places: LISTS.map(|list| Place::at_end_of(list, root)),
            locks: read(root)?,
            days: data.week.days.names().map(String::from).collect(),
            hours: data.week.hours.names().map(String::from).collect(),
            time_tags: if is_recent {
                ["Day", "Hour"]
            } else {
                ["Preferred_Day", "Preferred_Hour"]
            },
        })
    }

    pub fn text(&self) -> String {
        declared_as_utf8(&self.text)
    }

    fn day_and_hour(&self, time: TimeId) -> [&str; 2] {
        [&self.days[time.index() / self.hours.len()], &self.hours[time.index() % self.hours.len()]]
    }

    /// An activity that the timetable has split is left without a lock, like one that has no time.
    pub fn locked(
        &self,
        school: &School,
        timetable: &Timetable,
    ) -> std::result::Result<String, String> {
        timetable.check(school)?;
        let existing: HashSet<(&String, &Lock)> =
            self.locks.iter().map(|it| (&it.activity, &it.lock)).collect();
        let mut lists = [Writer::fragment(), Writer::fragment()];
        for (event, pieces) in school.events.iter().zip(&timetable.events) {
            let [piece @ Piece { start: Some(start), .. }] = &pieces[..] else { continue };
            let held = piece.resources.iter().map_while(|&held| held);
            let rooms: Vec<String> =
                held.map(|room| school.resources[room].label.name.clone()).collect();
            let locks = [
                Some(Lock::Time(self.day_and_hour(*start).map(String::from))),
                (!rooms.is_empty()).then_some(Lock::Rooms(rooms)),
            ];
            for (xml, lock) in lists.iter_mut().zip(locks) {
                let new = lock.filter(|lock| !existing.contains(&(&event.label.id, lock)));
                new.into_iter().for_each(|lock| self.write(xml, &event.label.id, &lock));
            }
        }
        let line_end = if self.text.contains("\r\n") { "\r\n" } else { "\n" };
        let additions: BTreeMap<_, _> = (self.places.iter().zip(lists).enumerate())
            .map(|(order, (place, xml))| ((place.bytes.start, order), (place, xml.finish())))
            .collect();
        let (mut text, mut copied) = (String::new(), 0);
        for (Place { bytes, around: [before, after] }, locks) in additions.into_values() {
            text += &self.text[copied..bytes.start];
            text += &format!("{before}{locks}{after}").replace('\n', line_end);
            copied = bytes.end;
        }
        Ok(declared_as_utf8(&(text + &self.text[copied..])))
    }

    fn write(&self, xml: &mut Writer, activity: &str, lock: &Lock) {
        xml.element(
            if matches!(lock, Lock::Time(_)) { TIME_LOCK } else { ROOM_LOCK },
            &[],
            |xml| {
                xml.leaf("Weight_Percentage", 100);
                xml.leaf("Activity_Id", activity);
                match lock {
                    Lock::Time(names) => {
                        self.time_tags.iter().zip(names).for_each(|(tag, name)| xml.leaf(tag, name))
                    }
                    Lock::Rooms(names) => {
                        xml.leaf("Room", &names[0]);
                        if names.len() > 1 {
                            xml.leaf("Number_of_Real_Rooms", names.len() - 1);
                        }
                        names[1..].iter().for_each(|name| xml.leaf("Real_Room", name));
                    }
                }
                xml.leaf("Permanently_Locked", false);
                xml.leaf("Active", true);
                xml.leaf("Comments", "");
            },
        );
    }
}

impl Place {
    /// The end of a list, which may be an empty tag or be missing.
    fn at_end_of(list: &'static str, root: Element<'_>) -> Self {
        let tags = [format!("<{list}>\n"), format!("</{list}>\n")];
        let before_closing_tag = |element: Element<'_>| {
            let place = element.bytes().start + element.markup().rfind("</")?;
            Some(place..place)
        };
        match root.all(list).next() {
            Some(element) => match before_closing_tag(element) {
                Some(bytes) => Self { bytes, around: Default::default() },
                None => Self { bytes: element.bytes(), around: tags },
            },
            None => Self { bytes: before_closing_tag(root).unwrap_or(0..0), around: tags },
        }
    }
}
