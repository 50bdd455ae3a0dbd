//! Writes tables that people edit, as a workbook or as CSV files.
//!
//! A text has to come back from a spreadsheet program as it was written, and never as a date or a
//! formula.

use rust_xlsxwriter::{
    DataValidation, DocProperties, ExcelDateTime, Format, FormatAlign, Formula, Workbook,
    Worksheet, XlsxError,
};
use slotwright_common::{Book, Choices, Table, guard_cell};

/// Drop-downs reach so many rows past the filled ones.
const SPARE_ROWS: u32 = 2000;
/// The most characters that a spreadsheet takes in a cell.
const LONGEST: usize = 32_000;

/// Renders a workbook. The same book always gives the same bytes.
pub fn book_as_xlsx(book: &Book) -> Result<Vec<u8>, String> {
    let write = || {
        let mut workbook = new_workbook();
        let date = ExcelDateTime::from_ymd(2000, 1, 1)?;
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&date));
        write_help(workbook.add_worksheet(), &book.help)?;
        book.tables.iter().try_for_each(|table| write_table(workbook.add_worksheet(), table))?;
        workbook.save_to_buffer()
    };
    write().map_err(|cause| cause.to_string())
}

/// Renders each sheet as a CSV file, and returns the files' names and contents.
pub fn book_as_csv(book: &Book) -> Result<Vec<(String, Vec<u8>)>, String> {
    let rows = book.help.iter().map(|(topic, text)| vec![topic.clone(), text.clone()]);
    let help = Table::new(Book::HELP, &["Topic", "Help"], rows.collect());
    let file = |table: &Table| Ok((format!("{}.csv", table.name), table_as_csv(table)?));
    book.tables.iter().chain([&help]).map(file).collect()
}

/// Renders a table as CSV. Excel takes a file for UTF-8 only if it has a byte order mark, so a file
/// that is not ASCII gets one.
pub fn table_as_csv(table: &Table) -> Result<Vec<u8>, String> {
    let mut csv =
        csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    let header = table.columns.iter().map(|column| column.name.clone()).collect();
    for row in [&header].into_iter().chain(&table.rows) {
        csv.write_record(row.iter().map(|text| guard_cell(text))).map_err(|it| it.to_string())?;
    }
    let bytes = csv.into_inner().map_err(|cause| cause.to_string())?;
    Ok(if bytes.is_ascii() { bytes } else { ["\u{feff}".as_bytes(), &bytes].concat() })
}

/// A workbook that is compressed lightly. The usual level takes much longer, and saves little.
pub fn new_workbook() -> Workbook {
    let mut workbook = Workbook::new();
    workbook.set_zip_compression_level(2);
    workbook
}

pub fn header_format() -> Format {
    Format::new().set_bold().set_background_color(0xdde5f2)
}

/// Cuts a text to the length that a cell can hold.
pub fn fitting(text: &str) -> &str {
    &text[..text.floor_char_boundary(LONGEST)]
}

pub fn write_table(sheet: &mut Worksheet, table: &Table) -> Result<(), XlsxError> {
    sheet.set_name(&table.name)?.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?;
    sheet.set_landscape().set_print_fit_to_pages(1, 0);
    // In a column of text, 1-2 does not become a date.
    let (as_text, as_number) =
        (Format::new().set_num_format("@"), Format::new().set_align(FormatAlign::Left));
    let last = table.rows.len() as u32;
    for (at, column) in (0..).zip(&table.columns) {
        let texts = table.rows.iter().map(|row| &row[usize::from(at)]);
        let width = texts.clone().chain([&column.name]).map(|text| text.chars().count()).max();
        sheet.set_column_format(at, &as_text)?;
        sheet.set_column_width(at, width.unwrap_or(0).clamp(8, 48) as f64 + 4.0)?;
        sheet.write_string_with_format(0, at, &column.name, &header_format())?;
        for (row, text) in (1..).zip(texts).filter(|(_, text)| !text.is_empty()) {
            match text.parse::<u32>().ok().filter(|number| number.to_string() == *text) {
                Some(number) => sheet.write_number_with_format(row, at, number, &as_number)?,
                None => sheet.write_string_with_format(row, at, fitting(text), &as_text)?,
            };
        }
        let list = match &column.choices {
            Choices::None => continue,
            Choices::Words(words) => DataValidation::new().allow_list_strings(words)?,
            Choices::Sheet(name) => DataValidation::new()
                .allow_list_formula(Formula::new(format!("={name}!$A$2:$A$5000"))),
            Choices::Topics(rows) => DataValidation::new().allow_list_formula(Formula::new(
                format!("={}!$A${}:$A${}", Book::HELP, rows.start + 1, rows.end),
            )),
        };
        sheet.add_data_validation(1, at, last + SPARE_ROWS, at, &list.show_error_message(false))?;
    }
    sheet.autofilter(0, 0, last, table.columns.len().saturating_sub(1) as u16).map(drop)
}

fn write_help(sheet: &mut Worksheet, help: &[(String, String)]) -> Result<(), XlsxError> {
    const WIDTH: usize = 105;
    sheet
        .set_name(Book::HELP)?
        .set_screen_gridlines(false)
        .set_landscape()
        .set_print_fit_to_pages(1, 0);
    sheet.set_column_width(0, 24)?.set_column_width(1, WIDTH as f64)?;
    let wrapped = Format::new().set_text_wrap().set_align(FormatAlign::Top);
    for (row, (topic, text)) in (0..).zip(help) {
        let format = if text.is_empty() { header_format() } else { wrapped.clone() };
        sheet.write_string_with_format(row, 0, topic, &format.clone().set_bold())?;
        sheet.write_string_with_format(row, 1, text, &format)?;
        sheet.set_row_height(row, 15.0 * text.len().div_ceil(WIDTH).max(1) as f64 + 2.0)?;
    }
    Ok(())
}
