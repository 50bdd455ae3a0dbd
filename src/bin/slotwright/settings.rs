//! `slotwright settings`: lists the tunable numbers that `--set` can change.

use anyhow::Result;
use serde::Serialize;
use serde_json::Number;
use slotwright::Setting;

use crate::flags::{Output, problem_names};
use crate::{Verdict, print};

#[derive(clap::Args)]
pub struct Arguments {
    /// List only this problem's settings
    #[arg(value_parser = problem_names())]
    problem: Option<String>,
}

/// The JSON of one setting.
#[derive(Serialize)]
struct Line<'a> {
    problem: &'a str,
    name: &'a str,
    default: Option<Number>,
    min: Option<Number>,
    max: Option<Number>,
    whole: bool,
    help: &'a str,
}

pub fn run(arguments: &Arguments, output: Output) -> Result<Verdict> {
    let is_wanted = |name: &&str| arguments.problem.as_ref().is_none_or(|only| only == name);
    let mut tables = Vec::new();
    for problem in slotwright::problems().filter(is_wanted) {
        let settings = slotwright::settings(problem)?;
        if output.json {
            settings.iter().try_for_each(|setting| print::json(&line(problem, setting)))?;
        } else {
            tables.push(table(problem, &settings));
        }
    }
    if !output.json {
        print::result(tables.join("\n\n"))?;
    }
    Ok(Verdict::Done)
}

fn line<'a>(problem: &'a str, setting: &Setting) -> Line<'a> {
    let number = |value: f64| match setting.is_whole {
        true => Some(Number::from(value as u64)),
        false => Number::from_f64(value),
    };
    Line {
        problem,
        name: setting.name,
        default: number(setting.default),
        min: number(setting.least),
        max: number(setting.most),
        whole: setting.is_whole,
        help: setting.help,
    }
}

/// One problem's settings in aligned columns, under a heading that names the problem.
fn table(problem: &str, settings: &[Setting]) -> String {
    let heading = [format!("{problem}:"), "default".into(), "range".into(), String::new()];
    let row = |it: &Setting| {
        let range = format!("{} to {}", it.least, it.most);
        [format!("  {}", it.name), it.default.to_string(), range, it.help.into()]
    };
    let rows: Vec<[String; 4]> = [heading].into_iter().chain(settings.iter().map(row)).collect();
    let [names, defaults, ranges] =
        [0, 1, 2].map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    let lines = rows.iter().map(|[name, default, range, help]| {
        format!("{name:names$}  {default:defaults$}  {range:ranges$}  {help}").trim_end().to_owned()
    });
    lines.collect::<Vec<_>>().join("\n")
}
