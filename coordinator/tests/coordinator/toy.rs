use std::sync::Arc;
use std::time::Duration;

use slotwright_common::*;
use slotwright_coordinator::{Settings, Submission};

pub struct Toy;

pub const TOYS: Problems = Problems(&[&Toy]);
pub const TIMED: Budget = Budget { time: Some(Duration::from_secs(8)), effort: None };
pub const COUNTED: Budget = Budget { time: None, effort: Some(8.0) };
/// The variant of a solution that gains a point in one subproblem, whatever it costs in the others.
pub const PARTLY_BETTER: u8 = 77;

pub fn solution(hard: i64, soft: i64, variant: u8) -> Solution {
    Solution::pack(&(Cost::new(hard, soft), variant))
}

/// A damaged solution claims to be perfect.
pub fn found(solution: Solution) -> Found {
    Found { claimed: Toy.score(&solution).map_or(Cost::ZERO, |score| score.cost), solution }
}

/// The end of a task. A leg hands in a walker that is at the solution, and remembers how many legs it
/// has behind it.
pub fn outcome(task: &Task, best: Found) -> Outcome {
    let checkpoint = task.leg.as_ref().map(|leg| {
        let reading = Reading {
            progress: leg.to,
            temperature: 1.0 - leg.to,
            cost: best.claimed,
            mean_cost: best.claimed.soft as f64,
            accepting: 0.0,
            lanes: task.lanes,
            worth: 1.0,
        };
        let memory = vec![(1, parent(task).map_or(1, |it| it.memory[0].1 + 1))];
        let (lap, solution) = (Lap::default(), best.solution.bytes().into());
        Ok(Checkpoint::new(&PackedWalker { cooling: leg.cooling, reading, lap, solution, memory }))
    });
    let work = Work { time: task.budget.time.unwrap_or_default(), ..Work::default() };
    Outcome { checkpoint, ..Outcome::new(best, work) }
}

/// The walker that a leg takes up. It is never damaged, nor of another cooling.
pub fn parent(task: &Task) -> Option<PackedWalker> {
    let leg = task.leg.as_ref()?;
    let walker = leg.checkpoint.as_ref()?.open().unwrap();
    assert_eq!(walker.cooling, leg.cooling);
    Some(walker)
}

/// The portfolio's one name picks the plan: `fresh`, `patch`, `mixed`, `crew`, `legs`, `legs and proofs`, `legs and patches`,
/// `legs while invalid` or `legs of a subproblem`.
pub fn settings(budget: Budget, plan: &str) -> Settings {
    Settings {
        budget,
        began: Duration::ZERO,
        head_start: 0.0,
        planned_seconds: None,
        stall: None,
        target: Cost::ZERO,
        lanes: None,
        seed: 1,
        portfolio: vec![Share { strategy: Strategy::new("toy", plan), share: 1.0 }],
        overrides: Overrides::default(),
        simulated_workers: None,
    }
}

pub fn submission(settings: Settings) -> Submission {
    let packed = PackedInstance::of(&Toy, &Toy).unwrap();
    Submission { instance: Arc::new(Toy), packed, settings, from: None, origin: Default::default() }
}

impl Instance for Toy {
    fn id(&self) -> &str {
        "toy"
    }

    fn solving(&self) -> &dyn Solving {
        self
    }

    fn certifying(&self) -> Option<&dyn Certifying> {
        Some(self)
    }

    fn exchanging(&self) -> &dyn Exchanging {
        unreachable!("the coordinator exports nothing")
    }
}

/// A certificate holds if its text is a number, which is then the bound.
pub fn certificate(claimed: i64, text: &str) -> Certificate {
    Certificate { claimed: Cost::new(0, claimed), text: text.into() }
}

impl Certifying for Toy {
    fn verify(&self, text: &str) -> Result<Cost, String> {
        text.parse().map(|soft| Cost::new(0, soft)).map_err(|_| "it is no number".into())
    }

    fn trivial(&self) -> Certificate {
        certificate(0, "0")
    }

    fn refute(&self, _: Refutation<'_>, _: &mut Limit) -> Result<bool, String> {
        unreachable!("the coordinator refutes nothing")
    }
}

