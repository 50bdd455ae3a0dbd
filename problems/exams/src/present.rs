//! A timetable in people's terms: one column of periods, and a grid for each student.

use slotwright_common::{Agenda, Entry, Fault, Field, Layout, Mark, Owner, Role, count};

use crate::evaluate::Breach;
use crate::model::{ExamId, Session, Timetable};

/// In a session with more students, exams that are merely close are not listed under each student
/// whom they share.
const FEW_STUDENTS: usize = 300;

pub fn agenda(session: &Session, timetable: &Timetable) -> Agenda {
    let has_names = session.periods.iter().any(|name| name.contains(char::is_alphabetic));
    let mut agenda = Agenda {
        title: session.id.clone(),
        cost: session.cost(session.exams.indices(), timetable),
        roles: vec![Role::crowd("Student")],
        entry_header: "Exam",
        fields: &[Field::Period],
        owners: session
            .students
            .iter()
            .map(|it| Owner { name: it.name.clone(), role: 0 })
            .collect(),
        entries: timetable
            .iter_enumerated()
            .map(|(exam, &period)| entry(session, exam, period))
            .collect(),
        layout: Layout::Programme,
        ..Agenda::default()
    }
    .with_periods(if has_names { "" } else { "Period" }, session.periods.clone());
    agenda.entries.sort_by_key(|entry| entry.slots.start);
    let breaches = session.breaches(session.exams.indices(), timetable);
    agenda.faults = breaches.map(|breach| fault(session, timetable, &agenda, &breach)).collect();
    agenda
}

fn entry(session: &Session, exam: ExamId, period: Option<usize>) -> Entry {
    let (name, sitters) = (&session.exams[exam], &session.sitters[exam]);
    Entry {
        subject: name.split(' ').next().unwrap_or_default().into(),
        owners: sitters.iter().map(|student| student.index()).collect(),
        names: vec![
            sitters.iter().map(|&student| session.students[student].name.clone()).collect(),
        ],
        ..Entry::single(name.clone(), session.title(exam), period)
    }
}

fn fault(session: &Session, timetable: &Timetable, agenda: &Agenda, breach: &Breach) -> Fault {
    let [a, b] = breach.exams;
    let (Some(first), Some(second)) = (timetable[a], timetable[b]) else {
        return breach.rule.fault(breach.cost, format!("{} has no period", session.title(a)));
    };
    let both = session.sitters[a]
        .iter()
        .filter(|student| session.sitters[b].binary_search(student).is_ok());
    let mut owners: Vec<usize> = both.map(|student| student.index()).collect();
    let when = match first.abs_diff(second) {
        0 => format!("are both in {}", agenda.when(first..first + 1)),
        distance => format!("are {} apart", count(distance, "period")),
    };
    let (a, b, students) = (session.title(a), session.title(b), count(owners.len(), "student"));
    if !breach.rule.required && session.students.len() > FEW_STUDENTS {
        owners.clear();
    }
    let marks =
        owners.iter().flat_map(|&owner| [first, second].map(|slot| Mark { owner, slot })).collect();
    Fault {
        owners,
        marks,
        ..breach.rule.fault(breach.cost, format!("{a} and {b} {when}, and share {students}"))
    }
}
