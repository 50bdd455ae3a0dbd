//! The attributes of each kind of constraint, in both directions.

use std::collections::BTreeSet;

use slotwright_common::{InputError, bits};
use slotwright_input::xml::Element;

use super::VENUES;
use super::attributes::Attributes;
use crate::model::{Bounds, Constraint, ConstraintKind, League, UNLIMITED, Venue};

const HIGHEST_PENALTY: i64 = 1_000_000;
const TYPES: [(&str, bool); 2] = [("HARD", true), ("SOFT", false)];
/// Whether a count of breaks has to be just its limit.
const COMPARISONS: [(&str, bool); 2] = [("LEQ", false), ("EQ", true)];
/// Whether CA4 counts in each slot.
const SCOPES: [(&str, bool); 2] = [("GLOBAL", false), ("EVERY", true)];

/// What an attribute holds.
#[derive(Clone, Copy)]
enum Field {
    Teams,
    Slots,
    Venue,
    Min,
    Max,
    /// It comes after the maximum.
    Comparison,
    Opponents,
    Span,
    Scope,
    Games,
    /// The one word of several that is supported.
    Word(&'static str),
}

/// A kind with its attributes, but for `type` and `penalty`.
fn layout(name: &str) -> Option<(ConstraintKind, &'static [(&'static str, Field)])> {
    use Field::*;
    #[rustfmt::skip]
    let layout: (ConstraintKind, &[_]) = match name {
        "CA1" => (ConstraintKind::Ca1, &[("teams", Teams), ("slots", Slots), ("mode", Venue), ("min", Min), ("max", Max)]),
        "CA2" => (ConstraintKind::Ca2 { opponents: 0 }, &[
            ("teams1", Teams), ("teams2", Opponents), ("slots", Slots), ("mode1", Venue), ("mode2", Word("GLOBAL")),
            ("min", Min), ("max", Max),
        ]),
        "CA3" => (ConstraintKind::Ca3 { opponents: 0, span: 0 }, &[
            ("teams1", Teams), ("teams2", Opponents), ("intp", Span), ("mode1", Venue), ("mode2", Word("SLOTS")),
            ("min", Min), ("max", Max),
        ]),
        "CA4" => (ConstraintKind::Ca4 { opponents: 0, is_per_slot: false }, &[
            ("teams1", Teams), ("teams2", Opponents), ("slots", Slots), ("mode1", Venue), ("mode2", Scope),
            ("min", Min), ("max", Max),
        ]),
        "GA1" => (ConstraintKind::Ga1 { games: Vec::new() }, &[("meetings", Games), ("slots", Slots), ("min", Min), ("max", Max)]),
        "BR1" => (ConstraintKind::Br1, &[("teams", Teams), ("slots", Slots), ("intp", Max), ("mode1", Comparison), ("mode2", Venue)]),
        "BR2" => (ConstraintKind::Br2, &[
            ("teams", Teams), ("slots", Slots), ("intp", Max), ("mode2", Comparison), ("homeMode", Word("HA")),
        ]),
        "FA2" => (ConstraintKind::Fa2, &[("teams", Teams), ("slots", Slots), ("intp", Max), ("mode", Venue)]),
        "SE1" => (ConstraintKind::Se1, &[("teams", Teams), ("min", Min), ("mode1", Word("SLOTS"))]),
        _ => return None,
    };
    Some(layout)
}

impl League {
    /// A soft constraint of this kind that counts everything and allows any count.
    pub fn loose(&self, kind: ConstraintKind) -> Constraint {
        Constraint {
            kind,
            teams: self.all_teams(),
            slots: self.all_slots(),
            venue: Venue::Either,
            bounds: Bounds { min: 0, max: UNLIMITED },
            required: false,
            penalty: 1,
            line: 0,
        }
    }
}

