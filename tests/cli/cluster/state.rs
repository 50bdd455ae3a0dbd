use std::io::{BufRead, BufReader};
use std::process::Stdio;

use super::{Cluster, cost};
use crate::sandbox::{EXAMPLE, Sandbox, TINY};

#[test]
fn the_same_command_resumes_a_killed_search() {
    let sandbox = Sandbox::with(EXAMPLE);
    let mut command =
        sandbox.command("solve school.xml --state state --threads 1 --time 1h --seed 5");
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let line = BufReader::new(child.stderr.as_mut().unwrap()).lines().nth(1).unwrap().unwrap();
    sandbox.run("solve school.xml --state state").assert_refused(1, "in use by another");
    child.kill().unwrap();
    child.wait().unwrap();
    let shown: slotwright::Cost =
        line.split(' ').find(|word| word.contains('/')).unwrap().parse().unwrap();

    // None of this time is left.
    let resumed = &sandbox.run("solve school.xml --state state --time 0.001 --json").lines()[0];
    assert!(cost(resumed) <= (shown.hard, shown.soft), "{resumed} after {line}");
    assert!(resumed["seed"] == 5 && resumed["seconds"].as_f64() >= Some(1.0));
    let other = sandbox.run("solve school.xml --state state --time 0 --seed 6 -o other.xml --json");
    assert!(cost(&other.lines()[0]) > cost(resumed));
    assert!(other.stderr.contains("this is a new one"), "{}", other.stderr);
}

#[test]
fn a_store_of_format_1_opens_whole() {
    let sandbox = Sandbox::with(TINY);
    std::fs::create_dir(sandbox.path("state")).unwrap();
    let store = rusqlite::Connection::open(sandbox.path("state/campaigns.sqlite")).unwrap();
    store.execute_batch(include_str!("../../fixtures/store-1.sql")).unwrap();
    let cluster = Cluster::start(&sandbox, "");
    let campaigns = cluster.run("campaign list --json").lines();
    let states: Vec<_> =
        campaigns.iter().map(|it| (it["state"].as_str().unwrap(), it["soft"].as_i64())).collect();
    assert_eq!(
        states,
        [("finished", Some(4003)), ("stopped", Some(4003)), ("running", Some(4222))]
    );
    assert!(
        campaigns[0]["bound"] == 4003
            && campaigns[1]["neighbourhoods"][0]["calls"].as_u64() > Some(0)
    );

    let (_worker, id) = (cluster.worker(""), campaigns[2]["id"].as_str().unwrap());
    cluster.run(&format!("campaign watch {id}"));
    cluster.run(&format!("campaign best {id} -o best.xml"));
    assert_eq!(sandbox.run("check school.xml best.xml --json").cost(), "0/4003");
}
