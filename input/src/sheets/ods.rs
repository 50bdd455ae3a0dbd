//! What the reader of ODS files does not tell: how large the sheets are, and which cells are merged.

use calamine::Dimensions;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

/// One sheet's shape.
#[derive(Debug, Default, PartialEq)]
pub struct Shape {
    /// The rows and the columns up to the last value. The reader holds all of those cells.
    pub size: (u32, u32),
    /// The cells that are merged across rows.
    pub merged: Vec<Dimensions>,
}

/// For each sheet of `content.xml`.
pub fn shapes(content: &str) -> Result<Vec<Shape>, quick_xml::Error> {
    let (mut reader, mut shapes) = (Reader::from_str(content), Vec::<Shape>::new());
    let (mut rows, mut column) = (0..0u32, 0u32);
    loop {
        let tag = match reader.read_event()? {
            Event::Start(tag) | Event::Empty(tag) => tag,
            Event::Eof => return Ok(shapes),
            _ => continue,
        };
        match (tag.name().into_inner(), shapes.last_mut()) {
            ("table:table", _) => {
                shapes.push(Shape::default());
                rows = 0..0;
            }
            ("table:table-row", _) => {
                rows =
                    rows.end..rows.end.saturating_add(number(&tag, "table:number-rows-repeated"));
                column = 0;
            }
            ("table:table-cell" | "table:covered-table-cell", Some(shape)) => {
                let span = number(&tag, "table:number-rows-spanned");
                if span > 1 {
                    let end = (rows.start.saturating_add(span - 1), column);
                    shape.merged.push(Dimensions { start: (rows.start, column), end });
                }
                column = column.saturating_add(number(&tag, "table:number-columns-repeated"));
                let mut names = tag.attributes().flatten().map(|it| it.key.into_inner());
                if names.any(|name| name.starts_with("office:") || name == "table:formula") {
                    shape.size = (rows.end, shape.size.1.max(column));
                }
            }
            _ => {}
        }
    }
}

/// An attribute that counts, and is 1 unless given.
fn number(tag: &BytesStart<'_>, name: &str) -> u32 {
    let attribute = tag.try_get_attribute(name).ok().flatten();
    attribute.map_or(1, |it| it.value.parse().unwrap_or(u32::MAX))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeats_count_up_to_the_last_value() {
        let value = r#"<table:table-cell office:value-type="string">x</table:table-cell>"#;
        let tall = r#"<table:table-cell table:number-rows-spanned="3"/>"#;
        let gap = r#"<table:table-cell table:number-columns-repeated="90"/>"#;
        let row = |times, cells: &[&str]| {
            let cells = cells.concat();
            format!(
                r#"<table:table-row table:number-rows-repeated="{times}">{cells}</table:table-row>"#
            )
        };
        let rows = [row(1000, &[gap]), row(1, &[tall, gap, value, gap]), row(9, &[gap])];
        let content = format!("<table:table>{}</table:table>", rows.concat());
        let merged = vec![Dimensions { start: (1000, 0), end: (1002, 0) }];
        assert_eq!(shapes(&content).unwrap(), [Shape { size: (1001, 92), merged }]);
    }
}
