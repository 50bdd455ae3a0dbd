//! The library's released interface, as a program that uses all of it. If this file compiles, so
//! does a program that was written against a release.
//!
//! Every function is assigned to a pointer of its exact type. Where it takes `impl Trait`, the
//! argument is a type parameter with that bound alone, so that a narrower bound does not compile.
//! A release adds its new items here, and no line is ever changed or removed.

#![allow(dead_code, reason = "the compiler's verdict is the test")]
#![allow(clippy::type_complexity, reason = "signatures are spelt out")]

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io;
use std::iter::Sum;
use std::ops::{Add, AddAssign, ControlFlow, Mul, Sub};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::{Duration, Instant};

use serde::Serialize;
use serde::de::DeserializeOwned;
use slotwright::{
    Archive, Booking, Change, Cluster, Conflict, ConstraintCost, Cost, Demand, Diagnosis, Earlier,
    EngineReport, Error, Fault, Figure, InputError, Instance, Measurement, MemberReport,
    NeighbourhoodReport, Options, ParseCostError, Portfolio, Presentation, Progress, Reading,
    Report, Score, Solution, Status, StoredSolution,
};

type Fallible<T> = Result<T, Error>;

/// Holds each of the types to the bounds, and to those that all released types have.
macro_rules! implements {
    ($($type:ty),+ => $($bounds:tt)+) => {{
        fn holds<T: Debug + Unpin + 'static + $($bounds)+>() {}
        $(holds::<$type>();)+
    }};
}

/// Holds a struct to these public fields.
macro_rules! fields {
    ($struct:ty { $($field:ident: $type:ty),+ $(,)? }) => {
        $(let _: fn(&mut $struct) -> *mut $type = |it| &raw mut it.$field;)+
    };
}

fn traits() {
    implements!(
        Booking, Change, Cluster, Conflict, ConstraintCost, Cost, Demand, Diagnosis, EngineReport,
        Fault, Figure, InputError, Measurement, MemberReport, NeighbourhoodReport, ParseCostError,
        Portfolio, Presentation, Reading, Score, Status
        => Clone + Send + Sync + UnwindSafe + RefUnwindSafe
    );
    implements!(
        Earlier, Instance, Options, Progress, Report, Solution, StoredSolution
        => Clone + Send + Sync
    );
    implements!(Archive => Sized);
    implements!(
        Booking, Change, Conflict, ConstraintCost, Cost, Demand, Diagnosis, Fault, Figure,
        InputError, ParseCostError, Score, Status
        => Eq
    );
    implements!(
        Conflict, ConstraintCost, Cost, Demand, Options, Portfolio, Presentation, Reading => Default
    );
    implements!(Cost, Figure, Status => Display);
    implements!(Cost, Status => Copy);
    implements!(Error, InputError, ParseCostError => std::error::Error + Send + Sync);
    implements!(Error => From<InputError>);
    implements!(Cost => Ord + Hash + Serialize + DeserializeOwned + FromStr<Err = ParseCostError>);
    implements!(
        Cost => Add<Output = Cost> + AddAssign + Sub<Output = Cost> + Mul<i64, Output = Cost> + Sum
    );
}

fn functions<P: AsRef<Path>, F: FnMut(&Progress) -> ControlFlow<()>>() {
    let _: fn(P) -> Fallible<Instance> = slotwright::read;
    let _: fn(&Instance, &Options, F) -> Fallible<Report> = slotwright::solve;
    let _: fn(&Instance, &Options) -> Fallible<Diagnosis> = slotwright::diagnose;
    let _: fn(&str, Option<usize>, u64) -> Fallible<Vec<u8>> = slotwright::example;
    let _: fn(&str, Option<usize>, u64) -> Fallible<Vec<u8>> = slotwright::example_workbook;
    let _: fn(&str, Option<usize>, u64) -> Fallible<Vec<(String, Vec<u8>)>> =
        slotwright::example_sheets;
    let _: Box<dyn Iterator<Item = &'static str>> = Box::new(slotwright::problems());
}

