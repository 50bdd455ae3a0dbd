//! Times as people write them: `Fri`, `Mon 1-2; Wed afternoon`, `last`, `Tue 13:00-15:00`.

use std::collections::BTreeSet;

use slotwright_common::{Clock, DayNames, fold, some_of};
use slotwright_input::did_you_mean;
use slotwright_input::sheets::{Cell, Finding};

use super::week::{Times, Week};

/// The most characters between two commas.
const LONGEST: usize = 200;
const WORDS: [&str; 6] = ["morning", "afternoon", "first", "last", "second", "half"];

/// What stands between two commas: days, times of day, or both.
struct Part {
    days: Option<Vec<usize>>,
    times: Option<Times>,
}

/// The parts of an item, folded.
fn parts(item: &str) -> Vec<String> {
    let item = fold(item).replace(" and ", ",");
    let parts = item.split([',', '&', '+', '/']).map(str::trim);
    parts.filter(|part| !part.is_empty()).map(String::from).collect()
}

/// One thing, or all from one to another.
fn range(text: &str, one: impl Fn(&str) -> Option<usize>) -> Option<Vec<usize>> {
    let joints = ["-", " to ", ".."].into_iter().flat_map(|joint| text.match_indices(joint));
    let ends = |(at, joint): (usize, &str)| {
        one(text[..at].trim()).zip(one(text[at + joint.len()..].trim()))
    };
    let (first, last) =
        one(text).map(|only| (only, only)).or_else(|| joints.filter_map(ends).next())?;
    (first <= last).then(|| (first..=last).collect())
}

/// `#3` is the third of so many things, whatever their names.
fn nth(text: &str, count: usize) -> Option<usize> {
    text.strip_prefix('#')?.parse::<usize>().ok()?.checked_sub(1).filter(|&place| place < count)
}

impl Week {
    /// The times in a cell, unless it is empty.
    pub fn when(&self, cell: &Cell<'_>) -> Result<Option<Times>, Finding> {
        let mut times = BTreeSet::new();
        for item in cell.text.split([';', '\n']).filter(|_| !cell.is_empty()) {
            self.add_item(item, &mut times).map_err(|cause| cell.says(cause))?;
        }
        if times.is_empty() && !cell.is_empty() {
            return Err(cell.says(self.unknown(cell.text)));
        }
        Ok((!times.is_empty()).then(|| times.into_iter().collect()))
    }

    /// The days in a cell; all of them if it is empty.
    pub fn whole_days(&self, cell: &Cell<'_>) -> Result<Vec<usize>, Finding> {
        let mut days = BTreeSet::new();
        for part in parts(&cell.text.replace([';', '\n'], ",")).iter().filter(|_| !cell.is_empty())
        {
            let hint = || did_you_mean(part, self.days.iter().map(String::as_str));
            days.extend(
                self.days_in(part)
                    .ok_or_else(|| cell.says(format!("there is no day {part:?}{}", hint())))?,
            );
        }
        Ok(if days.is_empty() {
            (0..self.days.len()).collect()
        } else {
            days.into_iter().collect()
        })
    }

    /// A period without a day is on the days that were named last.
    fn add_item(&self, item: &str, chosen: &mut BTreeSet<usize>) -> Result<(), String> {
        let (mut days, mut follows_whole_day) = (None, false);
        for text in parts(item) {
            let part = self.part(&text)?;
            if follows_whole_day && part.times.is_some() {
                return Err(format!(
                    "{:?} can be read in two ways: put ; after a whole day, or give each day its periods",
                    item.trim()
                ));
            }
            follows_whole_day = part.times.is_none();
            days = part.days.or(days);
            let mut times = part.times.unwrap_or_else(|| self.times(|_| true));
            times.retain(|&time| {
                days.as_ref().is_none_or(|days| days.contains(&self.slots[time].day))
            });
            if times.is_empty() {
                return Err(format!("the week has no such period as {text:?}"));
            }
            chosen.extend(times);
        }
        Ok(())
    }

    fn part(&self, text: &str) -> Result<Part, String> {
        // Where periods are called by letters, F is not Friday.
        let is_letter = |text: &str| text.len() == 1 && text.contains(char::is_alphabetic);
        let is_like_period =
            is_letter(text) && self.periods.iter().any(|period| is_letter(&period.name));
        let times = self.times_in(text);
        let find =
            if times.is_some() || is_like_period { DayNames::find_plain } else { DayNames::find };
        let days = self.days_by(find, text);
        match (&days, &times) {
            (Some(_), Some(_)) => Err(format!(
                "{text:?} is both a day and a period: write \"day\" or \"period\" before it"
            )),
            (None, None) => self.day_with_periods(text).ok_or_else(|| self.unknown(text)),
            _ => Ok(Part { days, times }),
        }
    }

    fn day_with_periods(&self, text: &str) -> Option<Part> {
        let is_joint = |&(at, c): &(usize, char)| {
            c == ' '
                || c == ':'
                || (c.is_ascii_digit() && text[..at].ends_with(char::is_alphabetic))
        };
        text.char_indices().take(LONGEST).filter(is_joint).find_map(|(at, _)| {
            let days = self.days_in(text[..at].trim())?;
            Some(Part {
                days: Some(days),
                times: Some(self.times_in(text[at..].trim_start_matches([' ', ':']))?),
            })
        })
    }

    fn days_in(&self, text: &str) -> Option<Vec<usize>> {
        self.days_by(DayNames::find, text)
    }

