//! An agenda as a workbook: the table of entries, an overview, and a sheet of weeks for each role.
//!
//! Only the table is read back. A hidden sheet holds a fingerprint of each other sheet, so that the
//! reader can warn of edits that it is going to ignore.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet, XlsxError};
use slotwright_common::{Agenda, Book, Clock, Entry, Table, fingerprint};

use crate::book::{fitting, header_format, new_workbook, write_table};
use crate::grid::{self, Cell, Choice, Grid, Row};
use crate::leaves::{Leaf, leaves};
use crate::palette::Palette;
use crate::{headings, list};

const LINE_HEIGHT: f64 = 13.5;
const DAY_WIDTH: usize = 30;
/// The most page breaks that a sheet can have.
const MOST_BREAKS: usize = 1023;

/// A sheet that is only for looking at, with the texts from which its fingerprint is made.
struct Drawing<'a> {
    sheet: Worksheet,
    texts: Vec<(u32, u32, String)>,
    palette: &'a Palette<'a>,
}

pub fn render(agenda: &Agenda, only: Option<&[usize]>) -> Result<Vec<u8>, XlsxError> {
    let choice = Choice::new(agenda, only);
    let (roles, rows, palette) =
        (grid::grids(agenda, &choice), grid::rows(agenda), Palette::of(agenda));
    let mut workbook = new_workbook();
    write_table(workbook.add_worksheet(), &list::table(agenda, only))?;
    let mut drawings = Vec::new();
    for list in agenda.lists.iter().filter(|_| only.is_none()) {
        let mut drawing = Drawing::new(&palette);
        let is_fit = !is_taken(&list.name, &drawings) && drawing.sheet.set_name(&list.name).is_ok();
        let name = if is_fit { list.name.clone() } else { format!("List {}", drawings.len() + 1) };
        drawing.list(&Table { name, ..list.clone() })?;
        drawings.push(drawing);
    }
    if let Some(note) = &choice.note {
        let mut drawing = Drawing::new(&palette);
        drawing.list(&Table::new("Note", &["Note"], vec![vec![note.clone()]]))?;
        drawings.push(drawing);
    }
    if !roles.is_empty() {
        let mut drawing = Drawing::new(&palette);
        if drawing.sheet.set_name(agenda.style.word("Overview")).is_err()
            || is_taken(&drawing.sheet.name(), &drawings)
        {
            drawing.sheet.set_name("Overview")?;
        }
        drawing.overview(agenda, roles.values().flatten())?;
        drawings.push(drawing);
    }
    for (&role, grids) in &roles {
        let mut drawing = Drawing::new(&palette);
        let name = headings::of_role(agenda, role);
        if is_taken(&name, &drawings) || drawing.sheet.set_name(name).is_err() {
            drawing.sheet.set_name(format!("Weeks {}", role + 1))?;
        }
        drawing.weeks(grids, &rows)?;
        drawings.push(drawing);
    }
    let mut prints = Worksheet::new();
    prints.set_name(Book::FINGERPRINTS)?.set_hidden(true);
    let is_mirrored = headings::are_right_to_left(agenda);
    for (row, Drawing { mut sheet, texts, .. }) in (0..).zip(drawings) {
        sheet.set_right_to_left(is_mirrored);
        let print =
            fingerprint(texts.iter().map(|(row, column, text)| (*row, *column, text.as_str())));
        prints.write_string(row, 0, sheet.name())?.write_string(row, 1, print)?;
        workbook.push_worksheet(sheet);
    }
    workbook.push_worksheet(prints);
    workbook.save_to_buffer()
}

