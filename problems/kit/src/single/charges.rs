//! The rules that all instances of a problem have, and the score that their charges add up to.

use std::collections::BTreeSet;

use slotwright_common::{ConstraintCost, Fault, Score};

/// A rule that all instances of a problem have.
#[derive(Debug, PartialEq, Eq)]
pub struct Rule {
    /// Its name for programs.
    pub id: &'static str,
    /// Its name for people.
    pub name: &'static str,
    /// What it charges for, in everyday words.
    pub meaning: &'static str,
    /// Whether it is a hard rule.
    pub required: bool,
}

impl Rule {
    /// A hard rule.
    pub const fn hard(id: &'static str, name: &'static str, meaning: &'static str) -> Self {
        Self { id, name, meaning, required: true }
    }

    /// A soft rule.
    pub const fn soft(id: &'static str, name: &'static str, meaning: &'static str) -> Self {
        Self { id, name, meaning, required: false }
    }

    /// One of its charges, as a fault that is not yet tied to any entry or owner.
    pub fn fault(&self, cost: i64, sentence: String) -> Fault {
        Fault {
            rule: self.name.into(),
            required: self.required,
            cost,
            sentence,
            ..Fault::default()
        }
    }
}

/// Adds up charges, each with its rule and the points at which it arises.
pub fn score<P: Ord>(
    rules: &[&Rule],
    charges: impl IntoIterator<Item = (&'static Rule, i64, impl IntoIterator<Item = P>)>,
    name: impl Fn(P) -> String,
) -> Score {
    let mut totals: Vec<(i64, BTreeSet<P>)> = rules.iter().map(|_| Default::default()).collect();
    for (rule, cost, points) in charges {
        let place =
            rules.iter().position(|other| other.id == rule.id).expect("every rule is listed");
        totals[place].0 += cost;
        totals[place].1.extend(points);
    }
    let line = |(rule, (cost, points)): (&&Rule, (i64, BTreeSet<P>))| {
        let mut line = ConstraintCost::default();
        [line.id, line.kind, line.name, line.meaning] =
            [rule.id, rule.id, rule.name, rule.meaning].map(String::from);
        (line.required, line.cost) = (rule.required, cost);
        line.points = points.into_iter().map(&name).collect();
        line
    };
    Score::total(rules.iter().zip(totals).map(line).collect())
        .expect("an instance's size limits its costs")
}
