//! Whether a valid timetable can exist, and why not.

use serde_json::{Value, json};
use slotwright::{Conflict, Demand, Diagnosis};

use crate::print;

/// So many sums are shown.
const COUNTS: usize = 8;

pub fn line(instance: &str, diagnosis: &Diagnosis) -> Value {
    let (status, conflict, demands) = match diagnosis {
        Diagnosis::Possible => ("feasible", None, &[][..]),
        Diagnosis::Impossible(conflict) => ("infeasible", Some(conflict), &conflict.demands[..]),
        Diagnosis::Undecided(broken) => ("unknown", None, &broken[..]),
        _ => ("unknown", None, &[][..]),
    };
    let rule = |it: &Demand| {
        json!({
            "source": it.source, "about": it.about, "text": it.text, "pin": it.is_pin,
            "enough_to_relax": it.is_enough_to_relax, "enough_to_drop": it.is_enough_to_drop,
        })
    };
    json!({
        "instance": instance, "status": status, "counts": conflict.map_or(&[][..], |it| &it.counts),
        "rules": demands.iter().map(rule).collect::<Vec<_>>(), "minimal": conflict.map(|it| it.is_minimal),
    })
}

pub fn text(diagnosis: &Diagnosis) -> String {
    match diagnosis {
        Diagnosis::Possible => "a valid timetable exists: one was found just now. \"slotwright solve\" makes a good one.".into(),
        Diagnosis::Impossible(conflict) => format!("no valid timetable exists.{}", reasons(conflict)),
        Diagnosis::Undecided(broken) if !broken.is_empty() => {
            format!("{UNDECIDED}\n\nThe best timetable found still breaks these, so they are the first to look at:{}", listed(broken.iter(), 20))
        }
        _ => UNDECIDED.into(),
    }
}

const UNDECIDED: &str = "the time ran out with neither a valid timetable nor a contradiction. A longer --time may settle it.";

/// Paragraphs, each after an empty line.
pub fn reasons(conflict: &Conflict) -> String {
    let mut text = String::new();
    // With pins, a sum only repeats at length what the rules below say.
    if !conflict.counts.is_empty() && !conflict.demands.iter().any(|demand| demand.is_pin) {
        let sums: Vec<String> = conflict.counts.iter().map(|sum| format!("{sum}.")).collect();
        text += &format!("\n\nThe numbers do not add up:{}", print::indented(&sums, COUNTS));
    }
    let (heading, most) = match (conflict.demands.len(), conflict.is_minimal) {
        (0, _) if !text.is_empty() => return text,
        (0, _) => {
            return text + "\n\nLessons with preassigned times put someone in two places at once.";
        }
        (1, _) => ("This rule cannot hold".into(), 1),
        (all, true) => (
            format!(
                "These {all} rules cannot all hold while nobody is in two places at once. Without any one of them, the others can"
            ),
            usize::MAX,
        ),
        (all, false) => (
            format!(
                "These {all} rules cannot all hold. The time ran out before each was shown to be needed"
            ),
            40,
        ),
    };
    text += &format!("\n\n{heading}:{}", listed(conflict.demands.iter(), most));
    let (alone, whole) =
        (|it: &&Demand| it.is_enough_to_relax, |it: &&Demand| it.is_enough_to_drop);
    if conflict.demands.iter().any(|it| alone(&it)) {
        text +=
            "\n\nIt is enough to give up any one of these: a valid timetable was found without it.";
        text += &listed(conflict.demands.iter().filter(alone), usize::MAX);
    }
    if conflict.demands.iter().any(|it| whole(&it)) {
        text += "\n\nThese are enough only if the whole rule or pin is given up, for all that it covers:";
        text += &listed(conflict.demands.iter().filter(whole), usize::MAX);
    }
    if !conflict.demands.iter().any(|it| alone(&it) || whole(&it)) {
        text += "\n\nNo single one was found whose removal is enough. Mend this, and ask again: there may be more.";
    }
    text
}

fn listed<'a>(demands: impl Iterator<Item = &'a Demand> + Clone, most: usize) -> String {
    let width = demands.clone().map(|it| it.source.chars().count()).max().unwrap_or(0).min(30);
    let lines: Vec<String> =
        demands.map(|it| format!("{:<width$}  {} {}.", it.source, it.about, it.text)).collect();
    print::indented(&lines, most)
}
