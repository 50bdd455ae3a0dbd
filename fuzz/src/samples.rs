//! A small instance of each problem, with a solution to it.

use std::sync::{Arc, LazyLock};

use slotwright_common::{
    Book, Budget, Cancellation, Checkpoint, Instance, Leg, Muted, Outcome, Problem, Problems,
    Solution, Source, Strategy, Task,
};

pub const PROBLEMS: Problems = Problems(&[
    &slotwright_school::Schools,
    slotwright_sports::SPORTS,
    slotwright_machine::MACHINE,
    slotwright_defences::DEFENCES,
    slotwright_courses::COURSES,
    slotwright_exams::EXAMS,
]);
pub const TINY_SCHOOL: &str = include_str!("../../tests/fixtures/tiny.xml");

pub struct Sample {
    pub problem: &'static dyn Problem,
    /// The instance in the problem's own format.
    pub file: Vec<u8>,
    pub book: Option<Book>,
    pub instance: Arc<dyn Instance>,
    pub solution: Solution,
    pub checkpoint: Checkpoint,
}

pub static SAMPLES: LazyLock<Vec<Sample>> =
    LazyLock::new(|| PROBLEMS.0.iter().map(|&it| Sample::of(it)).collect());

impl Sample {
    fn of(problem: &'static dyn Problem) -> Self {
        let example = problem.examples().swap_remove(0);
        let size = Some(*example.sizes.start());
        let (file, book) = (
            (example.file)(size, 1).expect("a problem's first example has a file"),
            (example.book)(size, 1),
        );
        let source = Source::new(format!("f.{}", problem.instance_extension()), file.clone());
        let instance = problem.open(&source).and_then(|it| it.pick(None, &source.path));
        let instance = instance.expect("an example has no faults");
        let outcome = walk(&*instance, None, 0.002).expect("every problem can cool");
        let checkpoint =
            outcome.checkpoint.and_then(Result::ok).expect("a leg ends in a checkpoint");
        Self { problem, file, book, instance, solution: outcome.best.solution, checkpoint }
    }

    /// The sample that an input's first byte picks, and the rest of the input.
    pub fn pick(input: &[u8]) -> Option<(&'static Self, &[u8])> {
        let (&first, rest) = input.split_first()?;
        Some((&SAMPLES[usize::from(first) % SAMPLES.len()], rest))
    }
}

/// Runs one leg of a cooling.
pub fn walk(
    instance: &dyn Instance,
    checkpoint: Option<Checkpoint>,
    effort: f64,
) -> Result<Outcome, String> {
    let from = if checkpoint.is_some() { 0.5 } else { 0.0 };
    let leg = Leg { cooling: 1, from, to: from + 0.5, is_warm: false, checkpoint, delay: 0.0 };
    let task = Task::new(
        Strategy::named("anneal", "cool"),
        1,
        Budget { time: None, effort: Some(effort) },
    );
    instance.solving().run(&Task { leg: Some(leg), ..task }, &mut Muted(Cancellation::default()))
}

/// Does with a solution all that the program does before it searches. Returns whether it is one of the instance's.
pub fn exercise(instance: &dyn Instance, solution: &Solution) -> bool {
    _ = instance.write(Some(solution));
    if let Ok(agenda) = instance.agenda(solution) {
        agenda.bookings();
        slotwright_report::render(&agenda, "csv", &Default::default());
    }
    instance.score(solution).is_ok()
}
