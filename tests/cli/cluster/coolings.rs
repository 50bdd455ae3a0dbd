use super::{Cluster, cost, has_ended};
use crate::sandbox::Sandbox;

fn large_school() -> Sandbox {
    let sandbox = Sandbox::with("");
    sandbox.run("example school --size 40 -o school.xml");
    sandbox
}

#[test]
fn a_cooling_shows_how_it_stands_outlives_its_worker_and_can_be_finished() {
    let sandbox = large_school();
    let cluster = Cluster::start(&sandbox, "--lease 2");
    let id = cluster.submit("--time 1h --engines anneal --set short_coolings.least_seconds=3600");
    let progress = |status: &serde_json::Value| status["coolings"][0]["progress"].as_f64();
    let first = cluster.worker("");
    let before = cluster.status_when(&id, |status| progress(status).is_some());
    drop(first);
    let _second = cluster.worker("");
    let metrics = cluster.get("/metrics", "Host: localhost\r\n");
    assert!(
        metrics.contains(&format!("slotwright_temperature{{campaign=\"{id}\",member=\"refine\"}}"))
    );
    assert!(cluster.run(&format!("campaign status {id}")).stdout.contains("through its cooling"));
    cluster
        .status_when(&id, |status| progress(status) > progress(&before) && status["workers"] == 1);

    let last = cluster.run(&format!("campaign finish {id} --in 2 --json")).lines().remove(0);
    assert!(last["state"] == "finished" && cost(&last) < cost(&before), "{last}");
    assert!(last["warnings"] == serde_json::json!([]) && last["seconds"].as_f64() < Some(600.0));
    cluster.run(&format!("campaign finish {id} --in -1")).assert_refused(2, "--in");
}

#[test]
fn the_page_changes_a_campaign_only_for_its_own_script() {
    let sandbox = large_school();
    let cluster = Cluster::start(&sandbox, "");
    let id = cluster.submit("--time 1h");
    let (host, intent) = ("Host: localhost\r\n", "X-Slotwright-Action: 1\r\n");
    let code = |method, action, headers: String| {
        cluster.request(method, &format!("/campaigns/{id}/{action}"), &headers)[9..12].to_owned()
    };
    for action in ["stop", "finish"] {
        assert_eq!(code("GET", action, format!("{host}{intent}")), "405");
        assert_eq!(
            code("OPTIONS", action, format!("{host}Origin: http://other.example\r\n")),
            "405"
        );
        assert_eq!(code("POST", action, host.into()), "403");
        assert_eq!(
            code("POST", action, format!("{host}{intent}Sec-Fetch-Site: cross-site\r\n")),
            "403"
        );
        assert_eq!(code("POST", action, format!("Host: other.example\r\n{intent}")), "403");
    }
    assert!(cluster.run(&format!("campaign status {id}")).stdout.contains("of 1h, waiting"));
    assert_eq!(code("POST", "finish", format!("{host}{intent}")), "204");
    assert!(cluster.run(&format!("campaign status {id}")).stdout.contains("of 1m, waiting"));
    assert_eq!(code("POST", "stop", format!("{host}{intent}")), "204");
    assert!(has_ended(&cluster.status(&id)));
    assert_eq!(code("POST", "finish", format!("{host}{intent}")), "409");
}
