use crate::sandbox::{Sandbox, TINY};

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{}", text.replace("UTF-8", "UTF-16")).encode_utf16().flat_map(order).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap()).collect()
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let clean = Sandbox::with(TINY).run("check school.xml").stdout;
    assert!(clean.contains("Première"));
    let forms: [Vec<u8>; 10] = [
        format!("\u{feff}{TINY}").into(),
        utf16(TINY, u16::to_le_bytes),
        utf16(TINY, u16::to_be_bytes),
        latin1(&TINY.replace("UTF-8", "ISO-8859-1")),
        latin1(TINY),
        TINY.replace('\n', "\r\n").into(),
        TINY.replace("<Duration>", "<!-- a --><Duration><!-- b -->").into(),
        TINY.replace("<Weight>100<", "<Weight><![CDATA[1]]>&#48;0<").replace('è', "&#xE8;").into(),
        TINY.replace("<Role>", "<Role>\n ").replace("</Weight>", " \t</Weight>").into(),
        TINY.replace("Reference=\"", "Reference = \" ").replace(">true<", "> True <").into(),
    ];
    for (index, form) in forms.iter().enumerate() {
        let sandbox = Sandbox::with(form);
        assert_eq!(sandbox.run("check school.xml").stdout, clean, "form {index}");
        sandbox.run("solve school.xml --effort 0.02 --seed 1");
        assert_eq!(
            sandbox.run("check school.solution.xml --json").cost(),
            "0/4003",
            "form {index}"
        );
    }
}

#[test]
fn awkward_names_survive_a_round_trip() {
    let sandbox = Sandbox::with(
        TINY.replace("Lab 2", "Εργαστήριο &amp; &lt;&quot;2&quot;>").replace("Place", "R&amp;D"),
    );
    let solved = sandbox.run("solve school.xml --effort 0.02 --seed 1");
    assert!(solved.stdout.contains("Εργαστήριο & <\"2\">"), "{}", solved.stdout);
    for arguments in ["school.solution.xml", "school.xml school.solution.xml"] {
        assert_eq!(sandbox.run(&format!("check {arguments} --json")).cost(), "0/4003");
    }
}

#[test]
fn a_prefix_that_the_instance_uses_stays_declared() {
    let school = TINY
        .replacen("Archive>", "Archive xmlns:x='urn:x'>", 1)
        .replace("<Instance ", "<Instance x:a='b' ");
    let sandbox = Sandbox::with(school);
    sandbox.run("solve school.xml --time 0");
    assert!(sandbox.read("school.solution.xml").contains("Archive xmlns:x=\"urn:x\">"));
}
