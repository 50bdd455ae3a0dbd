use serde_json::json;

use super::{Cluster, cost, eventually, exchange, has_ended};
use crate::sandbox::{EXAMPLE, Sandbox, TINY};

#[test]
fn a_campaign_is_submitted_watched_stopped_resumed_downloaded_and_deleted() {
    let sandbox = Sandbox::with(EXAMPLE);
    let cluster = Cluster::start(&sandbox, "");
    let id = cluster.submit("--time 1h --seed 7");
    let waiting = cluster.status(&id);
    for (field, value) in [
        ("state", json!("running")),
        ("workers", json!(0)),
        ("seconds", json!(0.0)),
        ("seed", json!(7)),
    ] {
        assert_eq!(waiting[field], value);
    }
    let _worker = cluster.worker("");
    cluster.status_when(&id, |status| status["workers"] == 1 && cost(status) < cost(&waiting));
    cluster.run(&format!("campaign delete {id}")).assert_refused(1, "stop it first");

    let stopped = cluster.run(&format!("campaign stop {id} --json"));
    assert_eq!(stopped.lines()[0]["state"], "stopped");
    assert_eq!(cluster.run(&format!("campaign best {id} -o best.xml")).code, 0);
    assert_eq!(sandbox.run("check school.xml best.xml --json").cost(), stopped.cost());
    cluster
        .run(&format!("campaign best {id} -o school.xml"))
        .assert_refused(1, "cannot be written");
    cluster.run(&format!("campaign best {id} -o best.pdf")).assert_refused(1, "must end in .xml");

    assert!(cluster.run(&format!("campaign resume {id}")).stdout.contains(" of 1h"));
    assert_eq!(cluster.run("campaign list --json").lines()[0]["state"], "running");
    cluster.run(&format!("campaign stop {id}"));
    assert_eq!(cluster.run(&format!("campaign delete {id}")).code, 0);
    cluster.run(&format!("campaign status {id}")).assert_refused(1, "there is no campaign");
}

#[test]
fn a_finished_campaign_goes_on_only_with_more_time() {
    let sandbox = Sandbox::with(EXAMPLE);
    let cluster = Cluster::start(&sandbox, "");
    let (_worker, id) = (cluster.worker(""), cluster.submit("--time 0.5"));
    let watch = || cluster.run(&format!("campaign watch {id} --json")).lines().pop().unwrap();
    let first = watch();
    cluster.run(&format!("campaign resume {id}")).assert_refused(1, "give it more time");
    cluster.run(&format!("campaign resume {id} --time 1"));
    let second = watch();
    assert_eq!([&first["state"], &second["state"]], ["finished"; 2]);
    assert!(
        second["seconds"].as_f64() > first["seconds"].as_f64() && cost(&second) <= cost(&first)
    );
}

#[test]
fn a_campaign_says_what_its_figures_mean_and_what_it_waits_for() {
    let sandbox = Sandbox::with(EXAMPLE);
    sandbox.write("outside.toml", "[[member]]\nname = 'outside'");
    let cluster = Cluster::start(&sandbox, "");
    let pinned = cluster.status(&cluster.submit("--from school.xml --pin 7A"));
    assert_eq!(pinned["caveat"], "with the pins as required rules");
    let outside = cluster.status(&cluster.submit("--portfolio outside.toml"));
    assert!(outside["caveat"].is_null());
    assert_eq!(outside["warnings"][0], "it needs a worker with --maxsat-program");
}

#[test]
fn solve_on_a_cluster_ends_at_a_proof_a_stall_or_its_effort() {
    let sandbox = Sandbox::with(TINY);
    let cluster = Cluster::start(&sandbox, "");
    let _worker = cluster.worker("");
    for (flags, status) in [
        ("--engines maxsat --time 1h", "optimal"),
        ("--engines anneal --stall 1", "feasible"),
        ("--engines anneal --effort 0.1 --threads 3 --from school.xml", "feasible"),
    ] {
        let run = cluster.run(&format!("solve school.xml {flags} --json"));
        assert_eq!((&run.lines()[0]["status"], run.cost()), (&json!(status), "0/4003".into()));
        assert_eq!(sandbox.run("check school.solution.xml --json").cost(), "0/4003");
    }
    cluster.run("solve school.xml --maxsat-program 'x {input}'").assert_refused(2, "never sent");
}

