//! The school's own serial form, which can hold any school, for workers and the store.
//!
//! The form is JSON that follows the document's types, under a format name and a version. Kinds of
//! rule go by their names, so a new kind needs no new version, and neither does a new field that has
//! a default. Any other change to those types needs one, with a migration in [`read`].
//!
//! A school that XHSTT can say is packed as XHSTT instead. Workers of every release read that, and
//! stores hold their campaigns under its hash.

use std::borrow::Cow;

use school_document::{Replanning, School};
use serde::{Deserialize, Serialize};
use slotwright_common::{InputError, Source};

const FORMAT: &str = "slotwright-school";
const VERSION: u32 = 1;

/// The fields that every version has.
#[derive(Deserialize)]
struct Header {
    version: u32,
}

#[derive(Serialize, Deserialize)]
struct Form<'a> {
    format: Cow<'a, str>,
    version: u32,
    school: Cow<'a, School>,
    replanning: Option<Cow<'a, Replanning>>,
}

/// Whether a file begins as [`write()`] begins one.
pub fn is_serial(source: &Source) -> bool {
    source.bytes.starts_with(format!(r#"{{"format":"{FORMAT}""#).as_bytes())
}

/// The serial form of a school, and of its replanning if there is one.
pub fn write(school: &School, replanning: Option<&Replanning>) -> Vec<u8> {
    let replanning = replanning.map(Cow::Borrowed);
    let form =
        Form { format: FORMAT.into(), version: VERSION, school: Cow::Borrowed(school), replanning };
    serde_json::to_vec(&form).expect("plain data can be serialised")
}

/// The reverse of [`write()`]. The bytes may come from anyone, so the school is checked in full.
pub fn read(source: &Source) -> Result<(School, Option<Replanning>), InputError> {
    let fault = |cause: String| InputError::new(&source.path, cause);
    let damaged = |cause: serde_json::Error| fault(format!("is a damaged school: {cause}"));
    let Header { version } = serde_json::from_slice(&source.bytes).map_err(damaged)?;
    if version != VERSION {
        return Err(fault(format!(
            "is a school of version {version}, and this program reads version {VERSION}: upgrade it"
        )));
    }
    let form: Form<'_> = serde_json::from_slice(&source.bytes).map_err(damaged)?;
    let school = form.school.into_owned().checked().map_err(fault)?;
    Ok((school, form.replanning.map(Cow::into_owned)))
}

#[cfg(test)]
mod tests {
    use school_document::generate::{self, Size};
    use school_document::{Outline, Timetable};
    use slotwright_common::{Random, Replan, Stay};

    use super::*;

    fn read_text(text: &str) -> Result<(School, Option<Replanning>), InputError> {
        read(&Source::from_text("school", text))
    }

    fn text(seed: u64) -> String {
        String::from_utf8(write(&generate::school(seed, Size::small(6)), None)).unwrap()
    }

    #[test]
    fn any_school_is_read_as_it_was_written() {
        for seed in 0..40 {
            let school = generate::school(seed, Size::small(12));
            let earlier = generate::timetable(&school, &mut Random::new(seed));
            let replan = Replan { pins: vec!["r1".into()], stay: Some(Stay::Points(3)) };
            let replanning = Replanning { earlier, replan };
            let source = Source::new("school", write(&school, Some(&replanning)));
            assert!(is_serial(&source));
            assert_eq!(read(&source).unwrap(), (school, Some(replanning)), "seed {seed}");
        }
    }

    /// Stores hold this form, so it has to stay readable.
    #[test]
    fn a_school_of_version_1_is_read() {
        let (school, _) = read_text(include_str!("serial-1.json")).unwrap();
        let score = school.score(&Timetable::blank(&school)).unwrap();
        assert_eq!((score.cost.hard, score.cost.soft), (2, 5));
    }

    #[test]
    fn a_later_version_is_refused() {
        let fault = read_text(&text(1).replace(r#""version":1"#, r#""version":2"#)).err().unwrap();
        assert!(fault.cause.contains("version 2"), "{fault}");
    }

    #[test]
    fn a_school_with_a_wrong_number_is_refused_or_is_sound() {
        let mut refused = 0;
        for seed in 0..400 {
            let (mut text, random) = (text(seed % 10), &mut Random::new(seed));
            let digits: Vec<usize> =
                text.match_indices(|c: char| c.is_ascii_digit()).map(|it| it.0).collect();
            let at = random.pick(&digits).unwrap();
            text.replace_range(
                at..=at,
                random.pick(&["0", "7", "40", "-1", "4000000000"]).unwrap(),
            );
            let Ok((school, _)) = read_text(&text) else {
                refused += 1;
                continue;
            };
            let outline = Outline::new(&school);
            for rule in school.constraints.iter().map(|constraint| &constraint.rule) {
                assert!(rule.points().iter().all(|&it| !rule.demand(it, &outline).is_empty()));
            }
            assert!(school.score(&generate::timetable(&school, random)).is_ok(), "seed {seed}");
        }
        assert!((100..380).contains(&refused), "{refused}");
    }
}
