//! Builds the tree, without recursion and within limits.

use quick_xml::errors::{Error, IllFormedError};
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use slotwright_common::{InputError, Source};

use super::{Document, Node};
use crate::decode;

/// The deepest nesting that is read. XHSTT needs 10 levels.
pub const MAX_DEPTH: usize = 64;
/// The most elements in a file. The largest published school has about 100,000.
pub const MAX_ELEMENTS: usize = 5_000_000;
/// The most attributes on an element. Checking them for repeats takes quadratic time.
const MAX_ATTRIBUTES: usize = 64;

impl Document {
    /// Decodes and parses a file.
    pub fn parse(source: &Source) -> Result<Self, InputError> {
        let text = decode(source)?;
        let mut parser = Parser { text: &text.content, line: 1, ..Parser::default() };
        if let Err(cause) = parser.run() {
            return Err(InputError::new(&source.path, cause).on_line(parser.line));
        }
        Ok(Self {
            path: source.path.clone(),
            nodes: parser.nodes,
            text: text.content,
            warnings: text.warning.into_iter().collect(),
        })
    }
}

#[derive(Default)]
struct Parser<'a> {
    text: &'a str,
    nodes: Vec<Node>,
    open: Vec<usize>,
    /// The byte at which the current event starts, and its line.
    position: usize,
    line: usize,
}

impl Parser<'_> {
    fn run(&mut self) -> Result<(), String> {
        if let Some((position, c)) = self.text.char_indices().find(|&(_, c)| is_forbidden(c)) {
            self.advance(position);
            return Err(forbidden(c));
        }
        let mut reader = Reader::from_str(self.text);
        loop {
            self.advance(reader.buffer_position() as usize);
            let event = reader.read_event().map_err(|cause| {
                self.advance(reader.error_position() as usize);
                match cause {
                    Error::IllFormed(IllFormedError::UnclosedReference) => {
                        "the XML is malformed: write \"&\" as &amp;".into()
                    }
                    _ => format!("the XML is malformed or cut short: {cause}"),
                }
            })?;
            let end = reader.buffer_position() as usize;
            match event {
                Event::Start(tag) => self.start(&tag)?,
                Event::Empty(tag) => self.start(&tag).map(|()| self.end(end))?,
                Event::End(_) => self.end(end),
                Event::Text(text) => self.append(&text.xml10_content())?,
                Event::CData(text) => self.append(&text.xml10_content())?,
                Event::GeneralRef(reference) => self.append(&expand(&reference)?)?,
                Event::Comment(_) | Event::Decl(_) | Event::PI(_) | Event::DocType(_) => {}
                Event::Eof => return self.finish(),
            }
        }
    }

    fn advance(&mut self, position: usize) {
        if let Some(passed) = self.text.as_bytes().get(self.position..position) {
            self.line += passed.iter().filter(|&&byte| byte == b'\n').count();
            self.position = position;
        }
    }

    fn start(&mut self, tag: &BytesStart<'_>) -> Result<(), String> {
        let name = tag.name().into_inner();
        if self.open.is_empty() && !self.nodes.is_empty() {
            return Err(format!("<{name}> comes after the end of the outermost element"));
        }
        if self.open.len() == MAX_DEPTH {
            return Err(format!("elements are nested deeper than the limit of {MAX_DEPTH}"));
        }
        if self.nodes.len() == MAX_ELEMENTS {
            return Err(format!("there are more elements than the limit of {MAX_ELEMENTS}"));
        }
        let node = Node {
            name: name.into(),
            attributes: attributes(tag)
                .map_err(|cause| format!("<{name}> is malformed: {cause}"))?,
            text: String::new(),
            parent: self.open.last().copied().unwrap_or(0),
            after: 0,
            line: self.line,
            bytes: self.position..self.position,
        };
        self.open.push(self.nodes.len());
        self.nodes.push(node);
        Ok(())
    }

    fn end(&mut self, position: usize) {
        if let Some(index) = self.open.pop() {
            self.nodes[index].after = self.nodes.len();
            self.nodes[index].bytes.end = position;
        }
    }

    fn append(&mut self, text: &str) -> Result<(), String> {
        let visible = text.trim_start();
        match self.open.last().map(|&index| &mut self.nodes[index].text) {
            Some(so_far) if so_far.is_empty() => so_far.push_str(visible),
            Some(so_far) => so_far.push_str(text),
            None if visible.is_empty() => {}
            None => {
                self.advance(self.position + text.len() - visible.len());
                return Err("this is not XML: there is text outside every element".into());
            }
        }
        Ok(())
    }

    fn finish(&self) -> Result<(), String> {
        match self.open.last().map(|&index| &self.nodes[index]) {
            Some(node) => Err(format!(
                "the file is cut short: <{}> from line {} is never closed",
                node.name, node.line
            )),
            None if self.nodes.is_empty() => Err("the file is empty, or has no XML element".into()),
            None => Ok(()),
        }
    }
}

