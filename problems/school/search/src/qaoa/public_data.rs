//! QAOA on DenmarkSmallSchool from `../shared/data`, set up as in Pires's experiment.

use std::path::Path;

use school_document::{TimeId, Timetable};
use school_formats::xhstt::read_school;
use slotwright_common::{Limit, Source};
use slotwright_input::xml::Document;
use slotwright_qaoa::{Angles, Circuit, Settings, Summary};

use super::colouring::Colouring;
use crate::model::Mode;
use crate::presolve::presolve;

const START: [usize; 25] =
    [1, 0, 2, 3, 1, 2, 1, 2, 3, 0, 0, 2, 0, 3, 1, 3, 0, 1, 0, 3, 2, 2, 1, 2, 3];

/// Without pruning, and with these times added.
fn simulated(more_times: &str, angles: Angles) -> Summary {
    let path = "../../../../shared/data/schools/DenmarkSmallSchool.xml";
    let text = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap();
    // The experiment has the wishes of two events the other way round.
    let text = (text.replacen("</Times>", &format!("{more_times}</Times>"), 1))
        .replace(r#"Reference="Event19""#, "Reference='Event20'")
        .replace(r#"Reference="Event20""#, "Reference='Event19'");
    let archive = Document::parse(&Source::from_text("denmark.xml", &text)).unwrap();
    let school =
        read_school(archive.root().required("Instances").unwrap().children().next().unwrap())
            .unwrap()
            .0;
    let mut start = Timetable::blank(&school);
    start
        .events
        .iter_mut()
        .zip(START)
        .for_each(|(pieces, time)| pieces[0].start = Some(TimeId::new(time)));
    let model = presolve::<1>(&school, Mode::Strict);
    let mut colouring = Colouring::new(&school, &model, Some(&start));
    let mut circuit = Circuit::new(&mut colouring, Settings::default()).unwrap();
    circuit.keep_all();
    circuit.simulate(&angles, &mut Limit::none()).unwrap()
}

#[test]
#[ignore = "needs ../shared/data"]
fn with_four_times_only_four_colourings_are_reached_and_all_cost_four() {
    let summary = simulated("", Angles { opening: 0.3, gammas: vec![1.0; 8], betas: vec![0.5; 8] });
    assert_eq!(summary.states, 4);
    assert!((summary.expected.unwrap() - 4.0).abs() < 1e-12);
}

#[test]
#[ignore = "needs ../shared/data"]
fn with_five_times_one_mixer_gives_the_known_count_and_cost() {
    let fifth = "<Time Id='Fifth'><Name>Fifth</Name></Time>";
    let summary = simulated(fifth, Angles { opening: 0.5, gammas: Vec::new(), betas: Vec::new() });
    assert_eq!((summary.states, summary.lost), (98610, 0.0));
    assert!((summary.expected.unwrap() - 3.849445).abs() < 1e-6, "{summary:?}");
}
