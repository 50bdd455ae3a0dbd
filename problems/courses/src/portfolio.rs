//! The ways in which a week is searched, and when.
//!
//! Short coolings come first, and finish the easy weeks. The long one earns the most. The exact repairs polish.

use slotwright_anneal::{SteeringSettings, walk};
use slotwright_common::{Monitor, Outcome, Overrides, Random, Setting, Task, bits, count, some_of};
use slotwright_kit::{
    self as kit, Adapter, Anneal, Annealer, Coolings, Count, SimpleCoolings, annealing, maxsat,
    single,
};

use crate::model::{SLOTS, Timetable, Week};
use crate::search::{Search, Settings, qea};

impl kit::Search for Week {
    const ENGINES: &'static [Adapter<Self>] =
        &[annealing::adapter(), maxsat::adapter(), single::lns(), qea::ADAPTER];
    const PORTFOLIO: &'static [(&'static str, f64)] =
        &[("anneal", 96.0), ("lns", 2.0), ("auto-auto/boosted/cadical", 2.0), ("outside", 25.0)];

    fn count(&self) -> Option<Count> {
        let (rooms, mut sums) = (&self.presolved().rooms, Vec::new());
        for (id, event) in self.events.iter_enumerated() {
            let (number, students) = (id.index(), count(event.students.len(), "student"));
            let no_room = || {
                format!(
                    "Event {number} has no room with seats for its {students} and all the features that it needs"
                )
            };
            sums.extend((rooms[id] == 0).then(no_room));
            sums.extend((event.slots == 0).then(|| format!("Event {number} may use no slot")));
        }
        for (student, events) in
            self.students.iter_enumerated().filter(|(_, events)| events.len() > SLOTS)
        {
            sums.push(format!(
                "Student {} has {} events, and the week {SLOTS} slots",
                student.index(),
                events.len()
            ));
        }
        let mut sets: Vec<u64> =
            rooms.iter().copied().chain([rooms.iter().fold(0, |all, set| all | set)]).collect();
        sets.sort_unstable();
        sets.dedup();
        for set in sets.into_iter().filter(|&set| set != 0) {
            let (events, places) = (
                rooms.iter().filter(|&&own| own != 0 && own & !set == 0).count(),
                SLOTS * bits(set).count(),
            );
            let names: Vec<String> = bits(set).map(|room| format!("room {room}")).collect();
            sums.extend((events > places).then(|| {
                format!(
                    "{events} events fit only {}, with {places} places in the week",
                    some_of(&names)
                )
            }));
        }
        Count::of(sums)
    }
}

const COOLINGS: SimpleCoolings = SimpleCoolings { short: 0.1, polish: 0.02, warm: 0.35 };

impl Anneal for Week {
    fn coolings(overrides: &Overrides) -> Coolings {
        COOLINGS.with(overrides)
    }

    fn settings() -> Vec<Setting> {
        [Settings::table(), SteeringSettings::table(), COOLINGS.table().into()].concat()
    }

    fn anneal(
        &self,
        start: Timetable,
        annealer: Annealer,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let build = |_: &mut Random| {
            let search = Search::new(self, &start, &task.overrides);
            let cooling = search.cooling(annealer.heat);
            (search, cooling)
        };
        Ok(walk(build, task, monitor))
    }
}