pub fn read(element: Element<'_>, league: &League) -> Result<Constraint, InputError> {
    let (kind, fields) = layout(element.name()).ok_or_else(|| {
        let (name, known) = (element.name(), ConstraintKind::NAMES.join(", "));
        element.error(format!("the constraint <{name}> is not supported: the kinds are {known}"))
    })?;
    let known: Vec<&str> =
        fields.iter().map(|&(name, _)| name).chain(["type", "penalty"]).collect();
    let given = Attributes(element.only(&[])?).only(&known)?;
    let (teams, slots) = (("team", league.teams.len()), ("slot", league.slots.len()));
    let mut it = Constraint {
        required: given.word("type", &TYPES)?,
        penalty: given.number("penalty", 0..=HIGHEST_PENALTY)?,
        line: element.line(),
        ..league.loose(kind)
    };
    for &(name, field) in fields {
        match (field, &mut it.kind) {
            (Field::Teams, _) => it.teams = given.set(name, teams)?,
            (Field::Slots, _) => it.slots = given.set(name, slots)?,
            (Field::Venue, _) => it.venue = given.word(name, &VENUES)?,
            (Field::Min, _) => it.bounds.min = given.number(name, 0..=UNLIMITED)?,
            (Field::Max, _) => {
                it.bounds.max = given.number(name, it.bounds.min..=i32::MAX.into())?.min(UNLIMITED)
            }
            (Field::Comparison, _) => {
                it.bounds.min = it.bounds.max * i64::from(given.word(name, &COMPARISONS)?)
            }
            (
                Field::Opponents,
                ConstraintKind::Ca2 { opponents }
                | ConstraintKind::Ca3 { opponents, .. }
                | ConstraintKind::Ca4 { opponents, .. },
            ) => {
                *opponents = given.set(name, teams)?;
            }
            (Field::Span, ConstraintKind::Ca3 { span, .. }) => {
                *span = given.number(name, 1..=UNLIMITED)? as usize
            }
            (Field::Scope, ConstraintKind::Ca4 { is_per_slot, .. }) => {
                *is_per_slot = given.word(name, &SCOPES)?
            }
            (Field::Games, ConstraintKind::Ga1 { games }) => {
                let listed = given.games(name, league)?.into_iter().map(|game| league.id_of(game));
                games.extend(listed.collect::<BTreeSet<_>>());
            }
            (Field::Word(word), _) => given.word(name, &[(word, ())])?,
            _ => unreachable!("a layout has only the fields of its kind"),
        }
    }
    Ok(it)
}

/// Its attributes.
pub fn write(it: &Constraint, league: &League) -> Vec<(&'static str, String)> {
    fn word<T: PartialEq>(words: &[(&str, T)], meaning: T) -> String {
        words.iter().filter(|(_, other)| *other == meaning).map(|&(word, _)| word).collect()
    }
    let list = |set: u64| bits(set).map(|member| member.to_string()).collect::<Vec<_>>().join(";");
    let text = |field: Field| match (field, &it.kind) {
        (Field::Teams, _) => list(it.teams),
        (Field::Slots, _) => list(it.slots),
        (Field::Venue, _) => word(&VENUES, it.venue),
        (Field::Min, _) => it.bounds.min.to_string(),
        (Field::Max, _) => it.bounds.max.to_string(),
        (Field::Comparison, _) => word(&COMPARISONS, it.bounds.min > 0),
        (Field::Opponents, kind) => list(kind.opponents()),
        (Field::Span, ConstraintKind::Ca3 { span, .. }) => span.to_string(),
        (Field::Scope, ConstraintKind::Ca4 { is_per_slot, .. }) => word(&SCOPES, *is_per_slot),
        (Field::Games, ConstraintKind::Ga1 { games }) => games
            .iter()
            .map(|&id| league.game(id))
            .map(|game| format!("{},{};", game.home, game.away))
            .collect(),
        (Field::Word(word), _) => word.into(),
        _ => unreachable!("a layout has only the fields of its kind"),
    };
    let fields =
        layout(ConstraintKind::NAMES[it.kind.number()]).into_iter().flat_map(|(_, fields)| fields);
    let common = [("penalty", it.penalty.to_string()), ("type", word(&TYPES, it.required))];
    fields.map(|&(name, field)| (name, text(field))).chain(common).collect()
}
