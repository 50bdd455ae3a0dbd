//! Days, dates and times as people type them. An input has a line for each place where one can stand.

use slotwright_common::{Clock, Minute, weekday};
use slotwright_report::{Audience, Calendar, Settings, render};

use crate::files;
use crate::samples::SAMPLES;

pub fn read(input: &[u8]) -> bool {
    let text = String::from_utf8_lossy(input);
    let mut lines = text
        .lines()
        .inspect(|line| _ = (line.parse::<Minute>(), line.parse::<Clock>(), weekday(line)));
    let [days, starts, when, date, term, zone] = [(); 6].map(|()| lines.next().unwrap_or_default());
    let folder = |sheets: &[(&str, String)]| {
        files::read(&files::join(sheets.iter().map(|(name, text)| (*name, text.as_bytes()))))
    };
    let school = folder(&[
        ("Days.csv", format!("sep=|\nDay\n{}", days.replace(',', "\n"))),
        (
            "Periods.csv",
            format!(
                "sep=|\nPeriod|Starts|Ends|Break\n1|{starts}|11:00\nRest|11:00|11:30|yes\n2|11:30|13:00\n3|13:00|14:00"
            ),
        ),
        ("Classes.csv", "Class\nX".into()),
        ("Lessons.csv", "Subject,Classes,Periods\nArt,X,1".into()),
        ("Rules.csv", format!("sep=|\nRule|For|When|Importance\nunavailable|X|{when}|1")),
    ]);
    let defences = folder(&[
        ("Levels.csv", "Level\n1".into()),
        (
            "Sessions.csv",
            format!(
                "sep=|\nSession|Date|Starts|Ends|Places\nS|{date}|{starts}|23:00|1\nT|2027-06-30|9|10|1"
            ),
        ),
        ("Faculty.csv", format!("sep=|\nName|Level|Unavailable\nA|1|{date}")),
        ("Candidates.csv", "Candidate,Supervisor,Opponents\nC,A".into()),
    ]);
    let calendar = Calendar {
        term: Some(term.into()),
        holidays: lines.take(3).map(String::from).collect(),
        zone: Some(zone.into()),
        weekdays: days.split(',').map(String::from).collect(),
        ..Calendar::default()
    };
    let mut agenda =
        SAMPLES[0].instance.agenda(&SAMPLES[0].solution).expect("it is of this instance");
    agenda.entries.truncate(2);
    let audience = Some(Audience { heading: String::new(), owners: vec![0] });
    let calendar = render(&agenda, "ics", &Settings { audience, calendar, by_period: false });
    school && defences && calendar.is_some_and(|it| it.is_ok())
}

pub fn seeds() -> Vec<Vec<u8>> {
    let seeds = [
        "Mon,Tue,Wed,Thu,Fri\n8:05\nMon 1-2; Tue-Thu last; Fri afternoon\n14.6.2027\n2027-03-15..2027-04-09\nEurope/Lisbon\n2027-03-22",
        "Mo,Di,Mi,Do,Fr\n1899-12-30 08:44:59.999\nDo 11:00-13:00, first half\nMon 14 June 2027\n2027-01-11..2027-01-30\nUTC",
        "الأحد,الاثنين,الثلاثاء,الأربعاء,الخميس\n9.30 a.m.\nالأحد p1 to p3\n46552\n2027-01-09..2027-02-26\nAsia/Riyadh",
    ];
    seeds.map(Vec::from).into()
}
