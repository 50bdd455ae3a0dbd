//! The files of FET, the free timetabling program by Liviu Lalescu and Volker Dirr, in its versions 5 to 7.
//!
//! ```text
//! file ─▶ data: week, people, activities, rooms ─┬─▶ builder ─▶ School
//!         constraints ─▶ kinds/ ─────────────────┘
//! ```
//!
//! Each activity is an event of one piece. A timetable is the user's own file with locks added, as FET writes it.

mod builder;
mod data;
mod fields;
mod kinds;
mod locks;
mod names;
mod packed;
mod reading;
mod real_rooms;
mod rooming;
mod students;
mod week;
mod weight;

use school_document::{School, Timetable};
use slotwright_common::{Figure, InputError, Score, Source};
use slotwright_input::xml::Document;

use self::builder::Builder;
use self::data::Data;
pub use self::kinds::names as kinds;
use self::locks::Template;
pub use self::locks::{Lock, Locked};
pub use self::packed::Packed;
use self::weight::Weight;

type Result<T> = std::result::Result<T, InputError>;

/// Whether a file's outermost element is FET's.
pub fn is_fet(source: &Source) -> bool {
    let preview = slotwright_input::preview(source);
    let mut tags = preview.split('<').skip(1).filter(|tag| tag.starts_with(char::is_alphabetic));
    tags.next().is_some_and(|tag| tag.split(|c: char| !c.is_alphanumeric()).next() == Some("fet"))
}

/// The extension of FET's files.
pub const EXTENSION: &str = "fet";

/// What is kept of a FET file beside its school.
pub struct Original {
    template: Template,
    /// The weight of each of the school's constraints, as the file gives it.
    weights: Vec<Weight>,
}

/// Reads a school, which gets this Id, and returns it with the warnings about it.
pub fn read(source: &Source, id: &str) -> Result<(School, Original, Vec<String>)> {
    let document = Document::parse(source)?;
    let (data, mut school) = Data::read(document.root())?;
    school.id = id.into();
    let mut builder = Builder::new(&data, school);
    kinds::read_all(document.root(), &mut builder)?;
    let placed = |(line, cause)| InputError::new(&source.path, cause).on_line(line).to_string();
    let mut warnings = document.warnings().to_vec();
    warnings.extend(builder.warnings.drain(..).map(placed));
    let (school, weights) = builder.finish();
    let school = school.checked().map_err(|cause| InputError::new(&source.path, cause))?;
    let original = Original { template: Template::new(&document, &data)?, weights };
    Ok((school, original, warnings))
}

/// The times and rooms to which a file locks its activities.
pub fn read_locks(source: &Source) -> Result<Vec<Locked>> {
    locks::read(Document::parse(source)?.root())
}

impl Original {
    /// The file's text, for writing in UTF-8.
    pub fn text(&self) -> String {
        self.template.text()
    }

    /// The locks that the file has.
    pub fn locks(&self) -> &[Locked] {
        &self.template.locks
    }

    /// The file with a lock for each time and room of a timetable, or why FET cannot say that timetable.
    pub fn write(
        &self,
        school: &School,
        timetable: &Timetable,
    ) -> std::result::Result<String, String> {
        self.template.locked(school, timetable)
    }

    /// FET's "total soft conflicts" of a timetable with this score. Constraints past the file's own do not count.
    pub fn conflicts(&self, school: &School, score: &Score) -> Figure {
        let lines = school.constraints.iter().zip(&score.constraints).zip(&self.weights);
        let wishes =
            lines.filter(|((constraint, _), _)| !constraint.required && constraint.weight > 0);
        Weight::total(wishes.map(|((constraint, line), &weight)| {
            (weight, line.cost / i64::from(constraint.weight))
        }))
    }
}
