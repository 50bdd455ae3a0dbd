use crate::sandbox::{EXAMPLE, Sandbox, TINY};

const SHEETS: [&str; 7] = ["Days", "Periods", "Teachers", "Classes", "Rooms", "Lessons", "Rules"];

fn compiled(sandbox: &Sandbox, input: &str) -> String {
    let run = sandbox.run(&format!("export {input} -o out.xml"));
    assert_eq!((run.code, run.stderr.as_str()), (0, ""));
    sandbox.read("out.xml")
}

fn rows(text: &str) -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    reader.into_records().map(|row| row.unwrap().iter().map(String::from).collect()).collect()
}

#[test]
fn sheets_as_people_save_them_give_the_same_school() {
    let sandbox = Sandbox::with_sheets(3);
    let clean = compiled(&sandbox, "school");
    sandbox.run("example school -o school.xlsx --size 3");
    assert_eq!(compiled(&sandbox, "school.xlsx"), clean);
    for sheet in SHEETS {
        let name = format!("school/{sheet}.csv");
        let mut text = format!("Our {sheet} for next year\r\n\r\n");
        for (number, row) in rows(&sandbox.read(&name)).into_iter().enumerate() {
            let cell = |(column, text): (usize, &String)| match (sheet, column, number) {
                (_, _, 0) => text.to_uppercase(),
                ("Lessons", 4, _) => format!("{text},0"),
                ("Lessons", 1..=3 | 7, _) => text.to_lowercase(),
                ("Periods", 1 | 2, _) => text.trim_start_matches('0').replace(':', "."),
                _ => format!(" {text}\u{a0}"),
            };
            let cells: Vec<String> = row.iter().enumerate().rev().map(cell).collect();
            text += &format!(
                "{};{}\r\n;\r\n",
                if number == 0 { "Notes" } else { "é" },
                cells.join(";")
            );
        }
        sandbox.write(
            &name,
            [0xfeff]
                .into_iter()
                .chain(text.encode_utf16())
                .flat_map(u16::to_le_bytes)
                .collect::<Vec<_>>(),
        );
    }
    assert_eq!(compiled(&sandbox, "school"), clean);
}

#[test]
fn an_exported_school_looks_like_its_workbook() {
    let sandbox = Sandbox::with_sheets(3);
    sandbox.run("solve school --effort 0.3 -o t.xml -o direct.html");
    assert_eq!(sandbox.run("export t.xml -o again.html").code, 0);
    assert!(sandbox.read("direct.html") == sandbox.read("again.html"));
    assert!(sandbox.read("direct.html").contains("Lunch"));
}

#[test]
fn a_table_of_any_school_scores_as_its_xhstt() {
    let sandbox = Sandbox::with(TINY);
    sandbox.run("export school.xml -o t.csv -o t.xlsx");
    assert_eq!(
        ["csv", "xlsx"].map(|it| sandbox.run(&format!("check school.xml t.{it} --json")).cost()),
        ["0/4222"; 2]
    );
}

#[test]
fn a_wrong_file_or_output_is_refused_before_any_search() {
    let sandbox = Sandbox::with_sheets(1);
    sandbox.run("solve school --effort 0 -o t.xlsx");
    sandbox.run("example school -o other.xlsx --size 1");
    sandbox.write("cut.xlsx", &std::fs::read(sandbox.path("t.xlsx")).unwrap()[..900]);
    for (command, message) in [
        ("solve t.xlsx", "is a timetable, not a school"),
        ("solve cut.xlsx", "is damaged"),
        ("solve school/Lessons.csv", "name the folder"),
        ("solve school -o school/Rules.csv", "it is the input"),
        ("solve school -o school/t.csv", "would become a sheet"),
        ("solve school -o other.xlsx", "it holds a school"),
        ("solve school -o t.ics", "--for"),
        ("solve school -o t.ics --for 7A", "--term"),
        ("solve school -o t.html --for 7Z", "did you mean \"7A\""),
        ("export school -o t.html", "name its file too"),
        ("export school t.xlsx -o t.xlsx", "never overwritten"),
        ("example school -o school --size 2", "would be lost"),
    ] {
        sandbox.run(command).assert_refused(1, message);
    }
}

#[test]
fn an_edited_workbook_is_kept_when_the_example_replaces_it() {
    let sandbox = Sandbox::with("");
    sandbox.write("mine.xlsx", "my work");
    sandbox.run("example school -o mine.xlsx");
    sandbox.run("example school -o mine.xlsx");
    assert_eq!(sandbox.read("mine.previous.xlsx"), "my work");
}

#[test]
fn no_copy_of_a_replaced_file_replaces_another() {
    let sandbox = Sandbox::with(TINY);
    for edit in ["first", "second"] {
        sandbox.write("t.csv", edit);
        sandbox.run("export school.xml -o t.csv");
    }
    assert_eq!(
        ["t.previous.csv", "t.previous-2.csv"].map(|it| sandbox.read(it)),
        ["first", "second"]
    );
    sandbox.write("solved.xml", TINY);
    sandbox.run("export school.xml -o solved.xml");
    assert_eq!(sandbox.read("solved.previous.xml"), TINY);
    sandbox.write("other.xml", EXAMPLE);
    sandbox.run("solve school.xml --effort 0 -o other.xml");
    assert!(sandbox.read("other.previous.xml") == EXAMPLE);
}

#[test]
fn completions_know_the_commands_and_flags() {
    let script = Sandbox::with("").run("completions bash").stdout;
    assert!(script.contains("explain") && script.contains("--pin"));
}

#[test]
fn a_conflict_names_the_group_that_a_rule_is_for() {
    // The second becomes a constraint for each day.
    for rule in ["only available,7A Latin,Mon,,,,must", "gaps a day,7A Latin,,6,,,must"] {
        let sandbox = Sandbox::with_sheets(3);
        sandbox.add_row("Rules", rule);
        let rules = sandbox.run("explain school --json").lines()[0]["rules"].to_string();
        assert!(rules.contains("Class 7A (Latin)"), "{rule}: {rules}");
    }
}