/// Whether a sheet has this name already, or is going to.
fn is_taken(name: &str, drawings: &[Drawing<'_>]) -> bool {
    let mut taken = drawings
        .iter()
        .map(|it| it.sheet.name())
        .chain([Agenda::SHEET, Book::FINGERPRINTS].map(String::from));
    taken.any(|it| it.to_lowercase() == name.to_lowercase())
}

fn boxed(format: Format) -> Format {
    let format = format.set_border(FormatBorder::Thin).set_border_color(0xb8c0cc).set_font_size(10);
    format.set_align(FormatAlign::Center).set_align(FormatAlign::VerticalCenter).set_text_wrap()
}

impl<'a> Drawing<'a> {
    fn new(palette: &'a Palette<'a>) -> Self {
        let mut sheet = Worksheet::new();
        sheet.set_landscape().set_paper_size(9).set_screen_gridlines(false);
        sheet.set_margins(0.4, 0.4, 0.4, 0.4, 0.2, 0.2);
        Self { sheet, texts: Vec::new(), palette }
    }

    /// Writes a text into the cell at a row and a column, merged over a height and a width.
    fn put(
        &mut self,
        (row, column): (u32, usize),
        (height, width): (usize, usize),
        text: &str,
        format: &Format,
    ) -> Result<(), XlsxError> {
        let (column, text) = (column as u16, fitting(text));
        self.texts.push((row, column.into(), text.into()));
        if height * width > 1 {
            self.sheet.merge_range(
                row,
                column,
                row + height as u32 - 1,
                column + width as u16 - 1,
                text,
                format,
            )?;
        } else {
            self.sheet.write_string_with_format(row, column, text, format)?;
        }
        Ok(())
    }

    fn list(&mut self, table: &Table) -> Result<(), XlsxError> {
        let header = table.columns.iter().map(|column| column.name.clone()).collect();
        for (row, cells) in (0..).zip([&header].into_iter().chain(&table.rows)) {
            self.texts.extend((0..).zip(cells).map(|(at, text)| (row, at, fitting(text).into())));
        }
        write_table(self.sheet.set_screen_gridlines(true), table)
    }

    fn format(&self, grid: &Grid<'_>, cell: &Cell<'_>) -> Format {
        let format = boxed(match cell.entries.first() {
            Some(entry) => Format::new().set_background_color(self.palette.colour_of(entry)),
            None => Format::new(),
        });
        if grid.is_broken(cell) {
            format.set_border(FormatBorder::Thick).set_border_color(0xb3141f)
        } else {
            format
        }
    }

    fn overview<'g>(
        &mut self,
        agenda: &Agenda,
        grids: impl Iterator<Item = &'g Grid<'g>>,
    ) -> Result<(), XlsxError> {
        let (header, slots) = (boxed(header_format()), agenda.period_slots().len());
        let title = format!(
            "{}: {} To change it, edit the sheet {}.",
            headings::title(agenda),
            grid::verdict(agenda),
            Agenda::SHEET
        );
        self.put((0, 0), (1, 1), &title, &Format::new().set_bold())?;
        self.sheet.set_freeze_panes(3, 1)?.set_repeat_rows(1, 2)?;
        let leaves = leaves(agenda);
        let starts =
            leaves[1..].iter().filter_map(|leaf| Some(*leaf.slots(agenda).first()? as u32 + 1));
        self.sheet.set_vertical_page_breaks(&starts.take(MOST_BREAKS).collect::<Vec<_>>())?;
        self.sheet.set_repeat_columns(0, 0)?.set_print_fit_to_pages(leaves.len() as u16, 0);
        self.sheet.set_column_width(0, 26)?.set_column_range_width(1, slots.max(1) as u16, 11)?;
        let mut column = 1;
        for day in agenda.period_slots().chunk_by(|a, b| a.day == b.day) {
            self.put((1, column), (1, day.len()), &agenda.days[day[0].day], &header)?;
            for slot in day {
                self.put((2, column), (1, 1), &agenda.periods[slot.period].name, &header)?;
                column += 1;
            }
        }
        for (row, grid) in (3..).zip(grids) {
            self.put((row, 0), (1, 1), &headings::of_owner(agenda, grid.owner), &header)?;
            for (slot, cell) in
                grid.cells[..slots].iter().enumerate().filter(|(_, cell)| cell.span > 0)
            {
                let names: Vec<String> =
                    cell.entries.iter().map(|entry| grid.brief(entry)).collect();
                self.put(
                    (row, slot + 1),
                    (1, cell.span),
                    &names.join("\n"),
                    &self.format(grid, cell),
                )?;
            }
        }
        Ok(())
    }

    /// Draws the grids one below the other, each on a page of its own.
    fn weeks(&mut self, grids: &[Grid<'_>], rows: &[Row<'_>]) -> Result<(), XlsxError> {
        /// A page's width divided by its height.
        const ASPECT_RATIO: f64 = 1.55;
        /// The width of a character, in points.
        const CHARACTER_WIDTH: f64 = 5.2;
        let leaves = leaves(grids[0].agenda);
        let days = leaves.iter().map(|leaf| leaf.days.len()).max().unwrap_or(0).max(1);
        let (mut top, mut breaks, mut tallest) = (0, Vec::new(), 0.0f64);
        for (grid, leaf) in
            grids.iter().flat_map(|grid| leaves.iter().map(move |leaf| (grid, leaf)))
        {
            let height;
            (top, height) = self.week(top, grid, rows, leaf)?;
            tallest = tallest.max(height);
            breaks.push(top);
        }
        breaks.truncate(MOST_BREAKS.min(breaks.len() - 1));
        // The sheet is scaled to the page's width, so a tall week needs wide columns to fit.
        let width =
            (tallest * ASPECT_RATIO / CHARACTER_WIDTH / days as f64).clamp(DAY_WIDTH as f64, 255.0);
        self.sheet.set_column_width(0, 13)?.set_column_range_width(1, days as u16, width)?;
        self.sheet.set_page_breaks(&breaks)?.set_print_fit_to_pages(1, 0);
        Ok(())
    }

    /// Draws one grid from the row `top` down. Returns the row after the grid, and the grid's
    /// height.
    fn week(
        &mut self,
        top: u32,
        grid: &Grid<'_>,
        rows: &[Row<'_>],
        leaf: &Leaf,
    ) -> Result<(u32, f64), XlsxError> {
        let (agenda, header) = (grid.agenda, boxed(header_format()));
        let mut heights = vec![24.0, 18.0];
        self.put(
            (top, 0),
            (1, 1),
            &leaf.heading(&headings::of_owner(agenda, grid.owner)),
            &Format::new().set_bold().set_font_size(15),
        )?;
        for (day, name) in agenda.days[leaf.days.clone()].iter().enumerate() {
            self.put((top + 1, day + 1), (1, 1), name, &header)?;
        }
        for (at, row) in (top + 2..).zip(rows) {
            heights.push(match row {
                Row::Break { name, slots } if grid.is_busy_in(&slots[leaf.days.clone()]) => {
                    self.put((at, 0), (1, 1), name, &header)?;
                    self.period(at, grid, &slots[leaf.days.clone()], None)?
                }
                Row::Break { name, .. } => {
                    let format = boxed(Format::new().set_background_color(0xf0f2f5));
                    self.put((at, 0), (1, leaf.days.len() + 1), name, &format)
                        .map(|()| LINE_HEIGHT)?
                }
                Row::Period { name, clock, slots } => {
                    let name = clock.map_or(name.to_string(), |clock| format!("{name}\n{clock}"));
                    self.put((at, 0), (1, 1), &name, &header)?;
                    self.period(at, grid, &slots[leaf.days.clone()], *clock)?
                }
            });
        }
        for fault in grid.faults.iter().filter(|fault| fault.required) {
            let format = Format::new().set_font_color(0xb3141f);
            self.put(
                (top + heights.len() as u32, 0),
                (1, 1),
                &format!("{}.", fault.sentence),
                &format,
            )?;
            heights.push(15.0);
        }
        heights.push(15.0);
        for (row, &height) in (top..).zip(&heights) {
            self.sheet.set_row_height(row, height)?;
        }
        Ok((top + heights.len() as u32, heights.iter().sum()))
    }

    /// Draws one period's cells, and returns the height that their row needs.
    fn period(
        &mut self,
        row: u32,
        grid: &Grid<'_>,
        slots: &[Option<usize>],
        usual: Option<Clock>,
    ) -> Result<f64, XlsxError> {
        let mut lines = 3;
        for (day, slot) in slots.iter().enumerate().filter_map(|(day, slot)| Some((day, (*slot)?)))
        {
            let cell = &grid.cells[slot];
            let joint = if cell.entries.len() > 1 { ", " } else { "\n" };
            let text = |entry: &&Entry| {
                let clock =
                    Vec::from_iter(grid.own_clock(entry, slot, usual).map(|it| it.to_string()));
                [vec![entry.title.clone()], grid.details(entry, cell), clock].concat().join(joint)
            };
            let lunch = cell.is_lunch.then(|| grid.agenda.style.word("Lunch").to_owned());
            let text = cell.entries.iter().map(text).chain(lunch).collect::<Vec<_>>().join("\n");
            if cell.span > 0 {
                let needed: usize =
                    text.lines().map(|line| line.chars().count().div_ceil(DAY_WIDTH)).sum();
                lines = lines.max(needed.div_ceil(cell.span));
                self.put((row, day + 1), (cell.span, 1), &text, &self.format(grid, cell))?;
            }
        }
        Ok((LINE_HEIGHT * lines as f64).min(400.0))
    }
}
