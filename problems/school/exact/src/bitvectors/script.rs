//! An SMT-LIB script over bitvectors. Bits that are known to be 0 are folded away.

use std::fmt::{self, Write};

use slotwright_common::MAX_FILE_BYTES;

/// A named vector. A truth value is a vector of one bit.
#[derive(Clone, Debug)]
pub struct Vector {
    name: String,
    pub width: usize,
    /// The bits that may be 1, ascending.
    pub live: Vec<usize>,
}

impl Vector {
    pub fn zero(width: usize) -> Self {
        Self { name: format!("(_ bv0 {width})"), width, live: Vec::new() }
    }

    pub fn truth() -> Self {
        Self::constant(1, [0])
    }

    pub fn constant(width: usize, bits: impl IntoIterator<Item = usize>) -> Self {
        let mut digits = vec!['0'; width];
        bits.into_iter().for_each(|bit| digits[bit] = '1');
        let live = (0..width).filter(|&bit| digits[bit] == '1').collect();
        Self { name: ['#', 'b'].iter().chain(digits.iter().rev()).collect(), width, live }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The condition that a bit is 1.
    pub fn has(&self, bit: usize) -> String {
        format!("(= ((_ extract {bit} {bit}) {self}) #b1)")
    }
}

impl fmt::Display for Vector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

pub struct Script {
    text: String,
    definitions: usize,
    decisions: Vec<String>,
    /// What it has cost to keep track of live bits, which is limited as the text is.
    tracked: usize,
}

impl Script {
    pub fn new(comment: &str) -> Self {
        let mut text: String = comment.lines().map(|line| format!("; {line}\n")).collect();
        text.push_str("(set-option :produce-models true)\n");
        Self { text, definitions: 0, decisions: Vec::new(), tracked: 0 }
    }

    /// Whether it has grown too large. It then takes nothing more, and every new vector is 0.
    pub fn is_full(&self) -> bool {
        self.text.len().max(self.tracked) as u64 > MAX_FILE_BYTES
    }

    /// Whether so many more vectors or bits can be kept track of. If not, it is full from now on.
    pub fn reserve(&mut self, count: usize) -> bool {
        const BYTES_EACH: usize = 100;
        if count.saturating_mul(BYTES_EACH) as u64 > MAX_FILE_BYTES {
            self.tracked = usize::MAX / 2;
        }
        !self.is_full()
    }

    pub fn finish(mut self) -> Result<String, String> {
        if self.is_full() {
            return Err(format!("the school's model would not fit {} MiB", MAX_FILE_BYTES >> 20));
        }
        self.text.push_str("(check-sat)\n(get-objectives)\n");
        if !self.decisions.is_empty() {
            let _ = writeln!(self.text, "(get-value ({}))", self.decisions.join("\n  "));
        }
        Ok(self.text)
    }

    fn line(&mut self, line: fmt::Arguments<'_>) {
        if !self.is_full() {
            let _ = writeln!(self.text, "{line}");
        }
    }

    /// A decision, of which only the `live` bits may be 1.
    pub fn declare(&mut self, name: String, width: usize, live: Vec<usize>) -> Vector {
        self.line(format_args!("(declare-const {name} (_ BitVec {width}))"));
        if live.len() < width {
            let allowed = Vector::constant(width, live.iter().copied());
            self.line(format_args!("(assert (= {name} (bvand {name} {allowed})))"));
        }
        self.tracked += 8 * live.len();
        self.decisions.push(name.clone());
        Vector { name, width, live }
    }

    pub fn define(&mut self, width: usize, live: Vec<usize>, term: impl fmt::Display) -> Vector {
        if live.is_empty() || self.is_full() {
            return Vector::zero(width);
        }
        self.definitions += 1;
        self.tracked += live.len();
        let name = format!("v{}", self.definitions);
        self.line(format_args!("(define-fun {name} () (_ BitVec {width}) {term})"));
        Vector { name, width, live }
    }

    /// Requires all bits to be 0.
    pub fn forbid(&mut self, vector: &Vector) {
        if !vector.live.is_empty() {
            self.line(format_args!("(assert (= {vector} {}))", Vector::zero(vector.width)));
        }
    }

