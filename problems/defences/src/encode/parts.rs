//! The sessions that a neighbourhood frees.

use std::collections::BTreeSet;

use slotwright_common::Random;
use slotwright_kit::single::Encode;

use crate::evaluate::Breach;
use crate::model::{Department, MemberId, SessionId, Timetable};

/// The sessions that a neighbourhood of difficulty 1 frees. Far fewer can be solved to the end.
const MOST_FREED: f64 = 20.0;

impl Department {
    /// Sessions from one in which something costs: random ones, or those of the people in it.
    pub(super) fn freed_sessions(
        &self,
        kind: usize,
        difficulty: f64,
        timetable: &Timetable,
        random: &mut Random,
    ) -> BTreeSet<SessionId> {
        let sessions_of = |member: MemberId| {
            self.sessions.indices().filter(move |&it| timetable.sits(member, it))
        };
        let mut waiting: Vec<SessionId> = match random.pick(&self.breaches(timetable)) {
            Some(Breach::Duties { member, .. }) => sessions_of(member).collect(),
            Some(
                Breach::Unopposed(_, at)
                | Breach::Overfull { session: at, .. }
                | Breach::Committee { session: at, .. },
            ) => vec![at],
            _ => Vec::new(),
        };
        let mut freed = BTreeSet::new();
        while freed.len() < self.sessions.len().min(2 + (difficulty * MOST_FREED) as usize) {
            let session =
                waiting.pop().unwrap_or(SessionId::new(random.below(self.sessions.len())));
            if freed.insert(session) && Self::NEIGHBOURHOODS[kind] == "related sessions" {
                let roster = self
                    .candidates
                    .iter()
                    .zip(&timetable.sessions)
                    .filter(|(_, at)| **at == Some(session));
                waiting.extend(
                    roster.flat_map(|(it, _)| &it.opponents).flat_map(|&it| sessions_of(it)),
                );
                random.shuffle(&mut waiting);
            }
        }
        freed
    }
}
