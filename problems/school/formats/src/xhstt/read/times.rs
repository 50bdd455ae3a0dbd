//! The `Times` of an instance.

use school_document::{Group, Time, limits};
use slotwright_common::InputError;
use slotwright_input::xml::Element;

use super::reader::{Reader, define, enforce};

impl Reader {
    pub(super) fn times(&mut self, times: Element<'_>) -> Result<(), InputError> {
        let Self { school, names, .. } = self;
        times.only(&["TimeGroups", "Time"])?;
        for group in times.list("TimeGroups", &["Week", "Day", "TimeGroup"])? {
            let id = school.time_groups.next_idx();
            let label = define(&mut names.time_groups, group.only(&["Name"])?, id)?;
            school.time_groups.push(Group::empty(label));
            if group.name() == "Day" {
                school.days.push(id);
            }
        }
        for time in times.all("Time") {
            time.only(&["Name", "Week", "Day", "TimeGroups"])?;
            let id = school.times.next_idx();
            school.times.push(Time::new(define(&mut names.times, time, id)?));
            enforce(time, school.times.len(), limits::TIMES as usize, "times")?;
            let groups = time.list("TimeGroups", &["TimeGroup"])?;
            for group in groups.chain(time.optional("Week")?).chain(time.optional("Day")?) {
                school.time_groups[names.time_groups.resolve(group)?].join(id);
            }
        }
        Ok(())
    }
}
