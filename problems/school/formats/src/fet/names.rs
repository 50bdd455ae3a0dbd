//! The things of one kind, by their names. FET compares names exactly, spaces at their ends included.

use std::collections::HashMap;

use slotwright_common::did_you_mean;
use slotwright_input::xml::Element;

use super::Result;

pub struct Names<T> {
    /// What one of the things is called: `teacher`.
    noun: &'static str,
    /// In the order of the file.
    all: Vec<(String, T)>,
    places: HashMap<String, usize>,
}

impl<T: Copy> Names<T> {
    pub fn new(noun: &'static str) -> Self {
        Self { noun, all: Vec::new(), places: HashMap::new() }
    }

    /// Gives a thing the name that an element holds.
    pub fn define(&mut self, element: Element<'_>, thing: T) -> Result<()> {
        let name = element.verbatim()?;
        if self.places.insert(name.clone(), self.all.len()).is_some() {
            return Err(element.error(format!("the {} {name:?} is defined twice", self.noun)));
        }
        self.all.push((name, thing));
        Ok(())
    }

    pub fn get(&self, name: &str) -> Option<T> {
        self.places.get(name).map(|&place| self.all[place].1)
    }

    /// The thing that an element names.
    pub fn find(&self, element: Element<'_>) -> Result<T> {
        let name = element.verbatim()?;
        let mut alike = self.all.iter().filter(|(other, _)| other.trim() == name.trim());
        let only_alike =
            || alike.next().filter(|_| alike.next().is_none()).map(|&(_, thing)| thing);
        self.get(&name).or_else(only_alike).ok_or_else(|| {
            let hint = did_you_mean(&name, self.names());
            element.error(format!("the {} {name:?} is not defined{hint}", self.noun))
        })
    }

    /// The same for an element that may be empty.
    pub fn find_unless_blank(&self, element: Element<'_>) -> Result<Option<T>> {
        if element.text()?.is_empty() {
            let name = element.verbatim()?;
            return Ok(self.get(&name).filter(|_| !name.is_empty()));
        }
        self.find(element).map(Some)
    }

    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.all.iter().map(|(name, _)| name.as_str())
    }

    pub fn things(&self) -> impl Iterator<Item = T> {
        self.all.iter().map(|&(_, thing)| thing)
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }
}

impl Names<usize> {
    /// The name of the thing with this number, where things are numbered in their order.
    pub fn name(&self, number: usize) -> &str {
        &self.all[number].0
    }
}
