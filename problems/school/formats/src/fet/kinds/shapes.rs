//! The rules on the shape of a person's days: gaps, early starts, spans, runs and rest.
//!
//! Breaks and a person's own unavailable times are neither gaps nor hours at which a day could begin. So people with
//! other unavailable times get another rule.

use std::collections::BTreeMap;

use school_document::primitives::{Motif, Tolerance};
use school_document::rules::{
    AvoidCombinations, Flaw, LimitDailyFlaws, LimitIdleTimes, TimeGroupLimit,
};
use school_document::{ResourceId, TimeId};

use super::subjects::Subjects;
use crate::fet::Result;
use crate::fet::week::{Mode, Window};

type Days = Vec<Vec<TimeId>>;

impl Subjects<'_, '_> {
    /// The days without their closed times, each time with the people whose days those are.
    fn usable(&self, days: &[Vec<TimeId>]) -> BTreeMap<Days, Vec<ResourceId>> {
        let (builder, mut all) = (&self.reading.builder, BTreeMap::<Days, Vec<ResourceId>>::new());
        for &person in self.resources.iter().filter(|&&person| !builder.lessons[person].is_empty())
        {
            let is_open = |time: &TimeId| {
                !builder.breaks.contains(time) && !builder.unavailable[person].contains(time)
            };
            let own =
                days.iter().map(|day| day.iter().copied().filter(is_open).collect::<Vec<_>>());
            all.entry(own.filter(|day| !day.is_empty()).collect()).or_default().push(person);
        }
        all
    }

    fn flaws(&mut self, resources: Vec<ResourceId>, days: Days, flaw: Flaw, tolerance: Tolerance) {
        let days = self.reading.builder.time_groups(days);
        self.reading.add(LimitDailyFlaws { resources, days, flaw, tolerance });
    }

    fn flaws_in_usable(&mut self, window: Window, flaw: Flaw, tolerance: Tolerance) -> Result<()> {
        for (days, people) in self.usable(&self.stretches(window)?) {
            self.flaws(people, days, flaw, tolerance);
        }
        Ok(())
    }

    fn avoid(&mut self, combinations: Vec<Motif>) -> Result<()> {
        self.reading.add(AvoidCombinations {
            resources: self.resources.clone(),
            combinations,
            most: 0,
        });
        Ok(())
    }

    /// 1 if one day may pass a limit by one.
    fn exception(&self) -> Result<u32> {
        self.reading.fields.flag_or("Allow_One_Day_Exception_of_Plus_One", false).map(u32::from)
    }

    fn gaps_in_all(&mut self, days: &[Vec<TimeId>]) -> Result<()> {
        let bounds = self.reading.at_most("Max_Gaps")?;
        for (days, resources) in self.usable(days) {
            let groups = self.reading.builder.time_groups(days);
            self.reading.add(LimitIdleTimes(TimeGroupLimit { resources, groups, bounds }));
        }
        Ok(())
    }

    pub fn weekly_gaps(&mut self, window: Window) -> Result<()> {
        self.gaps_in_all(&self.stretches(window)?)
    }

    pub fn daily_gaps(&mut self, window: Window) -> Result<()> {
        self.flaws_in_usable(
            window,
            Flaw::Gap,
            Tolerance { each: self.number("Max_Gaps")?, spare: self.exception()? },
        )
    }

    /// Limits the gaps within a morning and those within its afternoon, together.
    pub fn gaps_in_both_halves(&mut self) -> Result<()> {
        let hours = self.reading.data.week.hours.count();
        self.stretches(Window::RealDay)?
            .iter()
            .try_for_each(|day| self.gaps_in_all(&[day[..hours].into(), day[hours..].into()]))
    }

    pub fn no_gaps(&mut self, window: Window) -> Result<()> {
        self.flaws_in_usable(window, Flaw::Gap, Tolerance::default())
    }

    /// Days begin at their first usable hour, but so many may begin at the second.
    pub fn early(&mut self, window: Window) -> Result<()> {
        let late_days = self.number("Max_Beginnings_At_Second_Hour")?;
        if late_days > 1 {
            self.flaws_in_usable(window, Flaw::LateStart, Tolerance::in_each(1))?;
        }
        self.flaws_in_usable(window, Flaw::LateStart, Tolerance::in_all(late_days))
    }

