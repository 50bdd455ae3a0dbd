//! How many periods a row of Lessons has, and how they are cut into lessons: the columns Periods, Doubles, Triples and
//! Lengths.

use school_document::limits;
use slotwright_common::{count, fold};
use slotwright_input::sheets::{Cell, Finding, Findings, Row};

use super::lesson::Limits;
use super::week::Week;

/// For each length from 2 periods on, how many lessons of it a row may have. The rest are singles.
#[derive(Default)]
pub struct Lengths(Vec<Limits>);

impl Lengths {
    /// Reads a row's periods, which are 0 if they have a fault, and their lengths.
    pub fn read(row: &Row<'_>, week: &Week, findings: &mut Findings) -> (u32, Self) {
        let (total, mut listed) = (row.cell("Periods"), row.cell("Lengths"));
        if listed.is_empty() && total.text.contains('+') {
            listed = total.clone();
        }
        if !listed.is_empty() {
            match cut(row, &listed, week) {
                Ok(cut) => return (cut.iter().sum(), Self::exactly(&cut)),
                // The first release did not read a column Length, which may hold minutes.
                Err(fault) if fold(row.header("Lengths")) == "length" => findings.warn(fault),
                Err(fault) => {
                    findings.error(fault);
                    return (0, Self::default());
                }
            }
        }
        let periods = findings.take(periods(&total, week)).unwrap_or(0);
        let lengths = Self(Vec::from([("Doubles", 2), ("Triples", 3)].map(|(column, length)| {
            findings.take(amount(&row.cell(column), length, periods)).unwrap_or_default()
        })));
        if periods > 0 && lengths.least_periods() > periods {
            let cause = format!("with the doubles, this is more than {}", count(periods, "period"));
            findings.error(row.cell("Triples").says(cause));
        }
        (periods, lengths)
    }

    fn exactly(cut: &[u32]) -> Self {
        let amount = |length: u32| {
            let number = cut.iter().filter(|&&it| it == length).count() as u32;
            Limits { least: number, most: number }
        };
        Self((2..=cut.iter().copied().max().unwrap_or(0)).map(amount).collect())
    }

    /// The length of the longest lesson that there may be.
    pub fn longest(&self) -> usize {
        self.0.iter().rposition(|limits| limits.most > 0).map_or(1, |place| place + 2)
    }

    /// Each length from 2 up to the longest, with its limits.
    pub fn long(&self) -> impl Iterator<Item = (usize, Limits)> + Clone {
        (2..=self.longest()).zip(self.0.iter().copied())
    }

    /// The periods that the long lessons take at least.
    pub fn least_periods(&self) -> u32 {
        self.long().map(|(length, limits)| length as u32 * limits.least).sum()
    }
}

/// The length of each lesson, from a cell such as `2+2+1`. One number stands for all of the row's lessons.
fn cut(row: &Row<'_>, cell: &Cell<'_>, week: &Week) -> Result<Vec<u32>, Finding> {
    let number = |text: &str| {
        Cell { text: text.trim(), place: cell.place.clone() }.number(1..=limits::TIMES).ok()?
    };
    let whole = number(cell.text).map(|length| vec![length]);
    let mut cut: Vec<u32> =
        whole.or_else(|| cell.text.split('+').map(number).collect()).ok_or_else(|| {
            cell.says(format!("{:?} is not a number of periods, or a sum such as 2+2+1", cell.text))
        })?;
    let (total, all) = (row.cell("Periods"), week.times(|_| true));
    let sum = cut.iter().fold(0, |sum: u32, &length| sum.saturating_add(length));
    let periods =
        if total.is_empty() || total.text == cell.text { sum } else { periods(&total, week)? };
    if cut.len() == 1 && periods.is_multiple_of(sum) {
        cut = vec![sum; (periods / sum) as usize];
    } else if periods != sum {
        return Err(cell.says(format!(
            "lessons of {} periods do not make up the row's {}",
            cell.text,
            count(periods, "period")
        )));
    }
    check_week(periods, cell, week)?;
    if let Some(other) = ["Doubles", "Triples"].into_iter().find(|it| !row.cell(it).is_empty()) {
        return Err(cell.says(format!("this gives all lengths already: leave {other} empty")));
    }
    match cut.iter().max().filter(|&&longest| week.starts(&all, longest as usize).is_empty()) {
        Some(longest) => {
            Err(cell.says(format!("no day has {longest} periods without a break that parts them")))
        }
        None => Ok(cut),
    }
}

fn periods(cell: &Cell<'_>, week: &Week) -> Result<u32, Finding> {
    let periods = cell.number(1..=limits::TIMES)?;
    let periods = periods.ok_or_else(|| cell.says("the number of periods a week is missing"))?;
    check_week(periods, cell, week).map(|()| periods)
}

fn check_week(periods: u32, cell: &Cell<'_>, week: &Week) -> Result<(), Finding> {
    if periods as usize > week.slots.len() {
        return Err(cell.says(format!("the week has only {}", count(week.slots.len(), "period"))));
    }
    Ok(())
}

/// How many lessons of this length there may be: `1`, `0-2`, `1 to 2` or `any`.
fn amount(cell: &Cell<'_>, length: u32, periods: u32) -> Result<Limits, Finding> {
    let (text, most) =
        (fold(cell.text), if periods == 0 { limits::TIMES } else { periods / length });
    if text == "any" {
        return Ok(Limits::up_to(most));
    }
    if cell.is_empty() || ["no", "none"].contains(&&*text) {
        return Ok(Limits::up_to(0));
    }
    let (from, to) =
        ["-", "to", "or"].iter().find_map(|joint| text.split_once(joint)).unwrap_or((&text, &text));
    let number = |text: &str| {
        Cell { text, place: cell.place.clone() }.number(0..=limits::TIMES).ok().flatten()
    };
    match number(from.trim()).zip(number(to.trim())).filter(|(from, to)| from <= to) {
        Some((from, to)) if from <= most => Ok(Limits { least: from, most: to.min(most) }),
        Some(_) => Err(cell.says(format!("so many do not fit in {}", count(periods, "period")))),
        None => Err(cell.says(format!(
            "{:?} is not a number, a range such as 0 to 2, or the word any",
            cell.text
        ))),
    }
}
