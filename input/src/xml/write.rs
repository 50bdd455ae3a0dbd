//! Writes indented XML, in which the users' text stays text.

use std::fmt::Display;

/// Builds a UTF-8 document from the top down.
#[derive(Debug)]
pub struct Writer {
    out: String,
    depth: usize,
}

impl Default for Writer {
    fn default() -> Self {
        Self { out: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".into(), depth: 0 }
    }
}

/// The text of a document, whose declaration no longer names another encoding than UTF-8.
pub fn declared_as_utf8(text: &str) -> String {
    let declaration =
        text.trim_start().strip_prefix("<?xml").and_then(|rest| rest.split_once("?>"));
    match declaration
        .filter(|(own, _)| own.contains("encoding") && !own.to_lowercase().contains("utf-8"))
    {
        Some((_, rest)) => format!("{}{rest}", Writer::default().out.trim_end()),
        None => text.into(),
    }
}

impl Writer {
    /// A writer of elements for an existing document.
    pub fn fragment() -> Self {
        Self { out: String::new(), depth: 0 }
    }

    /// An element whose children `content` writes.
    pub fn element(
        &mut self,
        name: &str,
        attributes: &[(&str, &str)],
        content: impl FnOnce(&mut Self),
    ) {
        self.open(name, attributes);
        self.out.push_str(">\n");
        let empty = self.out.len();
        self.depth += 1;
        content(self);
        self.depth -= 1;
        if self.out.len() == empty {
            self.out.truncate(empty - 2);
            self.out.push_str("/>\n");
        } else {
            self.indent();
            self.close(name);
        }
    }

    /// An element with a child for each item, or nothing if there are no items.
    pub fn list<T>(
        &mut self,
        name: &str,
        items: impl IntoIterator<Item = T>,
        mut each: impl FnMut(&mut Self, T),
    ) {
        let mut items = items.into_iter().peekable();
        if items.peek().is_some() {
            self.element(name, &[], |xml| items.for_each(|item| each(xml, item)));
        }
    }

    /// An element that holds text.
    pub fn leaf(&mut self, name: &str, text: impl Display) {
        self.open(name, &[]);
        self.out.push('>');
        self.escape(&text.to_string());
        self.close(name);
    }

    /// `<name Reference="id"/>`.
    pub fn reference(&mut self, name: &str, id: &str) {
        self.element(name, &[("Reference", id)], |_| {});
    }

    /// A list of references: `<Events><Event Reference="…"/>…</Events>` for the tag `Event`.
    pub fn references(&mut self, tag: &str, ids: impl IntoIterator<Item: AsRef<str>>) {
        self.list(&format!("{tag}s"), ids, |xml, id| xml.reference(tag, id.as_ref()));
    }

    /// An element that is already XML.
    pub fn markup(&mut self, markup: &str) {
        self.indent();
        self.out.push_str(markup);
        self.out.push('\n');
    }

    /// The document.
    pub fn finish(self) -> String {
        self.out
    }

    fn open(&mut self, name: &str, attributes: &[(&str, &str)]) {
        self.indent();
        self.out.extend(["<", name]);
        for (key, value) in attributes {
            self.out.extend([" ", key, "=\""]);
            self.escape(value);
            self.out.push('"');
        }
    }

    fn close(&mut self, name: &str) {
        self.out.extend(["</", name, ">\n"]);
    }

    fn indent(&mut self) {
        self.out.extend(std::iter::repeat_n('\t', self.depth));
    }

    /// Tabs and line ends are escaped too, because in an attribute they would read as spaces.
    fn escape(&mut self, text: &str) {
        for c in text.chars() {
            match c {
                '&' => self.out.push_str("&amp;"),
                '<' => self.out.push_str("&lt;"),
                '>' => self.out.push_str("&gt;"),
                '"' => self.out.push_str("&quot;"),
                '\t' => self.out.push_str("&#9;"),
                '\n' => self.out.push_str("&#10;"),
                '\r' => self.out.push_str("&#13;"),
                _ => self.out.push(c),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use slotwright_common::Source;

    use super::*;
    use crate::xml::Document;

    #[test]
    fn any_text_survives_a_round_trip() {
        let text = "R&D <\"Ω\">\t]]>\r\n'x'";
        let mut xml = Writer::default();
        xml.element("a", &[("Id", text)], |xml| xml.leaf("b", text));
        let document = Document::parse(&Source::from_text("f", &xml.finish())).unwrap();
        assert_eq!(document.root().attribute("Id"), Some(text));
        assert_eq!(document.root().required("b").unwrap().text(), Ok(text));
    }
}
