//! Literals that are equivalent to a function of others (Tseitin, 1968).

use crate::{Formula, Lit};

impl Formula {
    /// True if any of the literals is.
    pub fn any(&mut self, literals: impl IntoIterator<Item = Lit>) -> Lit {
        let mut inputs: Vec<Lit> = Vec::new();
        for lit in literals.into_iter().filter(|&lit| lit != Lit::FALSE) {
            if lit == Lit::TRUE {
                return Lit::TRUE;
            }
            inputs.push(lit);
        }
        if let Some(shared) = &self.shared {
            inputs.sort_unstable();
            inputs.dedup();
            if let Some(&output) = shared.gates.get(&inputs) {
                return output;
            }
        }
        if inputs.len() <= 1 {
            return inputs.pop().unwrap_or(Lit::FALSE);
        }
        let output = self.variable();
        inputs.iter().for_each(|&input| self.clause([!input, output]));
        self.clause(inputs.iter().copied().chain([!output]));
        if let Some(shared) = &mut self.shared {
            shared.gates.insert(inputs, output);
        }
        output
    }

    /// True if all of the literals are.
    pub fn all(&mut self, literals: impl IntoIterator<Item = Lit>) -> Lit {
        !self.any(literals.into_iter().map(|lit| !lit))
    }

    /// For each literal, whether it or an earlier one is true.
    pub fn running_any(&mut self, literals: impl IntoIterator<Item = Lit>) -> Vec<Lit> {
        let mut so_far = Lit::FALSE;
        let mut outputs = Vec::new();
        for lit in literals {
            so_far = self.any([so_far, lit]);
            outputs.push(so_far);
        }
        outputs
    }
}
