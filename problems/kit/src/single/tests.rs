//! The least that a problem can be: no encoding and no diagnosis, but pins.

use std::ops::RangeInclusive;
use std::sync::Arc;

use index_vec::{IndexVec, define_index_type};
use slotwright_common::{
    Agenda, Cost, Export, Found, InputError, Instance, Monitor, Nouns, Outcome, Overrides,
    PackedInstance, Pinned, Problem, Problems, Replan, Restraints, Score, Setting, Solution,
    Source, Task, Work, choose_portfolio,
};
use slotwright_input::sheets::{Finding, Row};

use super::{Definition, Files, Names, Opened, Reading, Restrain, Rules, problem};
use crate::replan::{Item, Pinnable, Replannable, replan};
use crate::testing::{muted, task};
use crate::{Adapter, Anneal, Annealer, Coolings, Search, SimpleCoolings, annealing};

/// Each lamp that is on costs 1. A pinned lamp has to stay as it was.
#[derive(Clone)]
struct Lamps(Vec<Option<bool>>);

define_index_type! {
    struct LampId = u32;
}

type Switches = IndexVec<LampId, bool>;

const LAMPS: &dyn Problem = problem::<Lamps>();

impl Rules for Lamps {
    type Solution = Switches;

    const NOUNS: Nouns = Nouns { instance: "hall", entry: "lamp", seat: "socket" };

    fn id(&self) -> &str {
        "hall"
    }

    fn blank(&self) -> Switches {
        self.0.iter().map(|_| true).collect()
    }

    fn fits(&self, switches: &Switches) -> bool {
        switches.len() == self.0.len()
    }

    fn score(&self, switches: &Switches) -> Score {
        let cost =
            |(&on, pin): (&bool, &Option<bool>)| Cost::new((*pin == Some(!on)).into(), on.into());
        Score::of(switches.iter().zip(&self.0).map(cost).sum())
    }
}

impl Files for Lamps {
    fn file(&self) -> String {
        "o".repeat(self.0.len())
    }

    fn write(&self, switches: &Switches) -> String {
        switches.iter().map(|&on| if on { '1' } else { '0' }).collect()
    }

    fn read(&self, source: &Source, _: &mut Reading) -> Result<Switches, InputError> {
        Ok(source.bytes.iter().map(|&byte| byte == b'1').collect())
    }

    fn agenda(&self, _: &Switches) -> Agenda {
        Agenda::default()
    }

    fn enter(&self, _: usize, _: &Row<'_>, _: &Names<'_>, _: &mut Switches) -> Result<(), Finding> {
        unreachable!("its agenda has no entries")
    }
}

impl Anneal for Lamps {
    fn settings() -> Vec<Setting> {
        Vec::new()
    }

    fn coolings(overrides: &Overrides) -> Coolings {
        SimpleCoolings { short: 0.1, polish: 0.1, warm: 0.5 }.with(overrides)
    }

    fn anneal(
        &self,
        _: Switches,
        _: Annealer,
        _: &Task,
        _: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let best: Switches = self.0.iter().map(|pin| pin.unwrap_or(false)).collect();
        let found = Found { solution: Solution::pack(&best), claimed: self.score(&best).cost };
        Ok(Outcome::new(found, Work::default()))
    }
}

impl Search for Lamps {
    const ENGINES: &'static [Adapter<Self>] = &[annealing::adapter()];
    const PORTFOLIO: &'static [(&'static str, f64)] = &[("anneal", 1.0)];
}

impl Replannable for Lamps {
    fn pinnable(&self) -> Pinnable {
        let item =
            |lamp| Item { name: format!("L{lamp}"), subject: (lamp < 2).then(|| "Stage".into()) };
        Pinnable {
            nouns: "lamp",
            frame: Agenda::default(),
            items: (0..self.0.len()).map(item).collect(),
        }
    }

    fn restrained(&self, earlier: &Switches, restraints: &Restraints) -> Self {
        let mut pinned = self.clone();
        for pin in &restraints.pins {
            if let Pinned::Items(lamps) = &pin.pinned {
                lamps.iter().for_each(|&lamp| pinned.0[lamp] = Some(earlier.raw[lamp]));
            }
        }
        pinned
    }
}

impl Definition for Lamps {
    const NAME: &'static str = "lamps";
    const INSTANCE_EXTENSION: &'static str = "hall";
    const SOLUTION_EXTENSION: &'static str = "lit";
    const SIZES: RangeInclusive<usize> = 1..=9;
    const REPLAN: Option<Restrain<Self>> = Some(replan);

    fn recognises(_: &Source) -> bool {
        true
    }

    fn open(source: &Source) -> Result<Opened<Self>, InputError> {
        let instance = Self::example(Some(source.bytes.len()), 0);
        Ok(Opened { instance, warnings: Vec::new(), is_workbook: false })
    }

    fn example(size: Option<usize>, _: u64) -> Self {
        Self(vec![None; size.unwrap_or(1)])
    }
}

fn hall() -> Arc<dyn Instance> {
    LAMPS.open(&Source::from_text("a.hall", "oooo")).unwrap().instance("hall").unwrap()
}

fn solved(instance: &dyn Instance) -> String {
    let portfolio = choose_portfolio(LAMPS.roster(), [], &[]).unwrap();
    let strategy = instance.solving().plan(&portfolio, Overrides::NONE, 1.0).stages[0].members[0]
        .strategy
        .clone();
    let outcome = instance.solving().run(&Task { strategy, ..task("", "", 1.0) }, &mut muted());
    String::from_utf8(instance.write(Some(&outcome.unwrap().best.solution)).unwrap()).unwrap()
}

#[test]
fn a_problem_without_an_encoding_is_read_solved_and_written() {
    assert_eq!(solved(&*hall()), "0000");
    assert!(hall().diagnosing().is_none());
    assert!(hall().exchanging().export(Export::to("wcnf")).unwrap_err().contains("no .wcnf"));
}

#[test]
fn a_task_that_the_problem_cannot_run_is_refused() {
    for (engine, name) in
        [("lns", "lns"), ("anneal", "boil"), ("anneal", "cool-1"), ("anneal", "cool-without-ice")]
    {
        let fault = hall().solving().run(&task(engine, name, 1.0), &mut muted()).unwrap_err();
        assert!(fault.contains(&format!("{name:?}")), "{fault}");
    }
}

#[test]
fn pins_hold_also_on_a_worker_that_gets_the_packed_instance() {
    let hall = hall();
    let pinned = |names: &str| {
        let request = Replan { pins: vec![names.into()], stay: None };
        hall.replanning().unwrap().replan(&hall.blank(), &request)
    };
    assert!(pinned("L9").err().unwrap().starts_with("--pin: there is no lamp \"L9\""));

    let mut packed = PackedInstance::of(LAMPS, &*pinned("stage, l3").unwrap()).unwrap();
    let received = packed.open(Problems(&[LAMPS])).unwrap();
    assert_eq!(solved(&*received), "1101");
    assert_eq!(received.replanned().unwrap().pins, ["stage, l3"]);

    packed.file = packed.file[..packed.file.len() - 3].into();
    assert!(packed.open(Problems(&[LAMPS])).is_err());
}
