//! Things by the names that people type.

use std::cell::Cell;
use std::collections::HashMap;

use slotwright_common::{fold, tidy, unguard_cell};

use crate::did_you_mean;

/// What stands between names that all count.
pub const AND: &[&str] = &[",", ";", "+", "&", "\n", " and "];
/// What stands between names to choose from.
pub const OR: &[&str] = &[",", ";", "/", "\n", " or "];

/// The most separators that one name is expected to hold.
const MOST_PARTS: usize = 12;
/// How many short names are compared for suggestions, in all. A file of nothing but slips stays quick.
const PATIENCE: usize = 2_000_000;
/// A comparison's work grows with the square of the name's length, counted in so many bytes.
const SHORT_NAME: usize = 8;

/// Finds a thing in any letter case. Where two share a name, its kind tells them apart: `room 7A`.
#[derive(Clone, Debug)]
pub struct Directory<T> {
    what: String,
    listings: Vec<Listing<T>>,
    /// The places of the listings, by their folded names.
    places: HashMap<String, Vec<usize>>,
    /// The kinds that there are, as they are shown and folded.
    kinds: Vec<(String, String)>,
    patience: Cell<usize>,
}

#[derive(Clone, Debug)]
struct Listing<T> {
    /// A place in [`Directory::kinds`].
    kind: usize,
    /// Of several listings with one name, those of the lowest rank count.
    rank: u8,
    name: String,
    thing: T,
}

impl<T: Clone + PartialEq> Directory<T> {
    /// An empty one. Messages say that a name is no `what`.
    pub fn new(what: &str) -> Self {
        Self {
            what: what.into(),
            listings: Vec::new(),
            places: HashMap::new(),
            kinds: Vec::new(),
            patience: PATIENCE.into(),
        }
    }

    /// Enters a thing under a name. It may have several.
    pub fn add(&mut self, kind: &str, name: &str, thing: T) {
        let shown = kind.to_lowercase();
        let kind = self.kinds.iter().position(|other| other.0 == shown).unwrap_or_else(|| {
            self.kinds.push((shown, fold(kind)));
            self.kinds.len() - 1
        });
        self.places.entry(fold(name)).or_default().push(self.listings.len());
        self.listings.push(Listing { kind, rank: 0, name: name.into(), thing });
    }

    /// Enters the things of another directory. Where a name is taken, they need their kind with it.
    pub fn add_others<U: Clone>(&mut self, others: &Directory<U>, convert: impl Fn(U) -> T) {
        for Listing { kind, name, thing, rank } in &others.listings {
            self.add(&others.kinds[*kind].0, name, convert(thing.clone()));
            self.listings.last_mut().expect("it was just added").rank = rank + 1;
        }
    }

    /// Whether it has nothing.
    pub fn is_empty(&self) -> bool {
        self.listings.is_empty()
    }

    /// Whether anything goes by this name.
    pub fn knows(&self, name: &str) -> bool {
        !self.listed(name).is_empty()
    }

    /// A spreadsheet that was made from our CSV may still have the apostrophe before `=1+1`.
    fn listed(&self, name: &str) -> Vec<&Listing<T>> {
        let name = fold(name);
        let all =
            |name: &str| self.places.get(name).into_iter().flatten().map(|&at| &self.listings[at]);
        let plain = |name: &str| {
            let lowest = all(name).map(|it| it.rank).min();
            Some(all(name).filter(|it| Some(it.rank) == lowest).collect::<Vec<_>>())
                .filter(|it| !it.is_empty())
        };
        let qualified = || {
            let of_kind = |(kind, (_, word)): (usize, &(String, String))| {
                let rest = name.strip_prefix(word)?.strip_prefix([' ', ':'])?.trim_start();
                Some(all(rest).filter(move |it| it.kind == kind))
            };
            Some(self.kinds.iter().enumerate().filter_map(of_kind).flatten().collect::<Vec<_>>())
                .filter(|it| !it.is_empty())
        };
        plain(&name).or_else(qualified).or_else(|| plain(unguard_cell(&name))).unwrap_or_default()
    }

