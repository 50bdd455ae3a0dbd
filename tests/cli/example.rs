use crate::sandbox::{EXAMPLE, Sandbox};

#[test]
fn the_committed_example_is_what_the_command_makes() {
    let sandbox = Sandbox::with("");
    sandbox.run("example school -o made.xml");
    assert!(
        sandbox.read("made.xml") == EXAMPLE,
        "run: slotwright example school -o examples/school.xml"
    );
    sandbox.run("example school -o made.xml --seed 2");
    assert!(sandbox.read("made.xml") != EXAMPLE);
}

#[test]
fn the_size_is_the_number_of_classes() {
    let sandbox = Sandbox::with("");
    sandbox.run("example school -o made.xml --size 31");
    assert_eq!(sandbox.read("made.xml").matches("<Event Id=\"Maths ").count(), 31);
    sandbox.run("example school -o made.xml --size 0").assert_refused(2, "from 1 to 2000");
}

#[test]
fn a_file_that_an_example_replaces_is_kept() {
    let sandbox = Sandbox::with("mine");
    sandbox.run("example school -o school.xml --size 1");
    assert_eq!(sandbox.read("school.previous.xml"), "mine");
}