#[test]
fn a_worker_may_start_first_and_hands_in_its_work_on_sigterm() {
    let sandbox = Sandbox::with(EXAMPLE);
    let mut cluster = Cluster::start(&sandbox, "--lease 1h");
    let id = cluster.submit("--time 10h");
    let blank = cost(&cluster.status(&id));
    assert_eq!(cluster.coordinator.take().unwrap().terminate(), Some(0));
    cluster.run("campaign list").assert_refused(1, "cannot reach a coordinator");
    let worker = cluster.worker("--log-format json");
    eventually("the worker tries", || {
        sandbox.read("log").contains("\"level\":\"WARN\"").then_some(())
    });
    cluster.restart();
    cluster.status_when(&id, |status| cost(status) < blank);
    assert_eq!(worker.terminate(), Some(0));
    let status =
        cluster.status_when(&id, |status| status["engines"][0]["seconds"].as_f64() > Some(0.0));
    assert!(status["workers"] == 0 && !has_ended(&status));
}

#[test]
fn the_page_and_the_metrics_show_a_campaign_and_keep_its_name_as_text() {
    let sandbox = Sandbox::with(TINY.replace("\"Tiny\"", "\"&lt;script>1&lt;/script>\""));
    let cluster = Cluster::start(&sandbox, "--workers-per-campaign 3");
    let (id, host) = (cluster.submit("--from school.xml"), "Host: localhost\r\n");
    for path in ["/".into(), format!("/campaigns/{id}")] {
        let page = cluster.get(&path, host);
        assert!(page.contains("&lt;script&gt;1") && !page.contains("<script>1"), "{page}");
    }
    assert!(cluster.get(&format!("/campaigns/{id}/best"), host).contains("<ObjectiveValue>4222<"));
    let metrics = cluster.get("/metrics", host);
    assert!(
        metrics.contains(&format!("\nslotwright_soft_cost{{campaign=\"{id}\"}} 4222")),
        "{metrics}"
    );
    assert!(metrics.contains("\nslotwright_wanted_workers 3"));
    cluster.run(&format!("campaign stop {id}"));
    assert!(cluster.get("/wanted-workers", host).ends_with("{\"wanted_workers\":0}\n"));
    assert!(cluster.get("/", "Host: elsewhere.example\r\n").starts_with("HTTP/1.1 403"));
}

#[test]
fn the_other_problems_keep_their_names_through_a_restart() {
    let sandbox = Sandbox::with_files(&[]);
    let mut cluster = Cluster::start(&sandbox, "");
    for (problem, size, file, own, name) in [
        ("exams", 40, "june.xlsx", "sol", "Biology 101"),
        ("courses", 40, "term.tim", "sln", "Monday"),
        ("sports", 6, "year.xml", "xml", "Ashford"),
        ("defences", 20, "july.xlsx", "json", "Examiner 1"),
        ("machine", 20, "park.txt", "sol", "Tardiness"),
    ] {
        sandbox.run(&format!("example {problem} --size {size} -o {file}"));
        let id = cluster
            .run(&format!("campaign submit {file} --time 1h --target 99999999"))
            .stdout
            .trim()
            .to_owned();
        cluster.restart();
        let _worker = cluster.worker("");
        let ended = cluster.run(&format!("campaign watch {id} --json")).lines().pop().unwrap();
        let title = if problem == "sports" { "Example-6-1" } else { &file[..4] };
        assert_eq!((&ended["instance"], &ended["hard"]), (&json!(title), &json!(0)));
        for best in [format!("{problem}.{own}"), format!("{problem}.csv")] {
            assert_eq!(cluster.run(&format!("campaign best {id} -o {best}")).code, 0);
            assert_eq!(
                cost(&sandbox.run(&format!("check {file} {best} --json")).lines()[0]),
                cost(&ended)
            );
        }
        assert!(sandbox.read(&format!("{problem}.csv")).contains(name));
    }
}

#[test]
fn carters_file_is_solved_on_a_cluster_with_its_periods() {
    let sandbox = Sandbox::with_files(&[("a.stu", "1 2 3\n3 4\n")]);
    let cluster = Cluster::start(&sandbox, "");
    let _worker = cluster.worker("");
    assert_eq!(cluster.run("solve a.stu --periods 4 --json").cost(), "0/32");
}

