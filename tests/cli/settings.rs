use serde_json::{Value, json};

use crate::sandbox::{EXAMPLE, Sandbox, TINY};

const SOLVE: &str = "solve school.xml --effort 0.03 --threads 1 --seed 1 --engines anneal --json";

#[test]
fn the_list_has_every_problem_as_text_and_as_json() {
    let sandbox = Sandbox::with(TINY);
    let (text, lines) = (sandbox.run("settings").stdout, sandbox.run("settings --json").lines());
    for problem in slotwright::problems() {
        assert!(text.contains(&format!("{problem}: ")), "{problem}");
        let own = sandbox.run(&format!("settings {problem} --json")).lines();
        assert!(own.iter().eq(lines.iter().filter(|line| line["problem"] == problem)));
        let mut names: Vec<&str> = own.iter().map(|it| it["name"].as_str().unwrap()).collect();
        names.sort_unstable();
        names.dedup();
        assert!(names.len() == own.len() && names.contains(&"temperature.hot"), "{problem}");
    }
    for line in &lines {
        let [min, default, max] = ["min", "default", "max"].map(|it| line[it].as_f64().unwrap());
        assert!(min <= default && default <= max && min < max, "{line}");
        let help = line["help"].as_str().unwrap();
        assert!(help.ends_with('.') && text.contains(help), "{line}");
    }
    sandbox.run("settings scool").assert_refused(2, "school");
}

#[test]
fn a_setting_changes_the_search_unless_it_is_the_default() {
    let sandbox = Sandbox::with(EXAMPLE);
    let solve = |flags: &str| sandbox.run(&format!("{SOLVE} {flags}")).lines().remove(0);
    let moves = |line: &Value| line["engines"][0]["moves"].clone();
    let (plain, same) = (solve(""), solve("--set temperature.hot=9 --set temperature.hot=0.21"));
    assert_eq!((moves(&same), same.get("settings")), (moves(&plain), None));
    let tuned = solve("--set temperature.cold=0.5");
    assert_ne!(moves(&tuned), moves(&plain));
    assert_eq!(tuned["settings"], json!({"temperature.cold": 0.5}));
}

#[test]
fn an_unknown_name_or_a_value_out_of_range_is_wrong_usage() {
    let sandbox = Sandbox::with(TINY);
    for (assignment, message) in [
        ("temprature.hot=1", "(did you mean \"temperature.hot\"?)"),
        ("mix.reordering=0.1", "see `slotwright settings school`"),
        ("temperature.hot=-1", "temperature.hot must be a number from 0.001 to 100"),
        ("temperature.hot=nan", "must be a number from"),
        ("guide.patience=2.5", "must be a whole number from"),
        ("temperature.hot", "write a name and a number"),
        ("temperature.hot=warm", "write a name and a number"),
    ] {
        for command in ["solve", "bench", "campaign submit"] {
            let run = sandbox.run(&format!("{command} school.xml --set {assignment}"));
            run.assert_refused(2, message);
        }
    }
}

#[test]
fn a_stored_search_is_resumed_only_with_the_same_settings() {
    let sandbox = Sandbox::with(TINY);
    let note = |flags: &str| sandbox.run(&format!("{SOLVE} --state state {flags}")).stderr;
    note("--set temperature.cold=0.1");
    assert!(note("--set temperature.cold=0.1").contains("went on with a stored search"));
    assert!(note("--set temperature.cold=0.2").contains("this is a new one"));
    assert!(note("").contains("this is a new one"));
}

#[test]
fn a_benchmark_keeps_runs_with_other_settings_apart() {
    let sandbox = Sandbox::with(TINY);
    let reuses = |flags: &str| {
        let run = sandbox.run(&format!("bench school.xml --effort 0.01 --seeds 1 {flags}"));
        assert_eq!(run.code, 0, "{}", run.stderr);
        run.stderr.contains("1 run taken from")
    };
    let flags = ["", "--set mix.greed=1", "--set mix.greed=0.5", "--set mix.greed=1.0", ""];
    assert_eq!(flags.map(reuses), [false, false, false, true, true]);
}
