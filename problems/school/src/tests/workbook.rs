//! Small workbooks, with costs that are worked out from the help's words.

use slotwright_common::{Agenda, Archive, Problem, Source};

use crate::Schools;

const SHEETS: [(&str, &str); 7] = [
    ("Days", "Day\nMonday\nTuesday"),
    (
        "Periods",
        "Period|Starts|Ends|Break|Only on\n1|8:00|9:00\n2|9:00|10:00\nRest|10:00|10:10|yes\n3|10:10|11:00\nLunch|11:00|12:30|yes\n4|12:30|13:30\n5|13:30|14:30||Mon",
    ),
    ("Teachers", "Teacher|Teams\nA|Pair\nB|Pair"),
    ("Classes", "Class|Year|Home room|Groups\nX|7|Home|Red / Blue; Up / Down\nY|7"),
    ("Rooms", "Room|Kind\nHome\nLab 1|Lab\nLab 2|Lab"),
    (
        "Lessons",
        "Subject|Classes|Teacher|Periods|Doubles|Room\nMaths|X|A|4|any\nScience|X|A|2||Lab",
    ),
    ("Rules", "Rule|For|When|At least|At most|Before|Importance"),
];
/// Teacher A and class X have Monday 1-3 and 5, and Tuesday 1 and 4.
pub const TIMETABLE: &str = "Lesson|Day|Period|Length|Room
Maths X|Monday|1|2|Home\nMaths X|Monday|5|1|Home\nMaths X|Tuesday|4|1|Home
Science X|Monday|3|1|Lab 1\nScience X|Tuesday|1|1|Lab 2";

/// A sheet's text replaces the usual one or, if it begins with a line end, is added to it.
pub fn open(changes: &[(&str, &str)]) -> Result<Box<dyn Archive>, String> {
    let file = |(name, usual): (&str, &str)| {
        let text = match changes.iter().find(|change| change.0 == name) {
            Some((_, text)) if !text.starts_with('\n') => text.to_string(),
            added => format!("{usual}{}", added.map_or("", |it| it.1)),
        };
        Source::from_text(&format!("{name}.csv"), &format!("sep=|\n{text}"))
    };
    let further =
        changes.iter().filter(|it| SHEETS.iter().all(|usual| usual.0 != it.0)).map(|it| (it.0, ""));
    let source = Source {
        files: SHEETS.into_iter().chain(further).map(file).collect(),
        ..Source::new("school", Vec::new())
    };
    Schools.open(&source).map_err(|fault| fault.cause)
}

pub fn agenda(changes: &[(&str, &str)], timetable: &str) -> Agenda {
    let stored =
        open(changes).unwrap().best_in(&Source::from_text("t.csv", timetable), "school").unwrap();
    stored.instance.agenda(&stored.solution).unwrap()
}

pub fn sentences(agenda: Agenda) -> Vec<String> {
    agenda.faults.into_iter().map(|fault| fault.sentence).collect()
}

#[test]
fn each_rule_charges_what_its_help_says() {
    for (rule, cost, sentence) in [
        ("unavailable|A|Tue", 2, "Teacher A has 2 periods on Tuesday 1+4, which should be free"),
        (
            "only available|A|Mon; Tue 4",
            1,
            "Teacher A has 1 period on Tuesday 1, which should be free",
        ),
        ("days a week|A|||1", 1, "Teacher A has lessons on 2 days; the limit is 1"),
        ("days a week|A|2|2", 1, "Teacher A has lessons in period 2 on 1 day; the least is 2"),
        (
            "lessons a day|Pair||3|3",
            2,
            "Teacher A has 4 periods on Monday and 2 periods on Tuesday; it should be 3",
        ),
        ("gaps a day|X|||1", 4, "Class X has 2 gaps on Tuesday; the limit is 1"),
        (
            "gaps a day|X Red|||1",
            2,
            "Class X (Red, Up; Red, Down) has 2 gaps on Tuesday; the limit is 1",
        ),
        (
            "gaps a week|A|||1",
            2,
            "Teacher A has 1 gap on Monday and 2 gaps on Tuesday; the limit is 1 in all",
        ),
        ("lessons in a row|A|||2", 1, "Teacher A has 3 periods on Monday 1-3; the limit is 2"),
        ("lunch break|A|2-3", 1, "Teacher A has 2 periods on Monday 2-3; the limit is 1"),
        ("periods a week|A|||4", 2, "Teacher A has a workload of 6; the limit is 4"),
        ("spread|all lessons", 1, "Maths X has 2 lessons on Monday; the limit is 1"),
        (
            "preferred times|Maths|1; afternoon",
            2,
            "Maths X has a double on Monday 1-2, where it should have none",
        ),
        (
            "avoided times|Lab|first",
            1,
            "Science X has a lesson on Tuesday 1, where it should have none",
        ),
        ("doubles|Maths X||2", 1, "Maths X has 1 double; the least is 2"),
        ("same room|Year 7", 1, "Science X should keep to one of Lab 1, Lab 2"),
        ("same period|Science", 1, "Science X has lessons in 2 different periods; the limit is 1"),
        ("same period|Maths", 2, "Maths X has lessons in 4 different periods; the limit is 2"),
        (
            "preferred times|Science|second half",
            2,
            "Science X has a lesson on Monday 3 and Tuesday 1, where it should have none",
        ),
        ("before|Science||||Maths", 6, "Science X is not over before Maths X starts"),
    ] {
        let row = format!("\n{rule}{}|10", "|".repeat(5 - rule.matches('|').count()));
        let wished = agenda(&[("Rules", &row)], TIMETABLE);
        assert_eq!((wished.cost.hard, wished.cost.soft), (0, 10 * cost), "{rule}");
        assert_eq!(wished.faults[0].cell.as_deref(), Some("Rules!A2"));
        assert_eq!(sentences(wished), [sentence], "{rule}");
        assert_eq!(
            agenda(&[("Rules", &row.replace("|10", "|Must"))], TIMETABLE).cost.hard,
            cost,
            "{rule}"
        );
        assert!(agenda(&[("Rules", &row.replace("|10", "|off"))], TIMETABLE).faults.is_empty());
    }
}

