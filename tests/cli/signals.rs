use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use rustix::process::{Pid, Signal, kill_process};

use crate::sandbox::{EXAMPLE, Sandbox};

/// A long search, once it has shown two improvements. The first of them is on disk by then.
fn searching(sandbox: &Sandbox) -> Child {
    let mut command = sandbox.command("solve school.xml --time 10m --seed 1 --threads 1 --json");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let progress = BufReader::new(child.stderr.as_mut().unwrap()).lines().map(Result::unwrap);
    assert_eq!(progress.filter(|line| line.contains("best")).take(2).count(), 2);
    child
}

#[test]
fn an_interrupted_search_writes_and_reports_its_best() {
    for signal in [Signal::INT, Signal::TERM] {
        let sandbox = Sandbox::with(EXAMPLE);
        let child = searching(&sandbox);
        kill_process(Pid::from_child(&child), signal).unwrap();
        let output = child.wait_with_output().unwrap();
        let solved: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
        let checked = sandbox.run("check school.solution.xml --json");
        assert_eq!(checked.cost(), format!("{}/{}", solved["hard"], solved["soft"]));
        assert_eq!(output.status.code(), Some(checked.code));
    }
}

#[test]
fn a_killed_search_leaves_a_whole_timetable() {
    let sandbox = Sandbox::with(EXAMPLE);
    let blank =
        sandbox.run("solve school.xml --time 0 -o blank.xml --json").lines()[0]["hard"].as_i64();
    let mut child = searching(&sandbox);
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(sandbox.run("check school.solution.xml --json").lines()[0]["hard"].as_i64() < blank);
}
