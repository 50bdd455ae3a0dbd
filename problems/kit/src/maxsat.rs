//! The adapter of the engine `maxsat`, for any problem whose instances can be encoded [whole](crate::whole).

use slotwright_common::{
    Cost, ExportFormat, Limit, Monitor, Outcome, Refutation, TASK_MEMORY, Task,
};
use slotwright_maxsat::{Encodings, Maxsat};

use crate::adapter::{Adapter, Format, Import};
use crate::rules::Rules;
use crate::wcnf;
use crate::whole::{Unbuilt, Whole, solve_whole};

/// Beside other engines, maxSAT needs a second of its share for so many literals of the formula.
const LITERALS_PER_SECOND: f64 = 3e5;

/// An instance that has a formula.
pub trait Formulate: Rules {
    /// The instance, as maxSAT sees it.
    fn whole(&self) -> impl Whole<Solution = Self::Solution>;

    /// The same for a task that has a solution of this cost. It may leave out valid solutions that cost more.
    fn whole_up_to(&self, _cost: Cost, _task: &Task) -> impl Whole<Solution = Self::Solution> {
        self.whole()
    }
}

/// The adapter of maxSAT, with the format `.wcnf`.
pub const fn adapter<F: Formulate>() -> Adapter<F> {
    let format = Format {
        name: ExportFormat { extension: "wcnf", purpose: "maxSAT solvers" },
        export: |instance: &F, _, _| wcnf::export(&instance.whole()),
        // Whatever no later format takes is read as a model, so that its fault is named by line.
        import: Some(Import {
            recognises: |_| true,
            read: |instance, answer, text| wcnf::import(&instance.whole(), answer, text),
        }),
    };
    Adapter { objection, format: Some(format), ..Adapter::new(&Maxsat, run) }
}

fn run<F: Formulate>(
    instance: &F,
    start: F::Solution,
    task: &Task,
    monitor: &mut dyn Monitor,
) -> Result<Outcome, String> {
    let (configuration, cost) = (task.strategy.preset.parse()?, instance.score(&start).cost);
    Ok(solve_whole(&instance.whole_up_to(cost, task), configuration, (start, cost), task, monitor))
}

fn objection<F: Formulate>(instance: &F, seconds: f64) -> Option<String> {
    let reason = match instance.whole().estimated_size() {
        None => format!("would not fit {} MiB", TASK_MEMORY >> 20),
        Some(size) if size as f64 > LITERALS_PER_SECOND * seconds => {
            "is too large for so short a search".into()
        }
        Some(_) => return None,
    };
    Some(format!("the {}'s formula {reason}", F::NOUNS.instance))
}

/// See [`Certifying::refute`](slotwright_common::Certifying::refute).
pub fn refute<F: Formulate>(
    instance: &F,
    request: Refutation<'_>,
    limit: &mut Limit,
) -> Result<bool, String> {
    let noun = F::NOUNS.instance;
    let formula = match instance.whole().formula(true, Encodings::AUTO, TASK_MEMORY, limit) {
        Ok(encoded) => encoded.formula,
        Err(Unbuilt::Stopped) => return Ok(false),
        Err(Unbuilt::TooLarge) => {
            return Err(format!("the {noun}'s formula would not fit {} MiB", TASK_MEMORY >> 20));
        }
    };
    let cheaper =
        request.below.map_or(String::new(), |below| format!(" with a soft cost below {below}"));
    let comment = format!(
        "By slotwright {}. Models are the valid timetables of the {noun} {:?}{cheaper}.",
        env!("CARGO_PKG_VERSION"),
        instance.id()
    );
    slotwright_maxsat::refute(formula, &comment, request, limit)
}
