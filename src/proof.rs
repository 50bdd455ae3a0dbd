//! The evidence for bounds: certificates that slotwright checks, and refutations that other programs check.

use std::path::Path;
use std::sync::Arc;
use std::{fmt, io};

use slotwright_common::{
    self as common, Cancellation, Certifying, Limit, Refutation, Source, write_atomically,
};

use crate::{Error, InputError, Instance, Options};

/// Prices which prove that no valid solution of an instance costs less than a bound. It is cheap to clone.
///
/// Every certificate that this library hands out has been verified against its instance.
#[derive(Clone)]
pub struct Certificate {
    instance: Instance,
    bound: i64,
    text: Arc<str>,
}

impl Certificate {
    /// The certificate that a coordinator in this process has verified, or else the trivial one.
    pub(crate) fn verified(
        instance: &Instance,
        known: Option<&common::Certificate>,
    ) -> Option<Self> {
        let common::Certificate { claimed, text } =
            known.cloned().or(instance.inner.certifying().map(Certifying::trivial))?;
        Some(Self { instance: instance.clone(), bound: claimed.soft, text })
    }

    /// No valid solution has a lower soft cost.
    pub fn bound(&self) -> i64 {
        self.bound
    }

    /// Writes it atomically, as JSON. The instance's own file is never overwritten.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        (self.instance.refuse_input(path))
            .and_then(|()| write_atomically(path, self.text.as_bytes()))
            .map_err(|cause| Error::output(path, cause))
    }
}

impl fmt::Debug for Certificate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Certificate").field("bound", &self.bound).finish_non_exhaustive()
    }
}

impl Instance {
    /// Reads a certificate and verifies it in integers. It is an error if the certificate does not hold.
    pub fn verify(&self, path: impl AsRef<Path>) -> Result<Certificate, Error> {
        self.checker()?;
        let source = Source::read(path.as_ref())?;
        let text = slotwright_input::decode(&source)?.content;
        self.certificate(&text).map_err(|cause| {
            InputError::new(&source.path, format!("the certificate does not hold: {cause}")).into()
        })
    }

    /// The certificate with this text, if it holds.
    pub(crate) fn certificate(&self, text: &str) -> Result<Certificate, String> {
        let bound = self.checker().map_err(|fault| fault.to_string())?.verify(text)?.soft;
        Ok(Certificate { instance: self.clone(), bound, text: text.into() })
    }

    /// Proves with a SAT solver that no valid solution has a soft cost `below` some number or, given none, that there
    /// is no valid solution. It writes the formula as DIMACS and its refutation as DRAT, for a checker such as `rate`
    /// or `drat-trim`. Only the time of the options counts.
    ///
    /// Returns whether the proof was found in time. If not, nothing is written. A false claim is an error.
    pub fn refute(
        &self,
        below: Option<i64>,
        formula: impl AsRef<Path>,
        proof: impl AsRef<Path>,
        options: &Options,
    ) -> Result<bool, Error> {
        let paths = [formula.as_ref(), proof.as_ref()];
        refute_until(self, below, paths, options, &Cancellation::default())
    }

    pub(crate) fn checker(&self) -> Result<&dyn Certifying, Error> {
        let refusal = || {
            Error::Usage(format!(
                "only schools have proofs, and this is a problem of {}",
                self.problem()
            ))
        };
        self.inner.certifying().ok_or_else(refusal)
    }
}

/// [`Instance::refute`], which also ends when it is told to stop.
pub fn refute_until(
    instance: &Instance,
    below: Option<i64>,
    paths: [&Path; 2],
    options: &Options,
    stop: &Cancellation,
) -> Result<bool, Error> {
    let (checker, below) = (instance.checker()?, below.map(|below| below.max(0)));
    let draft = |path: &Path| {
        let draft = instance.refuse_input(path).and_then(|()| common::Draft::new(path));
        draft.map_err(|cause| Error::output(path, cause))
    };
    let drafts = [draft(paths[0])?, draft(paths[1])?];
    let request = Refutation { below, formula: drafts[0].path(), proof: drafts[1].path() };
    let mut limit = Limit::new(common::Budget { time: options.time, effort: None }, stop.clone());
    let is_done = checker
        .refute(request, &mut limit)
        .map_err(|cause| Error::output(paths[1], io::Error::other(cause)))?;
    for (draft, path) in drafts.into_iter().zip(paths).filter(|_| is_done) {
        draft.finish().map_err(|cause| Error::output(path, cause))?;
    }
    Ok(is_done)
}

/// Fails unless a proof of this instance can be written to this path.
pub fn check_proof_output(instance: &Instance, path: &Path) -> Result<(), Error> {
    instance.checker()?;
    (instance.refuse_input(path).and_then(|()| common::check_writable(path)))
        .map_err(|cause| Error::output(path, cause))
}
