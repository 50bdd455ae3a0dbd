//! Each student's busy hours on each day, and the soft cost, which follows from those alone.
//!
//! A day has so few hours that the cost of every set of them is in a table.

use index_vec::{IndexVec, index_vec};

use crate::model::{DAYS, HOURS, StudentId};

const PATTERNS: usize = 1 << HOURS;

/// What a day costs with each set of busy hours: 1 for each hour past the second in a row, for a
/// single busy hour, and for the day's last hour.
const COSTS: [i8; PATTERNS] = {
    let (mut costs, mut hours) = ([0; PATTERNS], 0);
    while hours < PATTERNS {
        let runs = (hours & hours >> 1 & hours >> 2).count_ones() as i8;
        costs[hours] = runs + (hours.count_ones() == 1) as i8 + (hours >> (HOURS - 1)) as i8;
        hours += 1;
    }
    costs
};

/// For each hour and set of busy hours, the cost of the day with that hour less its cost without.
static MARGINS: [[i8; PATTERNS]; HOURS] = {
    let (mut margins, mut at) = ([[0; PATTERNS]; HOURS], 0);
    while at < HOURS * PATTERNS {
        let (hour, hours) = (at / PATTERNS, at % PATTERNS);
        margins[hour][hours] = COSTS[hours | 1 << hour] - COSTS[hours & !(1 << hour)];
        at += 1;
    }
    margins
};

pub struct Days {
    busy: [IndexVec<StudentId, u16>; DAYS],
    pub cost: i64,
}

#[inline(always)]
fn cost(hours: u16) -> i32 {
    COSTS[usize::from(hours) % PATTERNS].into()
}

impl Days {
    pub fn new(students: usize) -> Self {
        Self { busy: std::array::from_fn(|_| index_vec![0; students]), cost: 0 }
    }

    /// How much more these students' days cost with the slot busy than with it free.
    #[inline(always)]
    pub fn margin(&self, students: &[StudentId], slot: usize) -> i32 {
        let (busy, margins) = (&self.busy[slot / HOURS], &MARGINS[slot % HOURS]);
        students
            .iter()
            .map(|&student| i32::from(margins[usize::from(busy[student]) % PATTERNS]))
            .sum()
    }

    /// An event's part in the delta of an exchange between two slots. Students who have an event in
    /// both slots stay as busy as they are, and their parts cancel out.
    #[inline(always)]
    pub fn step(&self, students: &[StudentId], from: usize, to: usize) -> i32 {
        if from / HOURS != to / HOURS {
            return self.margin(students, to) - self.margin(students, from);
        }
        let (busy, both) = (&self.busy[from / HOURS], 1 << (from % HOURS) | 1 << (to % HOURS));
        let of_student =
            |hours: u16| (cost(hours ^ both) - cost(hours)) * i32::from(hours & both != both);
        students.iter().map(|&student| of_student(busy[student])).sum()
    }

    /// Makes these students busy in a slot if they are free there, and free if they are busy.
    #[inline(always)]
    pub fn flip(&mut self, students: &[StudentId], slot: usize) {
        for &student in students {
            let hours = &mut self.busy[slot / HOURS][student];
            self.cost += i64::from(cost(*hours ^ 1 << (slot % HOURS)) - cost(*hours));
            *hours ^= 1 << (slot % HOURS);
        }
    }
}