/// Class Y has Art, with teacher B.
const ART: (&str, &str) = ("Lessons", "\nArt|Y|B|2||none");

#[test]
fn only_single_lessons_need_a_rest_between_them() {
    let timetable = format!("{TIMETABLE}\nArt Y|Monday|2|1\nArt Y|Monday|3|1");
    let agenda = agenda(&[ART, ("Rules", "\nrest between lessons|Pair|||||3")], &timetable);
    assert_eq!((agenda.cost.soft, agenda.faults[0].marks.len()), (3, 4));
    let roles: Vec<&str> = agenda.roles.iter().map(|role| role.name.as_str()).collect();
    assert_eq!(roles, ["Class", "Teacher", "Room"], "markers are not shown");
    assert_eq!(sentences(agenda), ["Teacher B has 2 periods on Monday 2-3; the limit is 1"]);
}

#[test]
fn lessons_that_are_never_in_parallel_may_not_even_overlap() {
    let timetable = format!("{TIMETABLE}\nArt Y|Monday|2|1\nArt Y|Monday|3|1");
    let agenda = agenda(&[ART, ("Rules", "\nnever in parallel|Art, Maths|||||must")], &timetable);
    assert_eq!(
        sentences(agenda),
        ["The set of Maths X, Art Y has several lessons at once on Monday 2: Maths X and Art Y"]
    );
}

#[test]
fn a_small_room_is_no_choice_and_a_large_one_costs_for_each_size() {
    let classes = ("Classes", "Class|Home room|Size\nX|Home|20");
    let rules = ("Rules", "\nbest-fitting room|all lessons|||||10");
    let cost = |rooms: &str| {
        let rooms = format!("Room|Kind|Seats\nHome\n{rooms}");
        agenda(&[classes, rules, ("Rooms", &rooms)], TIMETABLE).cost.to_string()
    };
    assert_eq!(cost("Lab 1|Lab|20\nLab 2|Lab|20\nLab 3|Lab|90"), "0/0");
    assert_eq!(cost("Lab 1|Lab|30\nLab 2|Lab|90\nLab 3|Lab|25\nLab 4|Lab|19"), "0/30");
    assert_eq!(cost("Lab 1|Lab|19\nLab 2|Lab|20\nLab 3|Lab|20"), "1/0");
    let small = ("Rooms", "Room|Kind|Seats\nHome\nLab 1|Lab|12\nLab 2|Lab|19");
    let fault = open(&[classes, small]).err().unwrap();
    assert!(
        fault.contains(
            "Lessons!F3: the lesson is for 20, and its largest room, Lab 2, has 19 seats"
        ),
        "{fault}"
    );
    let few = ("Lessons", "Subject|Classes|Teacher|Periods|Room|Size\nScience|X|A|2|Lab|15");
    assert!(open(&[classes, small, few]).is_ok());
    let partly = [("Classes", "Class|Size\nX|20\nY"), ("Lessons", "\nMusic|X, Y|A|1")];
    let warnings = open(&partly).unwrap().warnings().concat();
    assert!(warnings.contains("Lessons!B4: Y has no Size"), "{warnings}");
}

