use serde_json::json;

use crate::sandbox::{EXAMPLE, Sandbox, TINY, excerpt, twins};

#[test]
fn the_example_gets_a_valid_timetable_that_check_confirms() {
    let sandbox = Sandbox::with(EXAMPLE);
    let solved =
        sandbox.run("solve school.xml --effort 20 --target 1000000 --seed 5 --threads 2 --json");
    let line = &solved.lines()[0];
    assert_eq!(solved.code, 0);
    for (field, value) in [
        ("problem", json!("school")),
        ("status", json!("feasible")),
        ("bound", json!(null)),
        ("seed", json!(5)),
        ("threads", json!(2)),
    ] {
        assert_eq!(line[field], value);
    }
    assert_eq!(line["engines"][0]["name"], "anneal");
    assert!(line["engines"][0]["moves"].as_u64().unwrap() > 0);
    assert_eq!(sandbox.run("check school.solution.xml --json").cost(), solved.cost());
}

#[test]
fn the_output_has_the_instance_unchanged_and_a_true_report() {
    let sandbox = Sandbox::with(TINY);
    let run = sandbox.run("solve school.xml --effort 0.02 --seed 1 -o a.xml -o b.XML");
    assert!(
        run.stdout.contains("is valid") && run.stdout.contains("work (\"Wear\"): Lab 2"),
        "{}",
        run.stdout
    );
    assert!(run.stdout.contains("The timetable is in a.xml\nThe timetable is in b.XML\n"));
    let written = sandbox.read("b.XML");
    assert!(written.contains(excerpt(TINY, "<Instance ", "</Instance>")));
    let report: String =
        excerpt(&written, "<Report>", "</Report>").lines().map(str::trim).collect();
    let expected = "<Report><InfeasibilityValue>0</InfeasibilityValue><ObjectiveValue>4003</ObjectiveValue><Resources>\
        <Resource Reference=\"Première\"><Constraint Reference=\"Full\"><Cost>4000</Cost></Constraint></Resource>\
        <Resource Reference=\"Lab 2\"><Constraint Reference=\"Wear\"><Cost>3</Cost></Constraint></Resource></Resources></Report>";
    assert_eq!(report, expected);
}

#[test]
fn the_same_effort_and_seed_give_the_same_timetable() {
    let sandbox = Sandbox::with(EXAMPLE);
    let timetable = |seed: u32| {
        sandbox.run(&format!("solve school.xml --effort 0.3 --threads 3 --seed {seed}"));
        excerpt(&sandbox.read("school.solution.xml"), "<Solution ", "</Solution>").to_owned()
    };
    let first = timetable(1);
    assert!(first == timetable(1) && first != timetable(2));
}

#[test]
fn a_stored_solution_counts_only_when_it_is_asked_for() {
    let sandbox = Sandbox::with(EXAMPLE);
    let planted = sandbox.run("check school.xml --json").cost();
    assert_eq!(
        sandbox.run("solve school.xml --effort 0 --seed 1 --from school.xml --json").lines()[0]["hard"],
        0
    );
    assert_eq!(sandbox.run("solve school.xml --time 0 --from school.xml --json").cost(), planted);
    let unaided = sandbox.run("solve school.xml --time 0 --json");
    assert_eq!((unaided.code, &unaided.lines()[0]["status"]), (3, &json!("unknown")));
}

#[test]
fn a_perfect_timetable_ends_the_search_as_optimal() {
    let run = Sandbox::with(
        TINY.replace("<Weight>1000<", "<Weight>0<").replace("<Maximum>1<", "<Maximum>4<"),
    )
    .run("solve school.xml --time 1000h --effort 50 --json");
    assert_eq!(
        [&run.lines()[0]["status"], &run.lines()[0]["bound"]],
        [&json!("optimal"), &json!(0)]
    );
}

#[test]
fn one_of_several_instances_has_to_be_picked() {
    let sandbox = Sandbox::with(twins());
    sandbox
        .run("solve school.xml")
        .assert_refused(1, "[\"Tiny\", \"Twin\"]: pick one with --instance");
    sandbox.run("solve school.xml --instance Twim").assert_refused(1, "did you mean \"Twin\"?");
    sandbox.run("solve school.xml --instance Twin --effort 0.01");
    assert_eq!(sandbox.run("check school.solution.xml --json").lines()[0]["instance"], "Twin");
}

#[test]
fn an_unwritable_output_fails_before_the_search() {
    let sandbox = Sandbox::with(TINY);
    std::fs::create_dir(sandbox.path("folder.xml")).unwrap();
    for (output, cause) in [
        ("none/a.xml", "there is no folder none"),
        ("folder.xml", "not a regular file"),
        ("a.pdf", "must end in .xml"),
    ] {
        sandbox
            .run(&format!("solve school.xml --effort 0.01 -o fine.xml -o {output}"))
            .assert_refused(1, cause);
        assert!(!sandbox.path("fine.xml").exists());
    }
}

#[test]
fn the_input_is_never_overwritten_under_any_name() {
    let sandbox = Sandbox::with(TINY);
    std::fs::hard_link(sandbox.path("school.xml"), sandbox.path("alias.xml")).unwrap();
    for output in ["school.xml", "./school.xml", "alias.xml"] {
        sandbox
            .run(&format!("solve school.xml --effort 0.01 -o {output}"))
            .assert_refused(1, "it is the input");
    }
    assert_eq!(sandbox.read("school.xml"), TINY);
}

#[test]
fn a_better_solution_in_the_output_is_not_lost() {
    let sandbox = Sandbox::with(TINY);
    sandbox.run("solve school.xml --effort 0.02 --seed 1");
    let rerun = sandbox.run("solve school.xml --time 0 --json");
    assert!(rerun.stderr.contains("held a better solution (0/4003)"), "{}", rerun.stderr);
    assert_eq!(sandbox.run("check school.solution.xml --json").cost(), rerun.cost());
    assert_eq!(sandbox.run("check school.solution.0-4003.xml --json").cost(), "0/4003");
}

#[test]
fn the_starting_file_is_replaced_only_if_it_holds_nothing_else() {
    let sandbox = Sandbox::with(TINY);
    let command = "solve school.xml --effort 0.02 --seed 1 --from mine.xml -o mine.xml --json";
    sandbox.write("mine.xml", twins());
    sandbox.run(command).assert_refused(1, "its other content would be lost");
    sandbox.write("mine.xml", TINY);
    assert_eq!(sandbox.run(command).cost(), "0/4003");
}

#[test]
fn no_wish_is_heavy_enough_to_outweigh_a_hard_rule() {
    let wish = "<AvoidUnavailableTimesConstraint Id='w'><Required>false</Required><Weight>1000</Weight>\
        <CostFunction>Quadratic</CostFunction><AppliesTo><Resources><Resource Reference='class:7A|Latin'/></Resources></AppliesTo>\
        <TimeGroups><TimeGroup Reference='day:Monday'/><TimeGroup Reference='day:Friday'/></TimeGroups>\
        </AvoidUnavailableTimesConstraint></Constraints>";
    let sandbox = Sandbox::with(EXAMPLE.replace("</Constraints>", wish));
    for seed in 1..=6 {
        let flags = format!("--effort 2 --seed {seed} --threads 1 --target 999999 -o {seed}.xml");
        assert_eq!(sandbox.run(&format!("solve school.xml {flags}")).code, 0, "seed {seed}");
    }
}
