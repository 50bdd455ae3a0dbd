//! Ranks solvers, and picks those that complement each other, as Demirović (2017) does.
//!
//! On each instance the best solver has rank 1; equal ones share a rank, and leave no gap. The
//! *combined rank* of a set is the mean, over the instances, of the best rank in the set.

use std::cmp::Reverse;

use serde::Serialize;

use super::table::{Row, markdown_text};

/// Every subset is tried, so there cannot be many more.
pub const MOST_SOLVERS: usize = 20;

#[derive(Serialize)]
pub struct Ranking {
    /// The best first.
    solvers: Vec<Standing>,
    /// For each size from 1, up to the first that cannot be bettered.
    portfolios: Vec<Choice>,
}

#[derive(Serialize)]
struct Standing {
    name: String,
    mean_rank: f64,
    /// By instance.
    ranks: Vec<usize>,
}

#[derive(Serialize)]
struct Choice {
    members: Vec<String>,
    combined_rank: f64,
}

impl Ranking {
    /// Each instance has a row for every solver, in the same order.
    pub fn new(rows: &[Row], solvers: usize) -> Self {
        let by_instance: Vec<Vec<usize>> = rows.chunks(solvers).map(ranks).collect();
        let standing = |(solver, row): (usize, &Row)| {
            let ranks: Vec<usize> = by_instance.iter().map(|ranks| ranks[solver]).collect();
            let mean_rank = ranks.iter().sum::<usize>() as f64 / ranks.len() as f64;
            Standing { name: row.solver.clone(), mean_rank, ranks }
        };
        let mut solvers: Vec<Standing> =
            rows.iter().take(solvers).enumerate().map(standing).collect();
        solvers.sort_by(|a, b| a.mean_rank.total_cmp(&b.mean_rank));
        let mut portfolios: Vec<Choice> = Vec::new();
        while portfolios.last().is_none_or(|choice| choice.combined_rank > 1.0) {
            portfolios.push(best(&solvers, portfolios.len() + 1, by_instance.len()));
        }
        Self { solvers, portfolios }
    }

    pub fn markdown(&self) -> String {
        let mut text = String::from("| Member | Mean rank | Ranks |\n| --- | ---: | --- |\n");
        for Standing { name, mean_rank, ranks } in &self.solvers {
            let ranks: Vec<String> = ranks.iter().map(usize::to_string).collect();
            text +=
                &format!("| {} | {mean_rank:.2} | {} |\n", markdown_text(name), ranks.join(" "));
        }
        text += "\n| Size | Combined rank | Best members |\n| ---: | ---: | --- |\n";
        for Choice { members, combined_rank } in &self.portfolios {
            let (size, members) = (members.len(), markdown_text(&members.join(", ")));
            text += &format!("| {size} | {combined_rank:.2} | {members} |\n");
        }
        text
    }
}

/// By the median cost; at equal cost, the higher bound is better.
fn ranks(rows: &[Row]) -> Vec<usize> {
    let key = |row: &Row| (row.median.is_none(), row.median, Reverse(row.bound.unwrap_or(0)));
    let mut keys: Vec<_> = rows.iter().map(key).collect();
    keys.sort();
    keys.dedup();
    rows.iter().map(|row| 1 + keys.partition_point(|other| *other < key(row))).collect()
}

/// Of sets with the same combined rank, the one whose members do best alone.
fn best(solvers: &[Standing], size: usize, instances: usize) -> Choice {
    let members = |set: u32| {
        solvers.iter().enumerate().filter(move |(i, _)| set >> i & 1 == 1).map(|(_, solver)| solver)
    };
    let totals = |set: u32| {
        let least = (0..instances).filter_map(|i| members(set).map(|solver| solver.ranks[i]).min());
        (least.sum::<usize>(), members(set).flat_map(|solver| &solver.ranks).sum::<usize>())
    };
    let sets = (0..1u32 << solvers.len()).filter(|set| set.count_ones() as usize == size);
    let set = sets.min_by_key(|&set| totals(set)).unwrap_or(0);
    Choice {
        members: members(set).map(|solver| solver.name.clone()).collect(),
        combined_rank: totals(set).0 as f64 / instances as f64,
    }
}

#[cfg(test)]
mod tests {
    use slotwright::Cost;

    use super::super::journal::Measurement;
    use super::*;

    #[test]
    fn two_specialists_beat_the_best_all_rounder_with_either() {
        let row = |solver, soft, bound| {
            let run = Measurement { cost: Some(Cost::new(0, soft)), bound, ..Default::default() };
            Row::new("school", solver, None, &[run])
        };
        let rows = [
            [row("left", 1, None), row("even", 2, None), row("right", 9, None)],
            [row("left", 9, None), row("even", 2, None), row("right", 2, Some(1))],
            [row("left", 7, None), row("even", 5, None), row("right", 5, None)],
            [row("left", 5, None), row("even", 5, None), row("right", 7, None)],
        ];
        let ranking = Ranking::new(rows.as_flattened(), 3);
        let picks: Vec<_> =
            ranking.portfolios.iter().map(|p| (p.members.join(" "), p.combined_rank)).collect();
        assert_eq!(picks, [("even".into(), 1.5), ("left right".into(), 1.0)]);
        assert_eq!(ranking.solvers[2].ranks, [3, 1, 1, 2]);
    }
}