    pub fn span(&mut self, window: Window) -> Result<()> {
        let (flaw, tolerance) =
            (Flaw::SpanBeyond(self.number("Max_Span")?), Tolerance::in_all(self.exception()?));
        self.flaws(self.resources.clone(), self.stretches(window)?, flaw, tolerance);
        Ok(())
    }

    pub fn runs(&mut self, window: Window) -> Result<()> {
        let flaw = if self.reading.is_hard() { Flaw::RunBeyond } else { Flaw::RunLongerThan };
        let flaw = flaw(self.number("Maximum_Hours_Continuously")?);
        self.flaws(self.resources.clone(), self.stretches(window)?, flaw, Tolerance::default());
        Ok(())
    }

    /// Keeps free hours from the end of one listed day to the start of the next: over noon, or else overnight.
    pub fn rest(&mut self, over_noon: bool) -> Result<()> {
        let (days, least) =
            (self.stretches(Window::Day)?, self.number("Minimum_Resting_Hours")? as usize);
        let has_halves = self.reading.data.week.mode == Mode::Halves;
        if over_noon {
            self.stretches(Window::RealDay)?;
        }
        let is_circular = self.reading.fields.flag_or("Circular", false)?;
        let firsts = (0..days.len() - usize::from(!is_circular))
            .filter(|day| !has_halves || (day % 2 == 0) == over_noon);
        let mut combinations = Vec::new();
        for (first, next) in firsts.map(|day| (&days[day], &days[(day + 1) % days.len()])) {
            for late in 1..=least.min(first.len()) {
                combinations.push(Motif::busy_in(&[
                    &first[first.len() - late..],
                    &next[..next.len().min(least + 1 - late)],
                ]));
            }
        }
        self.avoid(combinations)
    }

    /// Forbids lessons in so many stretches in a row.
    pub fn not_in_a_row(&mut self, window: Window, length: usize) -> Result<()> {
        self.avoid(in_a_row(&self.stretches(window)?, length).collect())
    }

    /// Forbids four busy halves in a row. A flag allows those that begin on an afternoon.
    pub fn max_three_halves(&mut self) -> Result<()> {
        self.stretches(Window::RealDay)?;
        let has_exception = self
            .reading
            .fields
            .flag_or("Allow_Afternoon_Morning_Afternoon_Morning_Exception", false)?;
        self.avoid(
            in_a_row(&self.stretches(Window::Day)?, 4)
                .step_by(1 + usize::from(has_exception))
                .collect(),
        )
    }

    /// Limits the motifs that `single_gaps` finds in each person's usable days.
    fn max_single_gaps(
        &mut self,
        window: Window,
        single_gaps: impl Fn(&[TimeId]) -> Vec<Motif>,
    ) -> Result<()> {
        let most = self.number("Max_Single_Gaps")?;
        for (days, resources) in self.usable(&self.stretches(window)?) {
            let combinations = days.iter().flat_map(|day| single_gaps(day)).collect();
            self.reading.add(AvoidCombinations { resources, combinations, most });
        }
        Ok(())
    }

    pub fn single_gaps_in_selection(&mut self) -> Result<()> {
        let selected = self.reading.selected_slots()?;
        self.max_single_gaps(Window::Day, |day| {
            day.windows(3).filter(|it| selected.contains(&it[1])).map(single_gap).collect()
        })
    }

    /// Limits the days that begin at their second hour.
    pub fn single_early_gaps(&mut self, window: Window) -> Result<()> {
        let second_hour =
            |hours: &[TimeId]| Motif::busy_throughout(&hours[1..]).free_at(&hours[..1]);
        self.max_single_gaps(window, |day| day.windows(2).take(1).map(second_hour).collect())
    }

    pub fn single_gaps_at_noon(&mut self) -> Result<()> {
        let week = &self.reading.data.week;
        let spans_noon = |hours: &&[TimeId]| week.day_of(hours[0]) != week.day_of(hours[2]);
        self.max_single_gaps(Window::RealDay, |day| {
            day.windows(3).filter(spans_noon).map(single_gap).collect()
        })
    }
}

fn in_a_row(stretches: &[Vec<TimeId>], length: usize) -> impl Iterator<Item = Motif> {
    stretches.windows(length).map(|row| Motif { busy: row.into(), free: Vec::new() })
}

/// The middle one of three hours is free, and the others are busy.
fn single_gap(hours: &[TimeId]) -> Motif {
    Motif::busy_throughout(&[hours[0], hours[2]]).free_at(&hours[1..2])
}
