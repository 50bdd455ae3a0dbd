//! A school with several weeks, options and duties, from its workbook to what is handed out.

use std::collections::HashMap;

use crate::sandbox::Sandbox;

const QUICKLY: &str = "--effort 1 --threads 1 --seed 1 -q";
const TERM: &str = "--term 2027-01-09..2027-02-14 --zone Europe/London";

/// The fortnight's school, in which four pupils choose Drama, which has two sets of two, and two of them Latin too.
fn with_options() -> Sandbox {
    let sandbox = Sandbox::with_fortnight();
    let sets = "Drama,Year 7,Eli,,4,,,none,Drama 1,2\nDrama,Year 7,Ben,,4,,,none,Drama 2,2\nLatin,7A,Ada,,2,,,none,,any\n";
    sandbox
        .edit("school/Lessons.csv", |text| text.replacen("Room\n", "Room,Name,Places\n", 1) + sets);
    sandbox.write("school/Pupils.csv", "Pupil,Class,Choice 1,Choice 2\nKim,7A,Drama,Latin\nLee,7A,Latin,Drama 2\nMax,7B,Drama\nNoa,7B,Drama");
    assert_eq!(sandbox.run(&format!("solve school {QUICKLY} -o t.csv --json")).cost(), "0/0");
    sandbox
}

fn sets(sandbox: &Sandbox, file: &str) -> HashMap<String, String> {
    let rows = sandbox.read(file);
    let set = |row: &str| {
        Some((
            row.strip_prefix("Drama for ")?.split(',').next()?.into(),
            row.rsplit(',').next()?.into(),
        ))
    };
    rows.lines().filter_map(set).collect()
}

#[test]
fn the_secondary_school_is_solved_and_read_back() {
    let sandbox = Sandbox::with_files(&[]);
    sandbox.run("example school --kind secondary -o school.xlsx");
    let solved = sandbox.run(
        "solve school.xlsx --effort 12 --threads 1 --seed 1 --target 100000 -q -o t.xlsx --json",
    );
    assert_eq!((solved.code, &*solved.stderr), (0, ""));
    assert_eq!(sandbox.run("check school.xlsx t.xlsx --json").cost(), solved.cost());
    sandbox
        .run("example school --kind secondary -o school.xml")
        .assert_refused(2, "only a workbook");
    sandbox.run("example exams --kind secondary -o e.xlsx").assert_refused(2, "choose from exams");
}

#[test]
fn each_pupil_is_put_in_a_set_that_has_a_place() {
    let sandbox = with_options();
    let mut chosen: Vec<String> = sets(&sandbox, "t.csv").into_values().collect();
    chosen.sort();
    assert_eq!(
        chosen,
        ["Drama 1", "Drama 1", "Drama 2"],
        "Lee has one of the places in the second"
    );
    sandbox.run("export school t.csv -o kim.csv --for Kim");
    let lessons =
        |name: &str| sandbox.read("kim.csv").lines().filter(|row| row.starts_with(name)).count();
    let own = format!("{},", sets(&sandbox, "t.csv")["Kim"]);
    assert_eq!(
        [
            lessons(&own),
            lessons("Drama"),
            lessons("Latin"),
            lessons("English 7A"),
            lessons("English 7B")
        ],
        [4, 5, 2, 8, 0]
    );
}

#[test]
fn a_set_that_is_changed_by_hand_is_checked_and_listed() {
    let sandbox = with_options();
    sandbox.write("full.csv", sandbox.read("t.csv").replace(",Drama 2\r", ",Drama 1\r"));
    let explained = sandbox.run("explain school full.csv").stdout;
    assert!(explained.contains("Set Drama 1 has 1 pupil too many"), "{explained}");
    let changes = sandbox.run("diff school t.csv full.csv").stdout;
    assert!(
        changes.contains(" moves from Drama 2 to Drama 1")
            && changes.contains(", 1 in another set.")
            && !changes.contains("English"),
        "{changes}"
    );
}

#[test]
fn planning_again_keeps_the_sets() {
    let sandbox = with_options();
    let again =
        sandbox.run("solve school --from t.csv --stay --effort 1 --threads 1 --seed 2 -q -o u.csv");
    assert_eq!(sets(&sandbox, "u.csv"), sets(&sandbox, "t.csv"));
    assert!(again.stdout.contains("Nothing has changed"), "{}", again.stdout);
}

