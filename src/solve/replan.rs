//! A search with pins or a cost for moving. Its caller hears only of the instance's own costs, and of
//! no proof that holds just under the added rules.

use std::ops::ControlFlow;

use slotwright_proto::v1;

use crate::{Cost, Error, Instance, Options, Progress, Report, Solution, Status};

pub fn solve(
    instance: &Instance,
    options: &Options,
    on_progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Report, Error> {
    let searched = options.searched(instance)?;
    let mut inner = options.clone();
    inner.start =
        options.start.as_ref().map(|start| searched.scored(start.packed.clone())).transpose()?;
    let status = |status: Status, cost: Cost| match status {
        _ if cost == Cost::ZERO => v1::Status::Optimal,
        _ if cost.is_feasible() => v1::Status::Feasible,
        Status::Infeasible if options.replan.pins.is_empty() => v1::Status::Infeasible,
        _ => v1::Status::Unknown,
    };
    let mut own: Option<Solution> = None;
    let report = super::search(&searched, &inner, &mut |progress| {
        let known = own.take().filter(|own| own.packed == progress.best.packed);
        own = known.or_else(|| instance.scored(progress.best.packed.clone()).ok());
        let best = own.clone().unwrap_or_else(|| progress.best.clone());
        let status = Status::of(status(progress.status, best.cost()));
        on_progress(&Progress { best, status, bound: None, ..progress.clone() })
    })?;
    let best = instance.scored(report.solution.packed.clone())?;
    let mut campaign =
        v1::Campaign { cost: Some(best.cost().into()), bound: None, ..report.campaign };
    campaign.set_status(status(report.status, best.cost()));
    if best.cost().is_feasible() && !report.solution.cost().is_feasible() {
        campaign.warnings.push(
            "no valid timetable was found that keeps all pins, and this one breaks some".into(),
        );
    }
    Ok(Report::new(campaign, best))
}
