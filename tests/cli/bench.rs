use serde_json::json;

use crate::sandbox::{Sandbox, TINY, excerpt, twins};

const BENCH: &str = "bench school.xml --effort 0.02 --threads 1";

#[test]
fn the_table_has_a_row_for_each_instance_in_both_formats() {
    let sandbox = Sandbox::with(twins());
    sandbox.write(
        "best.tsv",
        "\u{feff}Records\r\n\r\nNote\t Instance \tBest known\r\nx\tTwin\t0/4000\r\n",
    );
    let run = sandbox
        .run(&format!("{BENCH} --engines anneal --seeds 2 --best-known best.tsv -o t.md -o t.csv"));
    assert!(
        run.stdout.contains("| Tiny | slotwright | - | 0/4003 | 0/4003 | - | 2 of 2 |"),
        "{}{}",
        run.stdout,
        run.stderr
    );
    assert_eq!(sandbox.read("t.md"), run.stdout);
    assert!(sandbox.read("t.csv").contains("\nTwin,slotwright,2,2,0,4000,0,4003,0,4003,"));
}

#[test]
fn best_known_costs_may_be_listed_by_file_and_the_lowest_counts() {
    let sandbox = Sandbox::with(TINY);
    sandbox.write(
        "best.tsv",
        "file\tbest_hard\tbest_soft\tlater_hard\tlater_soft\nschool.xml\t0\t9\t0\t7\n",
    );
    let command = format!("{BENCH} --seeds 1 --best-known best.tsv --json");
    assert_eq!(sandbox.run(&command).lines()[0]["best_known"], json!({"hard": 0, "soft": 7}));
    sandbox.write("best.tsv", "instance\tbest_known\nTiny\tlow\n");
    sandbox.run(&command).assert_refused(1, "best.tsv:2: \"low\" is not a cost");
}

#[test]
fn a_run_ends_at_the_best_known_cost_only_if_asked() {
    let sandbox = Sandbox::with(TINY);
    sandbox.write("best.tsv", "instance\tbest_known\nTiny\t99999/0\n");
    let command = format!("{BENCH} --seeds 1 --best-known best.tsv --json");
    let median =
        |flag: &str| sandbox.run(&format!("{command} {flag}")).lines()[0]["median"].clone();
    assert_eq!(median(""), json!({"hard": 0, "soft": 4003}));
    assert_ne!(median("--until-best-known")["hard"], 0);
}

#[test]
fn the_chart_has_a_line_for_each_run_and_names_stay_text() {
    let sandbox = Sandbox::with(TINY.replace("\"Tiny\"", "\"&lt;b&gt;\""));
    sandbox.write("best.tsv", "file\tbest_known\nschool.xml\t4000\n");
    let command = format!("{BENCH} --seeds 2 --best-known best.tsv -o chart.svg");
    sandbox.run(&command);
    let chart = sandbox.read("chart.svg");
    assert_eq!(chart.matches("class=\"run\" d=\"M").count(), 2, "{chart}");
    assert!(chart.contains("class=\"known\"") && chart.contains(">&lt;b&gt;<"), "{chart}");
    sandbox.run(&command);
    assert_eq!(sandbox.read("chart.svg"), chart, "the kept runs give the same chart");
}

#[test]
fn annealing_runs_without_any_one_of_its_parts() {
    let sandbox = Sandbox::with(TINY);
    let parts = ["kempe", "ejection", "reassignment", "allowance", "guide", "firmness"];
    let members = parts.map(|part| format!("anneal-without-{part}")).join(",");
    let rows = sandbox.run(&format!("{BENCH} --seeds 1 --json --rank={members}")).lines();
    assert!(rows[..parts.len()].iter().all(|row| row["valid_runs"] == 1), "{rows:?}");
    sandbox
        .run(&format!("{BENCH} --rank=anneal-without-kemp"))
        .assert_refused(2, "did you mean \"anneal-without-kempe\"");
}

#[test]
fn only_the_missing_runs_are_made() {
    let sandbox = Sandbox::with(TINY);
    let new_runs =
        |flags: &str| sandbox.run(&format!("{BENCH} {flags}")).stderr.matches("seed").count();
    assert_eq!(new_runs("--seeds 2"), 2);
    let journal = sandbox.read("slotwright-bench.jsonl");
    sandbox.write("slotwright-bench.jsonl", &journal[..journal.len() - 20]);
    assert_eq!(new_runs("--seeds 3"), 2);
    assert_eq!(new_runs("--seeds 3"), 0);
    assert_eq!(new_runs("--seeds 1 --target 4100"), 1);
    sandbox.write("school.xml", TINY.replace("<Weight>20<", "<Weight>21<"));
    assert_eq!(new_runs("--seeds 1"), 1);
}

#[test]
fn a_file_that_is_no_journal_is_left_alone() {
    let sandbox = Sandbox::with(TINY);
    sandbox
        .run(&format!("{BENCH} --runs school.xml"))
        .assert_refused(1, "school.xml:1: this is not a benchmark run");
    assert_eq!(sandbox.read("school.xml"), TINY);
}

#[cfg(unix)]
#[test]
fn a_peer_is_scored_by_our_evaluator_and_sees_no_stored_solution() {
    let sandbox = Sandbox::with(TINY);
    let boast = "<Report><InfeasibilityValue>0</InfeasibilityValue><ObjectiveValue>0</ObjectiveValue></Report></Solution>";
    let answer = TINY
        .replace(excerpt(TINY, "<Instances>", "</Instances>"), "")
        .replace("</Solution>", boast);
    sandbox.write("answer1.xml", answer);
    let peer = |command: &str| {
        let run =
            sandbox.run(&format!("{BENCH} --seeds 1 --json --peer-name other --peer '{command}'"));
        (run.lines()[1]["best"].clone(), run.stderr)
    };
    assert_eq!(
        peer(r#"sh -c "cp answer{seed}.xml \$1" {input} {output}"#).0,
        json!({"hard": 0, "soft": 4222})
    );
    let (best, stderr) = peer("cp {input} {output}");
    assert_eq!(best, json!(null));
    assert!(stderr.contains("the peer gave no answer"), "{stderr}");
    assert!(peer("cp {input} {output}").1.contains("no answer"), "a failed run is made again");
}

#[cfg(unix)]
#[test]
fn a_peer_that_never_ends_is_killed() {
    let run = Sandbox::with(TINY).run(&format!(
        "{BENCH} --seeds 1 --peer 'tail -F {{input}} {{output}}' --peer-timeout 0.1"
    ));
    assert!(
        run.stderr.contains("killed for taking too long")
            && run.stdout.contains("| peer | - | - | - | - | 0 of 1 |"),
        "{}",
        run.stderr
    );
}

#[test]
fn a_runs_solution_is_kept_under_a_name_that_stays_in_its_folder() {
    let sandbox = Sandbox::with(TINY.replace("\"Tiny\"", "\"../Tiny\""));
    assert_eq!(sandbox.run("bench school.xml --effort 1 --seeds 2 --solutions kept").code, 0);
    assert_eq!(sandbox.run("check school.xml kept/___Tiny.0-4003.xml --json").cost(), "0/4003");
}