#[test]
fn a_pupil_whose_sets_cannot_fit_is_named() {
    let sandbox = with_options();
    let rules = "Rule,For,When,Importance\npreferred times,Drama,Mon A 1-4,must\npreferred times,Latin,Mon A 1-2,must";
    sandbox.write("school/Rules.csv", rules);
    sandbox.edit("school/Pupils.csv", |text| text.replace("Latin,Drama 2", "Drama 2"));
    let run = sandbox.run("explain school");
    assert!(
        run.code == 3
            && run.stdout.contains("Pupil Kim is in sets that clash with no other lesson"),
        "{}",
        run.stdout
    );
}

/// The school with one Maths lesson on the first of these days, and its timetable.
fn one_lesson(days: &str) -> Sandbox {
    let sandbox = Sandbox::with_files(&[]);
    std::fs::create_dir(sandbox.path("school")).unwrap();
    sandbox.write("school/Days.csv", format!("Day\n{}", days.replace(',', "\n")));
    sandbox.write("school/Periods.csv", "Period,Starts,Ends\n1,8:00,9:00");
    sandbox.write("school/Classes.csv", "Class\n5A");
    sandbox.write("school/Lessons.csv", "Subject,Classes,Periods,Fixed at\nMaths,5A,1,day #1 1");
    assert_eq!(sandbox.run(&format!("solve school {QUICKLY} -o t.csv")).code, 0);
    sandbox
}

/// The days and months on which the calendar's one event takes place. Its rule is expanded as RFC 5545 says.
fn dates(sandbox: &Sandbox, flags: &str) -> Vec<String> {
    assert_eq!(
        sandbox.run(&format!("export school t.csv -o t.ics --for 5A {TERM} {flags}")).code,
        0
    );
    let text = sandbox.read("t.ics");
    let lines = || text.lines().skip_while(|line| *line != "BEGIN:VEVENT");
    let date = |line: &str| {
        jiff::civil::Date::strptime("%Y%m%d", &line.rsplit(':').next().unwrap()[..8]).unwrap()
    };
    let rule = lines().find_map(|line| line.strip_prefix("RRULE:FREQ=WEEKLY;BYDAY=")).unwrap();
    let (weekdays, count) = rule.split_once(";COUNT=").unwrap();
    let skipped: Vec<_> = lines().filter(|line| line.starts_with("EXDATE")).map(date).collect();
    let all = date(lines().find(|line| line.starts_with("DTSTART")).unwrap())
        .series(jiff::Span::new().days(1));
    let all =
        all.filter(|it| weekdays.contains(&it.strftime("%a").to_string().to_uppercase()[..2]));
    all.take(count.parse().unwrap())
        .filter(|it| !skipped.contains(it))
        .map(|it| it.strftime("%-d/%-m").to_string())
        .collect()
}

#[test]
fn weeks_take_turns_and_pass_over_a_week_of_holidays() {
    let sandbox = one_lesson("Mon A,Tue A,Mon B,Tue B");
    assert_eq!(dates(&sandbox, ""), ["11/1", "25/1", "8/2"]);
    assert_eq!(dates(&sandbox, "--cycle-start B"), ["18/1", "1/2"]);
    assert_eq!(dates(&sandbox, "--holiday 2027-01-25"), ["11/1", "8/2"]);
    assert_eq!(dates(&sandbox, "--holiday 2027-01-18..2027-01-22"), ["11/1", "1/2"]);
}

#[test]
fn a_rotation_goes_on_from_each_school_day_to_the_next() {
    let (sandbox, days) = (one_lesson("D1,D2,D3,D4,D5,D6"), "--school-days Mon,Tue,Wed,Thu,Fri");
    assert_eq!(dates(&sandbox, days), ["11/1", "19/1", "27/1", "4/2", "12/2"]);
    assert_eq!(
        dates(&sandbox, &format!("{days} --cycle-start D6 --holiday 2027-01-13")),
        ["12/1", "21/1", "29/1", "8/2"]
    );
    sandbox
        .run(&format!("export school t.csv -o t.ics --for 5A {TERM}"))
        .assert_refused(1, "--school-days");
}

