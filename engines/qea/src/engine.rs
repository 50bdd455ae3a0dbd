//! The engine's members and stages.
//!
//! Each task evolves one island. A campaign is cut into epochs, between which the islands meet in the
//! coordinator's pool: each begins the next epoch with a different migrant from there.

use slotwright_common::{Duty, Engine, Member, Setting, Share, Span, Start, Strategy};

use crate::settings::QeaSettings;

/// The number of stages.
const EPOCHS: usize = 6;

/// Quantum-inspired evolution, with the members `qea` and `qea-without-rotation`.
pub struct Qea;

/// Whether the rotation gate is applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rotation {
    On,
    /// Only the repair and the migration are left, which shows what the learning earns.
    Off,
}

impl Rotation {
    /// The name of the part that a member can be without.
    const PART: &str = "rotation";

    pub fn of(member: &Strategy) -> Self {
        if member.without.as_deref() == Some(Self::PART) { Self::Off } else { Self::On }
    }
}

impl Engine for Qea {
    fn name(&self) -> &'static str {
        "qea"
    }

    fn parts(&self) -> Vec<&'static str> {
        vec![Rotation::PART]
    }

    fn members_on_request(&self) -> &'static [&'static str] {
        &["qea"]
    }

    fn settings(&self) -> Vec<Setting> {
        QeaSettings::table()
    }

    fn duty(&self, _: &Strategy) -> Duty {
        Duty::OwnStages
    }

    fn stages(&self, members: &[&Share], is_first: bool) -> Vec<Vec<Member>> {
        let islands = |epoch: usize| {
            let start = if is_first && epoch == 0 { Start::Fresh } else { Start::Pool };
            let island = |line: &&Share| {
                Member::new(line.strategy.clone(), line.share / EPOCHS as f64, start, Span::Stage)
            };
            members.iter().map(island).collect()
        };
        (0..EPOCHS).map(islands).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn islands_begin_apart_and_then_meet_in_the_pool() {
        let line = Share { strategy: Strategy::new("qea", "qea"), share: 1.0 };
        let starts: Vec<Start> =
            Qea.stages(&[&line], true).iter().flatten().map(|it| it.start).collect();
        assert_eq!(starts, [&[Start::Fresh][..], &[Start::Pool; EPOCHS - 1]].concat());
    }
}