fn archive<P: AsRef<Path>, S: Into<String>>() {
    let _: fn(P) -> Fallible<Archive> = Archive::open;
    let _: fn(P, &str) -> Fallible<Archive> = Archive::open_as;
    let _: fn(P, &Reading) -> Fallible<Archive> = Archive::open_with;
    let _: fn(&Archive) -> &[String] = Archive::warnings;
    let _: fn(&Archive) -> Vec<String> = Archive::instance_ids;
    let _: fn(&Archive, Option<&str>) -> Fallible<Instance> = Archive::instance;
    let _: fn(&Archive, Option<&str>) -> Fallible<Vec<StoredSolution>> = Archive::solutions;
    let _: fn(&Archive, P, Option<&str>) -> Fallible<Vec<StoredSolution>> = Archive::solutions_in;
    let _: fn(&Archive, P, &str) -> Fallible<Solution> = Archive::best_solution_in;
    let _: fn(&Archive, P, &Instance) -> Fallible<Earlier> = Archive::earlier_in;

    let _: fn(Reading, S) -> Reading = Reading::problem;
    let _: fn(Reading, usize) -> Reading = Reading::periods;

    fields!(StoredSolution {
        label: String,
        position: usize,
        solution: Solution,
        warnings: Vec<String>,
    });
}

fn instance<P: AsRef<Path>>() {
    let _: fn(&Instance) -> &str = Instance::id;
    let _: fn(&Instance) -> &'static str = Instance::problem;
    let _: fn(&Instance) -> &[String] = Instance::warnings;
    let _: fn(&Instance) -> &'static [&'static str] = Instance::candidates;
    let _: fn(&Instance) -> Fallible<Vec<u8>> = Instance::to_bytes;
    let _: fn(&Instance) -> PathBuf = Instance::default_output;
    let _: fn(&Instance, P) -> Fallible<()> = Instance::check_output;
    let _: fn(&Instance, P, &Presentation) -> Fallible<()> = Instance::check_output_as;
    let _: fn(&Instance, P) -> Fallible<()> = Instance::export;
    let _: fn(&Instance, P, Option<&str>, Option<&Solution>) -> Fallible<()> =
        Instance::export_circuit;
    let _: fn(&Instance, P) -> Fallible<Solution> = Instance::import;
}

fn solution<P: AsRef<Path>, S: Into<String>, L: IntoIterator<Item = S>>() {
    let _: fn(&Solution) -> &Instance = Solution::instance;
    let _: fn(&Solution) -> Cost = Solution::cost;
    let _: fn(&Solution) -> Fallible<Score> = Solution::check;
    let _: fn(&Solution) -> Fallible<Vec<Fault>> = Solution::faults;
    let _: fn(&Solution) -> Fallible<Vec<Booking>> = Solution::bookings;
    let _: fn(&Solution, P) -> Fallible<()> = Solution::write;
    let _: fn(&Solution, P, &Presentation) -> Fallible<()> = Solution::write_as;

    let _: [fn(Presentation, S) -> Presentation; 4] =
        [Presentation::only, Presentation::term, Presentation::holiday, Presentation::zone];
    let _: fn(Presentation, L) -> Presentation = Presentation::bells;
}

fn options<S: Into<String>, L: IntoIterator<Item = S>, B: Into<PathBuf>>() {
    const _: Duration = Options::DEFAULT_TIME;
    const _: usize = Options::MAX_THREADS;
    let _: fn() -> usize = Options::default_threads;
    let _: [fn(Options, Duration) -> Options; 2] = [Options::time, Options::stall];
    let _: fn(Options, Instant) -> Options = Options::started;
    let _: fn(Options, B) -> Options = Options::state;
    let _: fn(Options, Cluster) -> Options = Options::cluster;
    let _: fn(Options, f64) -> Options = Options::effort;
    let _: fn(Options, Cost) -> Options = Options::target;
    let _: fn(Options, usize) -> Options = Options::threads;
    let _: fn(Options, u64) -> Options = Options::seed;
    let _: fn(Options, Solution) -> Options = Options::start_from;
    let _: [fn(Options, S) -> Options; 2] = [Options::pin, Options::maxsat_program];
    let _: fn(Options, Option<u32>) -> Options = Options::stay;
    let _: fn(Options, L) -> Options = Options::engines;
    let _: fn(Options, Portfolio) -> Options = Options::portfolio;
    let _: fn(&Options, &Instance) -> Fallible<()> = Options::check;

    let _: fn(S) -> Cluster = Cluster::new;
    let _: fn(Cluster, &str) -> Fallible<Cluster> = Cluster::token;
    let _: fn(Cluster, B) -> Cluster = Cluster::authority;
}

fn portfolio<P: AsRef<Path>, S: Into<String>>(portfolio: &Portfolio) {
    let _: fn(P) -> Fallible<Portfolio> = Portfolio::read;
    let _: fn(Portfolio, S, f64) -> Portfolio = Portfolio::with;
    let _: Box<dyn Iterator<Item = (&str, f64)>> = Box::new(Portfolio::members(portfolio));
}

