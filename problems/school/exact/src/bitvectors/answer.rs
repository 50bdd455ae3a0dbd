//! An SMT solver's output, from `get-value` or `get-model`, as a timetable.

use std::collections::HashMap;

use school_document::{Piece, School, TimeId, Timetable};

use super::layers::{Layer, Layers};
use super::script::{Script, Vector};

/// Each vector's bits, the lowest first.
type Values<'a> = HashMap<&'a str, Vec<bool>>;

/// Whether the text is from an SMT solver.
pub fn is_answer(text: &str) -> bool {
    text.lines().map(str::trim).any(|line| {
        matches!(line, "sat" | "unsat" | "unknown" | "timeout") || line.starts_with('(')
    })
}

/// Nothing if the values are not a valid timetable. A fault comes with its line.
pub fn read(school: &School, text: &str) -> Result<Option<Timetable>, (usize, String)> {
    if let Some(line) = text.lines().position(|line| line.trim() == "unsat") {
        return Err((line + 1, "the solver found that the hard rules cannot all hold".into()));
    }
    let values = values(text);
    if values.is_empty() && !school.events.is_empty() {
        return Err((
            text.lines().count().max(1),
            "there is no model: no vector has a value".into(),
        ));
    }
    let layers = Layers::declare(school, &mut Script::new(""));
    let pieces = |layers: &Vec<Layer>| {
        let pieces: Option<Vec<_>> = layers.iter().map(|layer| pieces(layer, &values)).collect();
        let mut pieces = pieces?.concat();
        pieces.sort_by_key(|piece| (piece.start.is_none(), piece.start));
        Some(pieces)
    };
    let events = layers.events.iter().map(pieces).collect::<Option<_>>();
    Ok(events
        .map(|events| Timetable { events })
        .filter(|timetable| school.score(timetable).is_ok_and(|score| score.cost.is_feasible())))
}

fn pieces(layer: &Layer, values: &Values<'_>) -> Option<Vec<Piece>> {
    let has = |vector: &Vector, bit: usize| values.get(vector.name())?.get(bit).copied();
    let mut pieces = Vec::new();
    for &bit in &layer.starts.live {
        if has(&layer.starts, bit)? {
            let held = layer.seats.iter().map(|seats| {
                let held = seats.iter().find(|(_, vector)| has(vector, bit) == Some(true));
                held.map(|&(resource, _)| resource)
            });
            let start = layer.is_timed.then(|| TimeId::new(bit));
            pieces.push(Piece { start, duration: layer.duration, resources: held.collect() });
        }
    }
    Some(pieces)
}

/// Takes a decision's name, perhaps its sort, and a binary or hexadecimal literal.
fn values(text: &str) -> Values<'_> {
    let (mut values, mut name) = (Values::new(), None);
    for word in text.split(|c: char| c.is_whitespace() || "()".contains(c)) {
        let (digits, bits) = match word.split_at_checked(2) {
            Some(("#b", digits)) => (digits, 1),
            Some(("#x", digits)) => (digits, 4),
            _ if matches!(word, "" | "_" | "BitVec") || word.parse::<usize>().is_ok() => continue,
            _ => {
                name = Some(word);
                continue;
            }
        };
        let digits: Option<Vec<u32>> =
            digits.chars().rev().map(|c| c.to_digit(1 << bits)).collect();
        if let (Some(name), Some(digits)) = (name.take(), digits) {
            let each =
                digits.iter().flat_map(|digit| (0..bits).map(move |bit| digit >> bit & 1 == 1));
            values.entry(name).or_insert_with(|| each.collect());
        }
    }
    values
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_and_definitions_read_alike_in_either_base() {
        let bits = vec![true, false, true, false];
        for text in ["sat\n((a #b0101))", "(\n  (define-fun a () (_ BitVec 4)\n    #x5)\n)"] {
            assert_eq!(values(text), Values::from([("a", bits.clone())]));
        }
    }
}
