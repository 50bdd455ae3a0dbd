//! Where the user asked for each rule, and in what words, so that a message can point at the cell.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// One place in the user's file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Origin {
    /// The place, as the user would look it up: `Rules!A2`.
    pub place: String,
    /// The words that follow the name of the person or lesson: `is not available: Friday`.
    pub text: String,
}

/// The origins of a school's rules, by the Ids of their families.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Origins(BTreeMap<String, FamilyOrigins>);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct FamilyOrigins {
    /// The origin of the points that have none of their own.
    common: Option<Origin>,
    /// The origins of single points, by the Id of the event or group.
    points: BTreeMap<String, Origin>,
}

impl Origins {
    /// Records where a family was asked for: at the point with this Id, or at all its points.
    pub fn insert(&mut self, family: &str, point: Option<&str>, origin: Origin) {
        let family = self.0.entry(family.into()).or_default();
        match point {
            Some(point) => _ = family.points.insert(point.into(), origin),
            None => family.common = Some(origin),
        }
    }

    /// Where a family was asked for, if that is the same at all its points.
    pub fn of_family(&self, family: &str) -> Option<&Origin> {
        self.0.get(family)?.common.as_ref()
    }

    pub(crate) fn get(&self, family: &str, point: &str) -> Option<&Origin> {
        let family = self.0.get(family)?;
        family.points.get(point).or(family.common.as_ref())
    }
}
