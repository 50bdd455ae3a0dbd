//! A general limit, and somebody's own in its place.
//!
//! Every row holds for everyone whom it names, so the stricter of two wins. The words `all other teachers` leave out
//! those who have a row of their own.

use slotwright_common::{fold, some_of};
use slotwright_input::AND;
use slotwright_input::sheets::{Cell, Findings, Row};

use super::Rules;
use super::terms::{Importance, Terms, importance};

impl Rules<'_> {
    /// The teachers, classes and rooms that a row is for.
    pub(super) fn members(&self, row: &Row<'_>, findings: &mut Findings) -> Vec<usize> {
        let (people, cell) = (self.people, row.cell("For"));
        let Some(all) = self.rest_of(row) else {
            return people.listed(&cell, &people.everyone, AND, findings);
        };
        let all = Cell { text: &all, place: cell.place };
        let mut members = people.listed(&all, &people.everyone, AND, findings);
        for (_, own) in self.own_rows(row) {
            members.retain(|member| own.binary_search(member).is_err());
        }
        members
    }

    /// Warns if a row for everyone overrules one that allows somebody more.
    pub(super) fn check_general_limit(
        &self,
        row: &Row<'_>,
        terms: &Terms,
        findings: &mut Findings,
    ) {
        let is_required = importance(&row.cell("Importance")) == Ok(Importance::Must);
        if !is_required || !is_general(row) || self.rest_of(row).is_some() {
            return;
        }
        let members = self.members(row, &mut Findings::default());
        for (other, mut own) in self.own_rows(row) {
            let theirs = Terms::read(other, self.week, &mut Findings::default());
            let is_looser = theirs.most.zip(terms.most).is_some_and(|(own, general)| own > general)
                || theirs.least.zip(terms.least).is_some_and(|(own, general)| own < general);
            own.retain(|member| members.binary_search(member).is_ok());
            if is_looser && theirs.times == terms.times && !own.is_empty() {
                let names: Vec<_> = own.iter().map(|&it| &self.people.resources[it].name).collect();
                findings.warn(other.cell("For").says(format!(
                    "the stricter limit in {} holds for {} too: to put this one in its place, write \"all other\" \
                     there for \"all\"",
                    row.cell("For").place,
                    some_of(&names)
                )));
            }
        }
    }

    /// `all teachers`, for a row that says `all other teachers`.
    fn rest_of(&self, row: &Row<'_>) -> Option<String> {
        let text = fold(row.cell("For").text);
        let rest = text.strip_prefix("all other ").or(text.strip_prefix("other "))?;
        let is_set = ["teachers", "classes", "rooms"].iter().any(|it| rest.starts_with(it));
        (is_set && !self.people.everyone.knows(&text)).then(|| format!("all {rest}"))
    }

    /// The rows of the same rule that are for particular people, each with those. A wish never takes the place of a
    /// required rule, nor the other way round.
    fn own_rows(&self, row: &Row<'_>) -> impl Iterator<Item = (&Row<'_>, Vec<usize>)> {
        let key = |row: &Row<'_>| {
            let weight =
                importance(&row.cell("Importance")).ok().filter(|it| *it != Importance::Off)?;
            let name = row.cell("Rule").text;
            let rule = self.names.knows(name).then(|| self.names.find(name))?.ok()?;
            Some((rule, weight == Importance::Must, fold(row.cell("Counting").text)))
        };
        let wanted = key(row);
        let is_own = move |other: &&Row<'_>| {
            wanted.is_some()
                && key(other) == wanted
                && !is_general(other)
                && self.rest_of(other).is_none()
        };
        self.rows.iter().filter(is_own).map(|it| (it, self.members(it, &mut Findings::default())))
    }
}

fn is_general(row: &Row<'_>) -> bool {
    let text = fold(row.cell("For").text);
    ["all teachers", "all classes", "all rooms"].iter().any(|all| text.starts_with(all))
}