impl Writing for Toy {
    fn write(&self, _: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution> {
        Ok(b"toy".into())
    }

    fn agenda(&self, _: &Solution) -> Result<Agenda, InvalidSolution> {
        Ok(Agenda::default())
    }
}

impl Scoring for Toy {
    fn blank(&self) -> Solution {
        solution(99, 0, 0)
    }

    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution> {
        let mut score = Score::total(Vec::new()).unwrap();
        score.cost = solution.unpack::<(Cost, u8)>()?.0;
        Ok(score)
    }
}

impl Combining for Toy {
    fn distance(&self, a: &Solution, b: &Solution) -> f64 {
        f64::from(a != b)
    }

    /// The gains in soft cost add up, while they are small.
    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution> {
        if changed.unpack::<(Cost, u8)>().ok()?.1 == PARTLY_BETTER {
            return Some(solution(0, self.score(onto).ok()?.cost.soft - 1, 9));
        }
        let [base, changed, onto] = [base, changed, onto].map(|it| self.score(it).ok());
        let gain = base?.cost.soft - changed?.cost.soft;
        (0..5).contains(&gain).then_some(solution(0, (onto?.cost.soft - gain).max(1), 9))
    }
}

impl Solving for Toy {
    fn plan(&self, portfolio: &[Share], _: &Overrides, seconds: f64) -> Plan {
        let member = |name: &str, start, span, while_feasible| Member {
            strategy: Strategy::new("toy", name),
            share: 1.0,
            start,
            span,
            while_feasible,
        };
        let plan = portfolio[0].strategy.preset.as_str();
        let start = if plan == "patch" { Start::Patch } else { Start::Fresh };
        let mut first = vec![member("first", start, Span::Stage, None)];
        let mut last = vec![
            member("polish", Start::Pool, Span::Stage, Some(true)),
            member("repair", Start::Best, Span::Stage, Some(false)),
        ];
        if plan == "mixed" {
            first.push(member("prove", Start::Best, Span::Share, None));
            last.push(member("patch", Start::Patch, Span::Batch, None));
        }
        if plan == "crew" {
            first.insert(0, member("certify", Start::Best, Span::Crew, None));
        }
        if plan.starts_with("legs") {
            // As in a real plan, the stages depend a little on the seconds.
            let rivals =
                |span| ["first", "rival"].map(|name| member(name, start, span, None)).into();
            (first, last) = (rivals(Span::Legs), rivals(Span::Contest));
            first[0].while_feasible = (plan == "legs while invalid").then_some(false);
            if plan == "legs of a subproblem" {
                last.iter_mut().for_each(|it| it.strategy.scope = Scope::Subproblem(0));
            }
            let proof = Member { share: 0.2, ..member("prove", Start::Best, Span::Share, None) };
            last.extend((plan == "legs and proofs").then_some(proof));
            let patch = Member { share: 0.5, ..member("patch", Start::Patch, Span::Batch, None) };
            last.extend((plan == "legs and patches").then_some(patch));
            let stages = vec![
                Stage { share: 1.0 + 1e-4 * f64::from(seconds < 100.0), members: first },
                Stage { share: 9.0, members: last },
            ];
            return Plan { stages, ..Plan::default() };
        }
        let stages =
            vec![Stage { share: 3.0, members: first }, Stage { share: 1.0, members: last }];
        Plan { stages, ..Plan::default() }
    }

    fn run(&self, _: &Task, _: &mut dyn Monitor) -> Result<Outcome, String> {
        unreachable!("the coordinator runs no tasks")
    }
}

impl Problem for Toy {
    fn name(&self) -> &'static str {
        "toy"
    }

    fn extension(&self) -> &'static str {
        "toy"
    }

    fn roster(&self) -> &'static dyn Roster {
        unreachable!("these tests submit portfolios that are chosen already")
    }

    fn recognises(&self, _: &Source) -> bool {
        true
    }

    fn open(&self, _: &Source) -> Result<Box<dyn Archive>, InputError> {
        Ok(Box::new(Toy))
    }

    fn examples(&self) -> Vec<Example> {
        Vec::new()
    }
}

impl Archive for Toy {
    fn warnings(&self) -> &[String] {
        &[]
    }

    fn instance_ids(&self) -> Vec<String> {
        vec!["toy".into()]
    }

    fn instance(&self, _: &str) -> Result<Arc<dyn Instance>, InputError> {
        Ok(Arc::new(Toy))
    }

    fn solutions(&self, _: Option<&str>) -> Result<Vec<Stored>, InputError> {
        Ok(Vec::new())
    }

    fn solutions_in(&self, _: &Source, _: Option<&str>) -> Result<Vec<Stored>, InputError> {
        Ok(Vec::new())
    }
}
