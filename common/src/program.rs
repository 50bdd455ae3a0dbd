//! Running another program that the user named.

use std::io;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use std::{fmt, thread};

const POLL: Duration = Duration::from_millis(10);

/// A command with placeholders. It is split into words as a shell would, but no shell runs it.
#[derive(Clone, Debug)]
pub struct Program {
    command: String,
    words: Vec<String>,
}

impl Program {
    /// The command must have all the `needed` placeholders, of which there is at least one.
    pub fn parse(command: &str, needed: &[&str]) -> Result<Self, String> {
        let words = shlex::split(command).ok_or("a quote is not closed")?;
        if !needed.iter().all(|name| words.iter().any(|word| word.contains(name))) {
            return Err(format!("the command needs {}", needed.join(" and ")));
        }
        Ok(Self { command: command.into(), words })
    }

    /// Its first word.
    pub fn name(&self) -> &str {
        self.words.first().map_or("", String::as_str)
    }

    /// Runs it with the placeholders filled in and its output sent to `[stdout, stderr]`. Once
    /// `is_over`, it gets SIGTERM and `grace` to finish; there is then no status. Nothing that it
    /// started is left running.
    pub fn run(
        &self,
        values: &[(&str, &str)],
        [stdout, stderr]: [Stdio; 2],
        is_over: impl Fn() -> bool,
        grace: Duration,
    ) -> io::Result<Option<ExitStatus>> {
        let fill = |word: &String| {
            values.iter().fold(word.clone(), |word, (name, value)| word.replace(name, value))
        };
        let mut words = self.words.iter().map(fill);
        let mut command = Command::new(words.next().unwrap_or_default());
        command.args(words).stdin(Stdio::null()).stdout(stdout).stderr(stderr);
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut child = Group(command.spawn()?);
        let status = child.wait(is_over)?;
        if status.is_none() {
            #[cfg(unix)]
            child.signal(rustix::process::Signal::TERM);
            let asked = Instant::now();
            child.wait(|| asked.elapsed() >= grace)?;
        }
        Ok(status)
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.command)
    }
}

/// A child with all its descendants.
struct Group(Child);

impl Group {
    fn wait(&mut self, give_up: impl Fn() -> bool) -> io::Result<Option<ExitStatus>> {
        loop {
            let status = self.0.try_wait()?;
            if status.is_some() || give_up() {
                return Ok(status);
            }
            thread::sleep(POLL);
        }
    }

    #[cfg(unix)]
    fn signal(&self, signal: rustix::process::Signal) {
        // This fails only when nothing is left of the group.
        let _ =
            rustix::process::kill_process_group(rustix::process::Pid::from_child(&self.0), signal);
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        #[cfg(unix)]
        self.signal(rustix::process::Signal::KILL);
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}
