//! The rooms of one slot, as a bipartite matching of events to suitable rooms.
//!
//! Rooms cost nothing, so events change them freely to let another event in.

use index_vec::IndexVec;
use slotwright_common::bits;

use crate::model::{EventId, MOST_ROOMS};

#[derive(Clone, Copy)]
pub struct Rooms {
    /// The rooms that are in use, as a set of bits.
    pub taken: u64,
    /// The event in each room. The entries of rooms that are not taken mean nothing.
    pub holders: [EventId; MOST_ROOMS],
}

impl Rooms {
    pub const EMPTY: Self =
        Self { taken: 0, holders: [EventId::from_raw_unchecked(0); MOST_ROOMS] };

    /// Finds the event a room, by an augmenting path. If there is none, nothing changes, and the error is
    /// the set of rooms of which any one would do.
    #[inline(always)]
    pub fn admit(&mut self, event: EventId, suitable: &IndexVec<EventId, u64>) -> Result<(), u64> {
        let mut visited = 0;
        if self.take_free(event, suitable[event]) || self.displace(event, suitable, &mut visited) {
            Ok(())
        } else {
            Err(visited)
        }
    }

    /// Gives the event the first free one of these rooms, and returns whether there is one.
    #[inline(always)]
    pub fn take_free(&mut self, event: EventId, rooms: u64) -> bool {
        let Some(room) = bits(rooms & !self.taken).next() else { return false };
        self.taken |= 1 << room;
        self.holders[room] = event;
        true
    }

    /// Gives the event a room whose holder can move to another, at any depth. All of the event's
    /// suitable rooms are taken.
    fn displace(
        &mut self,
        event: EventId,
        suitable: &IndexVec<EventId, u64>,
        visited: &mut u64,
    ) -> bool {
        debug_assert_eq!(suitable[event] & !self.taken, 0);
        let options = suitable[event] & !*visited;
        *visited |= options;
        let vacated = bits(options).find(|&room| {
            let holder = self.holders[room];
            self.take_free(holder, suitable[holder])
                || (suitable[holder] & !*visited != 0 && self.displace(holder, suitable, visited))
        });
        vacated.map(|room| self.holders[room] = event).is_some()
    }
}
