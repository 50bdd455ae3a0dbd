//! Checks against the public instances in `../shared/data`, which are not part of the project.
//! Run them with `cargo test --test public_data -- --ignored`.

mod courses;
mod exams;
mod machine;
mod schools;
mod sports;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

fn data(problem: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data").join(problem)
}

/// The rows below a table's header.
fn table(path: &Path) -> Vec<Vec<String>> {
    let text = fs::read_to_string(path).unwrap();
    let rows: Vec<_> =
        text.lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect();
    assert!(!rows.is_empty());
    rows
}

/// A command's JSON, and its warnings.
fn run(subcommand: &str, files: &[&Path], flags: &[&str]) -> (Vec<Value>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_slotwright"));
    let output =
        command.args([subcommand, "--json", "--quiet"]).args(files).args(flags).output().unwrap();
    let warnings = String::from_utf8_lossy(&output.stderr).into_owned();
    assert!(!output.stdout.is_empty(), "{files:?}: {warnings}");
    let lines = output.stdout.trim_ascii().split(|&byte| byte == b'\n');
    (lines.map(|line| serde_json::from_slice(line).unwrap()).collect(), warnings)
}

/// The JSON of a command that has nothing to warn of.
fn json_lines(subcommand: &str, files: &[&Path], flags: &[&str]) -> Vec<Value> {
    let (lines, warnings) = run(subcommand, files, flags);
    assert_eq!(warnings, "", "{files:?}");
    lines
}

/// Compares `check` with each row of a table of instances, solutions, and their hard and soft costs.
fn assert_expected_costs(problem: &str) {
    for row in table(&data(problem).join("expected.tsv")) {
        let [input, solution] = [0, 1].map(|column| data(problem).join(&row[column]));
        let line = &json_lines("check", &[&input, &solution], &[])[0];
        assert_eq!(["hard", "soft"].map(|part| line[part].to_string()), row[2..4], "{}", row[1]);
    }
}

/// What `solve` says of an instance after so much annealing, once `check` has confirmed the cost.
fn annealed(input: &Path, extension: &str, effort: &str) -> Value {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("solution").with_extension(extension);
    let flags = [
        "--effort",
        effort,
        "--engines=anneal",
        "--threads=1",
        "--seed=1",
        "-o",
        output.to_str().unwrap(),
    ];
    let solved = json_lines("solve", &[input], &flags).remove(0);
    let checked = &json_lines("check", &[input, &output], &[])[0];
    println!("{}: {}/{}", solved["instance"], solved["hard"], solved["soft"]);
    assert_eq!(
        [&solved["hard"], &solved["soft"]],
        [&checked["hard"], &checked["soft"]],
        "{input:?}"
    );
    solved
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_records_cost_what_the_readme_says() {
    for (problem, instance, record, cost) in [
        ("schools", "AU-BG-98.xml", "AU-BG-98.xml", [0, 98]),
        ("schools", "DK-HG-12.xml", "DK-HG-12.xml", [12, 2060]),
        ("schools", "NL-KP-03.xml", "NL-KP-03.xml", [0, 34]),
        ("schools", "NL-KP-09.xml", "NL-KP-09.xml", [0, 545]),
        ("schools", "UK-SP-06.xml", "UK-SP-06.xml", [2, 794]),
        ("schools", "Kottenpark2008.xml", "Kottenpark2008.xml", [0, 7104]),
        ("exams", "ITC2007_10.in", "ITC2007_10.sol", [0, 12171]),
        ("courses", "o13.tim", "o13.sln", [0, 28]),
        ("courses", "o17.tim", "o17.sln", [0, 19]),
    ] {
        let record = Path::new(env!("CARGO_MANIFEST_DIR")).join("records").join(record);
        let line = &json_lines("check", &[&data(problem).join(instance), &record], &[])[0];
        assert_eq!([&line["hard"], &line["soft"]], cost, "{instance}");
    }
}
