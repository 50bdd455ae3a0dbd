//! `slotwright convert`. `tests/python/test_fet_examples.py` has FET judge the conversions of its own schools.

use crate::sandbox::Sandbox;

const SCHOOL: &str = include_str!("../fixtures/school.fet");

#[test]
fn a_timetable_of_the_workbook_is_one_of_the_original() {
    let sandbox = Sandbox::with_files(&[("school.fet", SCHOOL)]);
    assert_eq!(sandbox.run("convert school.fet -o school/").stdout, "Wrote school to school/\n");
    assert!(
        sandbox.read("school/Lessons.csv").contains("Maths,5a,Ada,,2,,,none,,,\"Maths 5a (1, 2)\"")
    );
    let solved = sandbox.run("solve school --effort 0.2 -q -o t.csv --json");
    assert_eq!((solved.cost(), &*solved.stderr), ("0/955".into(), ""));
    assert_eq!(sandbox.run("check school.fet t.csv --json").cost(), "0/955");
}

#[test]
fn names_of_dashes_and_lessons_of_two_lengths_that_start_together_are_converted() {
    let same_start = "<ConstraintActivitiesSameStartingTime><Weight_Percentage>90</Weight_Percentage><Activity_Id>5</Activity_Id>\
        <Activity_Id>6</Activity_Id></ConstraintActivitiesSameStartingTime></Time_Constraints_List>";
    let school = SCHOOL
        .replace(">Music<", ">---<")
        .replace(">5b<", ">-<")
        .replace("</Time_Constraints_List>", same_start);
    let sandbox = Sandbox::with_files(&[("school.fet", &school)]);
    assert_eq!(
        sandbox.run("convert school.fet -o school/ --json").lines()[0]["losses"],
        serde_json::json!([])
    );
    assert!(sandbox.read("school/Lessons.csv").contains("Subject ---,Class -,Ben"));
    assert!(sandbox.read("school/Rules.csv").contains("start together"));
}

#[test]
fn a_rule_that_is_left_out_is_listed_and_stays_in_sight() {
    let rest = "<ConstraintTeachersMinRestingHours><Weight_Percentage>100</Weight_Percentage><Minimum_Resting_Hours>1\
        </Minimum_Resting_Hours></ConstraintTeachersMinRestingHours></Time_Constraints_List>";
    let sandbox =
        Sandbox::with_files(&[("school.fet", &SCHOOL.replace("</Time_Constraints_List>", rest))]);
    let losses = &sandbox.run("convert school.fet -o a.xlsx --json").lines()[0]["losses"];
    assert_eq!(
        (&losses[0]["source"], &losses[0]["required"], &losses[1]),
        (&"line 49".into(), &true.into(), &().into())
    );
    assert!(
        sandbox
            .run("convert school.fet -o b.xlsx")
            .stdout
            .contains("is REQUIRED, and is left out: line 49")
    );
    assert!(
        sandbox.run("solve b.xlsx --effort 0.1").stderr.contains("\"Not converted\" is not read")
    );
}

#[test]
fn a_workbook_goes_to_xhstt_and_comes_back_with_no_required_rule_lost() {
    let sandbox = Sandbox::with_sheets(4);
    assert_eq!(sandbox.run("convert school -o school.xml").code, 0);
    let back = sandbox.run("convert school.xml -o back.xlsx --json");
    assert_eq!(back.lines()[0]["losses"], serde_json::json!([]));
    assert_eq!(
        sandbox
            .run("solve back.xlsx --effort 2 --threads 1 --seed 1 --target 100000 -o t.csv")
            .code,
        0
    );
    let original = sandbox.run("check school.xml t.csv");
    assert_eq!((original.code, &*original.stderr), (0, ""));
    sandbox.run("convert back.xlsx -o again.xlsx").assert_refused(2, "is a workbook already");
    sandbox.run("convert school.xml -o school.xml").assert_refused(1, "it is the input");
}
