use crate::sandbox::Sandbox;

/// Its wish is against its hard constraint, so its best costs 7.
const LEAGUE: &str = include_str!("../fixtures/league.xml");

fn games(games: &[[u8; 3]]) -> String {
    let line = |[home, away, slot]: &[u8; 3]| {
        format!("<ScheduledMatch home='{home}' away='{away}' slot='{slot}'/>\n")
    };
    format!("<Solution><Games>\n{}</Games></Solution>", games.iter().map(line).collect::<String>())
}

#[test]
fn a_timetable_is_scored_and_explained() {
    let sandbox = Sandbox::with_files(&[
        ("a.xml", LEAGUE),
        ("t.xml", &games(&[[0, 2, 1], [0, 3, 1], [0, 2, 0]])),
    ]);
    let checked = sandbox.run("check a.xml t.xml --json");
    // Ten games are missing, one clashes, four pairs miss the first half, and two games are at home.
    assert_eq!(checked.cost(), format!("{}/7", 10 + 2 + 4 * 2 + 2));
    assert!(checked.stderr.contains("t.xml:4: this game is listed again"), "{}", checked.stderr);
    let explained = sandbox.run("explain a.xml t.xml").stdout;
    for text in [
        "Cedar v Ash has no round.",
        "Ash has 2 games in Slot 1.",
        "(line 17)",
        "Ash – home games in Slot 0, Slot 1: 2, where there should be none.",
    ] {
        assert!(explained.contains(text), "{explained}");
    }
}

#[test]
fn a_league_is_solved_and_its_fixtures_read_back_from_every_format() {
    let sandbox = Sandbox::with_files(&[("unnamed", LEAGUE)]);
    let solved = sandbox
        .run("solve unnamed --effort 5 --seed 1 --json -o t.xml -o t.csv -o t.xlsx -o t.html");
    assert_eq!((solved.cost(), &solved.lines()[0]["status"]), ("0/7".into(), &"optimal".into()));
    sandbox.write("numbered.csv", sandbox.read("t.csv").replace("Slot ", ""));
    for solution in ["t.xml", "t.csv", "t.xlsx", "numbered.csv"] {
        assert_eq!(sandbox.run(&format!("check unnamed {solution} --json")).cost(), "0/7");
    }
    assert!(
        sandbox.read("t.csv").starts_with("Game,Round,Home,Away\r\n")
            && sandbox.read("t.csv").contains(",'=Date")
    );
    assert!(sandbox.read("t.html").contains("Ash v Birch &amp; &lt;Co&gt;"));
    sandbox.edit("t.csv", |text| text.replace(",Ash,Cedar", ",Cedar,Ash"));
    sandbox.run("check unnamed t.csv").assert_refused(1, "this is not the game's team");
}

#[test]
fn another_leagues_solution_is_kept_before_it_is_replaced() {
    let sandbox = Sandbox::with_files(&[("a.xml", LEAGUE), ("t.xml", &games(&[[8, 9, 0]]))]);
    assert_eq!(sandbox.run("solve a.xml --effort 0.1 -o t.xml").code, 0);
    assert_eq!(sandbox.read("t.previous.xml"), games(&[[8, 9, 0]]));
}

#[test]
fn bad_input_and_other_features_are_refused_by_name() {
    let sandbox = Sandbox::with_files(&[("a.xml", LEAGUE), ("t.xml", &games(&[[0, 4, 0]]))]);
    for (old, new, message) in [
        (
            "teams=\"0\"",
            "teams=\"0;4\"",
            "b.xml:17: the attribute teams of <CA1> names the unknown team \"4\"",
        ),
        (
            "<team id=\"3\" name=\"=Date\"/>",
            "",
            "b.xml:9: the league has 3 teams, and needs an even number",
        ),
        ("<slot id=\"5\"/>", "", "b.xml:13: 4 teams need 6 slots, not 5"),
        ("<CA1", "<CA5", "b.xml:17: the constraint <CA5> is not supported"),
        (
            "<CA1",
            "<CA1 teamGroups=\"1\"",
            "b.xml:17: the attribute teamGroups of <CA1> is not supported",
        ),
        (">P<", ">M<", "b.xml:5: <gameMode> is \"M\", which is not supported"),
        (">SC<", ">TR<", "b.xml:7: <Objective> is \"TR\", which is not supported"),
        ("0,2;", "2,2;", "b.xml:20: the attribute meetings of <GA1> has team 2 play itself"),
        (" mode=\"H\"", "", "b.xml:17: the attribute mode of <CA1> is missing"),
    ] {
        sandbox.write("b.xml", LEAGUE.replace(old, new));
        sandbox.run("explain b.xml").assert_refused(1, message);
    }
    sandbox.run("check a.xml t.xml").assert_refused(
        1,
        "t.xml:2: the attribute away of <ScheduledMatch> names the unknown team",
    );
    sandbox.run("check t.xml a.xml").assert_refused(1, "name the file with the league first");
}

#[test]
fn constraints_that_contradict_each_other_are_named() {
    let sandbox = Sandbox::with_files(&[("a.xml", &LEAGUE.replace("SOFT", "HARD"))]);
    let line = &sandbox.run("explain a.xml --json").lines()[0];
    let named: Vec<_> = line["rules"].as_array().unwrap().iter().map(|it| &it["source"]).collect();
    assert_eq!(named, ["CA1, line 17", "GA1, line 20"]);
}
