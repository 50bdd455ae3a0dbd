//! The ways in which a department is searched, and when.

use slotwright_anneal::{SteeringSettings, walk};
use slotwright_common::{Monitor, Outcome, Overrides, Random, Setting, Strategy, Task};
use slotwright_kit::{
    self as kit, Adapter, Anneal, Annealer, Coolings, Count, SimpleCoolings, annealing, exact,
    maxsat, single,
};

use crate::bounds;
use crate::model::{Department, Timetable};
use crate::search::{Search, Settings};

/// Beside annealing, the exact engine runs only if the committees take no more literals than this.
const LARGEST_FORMULA: usize = 4_000_000;

impl kit::Search for Department {
    const ENGINES: &'static [Adapter<Self>] = &[
        annealing::adapter(),
        maxsat::adapter(),
        single::lns(),
        exact::adapter(|department, start, task, monitor| {
            Ok(bounds::prove(department, &start, task, monitor))
        }),
    ];
    const PORTFOLIO: &'static [(&'static str, f64)] = &[
        ("anneal", 78.0),
        ("exact", 10.0),
        ("lns", 2.0),
        ("auto-auto/cores/cadical", 10.0),
        ("outside", 25.0),
    ];

    fn count(&self) -> Option<Count> {
        Count::of(self.shortages())
    }

    fn bound(&self) -> i64 {
        self.least_strain()
    }

    fn worth(&self, member: &Strategy) -> f64 {
        (member.engine != exact::EXACT || self.committees_size() <= LARGEST_FORMULA).into()
    }
}

const COOLINGS: SimpleCoolings = SimpleCoolings { short: 0.15, polish: 0.05, warm: 0.3 };

impl Anneal for Department {
    fn coolings(overrides: &Overrides) -> Coolings {
        COOLINGS.with(overrides)
    }

    fn settings() -> Vec<Setting> {
        [Settings::table(), SteeringSettings::table(), COOLINGS.table().into()].concat()
    }

    fn anneal(
        &self,
        start: Timetable,
        annealer: Annealer,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let build = |random: &mut Random| {
            let search = Search::new(self, &start, &task.overrides, random);
            let cooling = search.cooling(annealer.heat);
            (search, cooling)
        };
        Ok(walk(build, task, monitor))
    }
}
