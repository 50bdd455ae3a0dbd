//! A pale colour for each subject, on which black text reads well.
//!
//! Subjects are numbered in alphabetical order, so a subject keeps its colour in every solution.

use std::collections::BTreeMap;

use slotwright_common::{Agenda, Entry};

pub struct Palette<'a>(BTreeMap<&'a str, usize>);

impl<'a> Palette<'a> {
    pub fn of(agenda: &'a Agenda) -> Self {
        let mut subjects: BTreeMap<_, _> =
            agenda.entries.iter().map(|it| (&*it.subject, 0)).collect();
        subjects.values_mut().zip(0..).for_each(|(number, next)| *number = next);
        Self(subjects)
    }

    /// The index of an entry's colour among [`Palette::colours`].
    pub fn number(&self, entry: &Entry) -> usize {
        self.0[&*entry.subject]
    }

    pub fn colour_of(&self, entry: &Entry) -> u32 {
        colour(self.number(entry))
    }

    pub fn colours(&self) -> impl Iterator<Item = u32> {
        (0..self.0.len()).map(colour)
    }
}

/// Returns a colour as `0xRRGGBB`. Hues advance by the golden angle, and three shades take turns,
/// so that few colours look alike.
fn colour(number: usize) -> u32 {
    let hue = number as f64 * 137.508 / 30.0;
    let (lightness, saturation) = [(0.88, 0.85), (0.80, 0.65), (0.85, 0.40)][number % 3];
    let channel = |offset: f64| {
        let sector = (offset + hue) % 12.0;
        let swing = (sector - 3.0).min(9.0 - sector).clamp(-1.0, 1.0);
        (255.0 * (lightness - saturation * (1.0 - lightness) * swing)).round() as u32
    };
    channel(0.0) << 16 | channel(8.0) << 8 | channel(4.0)
}
