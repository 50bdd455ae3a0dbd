//! What is written of a week, and its solutions' files: a line `slot room` for each event, both from 0,
//! or `-1 -1` for one without a place.

use std::fmt::Write;

use slotwright_common::{Agenda, InputError, Source, count};
use slotwright_input::Lines;
use slotwright_input::sheets::{Finding, Row};
use slotwright_kit::single::{Files, Names, Reading};

use crate::model::{Place, RoomId, SLOTS, Timetable, Week};
use crate::{present, tim};

impl Files for Week {
    fn file(&self) -> String {
        tim::write(self)
    }

    fn pack(&self) -> String {
        format!("{}# {}: {}\n", tim::write(self), tim::ID, self.id)
    }

    fn write(&self, timetable: &Timetable) -> String {
        let mut text = String::new();
        for place in timetable {
            let _ = match place {
                Some(Place { slot, room }) => writeln!(text, "{slot} {}", room.index()),
                None => writeln!(text, "-1 -1"),
            };
        }
        text
    }

    fn read(&self, source: &Source, reading: &mut Reading) -> Result<Timetable, InputError> {
        let lines = Lines::new(source)?;
        reading.warnings.clone_from(&lines.warnings);
        let (mut timetable, events) = (Timetable::new(), count(self.events.len(), "event"));
        for line in lines.iter() {
            if timetable.len() == self.events.len() {
                return Err(line.error(format!("this line is one too many: the week has {events}")));
            }
            let [slot, room] = line.fields(["slot", "room"])?;
            let slot = line.integer(slot, "the slot", -1..=SLOTS as i64 - 1)?;
            let room = line.integer(room, "the room", -1..=self.rooms.len() as i64 - 1)?;
            timetable.push(match (slot, room) {
                (-1, -1) => None,
                (0.., 0..) => Some(Place { slot: slot as usize, room: RoomId::new(room as usize) }),
                _ => {
                    return Err(
                        line.error("an event has both a slot and a room, or \"-1 -1\" for neither")
                    );
                }
            });
        }
        if timetable.len() < self.events.len() {
            return Err(lines.ends(format!("after {} of the week's {events}", timetable.len())));
        }
        Ok(timetable)
    }

    fn agenda(&self, timetable: &Timetable) -> Agenda {
        present::agenda(self, timetable)
    }

    fn enter(
        &self,
        event: usize,
        row: &Row<'_>,
        names: &Names<'_>,
        timetable: &mut Timetable,
    ) -> Result<(), Finding> {
        let (Some(slot), cell) = (names.slot(row)?, row.cell("Room")) else { return Ok(()) };
        let room = Names::find(&names.owners[present::ROOM], &cell)?;
        timetable.raw[event] = Some(Place { slot, room: RoomId::new(room) });
        Ok(())
    }
}
