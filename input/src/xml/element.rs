//! Reading the tree, with messages that name the place.

use std::collections::BTreeMap;
use std::iter;
use std::ops::{Range, RangeInclusive};

use slotwright_common::InputError;

use super::{Document, Node};
use crate::did_you_mean;

/// One element of a [`Document`].
#[derive(Clone, Copy, Debug)]
pub struct Element<'a> {
    document: &'a Document,
    index: usize,
}

impl<'a> Element<'a> {
    pub(super) fn new(document: &'a Document, index: usize) -> Self {
        Self { document, index }
    }

    fn node(self) -> &'a Node {
        &self.document.nodes[self.index]
    }

    /// Its tag.
    pub fn name(self) -> &'a str {
        &self.node().name
    }

    /// The line on which it starts.
    pub fn line(self) -> usize {
        self.node().line
    }

    /// The element as it is written in the file, tags included.
    pub fn markup(self) -> &'a str {
        &self.document.text[self.node().bytes.clone()]
    }

    /// Where its markup stands in [`Document::text`].
    pub fn bytes(self) -> Range<usize> {
        self.node().bytes.clone()
    }

    /// A fault at this element.
    pub fn error(self, cause: impl Into<String>) -> InputError {
        InputError::new(&self.document.path, cause).on_line(self.line())
    }

    /// The nearest element with an `Id`, from this one outwards, for messages: `Event "Maths"`.
    pub fn owner(self) -> String {
        iter::successors(Some(self), |element| element.parent())
            .find_map(|e| Some(format!("{} {:?}", e.name(), e.attribute("Id")?.trim())))
            .unwrap_or_else(|| "the file".into())
    }

    /// This element, for messages: `<Duration> of Event "Maths"`.
    pub fn describe(self) -> String {
        match self.attribute("Id") {
            Some(_) => self.owner(),
            None => format!("<{}> of {}", self.name(), self.owner()),
        }
    }

    fn parent(self) -> Option<Self> {
        (self.index > 0).then(|| Self::new(self.document, self.node().parent))
    }

    /// An attribute's value, untrimmed.
    pub fn attribute(self, name: &str) -> Option<&'a str> {
        self.node().attributes.iter().find(|(key, _)| **key == *name).map(|(_, value)| &**value)
    }

    /// Its attributes' names and values.
    pub fn attributes(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.node().attributes.iter().map(|(name, value)| (&**name, &**value))
    }

    /// The `xmlns:` declarations of the elements around it, which its markup may rely on.
    pub fn inherited_prefixes(self) -> BTreeMap<String, String> {
        let mut prefixes = BTreeMap::new();
        for outer in iter::successors(self.parent(), |element| element.parent()) {
            for (key, value) in
                outer.node().attributes.iter().filter(|(key, _)| key.starts_with("xmlns:"))
            {
                prefixes.entry(key.to_string()).or_insert_with(|| value.to_string());
            }
        }
        prefixes
    }

    /// An attribute that must be there, and not be blank.
    pub fn required_attribute(self, name: &str) -> Result<&'a str, InputError> {
        self.attribute(name)
            .filter(|value| !value.trim().is_empty())
            .ok_or_else(|| self.error(format!("{} has no {name} attribute", self.describe())))
    }

    /// Its child elements.
    pub fn children(self) -> impl Iterator<Item = Self> + use<'a> {
        let within =
            move |index| (index < self.node().after).then(|| Self::new(self.document, index));
        iter::successors(within(self.index + 1), move |child| within(child.node().after))
    }

    /// Its children with this tag.
    pub fn all(self, name: &'static str) -> impl Iterator<Item = Self> + use<'a> {
        self.children().filter(move |child| child.name() == name)
    }

    /// A child that may occur once.
    pub fn optional(self, name: &str) -> Result<Option<Self>, InputError> {
        let mut found = self.children().filter(|child| child.name() == name);
        match (found.next(), found.next()) {
            (_, Some(second)) => {
                Err(second.error(format!("{} has <{name}> twice", self.describe())))
            }
            (first, None) => Ok(first),
        }
    }

    /// A child that must occur once.
    pub fn required(self, name: &str) -> Result<Self, InputError> {
        self.optional(name)?
            .ok_or_else(|| self.error(format!("{} has no <{name}>", self.describe())))
    }

    /// This element, if it has no text and no children but these: nothing is skipped in silence.
    pub fn only(self, known: &[&str]) -> Result<Self, InputError> {
        if let Some(child) = self.children().find(|child| !known.contains(&child.name())) {
            let hint = did_you_mean(child.name(), known.iter().copied());
            let (name, parent) = (child.name(), self.describe());
            return Err(child.error(format!("<{name}> is not known in {parent}{hint}")));
        }
        if !self.node().text.is_empty() {
            let text = excerpt(self.node().text.trim());
            return Err(self.error(format!("{} has the stray text {text:?}", self.describe())));
        }
        Ok(self)
    }

    /// The children of the child `list`, which must all have one of the tags `items`.
    /// An absent list is empty.
    pub fn list(
        self,
        list: &str,
        items: &[&str],
    ) -> Result<impl Iterator<Item = Self> + use<'a>, InputError> {
        let list = self.optional(list)?.map(|list| list.only(items)).transpose()?;
        Ok(list.into_iter().flat_map(Self::children))
    }

    /// Its text, trimmed. It must have no child elements.
    pub fn text(self) -> Result<&'a str, InputError> {
        match self.children().next() {
            Some(child) => {
                Err(child.error(format!("{} takes text, not <{}>", self.describe(), child.name())))
            }
            None => Ok(self.node().text.trim()),
        }
    }

    /// Its text with the spaces at its ends, for a format in which those belong to a name.
    pub fn verbatim(self) -> Result<String, InputError> {
        self.text()?;
        let inner = self.markup().split_once('>').map_or("", |(_, inner)| inner);
        Ok(format!("{}{}", &inner[..inner.len() - inner.trim_start().len()], self.node().text))
    }

    /// Its text as a whole number in a range.
    pub fn number(self, range: RangeInclusive<u32>) -> Result<u32, InputError> {
        let text = self.text()?;
        text.parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
            let (this, text) = (self.describe(), excerpt(text));
            let (least, most) = range.into_inner();
            self.error(format!(
                "{this} is {text:?}, but must be a whole number from {least} to {most}"
            ))
        })
    }

    /// The number in a child that may be absent.
    pub fn optional_number(
        self,
        name: &str,
        range: RangeInclusive<u32>,
    ) -> Result<Option<u32>, InputError> {
        self.optional(name)?.map(|child| child.number(range)).transpose()
    }

    /// The meaning of its text, which must be one of the keywords, in any letter case.
    pub fn keyword<T: Copy>(self, keywords: &[(&str, T)]) -> Result<T, InputError> {
        let text = self.text()?;
        let found = keywords.iter().find(|(word, _)| word.eq_ignore_ascii_case(text));
        found.map(|&(_, meaning)| meaning).ok_or_else(|| {
            let words: Vec<&str> = keywords.iter().map(|&(word, _)| word).collect();
            let (this, text, words) = (self.describe(), excerpt(text), words.join(", "));
            self.error(format!("{this} is {text:?}, but must be one of {words}"))
        })
    }
}

fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