#[test]
fn other_programs_get_a_row_for_each_class_and_period_with_codes() {
    let sandbox = Sandbox::with_fortnight();
    let lessons = "Subject,Classes,Teacher,Lengths,Periods,Room,Fixed at\nMaths,Year 7,\"Ada, Ben\",2,,Gym,Tue B 1-2";
    sandbox.write("school/Lessons.csv", lessons);
    sandbox.write("school/Duties.csv", "Duty,When,Teachers\nYard,Mon A Break,Eli");
    sandbox.write("school/Wording.csv", "Word,Your word\nClass,Klasse");
    assert_eq!(
        sandbox.run(&format!("solve school {QUICKLY} -o sis.csv -o GPU001.TXT --by-period")).code,
        0
    );
    let rows = sandbox.read("sis.csv");
    let rows: Vec<&str> = rows.lines().collect();
    assert_eq!(rows[0], "Klasse,Week,Day,Period,Starts,Ends,Subject,Teacher,Room,Lesson");
    assert_eq!(rows[4], "7B,B,Tuesday B,2,09:20,10:10,Ma,AD; BE,GY,Maths Year 7");
    assert_eq!(rows[5..], [",A,Monday A,Break,10:10,10:30,Yard,EL,,Yard Monday A Break"]);
    let lines = sandbox.read("GPU001.TXT");
    assert_eq!(lines.lines().count(), 8);
    assert!(
        lines.starts_with(
            "1,\"7A\",\"AD\",\"Ma\",\"GY\",7,1,,\r\n1,\"7A\",\"BE\",\"Ma\",\"GY\",7,1,,\r\n"
        ),
        "{lines}"
    );
}

#[test]
fn a_page_has_a_grid_for_each_week_with_lunch_duties_and_the_schools_words() {
    let sandbox = Sandbox::with_fortnight();
    sandbox.write(
        "school/Rules.csv",
        "Rule,For,When,At least,Importance\nlunch break,7A,4-5,,must\ndays a week,7A,,5,must",
    );
    sandbox.write("school/Wording.csv", "Word,Your word\nClass,<Form>\nLunch,Dinner");
    assert_eq!(sandbox.run(&format!("solve school {QUICKLY} -o t.html")).code, 0);
    let page = sandbox.read("t.html");
    assert!(
        page.contains("&lt;Form&gt; 7A · Week B") && page.contains("Teachers at a glance · Week A")
    );
    assert_eq!([page.matches(">Dinner<").count(), page.matches("<b>Yard</b>").count()], [10, 8]);
    assert!(!page.contains("dir=\"rtl\""));
}

#[test]
fn a_school_with_arabic_names_is_drawn_from_right_to_left() {
    let sandbox = one_lesson("الأحد,الاثنين");
    sandbox.run("export school t.csv -o t.html");
    assert!(sandbox.read("t.html").contains("<html lang=\"en\" dir=\"rtl\">"));
}

#[test]
fn a_rule_warns_of_whoever_it_cannot_bind() {
    let sandbox = Sandbox::with_fortnight();
    let block = "French,7A,Ada,,1,,,Room 1,X\nGerman,7A,Ben,,1,,,Lab 1,X\n";
    sandbox
        .edit("school/Lessons.csv", |text| text.replacen("Room\n", "Room,Together\n", 1) + block);
    sandbox.write("school/Duties.csv", "Duty,When,Teachers\nYard,Mon Break,Ada");
    for (row, warning) in [
        ("lessons a day,Cleo,,1,Computing,", "the teacher or room that is chosen for Computing 7A"),
        ("spread,Computing,,,,teacher", "the teacher who is chosen for Computing 7A"),
        ("time to travel,7A,,,,", "the pupils of German 7A"),
        ("duties a week,Ada; Eli,1,,,", "leaves out Eli"),
    ] {
        sandbox.write(
            "school/Rules.csv",
            format!("Rule,For,At least,At most,Counting,Per,Importance\n{row},must"),
        );
        let said = sandbox.run("solve school --effort 0.01 --threads 1 -q").stderr;
        assert!(said.contains(warning), "{row}: {said}");
    }
}

#[test]
fn nobody_has_a_duty_between_two_periods_that_different_rows_close() {
    let sandbox = Sandbox::with_fortnight();
    sandbox.write("school/Duties.csv", "Duty,When,Teachers\nYard,Mon A Break,Ada");
    let code = |rows: &str| {
        sandbox.write(
            "school/Rules.csv",
            format!("Rule,For,When,Importance\nunavailable,Ada,Mon 2,must{rows}"),
        );
        sandbox.run(&format!("solve school {QUICKLY}")).code
    };
    assert_eq!([code(""), code("\nunavailable,Ada,Mon 3,must")], [0, 3]);
}
