//! A schedule in people's terms: a table of start times, and bars under the curve of capacity.
//!
//! A schedule decides only starts. Lanes exist for the chart, and are worked out here.

use std::collections::BTreeSet;

use slotwright_common::{
    Agenda, Bar, CapacityStep, Entry, Fact, Fault, Field, Gantt, Layout, count,
};
use slotwright_kit::single::Rules;

use crate::evaluate::Breach;
use crate::model::{JobId, Machine, Schedule, Time};
use crate::paths::Event;

/// The headers of the table's columns. Only the start is read back.
pub const START: &str = "Start";
const END: &str = "End";
const DURATION: &str = "Duration";
const DUE: &str = "Due";
const TARDINESS: &str = "Tardiness";
/// A chart shows no more lanes than this, unless there are more jobs than that.
const LANES: usize = 200;

pub fn agenda(machine: &Machine, schedule: &Schedule) -> Agenda {
    let times: Vec<Time> =
        BTreeSet::from_iter(schedule.iter().flatten().copied()).into_iter().collect();
    let entry = |(id, &start): (JobId, &Option<Time>)| {
        let (job, slot) = (machine.jobs[id], start.and_then(|it| times.binary_search(&it).ok()));
        let mut facts = vec![Fact::new(DURATION, job.duration), Fact::new(DUE, job.due)];
        if let Some(start) = start {
            facts.extend([
                Fact::new(START, start),
                Fact::new(END, start + job.duration),
                Fact::new(TARDINESS, job.tardiness(start)),
            ]);
        }
        Entry { facts, ..Entry::single((id.index() + 1).to_string(), id.title(), slot) }
    };
    let most = machine.jobs.len().max(LANES);
    let steps = machine
        .steps
        .iter()
        .map(|it| CapacityStep { from: it.from.into(), lanes: most.min(it.capacity as usize) });
    let end = machine.steps.last().map(|last| CapacityStep { from: last.to.into(), lanes: 0 });
    let capacity = steps.chain(end).collect();
    Agenda {
        title: machine.id.clone(),
        cost: machine.score(schedule).cost,
        entry_header: "Job",
        fields: &[
            Field::Fact(START),
            Field::Fact(END),
            Field::Fact(DURATION),
            Field::Fact(DUE),
            Field::Fact(TARDINESS),
        ],
        entries: schedule.iter_enumerated().map(entry).collect(),
        faults: machine.breaches(schedule).iter().map(|breach| fault(machine, breach)).collect(),
        layout: Layout::Gantt(Gantt { capacity, bars: bars(machine, schedule) }),
        ..Agenda::default()
    }
    .with_periods("time", times.iter().map(Time::to_string))
}

fn fault(machine: &Machine, breach: &Breach) -> Fault {
    let sentence = match *breach {
        Breach::Unplaced(job) => format!("{} has no start", job.title()),
        Breach::Overload { ref span, excess } => {
            format!(
                "From {} to {} the machine has {} too many",
                span.start,
                span.end,
                count(excess, "job")
            )
        }
        Breach::Late { job: id, start } => {
            let job = machine.jobs[id];
            format!("{} ends at {}, and is due at {}", id.title(), start + job.duration, job.due)
        }
    };
    let (rule, cost) = machine.charge(breach);
    rule.fault(cost, sentence)
}

/// Lays the jobs out in lanes. A job takes the lowest lane that is free. When the capacity falls
/// below its lane, the job steps down to a free one if it can. A job's first bar comes before its
/// others.
pub fn bars(machine: &Machine, schedule: &Schedule) -> Vec<Bar> {
    // `lanes` holds the index of each lane's latest bar.
    let (mut bars, mut lanes) = (Vec::<Bar>::new(), Vec::<usize>::new());
    for (time, event) in machine.events(schedule) {
        let time = i64::from(time);
        let (free, busy): (Vec<usize>, Vec<usize>) =
            (0..lanes.len()).partition(|&lane| bars[lanes[lane]].time.end <= time);
        match event {
            Event::Start(id) => {
                let (job, lane) = (machine.jobs[id], free.first().copied().unwrap_or(lanes.len()));
                lanes.resize(lanes.len().max(lane + 1), 0);
                lanes[lane] = bars.len();
                let time = time..time + i64::from(job.duration);
                bars.push(Bar { entry: id.index(), lane, time, due: job.due.into() });
            }
            Event::Capacity(level) => {
                let is_open = |lane: &usize| *lane < level as usize;
                let steps = busy
                    .into_iter()
                    .filter(|lane| !is_open(lane))
                    .zip(free.into_iter().filter(is_open));
                for (from, to) in steps {
                    let bar = &mut bars[lanes[from]];
                    let rest = Bar {
                        lane: to,
                        time: time..std::mem::replace(&mut bar.time.end, time),
                        ..*bar
                    };
                    lanes[to] = bars.len();
                    bars.push(rest);
                }
            }
        }
    }
    bars
}
