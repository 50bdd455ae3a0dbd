//! A solution's faults, by rule and by person.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde_json::{Value, json};
use slotwright::{Cost, Fault, Solution, internal};

use crate::print;

pub fn line(solution: &Solution, faults: &[Fault]) -> Value {
    let fault = |it: &Fault| json!({"rule": it.rule, "cell": it.cell, "required": it.required, "cost": it.cost, "sentence": it.sentence, "people": it.people});
    let (Cost { hard, soft }, faults) =
        (solution.cost(), faults.iter().map(fault).collect::<Vec<_>>());
    json!({"instance": solution.instance().id(), "hard": hard, "soft": soft, "faults": faults})
}

pub fn text(solution: &Solution, faults: &[Fault]) -> String {
    let verdict = match solution.cost() {
        Cost::ZERO => "valid, and every wish is met".into(),
        cost if cost.is_feasible() => {
            format!("valid, and its unmet wishes cost {}", print::count(cost.soft, "point"))
        }
        cost => format!("NOT valid; it costs {cost} (required rules/wishes)"),
    };
    let mut lines = vec![format!("{}: the timetable is {verdict}.", solution.instance().id())];
    for faults in grouped(faults, |fault| vec![(fault.required, &fault.rule)])
        .into_iter()
        .map(|(_, faults)| faults)
    {
        let Fault { rule, required, cell, .. } = faults[0];
        let is_one_cell = faults.iter().all(|other| other.cell == *cell);
        let place = |cell: &Option<String>, is_shown| {
            cell.as_ref().filter(|_| is_shown).map(|it| format!(" ({it})")).unwrap_or_default()
        };
        let total = print::count(faults.iter().map(|fault| fault.cost).sum::<i64>(), "point");
        let heading = format!(
            "{} \"{rule}\"{}: {total}",
            if *required { "Required rule" } else { "Wish" },
            place(cell, is_one_cell)
        );
        lines.extend([String::new(), heading]);
        lines.extend(faults.iter().map(|it| {
            format!("{:>7}  {}{}.", it.cost, it.sentence, place(&it.cell, !is_one_cell))
        }));
    }
    let people = grouped(faults, |fault| fault.people.iter().collect());
    if !people.is_empty() {
        let entry = internal::problem(solution.instance()).nouns().entry;
        lines.extend([
            String::new(),
            format!(
                "By person, as required rules/wishes; each {entry} counts for all who take part:"
            ),
        ]);
    }
    for (person, faults) in people {
        lines.push(format!("{:>7}  {person}", total(&faults)));
        lines.extend(faults.iter().map(|fault| format!("{:>11}{}.", "", fault.sentence)));
    }
    lines.iter().map(|line| print::plain(line)).collect::<Vec<_>>().join("\n")
}

fn total(faults: &[&Fault]) -> Cost {
    faults
        .iter()
        .map(|it| if it.required { Cost::new(it.cost, 0) } else { Cost::new(0, it.cost) })
        .sum()
}

/// The dearest group first, and in each the dearest fault.
fn grouped<'a, K: Ord>(
    faults: &'a [Fault],
    keys: impl Fn(&'a Fault) -> Vec<K>,
) -> Vec<(K, Vec<&'a Fault>)> {
    let mut groups: BTreeMap<K, Vec<&Fault>> = BTreeMap::new();
    for fault in faults {
        keys(fault).into_iter().for_each(|key| groups.entry(key).or_default().push(fault));
    }
    groups
        .values_mut()
        .for_each(|faults| faults.sort_by_key(|fault| Reverse((fault.required, fault.cost))));
    let mut groups: Vec<_> = groups.into_iter().collect();
    groups.sort_by_key(|(_, faults)| Reverse(total(faults)));
    groups
}
