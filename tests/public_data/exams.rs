use crate::{annealed, data, json_lines, run, table};

/// `car-s-91.stu` is `car91`.
fn periods(file: &str) -> String {
    let short = format!("{}{}", &file[..3], &file[6..8]);
    table(&data("exams").join("best-known.tsv")).into_iter().find(|row| row[0] == short).unwrap()[1]
        .clone()
}

#[test]
#[ignore = "needs ../shared/data"]
fn check_agrees_with_every_expected_cost() {
    for row in table(&data("exams").join("expected.tsv")) {
        let [input, solution] = [0, 1].map(|column| data("exams").join(&row[column]));
        let flag = row[0].ends_with(".stu").then(|| format!("--periods={}", periods(&row[0])));
        let (lines, warnings) = run("check", &[&input, &solution], flag.as_deref().as_slice());
        assert_eq!(
            [lines[0]["hard"].to_string(), lines[0]["soft"].to_string()],
            row[2..4],
            "{row:?}"
        );
        assert_eq!(
            warnings.is_empty(),
            !row[1].contains("broken-range") && !row[1].contains("missing"),
            "{warnings}"
        );
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_session_gets_a_valid_timetable_and_the_published_bound() {
    for row in table(&data("exams").join("best-known.tsv")) {
        let solved = annealed(&data("exams").join(format!("{}.in", row[0])), "sol", "0.3");
        assert_eq!(
            (&solved["hard"], solved["bound"].as_i64().unwrap_or(0)),
            (&0.into(), row[8].parse().unwrap()),
            "{}",
            row[0]
        );
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn sta83_reaches_its_optimum_by_its_three_components() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("sta83.sol");
    let flags = ["--effort=6", "--threads=2", "--seed=1", "-o", output.to_str().unwrap()];
    let solved = &json_lines("solve", &[&data("exams").join("sta83.in")], &flags)[0];
    let members = solved["members"].as_array().unwrap().iter();
    let components = members.filter(|member| member["name"].as_str().unwrap().starts_with("cool-"));
    assert_eq!((components.count(), &solved["soft"]), (3, &95947.into()));
}

#[test]
#[ignore = "needs ../shared/data"]
fn sta83_is_proved_optimal() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("sta83.sol");
    let flags = [
        "--engines=exact",
        "--effort=120",
        "--threads=1",
        "--seed=1",
        "-o",
        output.to_str().unwrap(),
    ];
    let solved = &json_lines("solve", &[&data("exams").join("sta83.in")], &flags)[0];
    assert_eq!((&solved["status"], &solved["bound"]), (&"optimal".into(), &95947.into()));
}