#[test]
fn times_are_read_in_all_their_forms() {
    let busy = |when: &str| {
        let faults =
            agenda(&[("Rules", &format!("\nunavailable|A|{when}||||1"))], TIMETABLE).faults;
        faults[0].marks.iter().map(|mark| mark.slot).collect::<Vec<_>>()
    };
    for when in [
        "Mon 1-2",
        "monday 1, 2",
        "MO1; Mondays period 2",
        "Mon 1 to 2",
        "Mon 8:00-10:00",
        "Mon: 1 and 2",
    ] {
        assert_eq!(busy(when), [0, 1], "{when}");
    }
    assert_eq!(["last", "Mon-Tue pm", "Tue 4, Mon 5", "4–5"].map(busy), [[4, 8]; 4]);
    assert_eq!(busy("Mon 3, Tue"), [2, 5, 8]);
    for (when, cause) in [
        ("Tue, Mon 1", "two ways"),
        ("Tue 5", "no such period"),
        ("Mondy 1", "\"Monday\"?"),
        ("3-1", "no time"),
    ] {
        let fault = open(&[("Rules", &format!("\nunavailable|A|{when}||||1"))]).err().unwrap();
        assert!(fault.starts_with("Rules!C2") && fault.contains(cause), "{fault}");
    }
}

#[test]
fn groups_clash_unless_they_are_of_one_split_or_run_together() {
    let hard = |first: &str, second: &str, together: &str| {
        let lessons = format!(
            "Name|Subject|Classes|Teacher|Periods|Room|Together\nP|P|{first}|A|1|none|{together}\nQ|Q|{second}|B|1|none|{together}"
        );
        agenda(&[("Lessons", &lessons)], "Lesson|Day|Period\nP|Mon|1\nQ|Mon|1").cost.hard
    };
    assert_eq!([hard("X Red", "X Blue", ""), hard("X", "Year 7", "T")], [0, 0]);
    assert_eq!([hard("X Red", "X Up", ""), hard("X Red", "Year 7", "")], [1, 2]);
}

#[test]
fn a_lesson_keeps_its_lengths_its_fixed_times_and_one_chosen_teacher() {
    let faults = |fixed: &str, rows: &str| {
        let lessons = format!(
            "Subject|Classes|Choice of teachers|Periods|Doubles|Fixed at\nP|Y|Pair|3|0-1|{fixed}"
        );
        let rows = rows.replace(';', "\nP Y|");
        sentences(agenda(
            &[("Lessons", &lessons)],
            &format!("Lesson|Day|Period|Length|Teacher{rows}"),
        ))
        .join(". ")
    };
    for fixed in ["", "Tue 1", "Mon 1-2", "Mon 1-2; Tue 1"] {
        assert_eq!(faults(fixed, ";Mon|1|2|A;Tue|1|1|A"), "", "{fixed}");
    }
    assert!(faults("", ";Mon|2|2|A;Tue|1|1|A").contains("a double on Monday 2-3"));
    assert!(faults("", ";Mon|1|2|A;Tue|1|1|B").contains("one of A, B"));
    assert!(faults("", ";Mon|1|2|A;Tue|1|1|?").contains("no teacher for 1 period"));
    assert!(faults("Tue 2", ";Mon|1|2|A;Tue|1|1|A").contains("0 lessons on Tuesday 2"));
    assert!(faults("Mon 1-2", ";Mon|1|1|A;Tue|1|2|A").contains("a lesson on Monday 1"));
}

#[test]
fn all_faults_come_at_once_with_their_cells() {
    let fault = open(&[
        ("Teachers", "\na"),
        ("Periods", "\n6|2:30|3:30||Mon"),
        ("Classes", "\nZ||Lab|Red"),
        ("Lessons", "\nArt|XX|A / B|2,5|many|Lab2\n|X|A|1|1"),
        ("Rules", "\ngaps a dey|A|||1||must\nsame room|Math|Mon||||3\nlessons a day|A||5|2"),
    ]);
    let fault = fault.err().unwrap();
    let places: Vec<&str> =
        fault.lines().skip(1).map(|line| line.trim().split(':').next().unwrap()).collect();
    let expected = "Classes!C4 Classes!D4 Lessons!B4 Lessons!C4 Lessons!D4 Lessons!E4 Lessons!F4 Lessons!A5 Lessons!E5 \
                    Periods!B9 Rules!A2 Rules!B3 Rules!C3 Rules!D4 Rules!G4 Teachers!A4";
    assert_eq!(places.join(" "), expected, "{fault}");
    for hint in ["X", "Lab 2", "gaps a day", "Maths"] {
        assert!(fault.contains(&format!("did you mean {hint:?}")), "{hint}: {fault}");
    }
}

#[test]
fn what_is_not_read_or_has_no_effect_is_reported() {
    let changes =
        [("Teachers", "Teacher|Shoe size|Notes\nA|9|x\n|8"), ("Rules", "\nsame room|Maths|||||1")];
    let warnings = open(&changes).unwrap().warnings().join("\n");
    let places: Vec<&str> = warnings.lines().map(|line| line.split(": ").nth(1).unwrap()).collect();
    assert_eq!(places, ["Rules!A2", "Teachers!B1", "Teachers!A3"], "{warnings}");
}

