//! The files of a department and of its timetables. For programs, both are JSON.

use serde::{Deserialize, Serialize};
use slotwright_common::{Agenda, InputError, Source, fold, unguard_cell};
use slotwright_input::AND;
use slotwright_input::sheets::{Finding, Row};
use slotwright_kit::single::{Files, Names, Reading, Rules};

use crate::model::{CandidateId, Department, MemberId, Session, SessionId, Timetable};
use crate::present::{self, CANDIDATE, EXAMINER, ROLES, ROOM};
use crate::workbook::days::Order;
use crate::workbook::json;

#[derive(Serialize, Deserialize)]
struct Stored {
    sessions: Vec<Sitting>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Sitting {
    session: String,
    committee: Vec<String>,
    candidates: Vec<String>,
}

impl Department {
    /// Puts an examiner or a candidate into a session.
    fn admit(
        &self,
        role: usize,
        name: &str,
        session: SessionId,
        names: &Names<'_>,
        timetable: &mut Timetable,
    ) -> Result<(), String> {
        let owner = names.owners[role].find(name)?;
        if let Some(candidate) = owner.checked_sub(self.members.len()) {
            let first = *timetable.sessions.raw[candidate].get_or_insert(session);
            return (first == session)
                .then_some(())
                .ok_or_else(|| format!("{name:?} is in {} too", self.title(first)));
        }
        let (committee, member) = (&mut timetable.committees[session], MemberId::new(owner));
        if let Err(place) = committee.binary_search(&member) {
            committee.insert(place, member);
        }
        Ok(())
    }
}

/// Fails if a row gives a session another time or room than it has.
fn agrees(session: &Session, row: &Row<'_>) -> Result<(), Finding> {
    let [date, starts, ends, room] =
        ["Date", "Starts", "Ends", ROLES[ROOM]].map(|column| row.cell(column));
    let readings = [Order::DayFirst, Order::MonthFirst].map(|order| order.day(date.text, false));
    let checks = [
        (readings.iter().flatten().any(|day| fold(day) == fold(&session.day)), &date),
        (starts.minute()? == Some(session.clock.start), &starts),
        (ends.minute()? == Some(session.clock.end), &ends),
        (
            session.room.as_ref().is_some_and(|name| fold(name) == fold(unguard_cell(room.text))),
            &room,
        ),
    ];
    let differing = checks.into_iter().find(|(is_same, cell)| !is_same && !cell.is_empty());
    differing.map_or(Ok(()), |(_, cell)| {
        Err(cell.says(
            "the sheet Sessions says otherwise, and that is where a time or a room is changed",
        ))
    })
}

impl Files for Department {
    const WHEN: &'static str = ROLES[CANDIDATE];

    fn file(&self) -> String {
        json::write(self)
    }

    fn write(&self, timetable: &Timetable) -> String {
        let sitting = |(session, roster): (SessionId, Vec<CandidateId>)| Sitting {
            session: self.sessions[session].name.clone(),
            committee: timetable.committees[session]
                .iter()
                .map(|&it| self.members[it].name.clone())
                .collect(),
            candidates: roster.into_iter().map(|it| self.candidates[it].name.clone()).collect(),
        };
        json::text(&Stored {
            sessions: timetable.rosters().into_iter_enumerated().map(sitting).collect(),
        })
    }

    fn read(&self, source: &Source, reading: &mut Reading) -> Result<Timetable, InputError> {
        let (stored, mut timetable): (Stored, _) =
            (json::parse(source, &mut reading.warnings)?, self.blank());
        let frame = self.agenda(&timetable);
        let names = Names::new(&frame);
        for Sitting { session: title, committee, candidates } in &stored.sessions {
            let admitted: Vec<_> = match names.entries.find(title).map(SessionId::new) {
                Ok(session) => (committee
                    .iter()
                    .map(|name| (EXAMINER, name))
                    .chain(candidates.iter().map(|name| (CANDIDATE, name))))
                .map(|(role, name)| self.admit(role, name, session, &names, &mut timetable))
                .collect(),
                Err(cause) => vec![Err(cause)],
            };
            reading.misfits.extend(
                admitted
                    .into_iter()
                    .filter_map(Result::err)
                    .map(|cause| format!("{title}: {cause}")),
            );
        }
        Ok(timetable)
    }

    fn agenda(&self, timetable: &Timetable) -> Agenda {
        present::agenda(self, timetable)
    }

    fn enter(
        &self,
        session: usize,
        row: &Row<'_>,
        names: &Names<'_>,
        timetable: &mut Timetable,
    ) -> Result<(), Finding> {
        let mut entered = agrees(&self.sessions.raw[session], row);
        for (role, cell) in [EXAMINER, CANDIDATE].map(|role| (role, row.cell(ROLES[role]))) {
            for name in
                names.owners[role].split(cell.text, AND).into_iter().filter(|_| !cell.is_empty())
            {
                let admitted = self.admit(role, name, SessionId::new(session), names, timetable);
                entered = entered.and(admitted.map_err(|cause| cell.says(cause)));
            }
        }
        entered
    }
}