    fn days_by(
        &self,
        find: fn(&DayNames, &str) -> Option<usize>,
        text: &str,
    ) -> Option<Vec<usize>> {
        if ["every day", "all days", "daily", "all week"].contains(&text) {
            return Some((0..self.days.len()).collect());
        }
        let among = |names: &DayNames, text: &str| {
            let day = |name: &str| find(names, name);
            range(text, |name| day(name).or_else(|| day(name.strip_prefix("day ")?)))
        };
        let by_place =
            || range(text, |name| nth(name.strip_prefix("day ").unwrap_or(name), self.days.len()));
        let by_name = || among(&self.day_names, text).or_else(|| self.days_in_cycle(text, among));
        (text.len() <= LONGEST)
            .then(|| by_name().or_else(by_place).filter(|_| !text.starts_with('#')))?
    }

    /// `Week B`, `Mon-Wed B`, or `Friday` for that of every week. `among` finds some of one week's days.
    fn days_in_cycle(
        &self,
        text: &str,
        among: impl Fn(&DayNames, &str) -> Option<Vec<usize>>,
    ) -> Option<Vec<usize>> {
        let mut all = Vec::new();
        for (week, names) in &self.cycle.weeks {
            let (name, days) = (fold(&week.name), |text: &str| among(names, text.trim()));
            if text == format!("week {name}") {
                return Some(week.days.clone().collect());
            }
            // A bare number beside a day is a period.
            let labels = [format!("week {name}")]
                .into_iter()
                .chain(name.parse::<u32>().is_err().then_some(name));
            let beside = |label: String| {
                let after = text.strip_suffix(&label).filter(|rest| rest.ends_with(' '));
                let before = text.strip_prefix(&label).filter(|rest| rest.starts_with([' ', ':']));
                days(
                    after
                        .map(|it| it.trim_end_matches(" in ").trim_end_matches(" of "))
                        .or(before)?
                        .trim_start_matches(':'),
                )
            };
            let in_week = |days: Vec<usize>| days.into_iter().map(|day| week.days.start + day);
            if let Some(days) = labels.filter_map(beside).next() {
                return Some(in_week(days).collect());
            }
            all.extend(days(text).into_iter().flat_map(in_week));
        }
        Some(all).filter(|all| !all.is_empty())
    }

    fn times_in(&self, text: &str) -> Option<Times> {
        // A program may have saved the period 4 as 4.0, here or on the sheet Periods.
        let whole = |name: &str| name.strip_suffix(".0").unwrap_or(name).parse::<u32>().ok();
        let named = |name: &str| {
            let by_number = || {
                self.periods
                    .iter()
                    .position(|it| whole(&it.name).is_some_and(|it| Some(it) == whole(name)))
            };
            self.periods.iter().position(|period| fold(&period.name) == name).or_else(by_number)
        };
        let one = |name: &str| {
            let prefixes = ["", "periods", "period", "p"].into_iter();
            prefixes
                .filter_map(|prefix| named(name.strip_prefix(prefix)?.trim()))
                .next()
                .or_else(|| nth(name, self.periods.len()))
        };
        if let Some(periods) = (text.len() <= LONGEST).then(|| range(text, one))? {
            return Some(self.times(|slot| periods.contains(&slot.period)));
        }
        let days = || self.by_day(&self.times(|_| true)).into_iter();
        let morning = || self.morning().inspect(|_| self.has_used_halves.set(true));
        match text.trim_end_matches('s').trim_end_matches(" period") {
            "all day" => Some(self.times(|_| true)),
            "morning" | "am" => morning(),
            "afternoon" | "pm" => Some(self.except(&morning()?)),
            "first half" => {
                Some(days().flat_map(|day| day[..day.len().div_ceil(2)].to_vec()).collect())
            }
            "second half" => {
                Some(days().flat_map(|day| day[day.len().div_ceil(2)..].to_vec()).collect())
            }
            "first" => Some(days().map(|day| day[0]).collect()),
            "last" => Some(days().map(|day| day[day.len() - 1]).collect()),
            _ => {
                let span: Clock =
                    text.replace(" to ", "-").parse().ok().filter(|_| text.contains(':'))?;
                Some(self.times(|slot| {
                    slot.clock.is_some_and(|it| it.start < span.end && span.start < it.end)
                }))
            }
        }
    }

    fn unknown(&self, text: &str) -> String {
        if self.morning().is_none() && WORDS[..2].iter().any(|word| text.contains(word)) {
            return format!(
                "{text:?} needs clock times, a lunch break or a column Afternoon on the sheet Periods"
            );
        }
        let strangers = text
            .split([' ', '-'])
            .filter(|word| self.day_names.find(word).is_none() && !WORDS.contains(word));
        let mut hints = strangers
            .map(|word| did_you_mean(word, self.days.iter().map(String::as_str).chain(WORDS)));
        let hint = hints.find(|hint| !hint.is_empty()).unwrap_or_default();
        let [first, last] =
            [self.periods.first(), self.periods.last()].map(|it| it.map_or("", |it| &it.name));
        if text.contains("week") && !self.cycle.weeks.is_empty() {
            let weeks: Vec<String> =
                self.cycle.weeks.iter().map(|it| format!("Week {}", it.0.name)).collect();
            return format!(
                "{text:?} is no time of this cycle{hint}: its weeks are {}",
                some_of(&weeks)
            );
        }
        format!(
            "{text:?} is no time of this week{hint}: write a day, periods from {first} to {last}, or both"
        )
    }
}
