//! FET's grid of days and hours, and the windows that its modes cut the grid into.

use school_document::{Catalogue, Group, Label, Period, Time, TimeId, into_set, limits};
use slotwright_input::xml::Element;

use super::Result;
use super::fields::Fields;
use super::names::Names;

/// What the listed days mean.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// Each is a day.
    Days,
    /// Each is a real teacher or a section, and the hours are the real times.
    Blocks,
    /// Each is half of a real day.
    Halves,
    /// So many of them make a term.
    Terms(usize),
}

/// A way to cut the week into stretches of times.
#[derive(Clone, Copy, PartialEq)]
pub enum Window {
    /// Each listed day, which may be a half.
    Day,
    /// Each real day. It needs the mode with halves.
    RealDay,
    /// Each real day where there are halves, and otherwise each day.
    WholeDay,
    Morning,
    Afternoon,
    Term,
    Week,
}

pub struct Week {
    pub mode: Mode,
    /// Whether the file is from a variant of FET 5 with halves, in which some kinds of constraint had other names.
    pub has_old_halves: bool,
    pub days: Names<usize>,
    pub hours: Names<usize>,
}

impl Week {
    pub fn read(root: &Fields<'_>) -> Result<Self> {
        let (days, hours) = (names(root, "Day", "day")?, names(root, "Hour", "hour")?);
        if days.count() * hours.count() > limits::TIMES as usize {
            let cause =
                format!("the days and hours make more times than the limit of {}", limits::TIMES);
            return Err(root.required("Hours_List")?.error(cause));
        }
        let variant = variant(root.element);
        let has_old_halves = ["ma", "morocco", "algeria"].contains(&variant);
        let modes = [
            ("Official", Mode::Days),
            ("Block_Planning", Mode::Blocks),
            ("Mornings_Afternoons", Mode::Halves),
            ("Terms", Mode::Terms(0)),
        ];
        let mode = match root.optional("Mode")?.map(|it| it.keyword(&modes)).transpose()? {
            Some(Mode::Terms(_)) => {
                Mode::Terms(root.number_or("Number_of_Days_Per_Term", 5)? as usize)
            }
            Some(mode) => mode,
            None if has_old_halves => Mode::Halves,
            None if variant == "mathmake" => Mode::Terms(5),
            None if variant == "bp" => Mode::Blocks,
            None => Mode::Days,
        };
        let terms = root.number_or("Number_of_Terms", 5)? as usize;
        root.ignore(&["Number_of_Days_Per_Term"]);
        let wanted = match mode {
            Mode::Halves if days.count() % 2 == 1 => {
                "mornings and afternoons need an even number".into()
            }
            Mode::Terms(length) if terms * length != days.count() => {
                format!("{terms} terms of {length} days need {}", terms * length)
            }
            _ => return Ok(Self { mode, has_old_halves, days, hours }),
        };
        Err(root
            .required("Days_List")?
            .error(format!("there are {} days, but {wanted}", days.count())))
    }

    /// Gives a catalogue its times, days and periods.
    pub fn lay_out(&self, school: &mut Catalogue) {
        school.periods =
            self.hours.names().map(|name| Period { name: name.into(), pause: None }).collect();
        for (number, day) in (1..).zip(self.days.names()) {
            let mut group = Group::empty(Label { id: format!("Day {number}"), name: day.into() });
            for (period, hour) in self.hours.names().enumerate() {
                let label =
                    Label { id: format!("{number}.{}", period + 1), name: format!("{day} {hour}") };
                group.join(school.times.push(Time { period: Some(period), ..Time::new(label) }));
            }
            school.days.push(school.time_groups.push(group));
        }
    }

    pub fn times(&self) -> impl Iterator<Item = TimeId> + use<> {
        (0..self.days.count() * self.hours.count()).map(TimeId::new)
    }

    pub fn day_of(&self, time: TimeId) -> usize {
        time.index() / self.hours.count()
    }

    pub fn hour_of(&self, time: TimeId) -> usize {
        time.index() % self.hours.count()
    }

    /// The time that the children `Day` and `Hour` of an element name.
    pub fn slot(&self, element: Element<'_>) -> Result<TimeId> {
        Fields::read(element, |fields| {
            let (day, hour) = (
                self.days.find(fields.required("Day")?)?,
                self.hours.find(fields.required("Hour")?)?,
            );
            Ok(TimeId::new(day * self.hours.count() + hour))
        })
    }

    /// The times, ascending, of a list of such elements.
    pub fn slots(&self, fields: &Fields<'_>, name: &str, number: &str) -> Result<Vec<TimeId>> {
        let slots = fields.list(name, number)?.into_iter().map(|slot| self.slot(slot));
        slots.collect::<Result<_>>().map(into_set)
    }

    /// The stretches of a window, or the name of the mode that it needs.
    pub fn stretches(&self, window: Window) -> std::result::Result<Vec<Vec<TimeId>>, &'static str> {
        let (days, first, step) = match (window, self.mode) {
            (Window::Week, _) => (self.days.count(), 0, 1),
            (Window::RealDay | Window::WholeDay, Mode::Halves) => (2, 0, 1),
            (Window::Day | Window::WholeDay, _) => (1, 0, 1),
            (Window::Morning, Mode::Halves) => (1, 0, 2),
            (Window::Afternoon, Mode::Halves) => (1, 1, 2),
            (Window::Term, Mode::Terms(days)) => (days, 0, 1),
            (Window::Term, _) => return Err("Terms"),
            (Window::RealDay | Window::Morning | Window::Afternoon, _) => {
                return Err("Mornings_Afternoons");
            }
        };
        let times: Vec<TimeId> = self.times().collect();
        Ok(times
            .chunks(days * self.hours.count())
            .skip(first)
            .step_by(step)
            .map(Vec::from)
            .collect())
    }
}

/// The word after the number in a version such as `5.27.3-algeria40`.
pub fn variant(root: Element<'_>) -> &str {
    let suffix = root.attribute("version").and_then(|version| version.split('-').nth(1));
    suffix.unwrap_or("").trim_end_matches(|c: char| c.is_ascii_digit())
}

/// The days or the hours. Early files list bare names.
fn names(root: &Fields<'_>, tag: &str, noun: &'static str) -> Result<Names<usize>> {
    let (list, mut names) = (root.required(&format!("{tag}s_List"))?, Names::new(noun));
    Fields::read(list, |fields| {
        let mut all = fields.list(tag, &format!("Number_of_{tag}s"))?;
        all.iter_mut().try_for_each(|it| {
            Fields::read(*it, |own| own.required("Name")).map(|name| *it = name)
        })?;
        all.extend(fields.list("Name", "Number")?);
        all.into_iter().enumerate().try_for_each(|(number, name)| names.define(name, number))
    })?;
    if names.count() == 0 {
        return Err(list.error(format!("there is no {noun}")));
    }
    Ok(names)
}