#[test]
fn an_earlier_timetable_is_taken_as_far_as_it_fits() {
    let lessons = "Subject|Classes|Teacher|Periods|Doubles|Room\nMaths|X|B|3|any\nArt|Y|A|1";
    let table = "Lesson|Day|Period|Length|Teacher\nMaths X|Mon|1|2|A\nMaths X|Wed|1|1|A\nMaths X|Tue|1|1|A\nScience X|Mon|3|1|A";
    let archive = open(&[("Lessons", lessons)]).unwrap();
    let earlier = archive.earlier_in(&Source::from_text("t.csv", table), "school").unwrap();
    let expected = [
        "t!E2: Maths X has A here, but B in the school",
        "t!B3: there is no period \"1\" on \"Wed\"",
        "t!A5: there is no lesson \"Science X\"",
        "Maths X has 4 periods here, and needs 3",
        "Art Y is not in this timetable",
    ];
    assert_eq!(earlier.misfits, expected);
    let agenda = archive.instance("school").unwrap().agenda(&earlier.solution).unwrap();
    assert_eq!(
        agenda.entries.iter().map(|it| it.slots.clone()).collect::<Vec<_>>(),
        [0..2, 5..6, 0..0]
    );
    assert!(archive.solutions_in(&Source::from_text("t.csv", table), None).is_err());
}

#[test]
fn a_period_that_a_day_lacks_parts_nothing_and_is_free() {
    let periods = "Period|Only on\n1\nAssembly|Mon\n2\n3|Mon";
    let lessons = "Subject|Classes|Teacher|Periods|Doubles\nP|Y|A|2|1";
    let hard = |rule: &str| {
        let changes = [("Periods", periods), ("Lessons", lessons), ("Rules", rule)];
        agenda(&changes, "Lesson|Day|Period|Length\nP Y|Tue|1|2").cost.hard
    };
    assert_eq!(hard("\nlunch break|A|2-3||||must"), 0);
    assert_eq!(hard("\nlunch break|A|1; 2||||must"), 1);
    assert_eq!(hard("\nlessons in a row|A|||1||must"), 1);
}

#[test]
fn a_rule_is_for_the_lessons_that_are_sure_to_have_whom_it_names() {
    let lessons = "Subject|Classes|Choice of teachers|Periods|Room\nP|Y|Pair|1|Lab";
    for (whom, is_for_it) in [("Pair", true), ("Lab", true), ("A", false), ("Lab 1", false)] {
        let rule = format!("\navoided times|{whom}|Mon||||must");
        let changes = [("Lessons", lessons), ("Rules", &rule)];
        let cost = agenda(&changes, "Lesson|Day|Period|Teacher|Room\nP Y|Mon|1|B|Lab 2").cost;
        let warnings = open(&changes).unwrap().warnings().concat();
        assert_eq!((cost.hard > 0, !warnings.contains("leaves out P Y")), (is_for_it, is_for_it));
    }
}

#[test]
fn rows_that_cannot_mean_what_they_say_are_pointed_out() {
    let fixed = |row| format!("Subject|Classes|Teacher|Periods|Doubles|Fixed at\nP|Y|A|{row}");
    for (sheet, text, message) in [
        ("Lessons", &*fixed("4|2|Mon 2"), "Lessons!F2: each time here starts a lesson"),
        ("Lessons", &fixed("5|1|Mon 1-2; Tue 1-2"), "Lessons!F2: each time here starts a lesson"),
        ("Lessons", "\nTotal||A|54", "Lessons!D4: the week has only 9 periods"),
        ("Rooms", "\nTOTAL", "Rooms!A5: this is read as a name: delete the row if it is a sum"),
        ("Lessons", "\nMusic||A|1", "Lessons!B4: this lesson has no class"),
        ("Rules", "\nunavailable|A|;||||must", "Rules!C2: \";\" is no time"),
        ("Rules", "\nlunch break|A|3-4|3|||must", "Rules!D2: When has fewer periods"),
        ("Rules", "\nbefore|all lessons||||Maths|must", "a class in common with Maths X"),
    ] {
        let said = open(&[(sheet, text)]).map_or_else(|fault| fault, |it| it.warnings().concat());
        assert!(said.contains(message), "{text}: {said}");
    }
}

#[test]
fn a_name_like_the_header_is_not_taken_for_it() {
    let teachers = ("Teachers", "Teacher\nA\nTeacher (vacancy)");
    assert!(agenda(&[teachers], TIMETABLE).owners.iter().any(|it| it.name == "Teacher (vacancy)"));
}
