//! What a school says only for those who read its timetable. No rule looks at it, and no cost depends on it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::catalogue::{Catalogue, EventId, ResourceId, ResourceTypeId};
use crate::fits::Fits;

/// The weeks, duties, pupils, codes and words of a school.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Appearance {
    /// The weeks that the days make up, each with its name and its number of days, if the school says that it has several.
    pub weeks: Vec<(String, usize)>,
    /// The events that are duties, and not lessons.
    pub duties: Vec<EventId>,
    /// The type of the single pupils, who are counted and not named in a lesson.
    pub pupils: Option<ResourceTypeId>,
    /// Pupils in whose timetables a lesson is shown though they are not its resources. It runs together with one that
    /// they have, and they take one of the two.
    pub onlookers: Vec<(EventId, ResourceId)>,
    /// The codes of teachers, classes and rooms.
    pub codes: Vec<(ResourceId, String)>,
    /// The codes of subjects, by their names.
    pub subject_codes: BTreeMap<String, String>,
    /// The school's own words, by the usual ones.
    pub words: BTreeMap<String, String>,
}

impl Appearance {
    /// Whether it says nothing.
    pub fn is_plain(&self) -> bool {
        *self == Self::default()
    }
}

impl Fits for Appearance {
    fn fits(&self, school: &Catalogue) -> bool {
        self.duties.fits(school)
            && self.pupils.as_slice().fits(school)
            && self.onlookers.iter().all(|(event, pupil)| event.fits(school) && pupil.fits(school))
            && self.codes.iter().all(|(resource, _)| resource.fits(school))
    }
}
