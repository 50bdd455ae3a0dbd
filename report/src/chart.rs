//! The scales and step curves that the SVG charts share.

use std::ops::Range;

/// Lays a range of values along a range of pixels.
#[derive(Clone, Debug)]
pub struct Scale {
    /// The range of values, as it is laid out: evenly, or by the logarithm of each plus 1.
    extent: Range<f64>,
    pixels: Range<f64>,
    is_logarithmic: bool,
}

impl Scale {
    /// Makes an even scale from 0 to `most`.
    pub fn linear(most: f64, pixels: Range<f64>) -> Self {
        Self { extent: 0.0..most, pixels, is_logarithmic: false }
    }

    /// Makes a scale for values from 0 up that span orders of magnitude, with a little room below
    /// the least.
    pub fn logarithmic(values: impl Iterator<Item = f64> + Clone, pixels: Range<f64>) -> Self {
        let logarithms = values.map(f64::ln_1p);
        let high = logarithms.clone().fold(0.0, f64::max);
        let low = (logarithms.fold(high, f64::min) - 0.05).max(0.0);
        Self { extent: low..high.max(low + 0.1), pixels, is_logarithmic: true }
    }

    /// Returns a value's pixel. A value outside the range lies on its edge.
    pub fn place(&self, value: f64) -> f64 {
        let value = if self.is_logarithmic { value.ln_1p() } else { value };
        let share = (value - self.extent.start) / (self.extent.end - self.extent.start);
        self.pixels.start + share.clamp(0.0, 1.0) * (self.pixels.end - self.pixels.start)
    }

    /// Returns the values that cut the scale into equal parts, with both ends.
    pub fn ticks(&self, parts: u32) -> impl Iterator<Item = f64> {
        (0..=parts).map(move |tick| {
            let share = f64::from(tick) / f64::from(parts);
            let value = self.extent.start + share * (self.extent.end - self.extent.start);
            if self.is_logarithmic { value.exp_m1() } else { value }
        })
    }

    /// Returns the whole numbers nearest to the ticks, each once.
    pub fn levels(&self, parts: u32) -> Vec<f64> {
        let mut levels: Vec<f64> = self.ticks(parts).map(f64::round).collect();
        levels.dedup();
        levels
    }
}

/// An SVG path that steps through points, given in pixels, and on to the right as far as `end`.
pub fn steps(mut points: impl Iterator<Item = (f64, f64)>, end: f64) -> String {
    let Some((x, y)) = points.next() else { return String::new() };
    let rest: String = points.map(|(x, y)| format!("H{x:.1}V{y:.1}")).collect();
    format!("M{x:.1} {y:.1}{rest}H{end:.1}")
}