type Attributes = Box<[(Box<str>, Box<str>)]>;

fn attributes(tag: &BytesStart<'_>) -> Result<Attributes, String> {
    let mut all = Vec::new();
    for attribute in tag.attributes() {
        if all.len() == MAX_ATTRIBUTES {
            return Err(format!("it has more attributes than the limit of {MAX_ATTRIBUTES}"));
        }
        let attribute = attribute.map_err(|cause| cause.to_string())?;
        if attribute.value.contains('<') {
            return Err("a value has a \"<\": close its quotes, or write &lt;".into());
        }
        let value = attribute
            .normalized_value(XmlVersion::Implicit1_0)
            .map_err(|cause| format!("{cause} (write \"&\" as &amp;)"))?;
        if let Some(c) = value.chars().find(|&c| is_forbidden(c)) {
            return Err(forbidden(c));
        }
        all.push((attribute.key.into_inner().into(), value.into()));
    }
    Ok(all.into())
}

fn expand(reference: &BytesRef<'_>) -> Result<String, String> {
    let name = reference.xml10_content();
    match reference.resolve_char_ref().map_err(|cause| format!("&{name}; is malformed: {cause}"))? {
        Some(c) if is_forbidden(c) => Err(forbidden(c)),
        Some(c) => Ok(c.into()),
        None => resolve_xml_entity(&name).map(String::from).ok_or_else(|| {
            format!("the entity &{name}; is not one of XML's own, and others are never loaded")
        }),
    }
}

fn is_forbidden(c: char) -> bool {
    (c < ' ' && !matches!(c, '\t' | '\n' | '\r')) || matches!(c, '\u{fffe}' | '\u{ffff}')
}

fn forbidden(c: char) -> String {
    let hint = if c == '\0' { ": save the file as XML text in UTF-8" } else { "" };
    format!("the character U+{:04X} is not allowed in XML{hint}", u32::from(c))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<Document, InputError> {
        Document::parse(&Source::from_text("f.xml", text))
    }

    #[test]
    fn comments_cdata_and_references_make_one_text() {
        let document = parse("<a> x<!-- no -->&#32;<![CDATA[<y>]]> &amp; &#x3A9; </a>").unwrap();
        assert_eq!(document.root().text(), Ok("x <y> & Ω"));
    }

    #[test]
    fn faults_name_their_line_and_cause() {
        let deep = "<a>".repeat(100);
        for (text, line, cause) in [
            ("<a>\n<b>\n", 3, "<b> from line 2 is never closed"),
            ("<a>\n<b></c></a>", 2, "malformed"),
            ("<a>\n<b x='1", 2, "cut short"),
            ("<a/>\n<a/>", 2, "after the end"),
            ("\n\nhello", 3, "not XML"),
            ("<a>\n<b x='1' x='2'/></a>", 2, "<b> is malformed"),
            ("<a>\n&#1;</a>", 2, "U+0001"),
            ("<!DOCTYPE a [<!ENTITY e SYSTEM 'x.txt'>]>\n<a>&e;</a>", 2, "never loaded"),
            (deep.as_str(), 1, "nested deeper"),
            ("", 1, "empty"),
        ] {
            let error = parse(text).unwrap_err();
            assert_eq!(error.line, Some(line), "{error}");
            assert!(error.cause.contains(cause), "{error}");
        }
    }
}
