//! The rooms of one slot, as a matching. Rooms cost nothing, so events change them freely to let another in.

use index_vec::IndexVec;
use slotwright_common::bits;

use crate::model::{EventId, MOST_ROOMS};

#[derive(Clone, Copy)]
pub struct Rooms {
    pub taken: u64,
    /// Of the taken rooms.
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

    #[inline(always)]
    pub fn take_free(&mut self, event: EventId, rooms: u64) -> bool {
        let Some(room) = bits(rooms & !self.taken).next() else { return false };
        self.taken |= 1 << room;
        self.holders[room] = event;
        true
    }

    fn displace(
        &mut self,
        event: EventId,
        suitable: &IndexVec<EventId, u64>,
        visited: &mut u64,
    ) -> bool {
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
