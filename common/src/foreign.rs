//! Files that people may well bring, and that no problem reads. Naming what a file is helps more than a
//! reader's complaint about its first line.

use crate::Source;

/// So many bytes at the start of a file tell what it is.
const START: usize = 4096;

/// The first bytes of a file, and what it then is.
const SIGNATURES: [(&[u8], &str); 9] = [
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "an RTF document"),
    (b"\x1f\x8b", "compressed with gzip (unpack it first)"),
    (b"\xfd7zXZ", "compressed with xz (unpack it first)"),
    (b"7z\xbc\xaf", "a 7-Zip archive (unpack it first)"),
    (b"Rar!\x1a", "a RAR archive (unpack it first)"),
    (b"\x89PNG", "a picture"),
    (b"\xff\xd8\xff", "a picture"),
    (b"SQLite format 3", "an SQLite database"),
];

/// The outermost element of an XML file, a word that its start also has, and what it then is.
const ROOTS: [(&str, &str, &str); 10] = [
    ("problem", "nrDays", "an instance of ITC2019, on university courses"),
    ("solution", "<class ", "a solution of ITC2019, on university courses"),
    ("instance", "<descriptor", "a curriculum-based instance of ITC2007 (track 3) as XML"),
    ("timetable", "asctt", "an export of aSc Timetables"),
    ("timetable", "initiative", "an export of UniTime"),
    ("document", "untis", "an export of Untis"),
    ("SchedulingPeriod", "", "a nurse rostering instance"),
    ("Workbook", "office:spreadsheet", "an Excel 2003 XML workbook (save it as .xlsx)"),
    ("office:document", "", "a flat OpenDocument file (save it as .ods)"),
    ("html", "", "a web page"),
];

/// What the file is, in words that follow `is`, if it is of a kind that nothing reads.
pub fn kind(source: &Source) -> Option<&'static str> {
    if let Some(&(_, kind)) = SIGNATURES.iter().find(|(mark, _)| source.bytes.starts_with(mark)) {
        return Some(kind);
    }
    let text = ascii_start(source);
    let has_line = |start: &str| text.lines().any(|line| line.trim_start().starts_with(start));
    if text.starts_with('<') {
        let tags = text.split('<').filter(|tag| tag.starts_with(char::is_alphabetic));
        let root =
            tags.take(1).find_map(|tag| tag.split([' ', '>', '/', '\t', '\r', '\n']).next())?;
        ROOTS.iter().find(|&&(name, word, _)| name == root && text.contains(word)).map(|it| it.2)
    } else if text.starts_with("Name:") && has_line("Courses:") && has_line("Curricula:") {
        Some("a curriculum-based instance of ITC2007 (track 3, .ctt or .ectt)")
    } else if text.starts_with("[Exams:") {
        Some("an exam session with rooms of ITC2007 (track 1, .exam)")
    } else if text.starts_with("BEGIN:VCALENDAR") {
        Some("a calendar")
    } else if text.starts_with("PK") && source.has_extension("docx") {
        Some("a Word document")
    } else if text.starts_with("PK") && source.has_extension("numbers") {
        Some("a workbook of Numbers (export it as .xlsx)")
    } else if text.starts_with("PK") && source.has_extension("zip") {
        Some("a zip archive (unpack it first)")
    } else {
        None
    }
}

/// Whether a file has nothing but space, and perhaps a byte order mark.
pub fn is_empty(source: &Source) -> bool {
    let is_blank =
        |byte: &u8| byte.is_ascii_whitespace() || b"\0\x1a\xef\xbb\xbf\xff\xfe".contains(byte);
    source.files.is_empty() && source.bytes.iter().all(is_blank)
}

/// The ASCII characters at the start of a file, which are the same in UTF-8, UTF-16 and every code page.
pub fn ascii_start(source: &Source) -> String {
    let bytes = source.bytes.iter().take(START).filter(|&&byte| byte.is_ascii() && byte != 0);
    bytes.map(|&byte| char::from(byte)).skip_while(char::is_ascii_whitespace).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_foreign_file_is_named_by_its_content() {
        for (text, name) in [
            ("Name: Toy\nCourses: 4\nRooms: 2\nCurricula: 2\n", "track 3"),
            ("\u{feff}<?xml version='1.0'?>\n<!DOCTYPE problem>\n<problem nrDays='7'>", "ITC2019"),
            ("<!DOCTYPE html><html lang='en'>", "web page"),
            ("[Exams:12]\n", "track 1"),
            ("%PDF-1.7", "PDF"),
        ] {
            assert!(kind(&Source::from_text("f", text)).unwrap().contains(name), "{text}");
        }
        for text in ["<Instance><problem/></Instance>", "<Solution/>", "Name:,Student\n", ""] {
            assert_eq!(kind(&Source::from_text("f", text)), None, "{text}");
        }
    }
}
