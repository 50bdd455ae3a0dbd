//! The Ids that an XML file defines for one kind of thing.

use std::collections::HashMap;

use slotwright_common::InputError;

use crate::did_you_mean;
use crate::xml::Element;

/// Resolves `Reference` attributes to the things that `Id` attributes defined.
/// Spaces around an Id are not part of it.
#[derive(Clone, Debug)]
pub struct Ids<T> {
    kind: &'static str,
    defined: HashMap<String, (T, usize)>,
}

impl<T: Copy> Ids<T> {
    /// An empty table; messages call its things `kind`.
    pub fn new(kind: &'static str) -> Self {
        Self { kind, defined: HashMap::new() }
    }

    /// A table of things that are defined already, each with its Id.
    pub fn of<'a>(kind: &'static str, things: impl Iterator<Item = (&'a str, T)>) -> Self {
        Self { kind, defined: things.map(|(id, it)| (id.trim().to_owned(), (it, 0))).collect() }
    }

    /// Enters the element's `Id`, and returns it as it is written.
    pub fn define(&mut self, element: Element<'_>, value: T) -> Result<String, InputError> {
        let id = element.required_attribute("Id")?;
        match self.defined.insert(id.trim().to_owned(), (value, element.line())) {
            None => Ok(id.to_owned()),
            Some((_, line)) => Err(element.error(format!(
                "{} Id {:?} is defined twice (first on line {line})",
                self.kind,
                id.trim()
            ))),
        }
    }

    /// The thing with this Id.
    pub fn get(&self, id: &str) -> Option<T> {
        self.defined.get(id.trim()).map(|&(value, _)| value)
    }

    /// The thing that the element's `Reference` names.
    pub fn resolve(&self, element: Element<'_>) -> Result<T, InputError> {
        let id = element.required_attribute("Reference")?.trim();
        self.get(id).ok_or_else(|| {
            let hint = did_you_mean(id, self.defined.keys().map(String::as_str));
            let (owner, kind) = (element.owner(), self.kind);
            element.error(format!("{owner} needs {kind} {id:?}, which is not defined{hint}"))
        })
    }

    /// The things that a list such as `<Events><Event Reference="…"/>…</Events>` under `parent`
    /// names, repeats included. An absent list is empty.
    pub fn resolve_list(
        &self,
        parent: Element<'_>,
        list: &str,
        item: &str,
    ) -> Result<Vec<T>, InputError> {
        parent.list(list, &[item])?.map(|element| self.resolve(element.only(&[])?)).collect()
    }
}
