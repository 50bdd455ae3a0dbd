//! Joins the activities of one course into one row of Lessons, where no rule tells them apart.
//!
//! Such a row is named after them all: `Maths 5a (1, 2, 3)`. That is how its lessons are matched to the activities again.

use std::collections::HashMap;

use index_vec::{IndexVec, index_vec};
use school_document::EventId;

use super::Converter;

/// The most activities in a row, which keeps its name short.
const MOST_EVENTS: usize = 20;

pub struct Row {
    pub name: String,
    pub events: Vec<EventId>,
}

pub struct Rows {
    pub all: Vec<Row>,
    /// The row of each event.
    pub places: IndexVec<EventId, usize>,
}

pub fn rows(converter: &Converter<'_>) -> Rows {
    let (school, mut mentions) =
        (converter.school, index_vec![Some(Vec::new()); converter.school.events.len()]);
    for (place, request) in converter.requests.iter().enumerate() {
        for &event in request.lessons.iter().chain(request.other.iter().flat_map(|it| &it.1)) {
            let own: &mut Option<Vec<usize>> = &mut mentions[event];
            own.take_if(|_| request.minds_rows);
            // What is asked of each lesson alike may come from several constraints.
            let is_alike = |other: &super::Request| {
                !other.is_on_set
                    && other.other.is_none()
                    && (other.rule, &other.when) == (request.rule, &request.when)
                    && other.when.is_some()
                    && school.constraints[other.constraint].family
                        == school.constraints[request.constraint].family
            };
            let first =
                converter.requests[..place].iter().rev().take_while(|it| is_alike(it)).count();
            own.iter_mut().for_each(|own| own.push(place - first));
        }
    }
    let (mut rows, mut known) = (Rows { all: Vec::new(), places: IndexVec::new() }, HashMap::new());
    for (id, mentions) in mentions.into_iter_enumerated() {
        let (name, lesson) = (&converter.outline.lessons[id].name, &converter.lessons.all[id]);
        let is_free =
            lesson.cuts.is_one_piece() && lesson.block.is_none() && lesson.fixed.is_none();
        let course =
            name.strip_suffix(&format!(" ({})", school.events[id].label.id)).filter(|_| is_free);
        let key = course.zip(mentions).map(|key| (key, converter.cells(id)));
        let joined = key.as_ref().and_then(|key| known.get(key)).copied();
        let place =
            joined.filter(|&it: &usize| rows.has_room(it, id, converter)).unwrap_or(rows.all.len());
        known.extend(key.map(|key| (key, place)));
        match rows.all.get_mut(place) {
            Some(row) => {
                row.name
                    .insert_str(row.name.len() - 1, &format!(", {}", school.events[id].label.id));
                row.events.push(id);
            }
            None => rows.all.push(Row { name: name.clone(), events: vec![id] }),
        }
        rows.places.push(place);
    }
    rows
}

impl Rows {
    /// Whether a row can take one more event, and still fit the week.
    fn has_room(&self, place: usize, event: EventId, converter: &Converter<'_>) -> bool {
        let (Row { name, events }, school) = (&self.all[place], converter.school);
        let periods: u32 =
            events.iter().chain([&event]).map(|&it| school.events[it].duration).sum();
        events.len() < MOST_EVENTS && name.len() < 250 && periods as usize <= school.times.len()
    }
}