    /// The thing with this name.
    pub fn find(&self, name: &str) -> Result<T, String> {
        let mut found = self.listed(name);
        if let [only] = found[..] {
            return Ok(only.thing.clone());
        }
        let name = tidy(name);
        let first = *found.first().ok_or_else(|| self.unknown(&name))?;
        if found.iter().all(|it| it.kind == first.kind) && found.iter().any(|it| it.name == name) {
            found.retain(|it| it.name == name);
        }
        match found.iter().find(|other| other.thing != found[0].thing) {
            None => Ok(found[0].thing.clone()),
            Some(other) => {
                let [a, b] =
                    [found[0], other].map(|it| format!("{}: {}", self.kinds[it.kind].0, it.name));
                Err(format!("{name:?} can mean two things: write {a:?} or {b:?}"))
            }
        }
    }

    fn unknown(&self, name: &str) -> String {
        let work =
            self.listings.len().saturating_mul(name.len().div_ceil(SHORT_NAME).saturating_pow(2));
        let patience = self.patience.get().saturating_sub(work);
        self.patience.set(patience);
        let hint = |is_other: bool| {
            let close = self.listings.iter().filter(|it| patience > 0 && (it.rank > 0) == is_other);
            Some(did_you_mean(name, close.map(|it| it.name.as_str())))
                .filter(|hint| !hint.is_empty())
        };
        let hint = hint(false).or_else(|| hint(true)).unwrap_or_default();
        format!("there is no {} {name:?}{hint}", self.what)
    }

    /// Cuts a list into names. A known name stays whole, whatever separators are in it.
    pub fn split<'a>(&self, list: &'a str, separators: &[&str]) -> Vec<&'a str> {
        if list.is_empty() {
            return Vec::new();
        }
        let lower = list.to_ascii_lowercase();
        let mut gaps: Vec<(usize, usize)> = (separators.iter().filter(|&gap| lower.contains(gap)))
            .flat_map(|gap| lower.match_indices(gap).map(|(at, gap)| (at, at + gap.len())))
            .chain([(list.len(), list.len())])
            .collect();
        gaps.sort_unstable();
        let (mut names, mut start, mut next) = (Vec::new(), 0, 0);
        while next < gaps.len() {
            let name = |last: usize| &list[start..gaps[last].0.max(start)];
            let mut longer = (next + 1..gaps.len().min(next + MOST_PARTS)).rev();
            let last = longer.find(|&last| self.knows(name(last))).unwrap_or(next);
            names.push(name(last).trim());
            (start, next) = (gaps[last].1, last + 1);
        }
        names.retain(|name| !tidy(name).is_empty());
        names
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn school() -> Directory<u8> {
        let mut all = Directory::new("thing");
        let names =
            [("class", "7A"), ("room", "7A"), ("teacher", "A, B; \"C\""), ("room", "Lab 2")];
        (0..).zip(names).for_each(|(thing, (kind, name))| all.add(kind, name, thing));
        all
    }

    #[test]
    fn a_shared_name_needs_its_kind() {
        assert!(school().find("7a").unwrap_err().contains("\"class: 7A\" or \"room: 7A\""));
        assert_eq!(
            ["Room 7a", "class:7A", " LAB  2"].map(|it| school().find(it)),
            [1, 0, 3].map(Ok)
        );
        assert!(school().find("Lab2").unwrap_err().contains("did you mean \"Lab 2\""));
    }

    #[test]
    fn a_list_is_not_cut_within_a_known_name() {
        let names = school().split("Lab 2, a, b; \"c\" AND Gym;; and ,", AND);
        assert_eq!(names, ["Lab 2", "a, b; \"c\"", "Gym"]);
    }
}
