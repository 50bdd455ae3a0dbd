//! Keeps the output files up to date while the search runs, so that a kill leaves a recent best.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use slotwright::{Cost, Error, Solution};

/// The least time between two writes.
const PAUSE: Duration = Duration::from_millis(500);
/// Writing a very large school takes at most one part in so many of the time.
const PAUSE_PER_WRITE: u32 = 20;

pub struct Checkpoint<'a> {
    paths: &'a [PathBuf],
    /// The cost last written or, at first, that of the starting point, which is no news.
    written: Option<Cost>,
    due: Instant,
    failing: bool,
}

impl<'a> Checkpoint<'a> {
    pub fn new(paths: &'a [PathBuf]) -> Self {
        Self { paths, written: None, due: Instant::now(), failing: false }
    }

    /// Writes the solution if it is news and a write is due. Of several failures in a row only
    /// the first is returned.
    pub fn offer(&mut self, best: &Solution) -> Result<(), Error> {
        let began = Instant::now();
        if best.cost() >= *self.written.get_or_insert(best.cost()) || began < self.due {
            return Ok(());
        }
        let result = self.write(best);
        self.due = Instant::now() + PAUSE.max(began.elapsed() * PAUSE_PER_WRITE);
        if result.is_ok() {
            self.written = Some(best.cost());
        }
        let was_failing = std::mem::replace(&mut self.failing, result.is_err());
        if was_failing { Ok(()) } else { result }
    }

    /// Writes the result. If its place has become unwritable, it is saved among the temporary
    /// files, and the error says where.
    pub fn finish(self, best: &Solution) -> Result<()> {
        let Err(fault) = self.write(best) else { return Ok(()) };
        match rescue(best) {
            Ok(path) => bail!("{fault}; the solution was saved as {}", path.display()),
            Err(_) => Err(fault.into()),
        }
    }

    /// One failure does not keep the other files from being written.
    fn write(&self, solution: &Solution) -> Result<(), Error> {
        let results: Vec<_> = self.paths.iter().map(|path| solution.write(path)).collect();
        results.into_iter().collect()
    }
}

fn rescue(solution: &Solution) -> Result<PathBuf> {
    let folder = tempfile::Builder::new().prefix("slotwright-").tempdir()?;
    let name = solution.instance().default_output();
    solution.write(folder.path().join(&name))?;
    Ok(folder.keep().join(name))
}
