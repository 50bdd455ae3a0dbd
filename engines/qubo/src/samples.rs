//! States that another sampler has found.
//!
//! A file has a line for each, with its bits in order, as one word or as many. Or it is the CSV of a
//! dimod `SampleSet`, whose header gives each bit's number, and whose energies have to be ours.

use crate::Qubo;

/// The states in a file. A fault comes with its line.
pub fn read_samples(qubo: &Qubo, text: &str) -> Result<Vec<Vec<bool>>, (usize, String)> {
    let lines = (1..).zip(text.lines()).map(|(number, line)| (number, line.trim()));
    let mut lines = lines
        .filter(|(_, line)| line.contains(char::is_alphanumeric) && !line.starts_with('#'))
        .peekable();
    let header = lines.next_if(|(_, line)| line.to_lowercase().contains("energy"));
    let columns = header
        .map(|(number, line)| Columns::new(qubo, line).map_err(|cause| (number, cause)))
        .transpose()?;
    let read = |(number, line)| {
        let state = columns
            .as_ref()
            .map_or_else(|| in_order(qubo, line), |columns| columns.read(qubo, line));
        state.map_err(|cause| (number, cause))
    };
    let states: Vec<Vec<bool>> = lines.map(read).collect::<Result<_, _>>()?;
    if states.is_empty() {
        Err((text.lines().count().max(1), "there is no sample".into()))
    } else {
        Ok(states)
    }
}

fn in_order(qubo: &Qubo, line: &str) -> Result<Vec<bool>, String> {
    let is_filler = |c: &char| c.is_whitespace() || ",;[]\"".contains(*c);
    let state: Vec<bool> = line
        .chars()
        .filter(|c| !is_filler(c))
        .map(|c| bit(&c.to_string()))
        .collect::<Result<_, _>>()?;
    match (state.len(), qubo.bits()) {
        (found, wanted) if found == wanted => Ok(state),
        (found, wanted) => Err(format!("this sample has {found} bits, and the model {wanted}")),
    }
}

fn bit(word: &str) -> Result<bool, String> {
    match word.parse::<f64>() {
        Ok(0.0) => Ok(false),
        Ok(1.0) => Ok(true),
        _ => Err(format!("{word:?} is not a bit: a sample has only 0 and 1")),
    }
}

/// Where a table has each bit, and the energy.
struct Columns {
    delimiter: char,
    bits: Vec<usize>,
    energy: Option<usize>,
}

impl Columns {
    fn new(qubo: &Qubo, header: &str) -> Result<Self, String> {
        let delimiter = [';', '\t'].into_iter().find(|&it| header.contains(it)).unwrap_or(',');
        let (mut bits, mut energy) = (vec![None; qubo.bits()], None);
        for (column, name) in cells(header, delimiter).enumerate() {
            match name.parse::<usize>() {
                Ok(bit) => {
                    *bits.get_mut(bit).ok_or(format!("the model has no bit {bit}"))? = Some(column)
                }
                Err(_) if name.eq_ignore_ascii_case("energy") => energy = Some(column),
                Err(_) => {}
            }
        }
        let bits = bits
            .iter()
            .enumerate()
            .map(|(bit, column)| column.ok_or(format!("there is no column for bit {bit}")));
        Ok(Self { delimiter, bits: bits.collect::<Result<_, _>>()?, energy })
    }

    fn read(&self, qubo: &Qubo, line: &str) -> Result<Vec<bool>, String> {
        let cells: Vec<&str> = cells(line, self.delimiter).collect();
        let cell = |column: usize| cells.get(column).copied().ok_or("this row is cut short");
        let state: Vec<bool> =
            self.bits.iter().map(|&column| bit(cell(column)?)).collect::<Result<_, _>>()?;
        let (given, own) = (self.energy.map(cell).transpose()?, qubo.energy(&state));
        // A sampler may have added up in single precision, or a spreadsheet rounded.
        let is_ours = |given: f64| (given - own as f64).abs() <= 1e-6 * own.abs() as f64;
        match given.filter(|given| !given.replace(',', ".").parse().is_ok_and(is_ours)) {
            Some(given) => {
                Err(format!("this sample's energy is {own}, not {given}: it is of another model"))
            }
            None => Ok(state),
        }
    }
}

fn cells(line: &str, delimiter: char) -> impl Iterator<Item = &str> {
    line.split(delimiter).map(|cell| cell.trim().trim_matches('"'))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Vec<Vec<bool>>, (usize, String)> {
        let mut qubo = Qubo::new(vec![-1, -2, -4]);
        qubo.couple(0, 2, 9);
        read_samples(&qubo, text)
    }

    #[test]
    fn samples_read_alike_as_words_lists_and_tables() {
        for text in [
            "101\n110",
            "[\n[1, 0, 1],\n[1, 1, 0]\n]",
            ",2,0,1,energy,num_occurrences\n0,1,1,0,4.0,7\n1,0,1,1,-3.0,1",
        ] {
            assert_eq!(
                read(text),
                Ok(vec![vec![true, false, true], vec![true, true, false]]),
                "{text}"
            );
        }
    }

    #[test]
    fn a_sample_of_another_model_is_refused_with_its_line() {
        for (text, cause) in [
            ("101\n10", "has 2 bits"),
            ("0,1,2,energy\n1,0,1,5", "is 4, not 5"),
            ("101\n1 -1 1", "not a bit"),
        ] {
            let (line, found) = read(text).unwrap_err();
            assert!(line == 2 && found.contains(cause), "{line}: {found}");
        }
    }
}