#[test]
fn islands_and_circuits_run_on_workers() {
    let sandbox = crate::quantum::small_school();
    sandbox.run("example department -o school.xml --size 1");
    let cluster = Cluster::start(&sandbox, "");
    let _workers = [cluster.worker(""), cluster.worker("")];
    let id = cluster.submit("--engines qea --time 1h");
    cluster.status_when(&id, |status| status["workers"] == 2 && status["hard"] == 0);
    cluster.run(&format!("campaign stop {id}"));

    cluster
        .run("campaign submit school.xml --engines qaoa")
        .assert_refused(1, "cannot be simulated");
    let run = cluster.run("solve school --engines qaoa/one-stage/p2 --threads 1 --json");
    let rows = run.lines()[0]["measurements"].as_array().unwrap().clone();
    let column = |name| rows.iter().map(|row| row[name].as_f64().unwrap()).collect::<Vec<_>>();
    assert_eq!([column("depth"), column("optimum")], [[1.0, 2.0], [1.0, 1.0]]);
    assert!(!run.stderr.contains("warning"), "{}", run.stderr);
}

#[test]
fn a_workbook_comes_back_as_one_after_a_restart_and_from_the_page() {
    let sandbox = Sandbox::with(TINY);
    sandbox.run("example school --size 2 -o mine.xlsx");
    let mut cluster = Cluster::start(&sandbox, "");
    let submit = |file| cluster.run(&format!("campaign submit {file} --target 99999")).stdout;
    let [workbook, xhstt] = ["mine.xlsx", "school.xml"].map(|file| submit(file).trim().to_owned());
    cluster.restart();
    let _worker = cluster.worker("");
    let host = "Host: localhost\r\n";
    for (id, input, format) in [(&workbook, "mine.xlsx", "xlsx"), (&xhstt, "school.xml", "xml")] {
        assert_eq!(cluster.status_when(id, has_ended)["format"], format);
        let best = cluster.run(&format!("campaign best {id} --json"));
        let page = cluster.get(&format!("/campaigns/{id}"), host);
        let link = page[..page.find("\" download>").unwrap()].rsplit('"').next().unwrap();
        let answer = exchange(&cluster.page, "GET", link, host);
        let (head, file) =
            answer.split_at(answer.windows(4).position(|it| it == b"\r\n\r\n").unwrap() + 4);
        let name = format!("{id}.solution.{format}");
        assert!(String::from_utf8_lossy(head).contains(&name));
        sandbox.write(&format!("page.{format}"), file);
        let to_pipe = format!("campaign best {id} -o - --coordinator {}", cluster.url);
        sandbox.pipe(&to_pipe, input, &format!("piped.{format}"));
        for file in [name, format!("page.{format}"), format!("piped.{format}")] {
            assert_eq!(sandbox.run(&format!("check {input} {file} --json")).cost(), best.cost());
        }
    }
    assert!(cluster.get(&format!("/campaigns/{workbook}/best"), host).contains("<ObjectiveValue>"));
}

#[test]
fn a_certificate_from_a_worker_reaches_the_user() {
    let sandbox = Sandbox::with(crate::sandbox::TINY);
    let cluster = Cluster::start(&sandbox, "");
    let _worker = cluster.worker("");
    let solved = cluster
        .run("solve school.xml --engines anneal,bound --time 5 --proof p --json")
        .lines()
        .remove(0);
    let checked =
        sandbox.run("check school.xml school.solution.xml --proof p --json").lines().remove(0);
    assert_eq!(checked["bound"], solved["bound"]);
    assert!(checked["bound"].as_i64() > Some(0));
    assert_eq!(solved["proof"]["certified"], solved["bound"]);

    let id = cluster.run("campaign list --json").lines()[0]["id"].as_str().unwrap().to_owned();
    assert_eq!(cluster.run(&format!("campaign best {id} -o best.xml --proof q")).code, 0);
    assert_eq!(sandbox.read("q"), sandbox.read("p"));
    cluster
        .run(&format!("campaign best {id} -o best.xml --proof school.xml"))
        .assert_refused(1, "other than a proof");
}
