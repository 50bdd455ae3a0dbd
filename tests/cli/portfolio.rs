use serde_json::{Value, json};

use crate::sandbox::{Sandbox, TINY};

fn members(line: &Value) -> Vec<&str> {
    line["members"].as_array().unwrap().iter().map(|m| m["name"].as_str().unwrap()).collect()
}

#[test]
fn the_default_portfolio_stops_at_a_proof() {
    let run = Sandbox::with(TINY).run("solve school.xml --effort 10 --threads 1 --seed 1");
    assert!(run.stdout.contains("none can be better"), "{}", run.stdout);
    assert!(run.stdout.contains("\nanneal refine ") && run.stdout.contains("\nmaxsat "));
}

#[test]
fn a_file_picks_the_members() {
    let sandbox = Sandbox::with(TINY);
    sandbox.write(
        "p.toml",
        "\u{feff}[[member]]\r\nname = ' cn-C/Lazy/batsat'\r\n[[member]]\r\nname = 'lns'\r\nshare = 0\r\n",
    );
    let line = &sandbox.run("solve school.xml --portfolio p.toml --effort 5 --json").lines()[0];
    assert_eq!((members(line), &line["status"]), (vec!["CN-C/lazy/batsat"], &json!("optimal")));
}

#[test]
fn a_faulty_portfolio_is_refused_with_its_line() {
    let sandbox = Sandbox::with(TINY);
    for (text, message) in [
        ("\n[[member]]\nname = 'aneal'", "p.toml:3: there is no member \"aneal\" (did you mean"),
        ("[[member]]\nname = 'S-X/linear/batsat'", "p.toml:2: \"X\" is not one of C, S,"),
        ("[[member]]\nname = 'lns'\nshares = 2", "p.toml:3: unknown field `shares`"),
        ("[[member]]\nname = 'lns'\nshare = -1", "the share of \"lns\" must be"),
        ("[[member]]\nname = 'lns'\nshare = nan", "the share of \"lns\" must be"),
        (
            "member = [{name = 'lns'},\n{name = 'LNS'}]",
            "p.toml:2: \"LNS\" is in the portfolio twice",
        ),
        ("", "p.toml: has no [[member]]"),
    ] {
        sandbox.write("p.toml", text);
        sandbox.run("solve school.xml --portfolio p.toml").assert_refused(1, message);
    }
}

#[test]
fn maxsat_is_left_out_where_it_has_no_chance() {
    let sandbox = Sandbox::with("");
    sandbox.run("example school --size 20 -o school.xml");
    let run = sandbox.run("solve school.xml --effort 0.1 --threads 1 --json");
    assert!(run.stderr.contains("note: maxsat was left out"), "{}", run.stderr);
    assert!(members(&run.lines()[0]).iter().all(|name| !name.contains('/')));
}

#[test]
fn the_outside_member_and_its_program_need_each_other() {
    let sandbox = Sandbox::with(TINY);
    sandbox.write("p.toml", "[[member]]\nname = 'outside'");
    for (flags, message) in [
        ("--portfolio p.toml", "needs a maxSAT program"),
        ("--engines lns --maxsat-program 'x {input}'", "needs the engine \"maxsat\""),
        ("--effort 1 --maxsat-program 'x {input}'", "cannot be counted"),
        ("--maxsat-program x", "the command needs {input}"),
    ] {
        sandbox.run(&format!("solve school.xml {flags}")).assert_refused(2, message);
    }
}

#[cfg(unix)]
#[test]
fn an_outside_program_that_fails_lies_or_hangs_proves_nothing() {
    let sandbox = Sandbox::with(TINY);
    sandbox.write("p.toml", "[[member]]\nname = 'outside'");
    for (script, time, warning) in [
        ("echo oh dear >&2; exit 7", "1h", "it said: \"oh dear\""),
        ("echo s OPTIMUM FOUND; echo o 0; echo v 1 2 3", "1h", "not one of this school's formula"),
        ("trap \"\" TERM; sleep 600", "0.2", ""),
    ] {
        sandbox.write("solver", script);
        let flags =
            format!("--portfolio p.toml --maxsat-program 'sh solver {{input}}' --time {time}");
        let run = sandbox.run(&format!("solve school.xml {flags} --json"));
        assert!(run.stderr.contains(warning), "{}", run.stderr);
        assert_eq!(run.lines()[0]["status"], "unknown");
    }
}

#[test]
fn bench_ranks_members_by_cost_and_then_by_bound() {
    let sandbox = Sandbox::with(TINY);
    let bench = "bench school.xml --effort 0.1 --threads 1 --seeds 1";
    let table = sandbox.run(&format!("{bench} --rank=anneal,S-C/linear/batsat")).stdout;
    assert!(table.contains("| S-C/linear/batsat | 1.00 | 1 |\n| anneal | 2.00 | 2 |"), "{table}");
    let lines = sandbox.run(&format!("{bench} --rank --json")).lines();
    assert_eq!((lines.len(), &lines[12]["portfolios"][0]["combined_rank"]), (13, &json!(1.0)));
    sandbox.run(&format!("{bench} --rank=anneal,tabu")).assert_refused(2, "no member \"tabu\"");
}
