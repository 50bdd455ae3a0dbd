use serde_json::json;

use crate::sandbox::{Sandbox, TINY, excerpt, twins};

#[test]
fn each_constraint_costs_what_the_format_says() {
    let run = Sandbox::with(TINY).run("check school.xml --json");
    let line = &run.lines()[0];
    let costs: Vec<_> = line["constraints"]
        .as_array()
        .unwrap()
        .iter()
        .map(|c| c["cost"].as_i64().unwrap())
        .collect();
    // One piece has no room. The class is a point twice, with one gap. Each of two days is one
    // short, and the sum is squared. Two thirds of a workload of 4 is 1⅔ too much, rounded up.
    assert_eq!(costs, [20, 0, 0, 2 * 100, 1000 * 2 * 2, 2]);
    assert_eq!(
        [&line["instance"], &line["solution"], &line["position"]],
        [&json!("Tiny"), &json!("Poor"), &json!(1)]
    );
    assert_eq!((run.cost().as_str(), run.code), ("0/4222", 0));
}

#[test]
fn the_cost_functions_of_2012_tell_the_days_apart() {
    for (function, full_days) in [
        ("SumSquares", 2000),
        ("SumSteps", 2000),
        ("SquareSum", 4000),
        ("StepSum", 1000),
        ("Sum", 2000),
    ] {
        let run = Sandbox::with(TINY.replace("Quadratic", function)).run("check school.xml --json");
        assert_eq!(run.cost(), format!("0/{}", 222 + full_days), "{function}");
    }
}

#[test]
fn order_counts_the_signed_gap_and_excuses_untimed_events() {
    let order = "<OrderEventsConstraint Id='o'><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>\
        <AppliesTo><EventPairs><EventPair><FirstEvent Reference='Physics'/><SecondEvent Reference='Assembly'/>\
        <MinSeparation>1</MinSeparation></EventPair></EventPairs></AppliesTo></OrderEventsConstraint></Constraints>";
    let school = TINY.replace("</Constraints>", order);
    let hard = |school: &str| {
        Sandbox::with(school).run("check school.xml --json").lines()[0]["hard"].clone()
    };
    assert_eq!(hard(&school), 6);
    assert_eq!(hard(&school.replace("<Time Reference=\"A3\"/>", "")), 1);
}

#[test]
fn a_broken_hard_rule_is_named_and_exits_with_3() {
    let run = Sandbox::with(TINY.replace("<Time Reference=\"A3\"/>", "<Time Reference=\"A1\"/>"))
        .run("check school.xml");
    assert_eq!(run.code, 3);
    assert!(
        run.stdout.contains("NOT valid")
            && run.stdout.contains("1 hard  Apart [AvoidClashes]: Première"),
        "{}",
        run.stdout
    );
}

#[test]
fn a_solution_may_come_in_a_file_without_its_instance() {
    let sandbox =
        Sandbox::with(TINY.replace(excerpt(TINY, "<SolutionGroups>", "</SolutionGroups>"), ""));
    sandbox.write("alone.xml", TINY.replace(excerpt(TINY, "<Instances>", "</Instances>"), ""));
    assert_eq!(sandbox.run("check school.xml alone.xml --json").cost(), "0/4222");
    sandbox.run("check school.xml").assert_refused(1, "school.xml: holds no solution to check");
    sandbox.run("check alone.xml").assert_refused(1, "for the instance \"Tiny\"");
}

#[test]
fn positions_count_the_solutions_of_all_instances() {
    let sandbox = Sandbox::with(twins());
    assert_eq!(sandbox.run("check school.xml --json").lines().len(), 2);
    let lines = sandbox.run("check school.xml --instance Twin --json").lines();
    assert_eq!((lines.len(), &lines[0]["position"]), (1, &json!(2)));
}

#[test]
fn likely_slips_get_a_warning() {
    let school = TINY
        .replace("          <Role>Place</Role>\n", "<Role>Palace</Role>\n")
        .replace("<Minimum>3<", "<Minimum>4<");
    let run = Sandbox::with(school).run("check school.xml");
    assert!(
        run.stderr.contains("school.xml:49: AssignResourceConstraint \"Housed\" has no effect"),
        "{}",
        run.stderr
    );
    assert!(run.stderr.contains("\"Full\" has a Minimum above its Maximum"), "{}", run.stderr);
    assert_eq!(run.code, 0);
}
