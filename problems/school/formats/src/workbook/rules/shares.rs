//! The rules on duties, and on fair shares within a team.

use school_document::primitives::{Counted, Motif};
use school_document::rules::{AvoidCombinations, Burden, CountEvents, CountedSet, ShareFairly};
use school_document::{EventId, ResourceId, TimeGroupId};

use slotwright_common::some_of;
use slotwright_input::sheets::Findings;

use super::kind::{AT_MOST, FOR_PEOPLE, Kind, LIMITS, WHEN};
use super::reading::Reading;
use crate::workbook::draft::{resources, times};
use crate::workbook::duties;
use crate::workbook::people::ResourceKind;

/// The rule that takes the place of the rota's own wish.
pub const FAIR_DUTIES: &str = "fair share of duties";

const SHARE: Kind = Kind { uses: &["When", "At most"], usual: [None, Some(1)], ..FOR_PEOPLE };

pub const KINDS: &[Kind] = &[
    Kind {
        names: &["fair share", "fair share of lessons"],
        needs: WHEN,
        says: "has lessons at these times on {limits} days more than the others",
        help: "They have lessons at the times under When, such as first, last or afternoon, on about equally many \
               days. Nobody has more than one day above the fewest, or as many as At most says.",
        read: |it| share(it, Burden::Days),
        ..SHARE
    },
    Kind {
        names: &["fair share of gaps"],
        says: "has {limits} gaps more than the others",
        help: "The same, for their gaps.",
        read: |it| share(it, Burden::Gaps),
        ..SHARE
    },
    Kind {
        names: &[FAIR_DUTIES, "fair share of duty"],
        uses: AT_MOST,
        says: "has a share of the duties that is {limits} above the others'",
        help: "The same, for their duties. Without this rule, it is a wish of weight 1 for the teachers of each duty.",
        read: share_duties,
        ..SHARE
    },
    Kind {
        names: &["duties a week", "duties per week"],
        uses: LIMITS,
        needs: LIMITS,
        says: "has {limits} of the duties a week",
        help: "How many turns of duty a teacher has in a week.",
        read: limit_duties,
        ..FOR_PEOPLE
    },
    Kind {
        names: &["duty beside a lesson", "duty next to a lesson"],
        says: "has a duty in a break only right before or after a lesson",
        help: "Whoever has a duty in a break is busy in the period before it, or in the one after.",
        read: beside_a_lesson,
        ..FOR_PEOPLE
    },
];

fn share(it: &mut Reading<'_, '_>, burden: fn(Vec<TimeGroupId>) -> Burden) {
    let (team, burden) = (resources(&it.members()), burden(it.draft.time_groups(it.days())));
    if team.len() > 1 {
        it.ask_whole(ShareFairly {
            resources: team.clone(),
            team,
            burden,
            margin: it.terms.limits().most,
        });
    }
}

/// Those under For who may be given a duty.
fn on_duty(it: &mut Reading<'_, '_>) -> Vec<usize> {
    let (mut members, duties) = (it.members(), it.rules.duties);
    if duties.is_empty() {
        it.refuse("Rule", "there are no duties: list them on a sheet Duties");
    }
    members.retain(|member| duties.iter().any(|duty| duty.teachers.contains(member)));
    members
}

fn share_duties(it: &mut Reading<'_, '_>) {
    let (team, group) = (on_duty(it), duties::group(it.rules.duties, it.draft));
    if team.len() > 1 {
        it.ask_whole(duties::fair_share(&team, group, it.terms.limits().most));
    }
}

fn limit_duties(it: &mut Reading<'_, '_>) {
    let (team, weeks, week) = (on_duty(it), it.weeks(), it.week);
    let weeks = it.draft.time_groups(weeks.iter().map(|days| week.with_breaks(days.concat())));
    let mut unlisted = it.rules.members(it.row, &mut Findings::default());
    unlisted.retain(|member| !team.contains(member) && it.terms.least > Some(0));
    if !unlisted.is_empty() {
        let names: Vec<_> =
            unlisted.iter().map(|&member| &it.rules.people.resources[member].name).collect();
        it.findings.warn(it.row.cell("For").says(format!(
            "this leaves out {}, whom no row of the sheet Duties names",
            some_of(&names)
        )));
    }
    it.draft.off_duty.extend(team.iter().filter(|_| it.terms.most == Some(0)));
    for teacher in team {
        let own = it.rules.duties.iter().filter(|duty| duty.teachers.contains(&teacher));
        let values: Vec<(EventId, u32)> =
            own.flat_map(|duty| &duty.turns).map(|&turn| (turn, 1)).collect();
        let name = format!("The rota of {}", it.rules.people.resources[teacher].name);
        let group = it.draft.group(name, values.iter().map(|it| it.0));
        it.ask_whole(CountEvents {
            sets: vec![CountedSet { group, values }],
            counted: Counted::Sum,
            noun: "duty".into(),
            role: Some(ResourceKind::Teacher.name().into()),
            windows: weeks
                .iter()
                .map(|&times| (times, Some(vec![ResourceId::new(teacher)])))
                .collect(),
            bounds: it.terms.limits().bounds(),
            excuses_none: false,
        });
    }
}

fn beside_a_lesson(it: &mut Reading<'_, '_>) {
    let alone = |(time, around): (usize, [usize; 2])| {
        Motif::busy_throughout(&times(&[time])).free_at(&times(&around))
    };
    let combinations: Vec<Motif> = it.week.break_times().map(alone).collect();
    let mut resources = resources(&on_duty(it));
    resources.retain(|_| !combinations.is_empty());
    it.ask_whole(AvoidCombinations { resources, combinations, most: 0 });
}
