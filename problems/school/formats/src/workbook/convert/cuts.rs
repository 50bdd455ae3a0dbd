//! The ways in which the required rules let an event be cut, as the cells Lengths, Doubles and Triples.

use school_document::Bounds;

/// The most cuts of one event that are looked at.
const MOST_CUTS: usize = 20_000;

/// Limits on the number of pieces with a length in a range.
pub type CutRule = (Bounds, Bounds);

#[derive(Clone, Default)]
pub struct Cuts {
    /// The cut, longest piece first, if the row allows only one.
    pub only: Option<Vec<u32>>,
    /// Otherwise, the limits on its doubles and triples.
    pub long: [(usize, usize); 2],
    /// Whether the row allows all that the rules do.
    pub is_exact: bool,
}

impl Cuts {
    /// The cuts of a duration into pieces of at most `longest`, or `None` if the rules allow none.
    pub fn new(duration: u32, longest: u32, rules: &[CutRule]) -> Option<Self> {
        let is_lawful = |cut: &Vec<u32>| {
            let number = |lengths: Bounds| {
                cut.iter().filter(|&&it| lengths.deviation(it.into()) == 0).count()
            };
            rules.iter().all(|&(lengths, amount)| amount.deviation(number(lengths) as i64) == 0)
        };
        let mut all = vec![vec![duration]];
        list(&mut Vec::new(), duration, longest.min(duration.saturating_sub(1)), &mut all);
        all.retain(|cut| cut[0] <= longest);
        let lawful: Vec<&Vec<u32>> = all.iter().filter(|cut| is_lawful(cut)).collect();
        let amounts =
            |cut: &Vec<u32>| [2, 3].map(|length| cut.iter().filter(|&&it| it == length).count());
        let short = || lawful.iter().filter(|cut| cut[0] <= 3).map(|cut| amounts(cut));
        let long = [0, 1].map(|at| {
            (
                short().map(|it| it[at]).min().unwrap_or(1),
                short().map(|it| it[at]).max().unwrap_or(0),
            )
        });
        let is_inside = |cut: &&Vec<u32>| {
            cut[0] <= 3
                && amounts(cut)
                    .iter()
                    .zip(long)
                    .all(|(it, (least, most))| (least..=most).contains(it))
        };
        let inside: Vec<&Vec<u32>> = all.iter().filter(is_inside).collect();
        Some(
            if inside.len() > 1 && inside.iter().all(|cut| is_lawful(cut)) && all.len() < MOST_CUTS
            {
                Self { only: None, long, is_exact: inside.len() == lawful.len() }
            } else {
                Self {
                    only: Some((*lawful.iter().max_by_key(|cut| cut.len())?).clone()),
                    long: [(0, 0); 2],
                    is_exact: lawful.len() == 1,
                }
            },
        )
    }

    /// The lengths that a piece may have.
    pub fn lengths(&self) -> Vec<u32> {
        let possible = || {
            [1].into_iter()
                .chain((2..).zip(self.long).filter(|it| it.1.1 > 0).map(|it| it.0))
                .collect()
        };
        school_document::into_set(self.only.clone().unwrap_or_else(possible))
    }

    pub fn is_one_piece(&self) -> bool {
        self.only.as_ref().is_some_and(|cut| cut.len() == 1)
    }
}

/// Adds every way to go on from `cut` with pieces of at most `longest`, those with short pieces first.
fn list(cut: &mut Vec<u32>, left: u32, longest: u32, all: &mut Vec<Vec<u32>>) {
    if longest == 1 || left == 0 {
        return all.push([&cut[..], &vec![1; left as usize]].concat());
    }
    for length in 1..=longest.min(left) {
        if all.len() < MOST_CUTS {
            cut.push(length);
            list(cut, left - length, length, all);
            cut.pop();
        }
    }
}
