//! Hires the teachers and builds the rooms that the laid-out courses need.

use std::collections::BTreeMap;

use slotwright_common::Random;

use super::curriculum::{DAYS, RoomKind};
use super::layout::{Course, day_times};

/// Periods a week.
const FULL_TIME: u32 = 22;
const PART_TIME: u32 = 12;
const PART_TIME_SHARE: f64 = 0.25;

pub struct Plan {
    pub classes: usize,
    pub courses: Vec<StaffedCourse>,
    pub teachers: Vec<Teacher>,
    /// The busy times of each shared room.
    pub rooms: BTreeMap<RoomKind, Vec<u64>>,
}

pub struct StaffedCourse {
    pub course: Course,
    pub teacher: usize,
    /// For each lesson, if the subject needs a shared room.
    pub rooms: Vec<usize>,
}

pub struct Teacher {
    pub name: String,
    /// Part-time teachers have one.
    pub day_off: Option<usize>,
    pub subject: &'static str,
    busy: u64,
}

impl Teacher {
    fn can_teach(&self, course: &Course) -> bool {
        let contract = if self.day_off.is_some() { PART_TIME } else { FULL_TIME };
        let blocked = self.busy | self.day_off.map_or(0, day_times);
        self.subject == course.subject.name
            && blocked & course.times() == 0
            && (self.busy | course.times()).count_ones() <= contract
    }
}

pub fn room_name(kind: RoomKind, room: usize) -> String {
    format!("{} {}", kind.0, room + 1)
}

pub fn staff(classes: usize, courses: Vec<Course>, random: &mut Random) -> Plan {
    let mut plan =
        Plan { classes, courses: Vec::new(), teachers: Vec::new(), rooms: BTreeMap::new() };
    for course in courses {
        let known = plan.teachers.iter().position(|teacher| teacher.can_teach(&course));
        let teacher = known.unwrap_or_else(|| plan.hire(&course, random));
        plan.teachers[teacher].busy |= course.times();
        let rooms = course
            .subject
            .room
            .map(|kind| course.lessons().map(|times| plan.book(kind, times)).collect());
        plan.courses.push(StaffedCourse { course, teacher, rooms: rooms.unwrap_or_default() });
    }
    plan
}

impl Plan {
    fn hire(&mut self, course: &Course, random: &mut Random) -> usize {
        let subject = course.subject.name;
        let number = 1 + self.teachers.iter().filter(|teacher| teacher.subject == subject).count();
        let free_days: Vec<usize> =
            (0..DAYS.len()).filter(|&day| course.times() & day_times(day) == 0).collect();
        // The first teacher is part-time, so that even the smallest school has one.
        let day_off = random
            .pick(&free_days)
            .filter(|_| self.teachers.is_empty() || random.chance(PART_TIME_SHARE));
        self.teachers.push(Teacher {
            name: format!("{subject} teacher {number}"),
            day_off,
            subject,
            busy: 0,
        });
        self.teachers.len() - 1
    }

    fn book(&mut self, kind: RoomKind, times: u64) -> usize {
        let rooms = self.rooms.entry(kind).or_default();
        let room = rooms.iter().position(|busy| busy & times == 0).unwrap_or(rooms.len());
        rooms.resize(rooms.len().max(room + 1), 0);
        rooms[room] |= times;
        room
    }
}
