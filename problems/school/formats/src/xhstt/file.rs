//! An XHSTT file, which may hold several instances and any number of solutions.

use slotwright_common::{InputError, Source};
use slotwright_input::Ids;
use slotwright_input::xml::{Document, Element};

use super::ids::ROOT;
use super::replanning;

/// A parsed file. An instance is read only when it is asked for, so that a fault in one does not
/// keep the user from the others.
pub struct XhsttFile(Document);

impl XhsttFile {
    /// Parses a file, and checks its outermost elements.
    pub fn open(source: &Source) -> Result<Self, InputError> {
        let document = Document::parse(source)?;
        let root = document.root();
        if root.name() != ROOT {
            let name = root.name();
            return Err(root.error(format!("this is no XHSTT file: it has <{name}> for <{ROOT}>")));
        }
        root.only(&["MetaData", "Instances", "SolutionGroups", replanning::TAG])?;
        let mut ids = Ids::new("instance");
        for instance in root.list("Instances", &["Instance"])? {
            ids.define(instance, ())?;
        }
        Ok(Self(document))
    }

    /// What the parser had to say of the file's encoding.
    pub fn warnings(&self) -> &[String] {
        self.0.warnings()
    }

    /// Every `Instance`, with its Id.
    pub fn instances(&self) -> impl Iterator<Item = (&str, Element<'_>)> {
        let elements = self.0.root().all("Instances").flat_map(Element::children);
        elements.filter_map(|element| Some((element.attribute("Id")?.trim(), element)))
    }

    /// The element with pins and an earlier timetable, which only a packed instance has.
    pub fn replanning(&self) -> Result<Option<Element<'_>>, InputError> {
        self.0.root().optional(replanning::TAG)
    }

    /// Every `Solution`, with the Id of its group.
    pub fn solutions(&self) -> Result<Vec<(String, Element<'_>)>, InputError> {
        let mut ids = Ids::new("solution group");
        let mut solutions = Vec::new();
        for group in self.0.root().list("SolutionGroups", &["SolutionGroup"])? {
            let id = ids.define(group.only(&["MetaData", "Solution"])?, ())?;
            solutions
                .extend(group.all("Solution").map(|solution| (id.trim().to_owned(), solution)));
        }
        Ok(solutions)
    }
}
