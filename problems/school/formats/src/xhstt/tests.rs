//! The writer against the reader.

use school_document::generate::{self, Size};
use school_document::rules::Rule;
use slotwright_common::{Random, Source};
use slotwright_input::xml::{Document, Element};

use super::read::KINDS;
use super::{read_school, read_timetable, write_archive};

fn first<'a>(parent: Element<'a>, path: &[&str]) -> Element<'a> {
    path.iter().fold(parent, |parent, name| parent.required(name).unwrap())
}

#[test]
fn a_school_and_its_timetable_are_read_as_they_were_written() {
    for seed in 0..200 {
        let mut school = generate::school(seed, Size::small(1 + seed as usize % 20));
        let tags = KINDS.map(|kind| kind.tag);
        school.constraints.retain(|it| tags.contains(&&*format!("{}Constraint", it.rule.kind())));
        let timetable = generate::timetable(&school, &mut Random::new(seed));
        let text = write_archive(&school, None, Some(&timetable), |_| {}).unwrap();
        let file = Document::parse(&Source::from_text("school.xml", &text)).unwrap();
        let (read, _) = read_school(first(file.root(), &["Instances", "Instance"])).unwrap();
        assert_eq!(read, school, "seed {seed}");
        let solution = first(file.root(), &["SolutionGroups", "SolutionGroup", "Solution"]);
        assert_eq!(read_timetable(solution, &read).unwrap(), timetable, "seed {seed}");
    }
}

#[test]
fn a_rule_that_xhstt_lacks_is_refused_by_its_name() {
    let mut school = generate::school(1, Size::small(6));
    let kept = school.constraints.iter_mut().find(|it| matches!(it.rule, Rule::KeepPieces(_)));
    kept.unwrap().label.name = "Stay put".into();
    let refusal = write_archive(&school, None, None, |_| {}).unwrap_err();
    assert!(refusal.contains("no constraint for the rule \"Stay put\""), "{refusal}");
}
