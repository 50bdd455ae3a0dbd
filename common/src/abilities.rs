//! What a worker can do beyond running plain tasks.
//!
//! The protocol only grows, and a worker of an older release ignores the fields that it does not
//! know. So each report lists its worker's abilities, each campaign says which it needs, and a worker
//! gets tasks only of the campaigns whose needs it meets. A worker that lists none has none.

use std::collections::BTreeSet;

/// Something that a campaign may need of a worker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ability {
    /// The worker was started with a maxSAT program.
    MaxsatProgram,
    /// The worker searches with the [`Overrides`](crate::Overrides) of a task.
    Settings,
    /// The worker reads schools in their serial form, in which those are packed that XHSTT cannot say.
    SerialSchools,
    /// The worker runs [legs](crate::Leg) of coolings. Without this it gets a whole cooling of its own.
    Legs,
    /// The worker has the engines that make [certificates](crate::Certificate).
    Certificates,
    /// The worker reads the schools of FET's files.
    FetSchools,
}

/// The abilities that a worker has, or that a campaign needs.
pub type Abilities = BTreeSet<Ability>;

impl Ability {
    /// The abilities that every worker of this release has, each with its name in a report. A
    /// released name never changes. A maxSAT program has a field of its own there.
    pub const BUILT_IN: &[(Self, &str)] = &[
        (Self::Settings, "settings"),
        (Self::SerialSchools, "serial-schools"),
        (Self::Legs, "legs"),
        (Self::Certificates, "certificates"),
        (Self::FetSchools, "fet-schools"),
    ];

    /// The abilities of a worker of this release.
    pub fn of_this_release(has_program: bool) -> Abilities {
        let built_in = Self::BUILT_IN.iter().map(|&(ability, _)| ability);
        built_in.chain(has_program.then_some(Self::MaxsatProgram)).collect()
    }

    /// The words that follow "it needs a worker" in a warning.
    pub fn wanted(self) -> &'static str {
        match self {
            Self::MaxsatProgram => "with --maxsat-program",
            Self::Settings => "of a release that knows --set",
            Self::SerialSchools => "of a release that knows this school's rules",
            Self::Legs => "of a release that knows checkpoints",
            Self::Certificates => "of a release that knows certificates",
            Self::FetSchools => "of a release that reads FET's files",
        }
    }
}
