//! The adapters of the exact methods: maxSAT on the whole school, LNS, and the bitvector model for Z3.

use school_document::Timetable;
use school_exact::{WholeSchool, repairer, smt2};
use slotwright_common::ExportFormat;
use slotwright_kit::maxsat::Formulate;
use slotwright_kit::{Adapter, Format, Import, Rules, Whole};
use slotwright_lns::Lns;

use super::searched::Searched;

impl Formulate for Searched {
    fn whole(&self) -> impl Whole<Solution = Timetable> {
        WholeSchool(&self.school)
    }
}

pub const LNS: Adapter<Searched> = Adapter::new(&Lns, |searched, start, task, monitor| {
    let other = task.other.as_ref().map(|other| searched.unpack(other)).transpose();
    let mut repairer = repairer(&searched.school, start, other.map_err(|fault| fault.0)?)?;
    Ok(slotwright_lns::search(&mut repairer, task, monitor))
});

pub const BITVECTORS: Format<Searched> = Format {
    name: ExportFormat { extension: "smt2", purpose: "Z3" },
    export: |searched, _, _| smt2::export(&searched.school),
    import: Some(Import {
        recognises: smt2::is_answer,
        read: |searched, answer, text| smt2::import(&searched.school, answer, text),
    }),
};
