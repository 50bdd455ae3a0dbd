//! A FET school for workers and the store: the user's own file, with what the file itself cannot say.

use std::borrow::Cow;

use school_document::Replanning;
use serde::{Deserialize, Serialize};
use slotwright_common::{InputError, Source};

const FORMAT: &str = "slotwright-fet-school-1";

/// The packed form, which is JSON.
#[derive(Serialize, Deserialize)]
pub struct Packed<'a> {
    format: Cow<'a, str>,
    /// The school's Id, which it has from the name of its file.
    pub id: Cow<'a, str>,
    /// The text of the file.
    pub file: Cow<'a, str>,
    /// The pins and the earlier timetable, if there are any.
    pub replanning: Option<Cow<'a, Replanning>>,
}

impl Packed<'_> {
    /// Whether a file begins as a packed school does.
    pub fn is_in(source: &Source) -> bool {
        source.bytes.starts_with(format!(r#"{{"format":"{FORMAT}""#).as_bytes())
    }

    /// Packs a school.
    pub fn write(id: &str, file: &str, replanning: Option<&Replanning>) -> Vec<u8> {
        let packed = Packed {
            format: FORMAT.into(),
            id: id.into(),
            file: file.into(),
            replanning: replanning.map(Cow::Borrowed),
        };
        serde_json::to_vec(&packed).expect("plain data can be serialised")
    }

    /// The reverse of [`Packed::write`].
    pub fn read(source: &Source) -> Result<Self, InputError> {
        serde_json::from_slice(&source.bytes)
            .map_err(|cause| InputError::new(&source.path, format!("is a damaged school: {cause}")))
    }
}
