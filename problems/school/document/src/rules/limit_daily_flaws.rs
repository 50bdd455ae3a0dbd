//! A resource's days should have a good shape: few gaps, early starts, short spans and short runs. The deviation is
//! the number of flaws that are not tolerated.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, ResourceId, TimeGroupId, TimeId};
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::{List, Motif, Primitive, Tolerance};
use crate::view::View;
use crate::words::Outline;

/// Charges for days of a poor shape.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LimitDailyFlaws {
    /// The resources, each of which is a point of application.
    pub resources: Vec<ResourceId>,
    /// The days. Times that a day leaves out, such as its breaks, are passed over.
    pub days: Vec<TimeGroupId>,
    /// What is counted in each day.
    pub flaw: Flaw,
    /// How many are tolerated.
    pub tolerance: Tolerance,
}

/// Something that is counted in a day.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Flaw {
    /// A free period between two lessons.
    Gap,
    /// A free period before the first lesson.
    LateStart,
    /// A period by which the day, from its first lesson to its last, is longer than this.
    SpanBeyond(u32),
    /// A run of more than so many periods without a pause, however long it is.
    RunLongerThan(u32),
    /// A period by which a run is longer than this.
    RunBeyond(u32),
}

impl RuleKind for LimitDailyFlaws {
    type Point = ResourceId;

    const MEANING: &str = "days with gaps, late starts or long stretches";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.resources
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &resource in &self.resources {
            let counts = self.days.iter().map(|&day| self.flaws(resource, day, view).len() as i64);
            verdict(Point::Resource(resource), &[self.tolerance.deviation(counts)]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let days = self.days.iter().map(|&day| self.flaw.motifs(&school.time_groups[day].members));
        vec![Primitive::Motifs {
            resources: List::from(&self.resources),
            groups: days.map(List::from).collect(),
            tolerance: self.tolerance,
        }]
    }

    fn demand(&self, _: ResourceId, outline: &Outline<'_>) -> String {
        let ((_, within), (noun, rest)) = (outline.groups(&self.days), self.flaw.words());
        format!("has no {noun}{rest}{within}{}", self.allowance())
    }

    fn breach(&self, resource: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let mut days: Vec<(TimeGroupId, Vec<TimeId>)> =
            self.days.iter().map(|&day| (day, self.flaws(resource, day, view))).collect();
        days.retain(|(_, times)| times.len() > self.tolerance.each as usize);
        let times: Vec<TimeId> = days.into_iter().flat_map(|(_, times)| times).collect();
        let ((noun, rest), at) = (self.flaw.words(), outline.at(times.iter().copied()));
        let number = count(times.len(), noun);
        Breach {
            words: format!("has {number}{rest} {at}; none is allowed{}", self.allowance()),
            times,
        }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.resources.fits(school) && self.days.fits(school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let periods = dice.random.below(4) as u32;
        let flaws = [Flaw::SpanBeyond, Flaw::RunLongerThan, Flaw::RunBeyond].map(|it| it(periods));
        let flaw = dice.one_of(&[&flaws[..], &[Flaw::Gap, Flaw::LateStart]].concat());
        Self {
            resources: dice.resources(0.3),
            days: dice.time_groups(),
            flaw,
            tolerance: dice.tolerance(),
        }
    }
}

impl LimitDailyFlaws {
    /// A time for each flaw of a day.
    fn flaws(&self, resource: ResourceId, day: TimeGroupId, view: &View<'_>) -> Vec<TimeId> {
        let times = &view.school.time_groups[day].members[..];
        let is_busy = |time: &TimeId| view.is_busy(resource, *time);
        let (Some(first), Some(last)) =
            (times.iter().position(is_busy), times.iter().rposition(is_busy))
        else {
            return Vec::new();
        };
        let runs = times.split(|time| !is_busy(time));
        match self.flaw {
            Flaw::Gap => view.idle_times(resource, times).collect(),
            Flaw::LateStart => times[..first].into(),
            Flaw::SpanBeyond(most) => {
                times[first..=last].iter().skip(most as usize).copied().collect()
            }
            Flaw::RunLongerThan(most) => {
                runs.filter_map(|run| run.get(most as usize)).copied().collect()
            }
            Flaw::RunBeyond(most) => {
                runs.flat_map(|run| run.iter().skip(most as usize)).copied().collect()
            }
        }
    }

    /// What follows "has no gap" or "none is allowed".
    fn allowance(&self) -> String {
        match self.tolerance {
            Tolerance { each: 0, spare: 0 } => String::new(),
            Tolerance { each: 0, spare } => format!(" beyond {spare} in all"),
            Tolerance { each, spare: 0 } => format!(" beyond {each} a day"),
            Tolerance { each, spare } => format!(" beyond {each} a day and {spare} more in all"),
        }
    }
}

impl Flaw {
    /// Motifs of which a day shows as many as it has flaws.
    fn motifs(self, day: &[TimeId]) -> Vec<Motif> {
        let motif = |hour: usize| {
            let (before, now, after) = (&day[..hour], &day[hour..=hour], &day[hour + 1..]);
            let run = |most: u32| day.get(hour..=hour + most as usize).map(Motif::busy_throughout);
            match self {
                Self::Gap => Some(Motif::busy_in(&[before, after]).free_at(now)),
                Self::LateStart => Some(Motif::busy_in(&[after]).free_at(&day[..=hour])),
                Self::SpanBeyond(most) => {
                    Some(Motif::busy_in(&[&day[..=hour], day.get(hour + most as usize..)?]))
                }
                Self::RunLongerThan(most) => {
                    Some(run(most)?.free_at(&before[hour.saturating_sub(1)..]))
                }
                Self::RunBeyond(most) => run(most),
            }
        };
        let can_show = |motif: &Motif| motif.busy.iter().all(|times| !times.is_empty());
        (0..day.len()).filter_map(motif).filter(can_show).collect()
    }

    /// The noun for one flaw, and the words that follow it.
    fn words(self) -> (&'static str, String) {
        match self {
            Self::Gap => ("gap", String::new()),
            Self::LateStart => ("free period", " before the first lesson".into()),
            Self::SpanBeyond(most) => ("period", format!(" past a day's span of {most}")),
            Self::RunLongerThan(most) => {
                ("run", format!(" of more than {}", count(most, "period")))
            }
            Self::RunBeyond(most) => ("period", format!(" past {most} in a row")),
        }
    }
}
