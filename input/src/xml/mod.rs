//! XML as a tree whose elements know their line, and a writer for it.
//!
//! Entities other than XML's own five are never expanded, so nothing outside the file is loaded.

mod element;
mod parse;
mod write;

use std::ops::Range;
use std::path::{Path, PathBuf};

pub use element::Element;
pub use parse::{MAX_DEPTH, MAX_ELEMENTS};
pub use write::{Writer, declared_as_utf8};

/// A parsed file.
#[derive(Debug)]
pub struct Document {
    path: PathBuf,
    text: String,
    warnings: Vec<String>,
    /// In document order, so an element's descendants follow it directly. The root is first.
    nodes: Vec<Node>,
}

#[derive(Debug)]
struct Node {
    name: Box<str>,
    attributes: Box<[(Box<str>, Box<str>)]>,
    text: String,
    /// The root is its own parent.
    parent: usize,
    /// The index after its last descendant.
    after: usize,
    line: usize,
    bytes: Range<usize>,
}

impl Document {
    /// The outermost element.
    pub fn root(&self) -> Element<'_> {
        Element::new(self, 0)
    }

    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The file's text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What decoding had to assume.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}
