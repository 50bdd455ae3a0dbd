//! A row of Rules in words.

use slotwright_common::tidy;
use slotwright_input::sheets::Row;

use super::kind::{Kind, OTHERS};
use super::terms::Terms;

/// The text of a cell on one line. It is empty if the cell has only a dash.
pub fn text(row: &Row<'_>, column: &str) -> String {
    Some(tidy(&row.cell(column).text.replace('\n', "; ")))
        .filter(|it| it != "-")
        .unwrap_or_default()
}

/// The rule's name, and what it says of someone.
pub fn wording(kind: &Kind, row: &Row<'_>, terms: &Terms) -> (String, String) {
    let (whom, when) = (text(row, "For"), text(row, "When"));
    let other: String = OTHERS.iter().map(|column| text(row, column)).collect();
    let limits = match (terms.least, terms.most) {
        _ if !kind.says.contains("{limits}") => String::new(),
        (Some(least), Some(most)) if least == most => least.to_string(),
        (Some(least), Some(most)) => format!("{least} to {most}"),
        (Some(least), None) => format!("at least {least}"),
        (None, Some(most)) => format!("at most {most}"),
        (None, None) => String::new(),
    };
    let [per, counting] = ["Per", "Counting"].map(|column| match text(row, column) {
        text if text.is_empty() => text,
        text => format!("{} {text}", column.to_lowercase()),
    });
    let parts =
        [&when, &limits, &other, &per, &counting].into_iter().filter(|part| !part.is_empty());
    let name =
        parts.fold(format!("{whom}: {}", kind.names[0]), |name, part| format!("{name}, {part}"));
    let mut says = kind.says.replace("{limits}", &limits);
    if terms.most.or(terms.least) == Some(1) {
        for noun in ["period", "gap", "double", "day", "lesson", "subject", "change", "free period"]
        {
            says = says.replace(&format!("1 {noun}s"), &format!("1 {noun}"));
        }
    }
    let says = says.replace("{other}", &other);
    let is_period = when.starts_with(|c: char| c.is_ascii_digit()) && !when.contains(':');
    match (row.cell("When").is_empty(), is_period) {
        (true, _) => (name, says),
        (_, true) => (name, format!("{says}: period {when}")),
        (_, false) => (name, format!("{says}: {when}")),
    }
}