fn report() {
    fields!(Progress {
        best: Solution,
        status: Status,
        bound: Option<i64>,
        elapsed: Duration,
        fraction: f64,
        campaign: Option<String>,
        is_waiting: bool,
    });
    fields!(Report {
        solution: Solution,
        status: Status,
        bound: Option<i64>,
        elapsed: Duration,
        first_feasible: Option<Duration>,
        seed: u64,
        threads: usize,
        engines: Vec<EngineReport>,
        members: Vec<MemberReport>,
        neighbourhoods: Vec<NeighbourhoodReport>,
        measurements: Vec<Measurement>,
        notes: Vec<String>,
        warnings: Vec<String>,
    });
    fields!(EngineReport {
        name: String,
        time: Duration,
        moves: u64,
        conflicts: u64,
        improvements: u64,
    });
    fields!(MemberReport {
        name: String,
        engine: String,
        time: Duration,
        improvements: u64,
        bounds: u64,
    });
    fields!(NeighbourhoodReport {
        name: String,
        calls: u64,
        solved: u64,
        improved: u64,
        gain: u64,
        effort: f64,
    });
    fields!(Measurement { member: String, figures: BTreeMap<String, f64> });
    let _: [Status; 4] = [Status::Optimal, Status::Feasible, Status::Infeasible, Status::Unknown];
}

fn score() {
    // Programs build a cost from its two fields, so it cannot gain a third.
    const _: [Cost; 3] = [Cost::ZERO, Cost::new(0, 1), Cost { hard: 0_i64, soft: 1_i64 }];
    const _: bool = Cost::ZERO.is_feasible();
    let _: fn(i64, i64) -> Cost = Cost::new;
    let _: fn(Cost) -> bool = Cost::is_feasible;

    fields!(Score { cost: Cost, constraints: Vec<ConstraintCost>, figures: Vec<Figure> });
    fields!(ConstraintCost {
        id: String,
        name: String,
        kind: String,
        meaning: String,
        required: bool,
        cost: i64,
        points: Vec<String>,
    });
    let _: fn(&Figure) -> &'static str = Figure::id;
    let _: fn(&Figure) -> f64 = Figure::value;
}

fn explanation() {
    fields!(Fault {
        rule: String,
        cell: Option<String>,
        required: bool,
        cost: i64,
        sentence: String,
        people: Vec<String>,
    });
    let _: Diagnosis = Diagnosis::Possible;
    let _: fn(Conflict) -> Diagnosis = Diagnosis::Impossible;
    let _: fn(Vec<Demand>) -> Diagnosis = Diagnosis::Undecided;
    fields!(Conflict { counts: Vec<String>, demands: Vec<Demand>, is_minimal: bool });
    fields!(Demand {
        about: String,
        text: String,
        source: String,
        is_pin: bool,
        is_enough_to_relax: bool,
        is_enough_to_drop: bool,
    });
}

fn replanning() {
    fields!(Earlier {
        solution: Solution,
        misfits: Vec<String>,
        warnings: Vec<String>,
        bookings: Vec<Booking>,
    });
    let _: fn(&Earlier, &[Booking]) -> Vec<Change> = Earlier::changes;
    fields!(Booking { lesson: String, when: String, people: Vec<(String, String)> });
    fields!(Change { before: Option<Booking>, after: Option<Booking> });
}

fn errors(error: Error) {
    let _: fn(InputError) -> Error = Error::Input;
    let _: [fn(String) -> Error; 2] = [Error::Usage, Error::Failed];
    if let Error::Output { path, cause, .. } = error {
        let _: (PathBuf, io::Error) = (path, cause);
    }
    fields!(InputError { path: PathBuf, line: Option<usize>, cause: String });
}

#[test]
fn the_values_that_programs_store_or_compare_are_as_released() {
    assert_eq!(serde_json::to_string(&Cost::new(1, 25)).unwrap(), r#"{"hard":1,"soft":25}"#);
    assert_eq!(Cost::new(1, 25).to_string(), "1/25");
    let statuses = [Status::Optimal, Status::Feasible, Status::Infeasible, Status::Unknown];
    assert_eq!(statuses.map(|it| it.to_string()), ["optimal", "feasible", "infeasible", "unknown"]);
    for problem in ["school", "exams", "courses", "sports", "defences", "machine"] {
        assert!(slotwright::problems().any(|name| name == problem), "{problem}");
    }
}
