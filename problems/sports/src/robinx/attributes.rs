//! An element's attributes, as numbers, words and lists.

use std::ops::RangeInclusive;

use slotwright_common::{InputError, clip, tidy};
use slotwright_input::did_you_mean;
use slotwright_input::xml::Element;

use crate::model::{Game, League};

#[derive(Clone, Copy)]
pub struct Attributes<'a>(pub Element<'a>);

impl<'a> Attributes<'a> {
    pub fn fault(self, name: &str, cause: impl std::fmt::Display) -> InputError {
        self.0.error(format!("the attribute {name} of <{}> {cause}", self.0.name()))
    }

    fn text(self, name: &str) -> Result<&'a str, InputError> {
        self.0.attribute(name).ok_or_else(|| self.fault(name, "is missing"))
    }

    /// Fails if it has any but these, apart from groups that are left empty.
    pub fn only(self, known: &[&str]) -> Result<Self, InputError> {
        for (name, value) in self.0.attributes().filter(|(name, _)| !known.contains(name)) {
            if !name.starts_with("teamGroup") && !name.starts_with("slotGroup") {
                return Err(self.fault(
                    name,
                    format!("is not known{}", did_you_mean(name, known.iter().copied())),
                ));
            } else if !value.trim().is_empty() {
                return Err(
                    self.fault(name, "is not supported: list the teams or slots themselves")
                );
            }
        }
        Ok(self)
    }

    pub fn number(self, name: &str, range: RangeInclusive<i64>) -> Result<i64, InputError> {
        let (text, (least, most)) = (self.text(name)?, range.clone().into_inner());
        tidy(text).parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
            self.fault(
                name,
                format!("has to be a whole number from {least} to {most}, not {:?}", clip(text)),
            )
        })
    }

    pub fn word<T: Copy>(self, name: &str, words: &[(&str, T)]) -> Result<T, InputError> {
        let text = self.text(name)?;
        let found = words.iter().find(|(word, _)| word.eq_ignore_ascii_case(text.trim()));
        found.map(|&(_, meaning)| meaning).ok_or_else(|| {
            let known = words.iter().map(|&(word, _)| word).collect::<Vec<_>>().join(" or ");
            self.fault(
                name,
                format!("is {:?}, which is not supported: it has to be {known}", clip(text)),
            )
        })
    }

    /// The number of one of so many teams or slots, which is a part of the attribute.
    fn member(
        self,
        name: &str,
        text: &str,
        (noun, count): (&str, usize),
    ) -> Result<usize, InputError> {
        tidy(text).parse().ok().filter(|&number| number < count).ok_or_else(|| {
            let (text, last) = (clip(text.trim()), count - 1);
            self.fault(
                name,
                format!("names the unknown {noun} {text:?}: {noun}s go by their ids, from 0 to {last}, with \";\" between them"),
            )
        })
    }

    pub fn one(self, name: &str, of: (&str, usize)) -> Result<usize, InputError> {
        self.member(name, self.text(name)?, of)
    }

    fn items(self, name: &str) -> Result<impl Iterator<Item = &'a str>, InputError> {
        Ok(self.text(name)?.split(';').filter(|item| !tidy(item).is_empty()))
    }

    pub fn set(self, name: &str, of: (&str, usize)) -> Result<u64, InputError> {
        self.items(name)?.try_fold(0, |set, item| Ok(set | 1 << self.member(name, item, of)?))
    }

    /// The game between these two.
    pub fn game(self, name: &str, [home, away]: [usize; 2]) -> Result<Game, InputError> {
        let itself = || self.fault(name, format!("has team {home} play itself"));
        (home != away).then_some(Game { home, away }).ok_or_else(itself)
    }

    pub fn games(self, name: &str, league: &League) -> Result<Vec<Game>, InputError> {
        let game = |item: &str| {
            let no_pair =
                || self.fault(name, format!("has {:?}, which is no \"home,away\"", clip(item)));
            let (home, away) = item.split_once(',').ok_or_else(no_pair)?;
            let [home, away] =
                [home, away].map(|team| self.member(name, team, ("team", league.teams.len())));
            self.game(name, [home?, away?])
        };
        self.items(name)?.map(game).collect()
    }
}
