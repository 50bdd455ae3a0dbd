//! Cuts a session into parts that can be solved apart, after Gogos, Dimitsas, Nastos and Valouxis (2021).
//!
//! *Noise* exams can always be placed at no cost, and are put back last. What remains falls into
//! components that share no student, so their costs add up.

mod part;

use std::cmp::Reverse;
use std::sync::OnceLock;

use index_vec::{IndexVec, index_vec};

pub use self::part::{Node, Part};
use crate::model::{ExamId, REACH, Session, Timetable};

/// The smallest components are bundled, so that there are no more coolings to share the time than this.
const MOST_BUNDLES: usize = 6;

pub struct Presolved {
    /// The noise exams, in the order in which they are put back.
    noise: Vec<ExamId>,
    /// The exams of each component, the largest first.
    pub components: Vec<Vec<ExamId>>,
    /// Bundle 0 holds all components, and the others divide them up.
    bundles: Vec<Bundle>,
}

/// One or more components that a task searches together.
struct Bundle {
    exams: Vec<ExamId>,
    /// The bundle's graph, which is built when a task first needs it.
    part: OnceLock<Part>,
}

impl Session {
    /// Returns the session's presolve, which the first caller works out.
    pub fn presolved(&self) -> &Presolved {
        self.derived.get(|| Presolved::new(self))
    }
}

impl Presolved {
    fn new(session: &Session) -> Self {
        let peeled = peel(session);
        let costless = (session.periods.len() - 1) / (REACH + 1) + 1;
        let (mut components, small): (Vec<_>, Vec<_>) =
            components(session, &peeled).into_iter().partition(|exams| exams.len() > costless);
        components.sort_by_key(|exams| Reverse(exams.len()));
        let (large, rest) = components.split_at(components.len().min(MOST_BUNDLES - 1));
        let bundles = [components.concat()]
            .into_iter()
            .chain(large.to_vec())
            .chain((!rest.is_empty()).then(|| rest.concat()));
        Self {
            noise: small.into_iter().flatten().chain(peeled.into_iter().rev()).collect(),
            bundles: bundles.map(|exams| Bundle { exams, part: OnceLock::new() }).collect(),
            components,
        }
    }

    /// Lists the exams of each bundle. Bundle 0 has those of all the others.
    pub fn bundles(&self) -> impl Iterator<Item = &[ExamId]> {
        self.bundles.iter().map(|bundle| &bundle.exams[..])
    }

    /// Returns a bundle's graph, or `None` if there is no such bundle.
    pub fn part(&self, session: &Session, bundle: usize) -> Option<&Part> {
        let Bundle { exams, part } = self.bundles.get(bundle)?;
        Some(part.get_or_init(|| Part::new(session, exams)))
    }

    /// Gives each noise exam the first period in which it costs nothing.
    pub fn put_back(&self, session: &Session, timetable: &mut Timetable) {
        self.noise.iter().for_each(|&exam| timetable[exam] = None);
        for &exam in &self.noise {
            let taken: Vec<usize> =
                session.conflicts[exam].iter().filter_map(|&(other, _)| timetable[other]).collect();
            let is_costless =
                |period: &usize| taken.iter().all(|other| other.abs_diff(*period) > REACH);
            timetable[exam] = (0..session.periods.len()).find(is_costless);
        }
    }
}

/// Removes, one by one, the exams that have too few neighbours left to make every period cost
/// something. Returns them in the order of removal.
fn peel(session: &Session) -> Vec<ExamId> {
    let is_noise = |degree: usize| (2 * REACH + 1) * degree < session.periods.len();
    let mut degrees: IndexVec<ExamId, usize> = session.conflicts.iter().map(Vec::len).collect();
    let mut peeled: Vec<ExamId> =
        degrees.indices().filter(|&exam| is_noise(degrees[exam])).collect();
    let mut next = 0;
    while let Some(&exam) = peeled.get(next) {
        for &(other, _) in &session.conflicts[exam] {
            degrees[other] -= 1;
            if is_noise(degrees[other]) && !is_noise(degrees[other] + 1) {
                peeled.push(other);
            }
        }
        next += 1;
    }
    peeled
}

fn components(session: &Session, without: &[ExamId]) -> Vec<Vec<ExamId>> {
    let mut seen: IndexVec<ExamId, bool> = index_vec![false; session.exams.len()];
    without.iter().for_each(|&exam| seen[exam] = true);
    let mut components = Vec::new();
    for first in session.exams.indices() {
        let (mut component, mut waiting) = (Vec::new(), vec![first]);
        while let Some(exam) = waiting.pop() {
            if !std::mem::replace(&mut seen[exam], true) {
                component.push(exam);
                waiting.extend(
                    session.conflicts[exam]
                        .iter()
                        .map(|&(other, _)| other)
                        .filter(|&other| !seen[other]),
                );
            }
        }
        components.extend((!component.is_empty()).then_some(component));
    }
    components
}
