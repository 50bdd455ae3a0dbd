//! How often a person's day goes from one building to another, or from one room or kind of lesson to another.
//!
//! Buildings, rooms and kinds are all *sites*, and have numbers. At each time, a person is at the sites of the pieces
//! that cover it. There is a *change* from one time with a site to the next such time of the day, if the two have
//! no site in common.

use serde::{Deserialize, Serialize};

use super::{List, Tolerance};
use crate::catalogue::{EventId, ResourceId, Slot, TimeId};

/// What is asked of a person's changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum ChangeLimit {
    /// There are only so many. The deviation is the number of those beyond.
    Number(Tolerance),
    /// So many times of the day lie between the two sites. The deviation is the times that are missing, in all.
    Travel(u32),
}

/// Where the pieces of an event are.
#[derive(Clone, Copy, Debug)]
pub enum Whereabouts {
    /// Always at this site. An event may be listed with several.
    Site(u32),
    /// At the site of the resource that this slot holds, if it has one.
    Holder(Slot),
}

/// The days and the sites in which changes are counted.
#[derive(Clone, Debug)]
pub struct Changes<'a> {
    /// The times of each day, ascending.
    pub days: Vec<List<'a, TimeId>>,
    /// The resources that have a site, ascending, each with that site.
    pub sites: &'a [(ResourceId, u32)],
    /// The limit.
    pub limit: ChangeLimit,
}

/// The events of one person that may have a site.
pub type Itinerary = Vec<(EventId, Whereabouts)>;

impl Changes<'_> {
    /// The site of a resource, if it has one.
    pub fn site(&self, resource: ResourceId) -> Option<u32> {
        let place = self.sites.binary_search_by_key(&resource, |&(resource, _)| resource);
        place.ok().map(|place| self.sites[place].1)
    }
}
