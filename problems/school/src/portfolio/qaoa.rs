//! The adapter of simulated QAOA, with the export of its circuits. Its graph is in [`school_search::qaoa`].

use school_search::qaoa::colouring;
use slotwright_common::ExportFormat;
use slotwright_kit::{Adapter, Format};
use slotwright_qaoa::Qaoa;

use super::searched::Searched;

pub const ADAPTER: Adapter<Searched> = Adapter {
    admit: |searched, member| {
        Qaoa::admit(member, || colouring(&searched.models, (&searched.school, None)))
    },
    format: Some(OPEN_QASM),
    ..Adapter::new(&Qaoa, |searched, start, task, monitor| {
        Qaoa::run(&mut *colouring(&searched.models, searched.outset(&start, task)), task, monitor)
    })
};

const OPEN_QASM: Format<Searched> = Format {
    name: ExportFormat { extension: "qasm", purpose: "a QAOA circuit" },
    export: |searched, member, start| {
        let settings = member.map(str::parse).transpose()?.unwrap_or_default();
        let mut graph = colouring(&searched.models, (&searched.school, start.as_ref()));
        slotwright_qaoa::export(&mut *graph, settings)
    },
    import: None,
};

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use school_document::generate::{self, Size};
    use slotwright_kit::testing::assert_settings_are_read;

    use super::*;

    #[test]
    fn every_setting_of_qaoa_is_read() {
        let school = |seed| Searched::new(Arc::new(generate::school(seed, Size::tiny(seed))));
        let members = ["qaoa/one-stage/p8", "qaoa/lns"];
        assert_settings_are_read((0..40).map(school), "qaoa", &members, 0.002);
    }
}
