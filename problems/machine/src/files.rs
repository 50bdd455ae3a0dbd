//! What is written of a machine, and its schedules' files: a line `job lane start` for each job.

use std::fmt::Write;

use slotwright_common::{Agenda, InputError, Source};
use slotwright_input::Lines;
use slotwright_input::sheets::{Finding, Row};
use slotwright_kit::single::{Files, Names, Reading, Rules};

use crate::model::{LATEST, Machine, Schedule, Step, Time};
use crate::{present, read};

impl Files for Machine {
    const WHEN: &'static str = present::START;

    fn file(&self) -> String {
        let mut text = format!("NOP: {}\nNINT: {}\n", self.jobs.len(), self.steps.len());
        for Step { from, to, capacity } in &self.steps {
            let _ = writeln!(text, "{from} {to} {capacity}");
        }
        for (number, job) in (1..).zip(&self.jobs) {
            let _ = writeln!(text, "{number} {} {}", job.duration, job.due);
        }
        text
    }

    fn pack(&self) -> String {
        format!("{}# {}: {}\n", self.file(), read::ID, self.id)
    }

    fn write(&self, schedule: &Schedule) -> String {
        let mut bars = present::bars(self, schedule);
        bars.sort_by_key(|bar| bar.entry);
        bars.dedup_by_key(|bar| bar.entry);
        let tardiness = self.score(schedule).cost.soft;
        let mut text = format!("# Total tardiness {tardiness}\n# job_id lane_id start\n");
        for bar in bars {
            let _ = writeln!(text, "{} {} {}", bar.entry + 1, bar.lane, bar.time.start);
        }
        text
    }

    fn read(&self, source: &Source, reading: &mut Reading) -> Result<Schedule, InputError> {
        let (lines, mut schedule) = (Lines::new(source)?, self.blank());
        reading.warnings.clone_from(&lines.warnings);
        for line in lines.iter() {
            let [job, lane, start] = line.fields(["job", "lane", "start"])?;
            let number = line.natural(job, "the job", 1..=self.jobs.len())?;
            line.integer(lane, "the lane", i64::MIN..=i64::MAX)?;
            let start = read::time(line, start, "the start", 0..=2 * LATEST)?;
            if schedule.raw[number - 1].replace(start).is_some() {
                return Err(line.error(format!("job {number} has a start already")));
            }
        }
        if schedule.iter().all(Option::is_none) {
            return Err(lines.ends("before any job"));
        }
        Ok(schedule)
    }

    fn agenda(&self, schedule: &Schedule) -> Agenda {
        present::agenda(self, schedule)
    }

    fn enter(
        &self,
        job: usize,
        row: &Row<'_>,
        _: &Names<'_>,
        schedule: &mut Schedule,
    ) -> Result<(), Finding> {
        let start = row.cell(Self::WHEN).number(0..=2 * LATEST as u32)?;
        schedule.raw[job] = start.map(|start| start as Time);
        Ok(())
    }
}
