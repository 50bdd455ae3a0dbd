//! The adapters of the exact methods: maxSAT on the whole school, LNS, and the bitvector model for Z3.

use school_document::Timetable;
use school_exact::{Hints, WholeSchool, repairer, smt2};
use slotwright_common::{Cost, ExportFormat, Monitor, Outcome, Task};
use slotwright_kit::maxsat::Formulate;
use slotwright_kit::{Adapter, Format, Import, Rules, Whole};
use slotwright_lns::{Lns, WarmSettings};

use super::bound::guidance;
use super::searched::Searched;

impl Formulate for Searched {
    fn whole(&self) -> impl Whole<Solution = Timetable> {
        WholeSchool::new(&self.school)
    }

    fn whole_up_to(&self, cost: Cost, task: &Task) -> impl Whole<Solution = Timetable> {
        let guidance = guidance(self, task).filter(|_| cost.is_feasible());
        WholeSchool {
            school: &self.school,
            hopeless: guidance.map(|it| it.hopeless_pieces(&self.school, cost.soft)),
            has_pools: true,
        }
    }
}

pub const LNS: Adapter<Searched> =
    Adapter { settings: WarmSettings::table, ..Adapter::new(&Lns, repair) };

fn repair(
    searched: &Searched,
    start: Timetable,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Result<Outcome, String> {
    let other = task.other.as_ref().map(|other| searched.unpack(other)).transpose();
    let mut hints = Hints { other: other.map_err(|fault| fault.0)?, ..Hints::default() };
    let (school, cost) = (&searched.school, searched.score(&start).cost);
    if let Some(guidance) = guidance(searched, task).filter(|_| cost.is_feasible()) {
        hints.regrets = guidance.regrets(school, &start);
        hints.hopeless = Some(guidance.hopeless_pieces(school, cost.soft));
    }
    let mut repairer = repairer(school, start, hints)?;
    Ok(slotwright_lns::search(&mut repairer, task, monitor))
}

pub const BITVECTORS: Format<Searched> = Format {
    name: ExportFormat { extension: "smt2", purpose: "Z3" },
    export: |searched, _, _| smt2::export(&searched.school),
    import: Some(Import {
        recognises: smt2::is_answer,
        read: |searched, answer, text| smt2::import(&searched.school, answer, text),
    }),
};
