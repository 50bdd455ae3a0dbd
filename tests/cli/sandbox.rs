//! A folder to run the program in.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

/// Its stored solution costs 0/4222, and its best 0/4003.
pub const TINY: &str = include_str!("../fixtures/tiny.xml");
pub const EXAMPLE: &str = include_str!("../../examples/school.xml");

pub struct Sandbox(TempDir);

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Sandbox {
    /// With this as `school.xml`.
    pub fn with(school: impl AsRef<[u8]>) -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        sandbox.write("school.xml", school);
        sandbox
    }

    /// With these files, by name.
    pub fn with_files(files: &[(&str, &str)]) -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, content)| sandbox.write(name, content));
        sandbox
    }

    /// With the example school of so many classes as CSV files in `school`.
    pub fn with_sheets(classes: usize) -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        assert_eq!(sandbox.run(&format!("example school -o school --size {classes}")).code, 0);
        sandbox
    }

    pub fn with_fortnight() -> Self {
        let (sandbox, folder) = (
            Self::with_files(&[]),
            concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/fortnight"),
        );
        fs::create_dir(sandbox.path("school")).unwrap();
        for file in fs::read_dir(folder).unwrap().map(Result::unwrap) {
            fs::copy(file.path(), sandbox.path("school").join(file.file_name())).unwrap();
        }
        sandbox
    }

    pub fn add_row(&self, sheet: &str, row: &str) {
        self.edit(&format!("school/{sheet}.csv"), |text| format!("{text}{row}\n"));
    }

    pub fn edit(&self, name: &str, change: impl FnOnce(String) -> String) {
        self.write(name, change(self.read(name)));
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_slotwright"));
        command.current_dir(self.0.path()).args(shlex::split(arguments).unwrap());
        for variable in ["COORDINATOR", "TOKEN", "WORKER_TOKEN", "TLS_CA"] {
            command.env_remove(format!("SLOTWRIGHT_{variable}"));
        }
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(self.command(arguments).output().unwrap())
    }

    /// Runs `ARGUMENTS < from > to`.
    pub fn pipe(&self, arguments: &str, from: &str, to: &str) -> Run {
        let mut command = self.command(arguments);
        command.stdin(fs::File::open(self.path(from)).unwrap());
        Run::of(command.stdout(fs::File::create(self.path(to)).unwrap()).output().unwrap())
    }
}

impl Run {
    fn of(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            code: output.status.code().unwrap(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    #[track_caller]
    pub fn lines(&self) -> Vec<Value> {
        assert!(!self.stdout.is_empty(), "{}", self.stderr);
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// `hard/soft` of the first line of JSON.
    #[track_caller]
    pub fn cost(&self) -> String {
        let line = &self.lines()[0];
        format!("{}/{}", line["hard"], line["soft"])
    }

    #[track_caller]
    pub fn assert_refused(&self, code: i32, message: &str) {
        assert!(self.stderr.contains(message), "no {message:?} in {:?}", self.stderr);
        assert_eq!((self.code, self.stdout.as_str()), (code, ""));
    }
}

/// The text from the first `from` to the next `to`, both included.
pub fn excerpt<'a>(text: &'a str, from: &str, to: &str) -> &'a str {
    let start = text.find(from).unwrap();
    &text[start..start + text[start..].find(to).unwrap() + to.len()]
}

/// The tiny school, followed by a copy called `Twin`; each has its solution.
pub fn twins() -> String {
    let twice = |text: String, part: &str| {
        text.replace(part, &format!("{part}{}", part.replace("\"Tiny\"", "\"Twin\"")))
    };
    let text = twice(TINY.into(), excerpt(TINY, "<Instance ", "</Instance>"));
    twice(text, excerpt(TINY, "<Solution ", "</Solution>"))
}
