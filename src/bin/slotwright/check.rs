//! `slotwright check`: scores solutions with the plain evaluator.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::PathBuf;

use anyhow::{Result, bail};
use serde::{Serialize, Serializer};
use slotwright::{ConstraintCost, Cost, Score, Status, StoredSolution};

use crate::flags::{Output, Selection};
use crate::{Verdict, print};

#[derive(clap::Args)]
pub struct Arguments {
    /// The file with the instance, or - for standard input
    input: PathBuf,
    /// The file with the solution [default: INPUT]
    solution: Option<PathBuf>,
    /// Also list the constraints that cost nothing, and everyone whom the others concern
    #[arg(long)]
    all: bool,
    /// Also verify this certificate of a bound, which `solve --proof` has written
    #[arg(long, value_name = "FILE")]
    proof: Option<PathBuf>,
    #[command(flatten)]
    selection: Selection,
}

#[derive(Serialize)]
struct Line<'a> {
    instance: &'a str,
    solution: &'a str,
    position: usize,
    hard: i64,
    soft: i64,
    constraints: Vec<Constraint<'a>>,
    #[serde(flatten)]
    figures: BTreeMap<&'static str, f64>,
    #[serde(flatten)]
    proved: Option<Proved>,
}

/// What a certificate says about a solution.
#[derive(Clone, Copy, Serialize)]
struct Proved {
    bound: i64,
    #[serde(serialize_with = "by_name")]
    status: Status,
}

fn by_name<S: Serializer>(status: &Status, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(status)
}

impl Proved {
    fn new(bound: i64, cost: Cost) -> Self {
        let status = match cost.is_feasible() {
            true if cost.soft <= bound => Status::Optimal,
            true => Status::Feasible,
            false => Status::Unknown,
        };
        Self { bound, status }
    }

    fn sentence(self) -> String {
        if self.bound == 0 && self.status != Status::Optimal {
            return "The certificate proves nothing: its bound is 0. A refutation beside it, in files .cnf and .drat, is not \
                    checked here, but by a checker of DRAT.\n".into();
        }
        let optimal = if self.status == Status::Optimal { ", so this one is optimal" } else { "" };
        format!(
            "The certificate holds: no valid timetable costs less than 0/{}{optimal}.\n",
            self.bound
        )
    }
}

#[derive(Serialize)]
struct Constraint<'a> {
    id: &'a str,
    name: &'a str,
    kind: &'a str,
    required: bool,
    cost: i64,
    points: &'a [String],
}

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let solutions = read(arguments)?;
    let (mut warned, mut bounds) = (HashSet::new(), HashMap::new());
    for instance in solutions.iter().map(|stored| stored.solution.instance()) {
        if let Some(path) = arguments.proof.as_ref().filter(|_| !bounds.contains_key(instance.id()))
        {
            bounds.insert(instance.id(), instance.verify(path)?.bound());
        }
    }
    for stored in &solutions {
        let warnings = stored.solution.instance().warnings().iter().chain(&stored.warnings);
        warnings.filter(|&warning| warned.insert(warning)).for_each(print::warning);
        let score = stored.solution.check()?;
        let proved = bounds
            .get(stored.solution.instance().id())
            .map(|&bound| Proved::new(bound, score.cost));
        if let Some(Proved { bound, .. }) = proved.filter(|it| score.cost < Cost::new(0, it.bound))
        {
            bail!(
                "the certificate does not hold: it claims {bound}, but a solution costs {}",
                score.cost
            );
        }
        if output.json {
            print::json(&Line { proved, ..line(stored, &score) })?;
        } else {
            print::result(
                describe(stored, &score, arguments.all)
                    + &proved.map(Proved::sentence).unwrap_or_default(),
            )?;
        }
    }
    let valid = solutions.iter().all(|stored| stored.solution.cost().is_feasible());
    Ok(if valid { Verdict::Done } else { Verdict::HardRulesBroken })
}

fn read(arguments: &Arguments) -> Result<Vec<StoredSolution>> {
    let archive = arguments.selection.open(&arguments.input)?;
    let only = arguments.selection.instance.as_deref();
    let solutions = match &arguments.solution {
        Some(path) => archive.solutions_in(path, only)?,
        None => archive.solutions(only)?,
    };
    if solutions.is_empty() {
        // A fault in the instance is the more useful news.
        if only.is_some() || archive.instance_ids().len() == 1 {
            archive.instance(only)?;
        }
        let file = arguments.solution.as_ref().unwrap_or(&arguments.input);
        bail!("{}: holds no solution to check", file.display());
    }
    Ok(solutions)
}

fn line<'a>(stored: &'a StoredSolution, score: &'a Score) -> Line<'a> {
    let constraint = |c: &'a ConstraintCost| Constraint {
        id: &c.id,
        name: &c.name,
        kind: &c.kind,
        required: c.required,
        cost: c.cost,
        points: &c.points,
    };
    Line {
        instance: stored.solution.instance().id(),
        solution: &stored.label,
        position: stored.position,
        hard: score.cost.hard,
        soft: score.cost.soft,
        constraints: score.constraints.iter().map(constraint).collect(),
        figures: score.figures.iter().map(|figure| (figure.id(), figure.value())).collect(),
        proved: None,
    }
}

fn describe(stored: &StoredSolution, score: &Score, all: bool) -> String {
    let mut text = format!(
        "{}, solution {} ({}): {}, cost {} (hard/soft){}\n",
        print::plain(stored.solution.instance().id()),
        stored.position,
        print::plain(&stored.label),
        if score.cost.is_feasible() { "valid" } else { "NOT valid" },
        score.cost,
        print::figures(score)
    );
    let mut listed: Vec<_> = score.constraints.iter().filter(|c| all || c.cost > 0).collect();
    listed.sort_by_key(|c| (!c.required, -c.cost));
    for c in &listed {
        let hardness = if c.required { "hard" } else { "soft" };
        text += &format!("{:>9} {hardness}  {} [{}]", c.cost, print::plain(&c.name), c.kind);
        if !c.points.is_empty() {
            let names =
                if all { print::plain(&c.points.join(", ")) } else { print::some_of(&c.points) };
            text += &format!(": {names}");
        }
        text.push('\n');
    }
    match score.constraints.len() - listed.len() {
        0 => text,
        rest => text + &format!("{:>9}       {}\n", 0, print::count(rest, "other constraint")),
    }
}