    /// Charges for each bit that is 1.
    pub fn charge(&mut self, vector: &Vector, weight: u128) {
        for &bit in vector.live.iter().filter(|_| weight > 0) {
            self.line(format_args!("(assert-soft (not {}) :weight {weight})", vector.has(bit)));
        }
    }

    pub fn or<'v>(
        &mut self,
        width: usize,
        vectors: impl IntoIterator<Item = &'v Vector>,
    ) -> Vector {
        let vectors: Vec<&Vector> = vectors.into_iter().filter(|v| !v.live.is_empty()).collect();
        if let [only] = vectors[..] {
            return only.clone();
        }
        let mut is_live = vec![false; width];
        vectors.iter().flat_map(|vector| &vector.live).for_each(|&bit| is_live[bit] = true);
        let names: Vec<&str> = vectors.iter().map(|vector| vector.name()).collect();
        let live = (0..width).filter(|&bit| is_live[bit]).collect();
        self.define(width, live, format_args!("(bvor {})", names.join(" ")))
    }

    pub fn and(&mut self, a: &Vector, b: &Vector) -> Vector {
        let live = a.live.iter().copied().filter(|bit| b.live.binary_search(bit).is_ok());
        self.define(a.width, live.collect(), format_args!("(bvand {a} {b})"))
    }

    /// The bits of `a` that `b` lacks.
    pub fn without(&mut self, a: &Vector, b: &Vector) -> Vector {
        self.define(a.width, a.live.clone(), format_args!("(bvand {a} (bvnot {b}))"))
    }

    /// Moves the bits to later times, or to earlier ones if `by` is negative.
    pub fn shift(&mut self, vector: &Vector, by: isize) -> Vector {
        if by == 0 {
            return vector.clone();
        }
        let (width, operator) = (vector.width, if by > 0 { "bvshl" } else { "bvlshr" });
        let moved = vector.live.iter().filter_map(|bit| bit.checked_add_signed(by));
        let live = moved.filter(|&bit| bit < width).collect();
        self.define(width, live, format_args!("({operator} {vector} (_ bv{} {width}))", by.abs()))
    }

    /// Sets every bit after one that is set, or with a `direction` of -1 every bit before.
    pub fn smear(&mut self, vector: &Vector, direction: isize) -> Vector {
        let steps = (0..).map(|power| 1 << power).take_while(|&step| step < vector.width as isize);
        steps.fold(vector.clone(), |so_far, step| {
            let moved = self.shift(&so_far, direction * step);
            self.or(vector.width, [&so_far, &moved])
        })
    }

    /// Whether any bit is 1.
    pub fn any(&mut self, vector: &Vector) -> Vector {
        let (zero, live) = (Vector::zero(vector.width), vec![0; vector.live.len().min(1)]);
        self.define(1, live, format_args!("(bvnot (bvcomp {vector} {zero}))"))
    }

    /// One vector with the bits of all, each cut down to the stretch that is live.
    pub fn concat<'v>(&mut self, vectors: impl IntoIterator<Item = &'v Vector>) -> Vector {
        let (mut parts, mut live, mut width) = (Vec::new(), Vec::new(), 0);
        for vector in vectors {
            let (Some(low), Some(high)) = (vector.live.first(), vector.live.last()) else {
                continue;
            };
            parts.push(format!("((_ extract {high} {low}) {vector})"));
            live.extend(vector.live.iter().map(|bit| width + bit - low));
            width += high + 1 - low;
            if !self.reserve(width) {
                return Vector::zero(1);
            }
        }
        parts.reverse();
        let term =
            if let [only] = &parts[..] { only } else { &format!("(concat {})", parts.join(" ")) };
        self.define(width.max(1), live, term)
    }

    /// Whether at least 1, 2, … `most` bits are 1. Each step clears the lowest one: `v & (v - 1)`.
    pub fn count(&mut self, vector: &Vector, most: i64) -> Vec<Vector> {
        let (mut rest, mut levels) = (vector.clone(), Vec::new());
        for level in 0..most.clamp(0, vector.live.len() as i64) {
            if level > 0 {
                let (width, live) = (rest.width, rest.live.get(1..).unwrap_or_default().to_vec());
                let term = format!("(bvand {rest} (bvsub {rest} (_ bv1 {width})))");
                rest = self.define(width, live, term);
            }
            levels.push(self.any(&rest));
        }
        levels
    }
}
