//! Writes instances and solutions.

use slotwright_input::xml::Writer;
use slotwright_kit::single::Rules;

use super::{CATEGORIES, constraints};
use crate::model::{ConstraintKind, League, Timetable};

fn empty(xml: &mut Writer, name: &str, attributes: &[(&str, String)]) {
    let attributes: Vec<(&str, &str)> =
        attributes.iter().map(|(name, value)| (*name, &**value)).collect();
    xml.element(name, &attributes, |_| {});
}

pub fn write(league: &League) -> String {
    let mut xml = Writer::default();
    xml.element("Instance", &[], |xml| {
        xml.element("MetaData", &[], |xml| {
            xml.leaf("InstanceName", &league.id);
            league.credits.iter().for_each(|fact| xml.markup(fact));
        });
        xml.element("Structure", &[], |xml| {
            xml.element("Format", &[("leagueIds", "0")], |xml| {
                xml.leaf("numberRoundRobin", 2);
                xml.leaf("compactness", "C");
                xml.leaf("gameMode", if league.is_phased { "P" } else { "NULL" });
            });
        });
        xml.element("ObjectiveFunction", &[], |xml| xml.leaf("Objective", "SC"));
        xml.element("Resources", &[], |xml| {
            xml.list("Leagues", ["0"], |xml, id| {
                xml.element("league", &[("id", id), ("name", &league.id)], |_| {})
            });
            xml.list("Teams", league.teams.iter().enumerate(), |xml, (id, name)| {
                empty(
                    xml,
                    "team",
                    &[("id", id.to_string()), ("league", "0".into()), ("name", name.clone())],
                );
            });
            xml.list("Slots", league.slots.iter().enumerate(), |xml, (id, name)| {
                empty(xml, "slot", &[("id", id.to_string()), ("name", name.clone())]);
            });
        });
        xml.list("Constraints", CATEGORIES, |xml, (category, letters)| {
            let named =
                league.constraints.iter().map(|it| (ConstraintKind::NAMES[it.kind.number()], it));
            xml.element(category, &[], |xml| {
                for (name, constraint) in named.filter(|(name, _)| name.starts_with(letters)) {
                    empty(xml, name, &constraints::write(constraint, league));
                }
            });
        });
    });
    xml.finish()
}

pub fn write_solution(league: &League, timetable: &Timetable) -> String {
    let mut games: Vec<_> =
        league.games().filter_map(|(id, game)| Some((timetable[id]?, game))).collect();
    games.sort_by_key(|&(slot, _)| slot);
    let (mut xml, cost) = (Writer::default(), league.score(timetable).cost);
    xml.element("Solution", &[], |xml| {
        xml.element("MetaData", &[], |xml| {
            xml.leaf("InstanceName", &league.id);
            let value =
                [("infeasibility", cost.hard.to_string()), ("objective", cost.soft.to_string())];
            empty(xml, "ObjectiveValue", &value);
        });
        xml.element("Games", &[], |xml| {
            for (slot, game) in games {
                let numbers = [("home", game.home), ("away", game.away), ("slot", slot)];
                empty(
                    xml,
                    "ScheduledMatch",
                    &numbers.map(|(name, number)| (name, number.to_string())),
                );
            }
        });
    });
    xml.finish()
}
