//! What has to be known about an ODS file's content before it is handed to the reader.

/// Whether any cell is merged across rows. The reader does not say which.
pub fn has_merged_rows(content: &str) -> bool {
    content.split("number-rows-spanned=\"").skip(1).any(|rest| !rest.starts_with("1\""))
}

/// The cells from each sheet's corner to its last filled row and column. The reader holds them all.
pub fn area(content: &str) -> u64 {
    let area = |sheet: &str| {
        let rows = sheet.split("<table:table-row").skip(1);
        let cells = |row| str::split(row, "table-cell").skip(1).filter(|it| !it.starts_with('>'));
        let width = rows.clone().map(|row| extent(cells(row), "number-columns-repeated=\"")).max();
        extent(rows, "number-rows-repeated=\"").saturating_mul(width.unwrap_or(0))
    };
    content.split("<table:table ").map(area).fold(0, u64::saturating_add)
}

/// How many rows or cells there are up to the last that has a value.
fn extent<'a>(elements: impl Iterator<Item = &'a str>, repeats: &str) -> u64 {
    let (mut end, mut filled) = (0u64, 0);
    for element in elements {
        let tag = element.split('>').next().unwrap_or_default();
        let count =
            tag.split_once(repeats).and_then(|(_, rest)| rest.split('"').next()?.parse().ok());
        end = end.saturating_add(count.unwrap_or(1));
        if element.contains("value-type=") {
            filled = end;
        }
    }
    filled
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_area_ends_at_the_last_value() {
        let value = r#"<table:table-cell office:value-type="string">x</table:table-cell>"#;
        let gap = r#"<table:table-cell table:number-columns-repeated="90"/>"#;
        let row = |times, cells: &[&str]| {
            let cells = cells.concat();
            format!(
                r#"<table:table-row table:number-rows-repeated="{times}">{cells}</table:table-row>"#
            )
        };
        let rows = [
            row(1, &[value]),
            row(1000, &[gap]),
            row(1, &[value, gap, value, gap]),
            row(9, &[gap]),
        ];
        assert_eq!(area(&format!("<table:table name='a'>{}", rows.concat())), 1002 * 92);
    }
}
