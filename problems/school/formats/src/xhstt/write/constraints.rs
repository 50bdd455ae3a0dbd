//! Writes a school's constraints, if XHSTT has their kinds.

use school_document::rules::{ClusterBusyTimes, LimitBusyTimes, LimitIdleTimes, Rule};
use school_document::{
    Bounds, Catalogue, Constraint, CostFunction, Pair, School, TimeGroupId, TimeId,
};
use slotwright_input::xml::Writer;

use super::elements::{define, point_tag, refer};
use crate::xhstt::read::KINDS;

fn tag(constraint: &Constraint) -> String {
    format!("{}Constraint", constraint.rule.kind())
}

/// Refuses the first constraint whose kind XHSTT lacks.
pub fn check(school: &School) -> Result<(), String> {
    let is_lacking = |it: &&Constraint| {
        KINDS.iter().all(|kind| kind.tag.strip_suffix("Constraint") != Some(it.rule.kind()))
    };
    school.constraints.iter().find(is_lacking).map_or(
        Ok(()),
        |Constraint { label, rule, .. }| {
            Err(format!(
                "XHSTT has no constraint for the rule {:?}, on {}",
                label.name,
                rule.meaning()
            ))
        },
    )
}

/// Whether a school is read back from XHSTT with all that it has. It may be exported without what is only shown.
pub fn keeps_all(school: &School) -> bool {
    school.appearance.is_plain() && check(school).is_ok()
}

/// Why KHE would refuse the school, if it would. The archive's own evaluator is built on it. We read such a file
/// all the same, so a school is still packed as one.
pub fn objection(school: &School) -> Option<String> {
    let has_hole = |&group: &TimeGroupId| {
        school.time_groups[group].members.windows(2).any(|pair| pair[0] + 1 != pair[1])
    };
    let is_refused = |constraint: &&Constraint| matches!(&constraint.rule, Rule::LimitIdleTimes(rule) if rule.0.groups.iter().any(has_hole));
    let constraint = school.constraints.iter().find(is_refused)?;
    let origin = constraint.rule.points().first().and_then(|&it| school.origin(constraint, it));
    Some(format!(
        "other programs refuse the rule {:?}{} in XHSTT, which counts gaps only over periods that follow one \
         another: leave no hole in its times",
        constraint.label.name,
        origin.map_or(String::new(), |origin| format!(" ({})", origin.place))
    ))
}

/// The school has to have passed [`check`].
pub fn write(xml: &mut Writer, school: &School) {
    for constraint in &school.constraints {
        define(xml, &tag(constraint), &constraint.label, |xml| {
            xml.leaf("Required", constraint.required);
            xml.leaf("Weight", constraint.weight);
            let mut names =
                CostFunction::KEYWORDS.iter().filter(|(_, it)| *it == constraint.function);
            names.next().into_iter().for_each(|(name, _)| xml.leaf("CostFunction", name));
            xml.element("AppliesTo", &[], |xml| applies_to(xml, &constraint.rule, school));
            children(xml, &constraint.rule, school);
        });
    }
}

fn applies_to(xml: &mut Writer, rule: &Rule, school: &Catalogue) {
    if let Rule::OrderEvents(rule) = rule {
        return xml.list("EventPairs", &rule.pairs, |xml, it| pair(xml, it, school));
    }
    let points = rule.points();
    if let Some(&first) = points.first() {
        refer(xml, point_tag(first), points.iter().map(|point| point.label(school)));
    }
}

fn pair(xml: &mut Writer, Pair { first, second, separation }: &Pair, school: &Catalogue) {
    xml.element("EventPair", &[], |xml| {
        xml.reference("FirstEvent", &school.events[*first].label.id);
        xml.reference("SecondEvent", &school.events[*second].label.id);
        if separation.min != Bounds::ANY.min {
            xml.leaf("MinSeparation", separation.min);
        }
        if separation.max != Bounds::ANY.max {
            xml.leaf("MaxSeparation", separation.max);
        }
    });
}

/// Writes `Minimum` and `Maximum`, each with a suffix.
fn limits(xml: &mut Writer, suffix: &str, bounds: Bounds) {
    xml.leaf(&format!("Minimum{suffix}"), bounds.min);
    xml.leaf(&format!("Maximum{suffix}"), bounds.max);
}

/// Writes what follows `AppliesTo`.
fn children(xml: &mut Writer, rule: &Rule, school: &Catalogue) {
    let times = |xml: &mut Writer, times: &[TimeId]| {
        refer(xml, "Time", times.iter().map(|&time| &school.times[time].label))
    };
    match rule {
        Rule::AssignResource(rule) => xml.leaf("Role", &rule.role),
        Rule::AvoidSplitAssignments(rule) => xml.leaf("Role", &rule.role),
        Rule::SplitEvents(rule) => {
            limits(xml, "Duration", rule.duration);
            limits(xml, "Amount", rule.amount);
        }
        Rule::DistributeSplitEvents(rule) => {
            xml.leaf("Duration", rule.duration);
            limits(xml, "", rule.amount);
        }
        Rule::PreferResources(rule) => {
            refer(xml, "Resource", rule.preferred.iter().map(|&it| &school.resources[it].label));
            xml.leaf("Role", &rule.role);
        }
        Rule::PreferTimes(rule) => {
            times(xml, &rule.preferred);
            rule.duration.into_iter().for_each(|duration| xml.leaf("Duration", duration));
        }
        Rule::SpreadEvents(rule) => xml.element("TimeGroups", &[], |xml| {
            for &(group, bounds) in &rule.limits {
                let id = &school.time_groups[group].label.id;
                xml.element("TimeGroup", &[("Reference", id)], |xml| limits(xml, "", bounds));
            }
        }),
        Rule::AvoidUnavailableTimes(rule) => times(xml, &rule.times),
        Rule::LimitIdleTimes(LimitIdleTimes(rule))
        | Rule::ClusterBusyTimes(ClusterBusyTimes(rule))
        | Rule::LimitBusyTimes(LimitBusyTimes(rule)) => {
            xml.element("TimeGroups", &[], |xml| {
                for &group in &rule.groups {
                    xml.reference("TimeGroup", &school.time_groups[group].label.id);
                }
            });
            limits(xml, "", rule.bounds);
        }
        Rule::LimitWorkload(rule) => limits(xml, "", rule.bounds),
        // The other kinds that XHSTT has say all in their points. The tests read every kind back, so
        // they fail for one that is missing here.
        _ => {}
    }
}
