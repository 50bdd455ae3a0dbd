//! The files of a league and of its timetables.

use slotwright_common::{Agenda, InputError, Source, fold};
use slotwright_input::did_you_mean;
use slotwright_input::sheets::{Finding, Row};
use slotwright_kit::single::{Files, Names, Reading};

use crate::model::{GameId, League, Timetable};
use crate::present::{self, ROUND, SIDES};
use crate::robinx;

impl Files for League {
    const WHEN: &'static str = ROUND;

    fn file(&self) -> String {
        robinx::write(self)
    }

    fn write(&self, timetable: &Timetable) -> String {
        robinx::write_solution(self, timetable)
    }

    fn read(&self, source: &Source, reading: &mut Reading) -> Result<Timetable, InputError> {
        robinx::read_solution(self, source, &mut reading.warnings)
    }

    fn agenda(&self, timetable: &Timetable) -> Agenda {
        present::agenda(self, timetable)
    }

    /// A round goes by its name, or by the number that its name ends in.
    fn enter(
        &self,
        game: usize,
        row: &Row<'_>,
        names: &Names<'_>,
        timetable: &mut Timetable,
    ) -> Result<(), Finding> {
        let (id, cell) = (GameId::new(game), row.cell(ROUND));
        for (side, team) in
            SIDES.map(|side| row.cell(side)).iter().zip([self.game(id).home, self.game(id).away])
        {
            if !side.is_empty() && names.owners[0].find(side.text) != Ok(team) {
                return Err(side.says("this is not the game's team: to turn a game round, give it the round of its return"));
            }
        }
        if cell.is_empty() {
            return Ok(());
        }
        let (typed, number) = (fold(cell.text), cell.number(0..=u32::MAX).ok().flatten());
        let numbered = || {
            self.slots
                .iter()
                .position(|name| number.is_some_and(|it| name.ends_with(&format!(" {it}"))))
        };
        let slot =
            self.slots.iter().position(|name| fold(name) == typed).or_else(numbered).ok_or_else(
                || {
                    let hint = did_you_mean(cell.text, self.slots.iter().map(String::as_str));
                    cell.says(format!("there is no round {:?}{hint}", cell.text))
                },
            )?;
        timetable[id] = Some(slot);
        Ok(())
    }
}
