//! Checks against the public instances in `../shared/data`, which are not part of the project.
//! Run them with `cargo test --test public_data -- --ignored`.

mod courses;
mod exams;
mod schools;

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
