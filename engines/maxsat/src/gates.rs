//! Literals that are equivalent to a function of others (Tseitin, 1968).

use crate::{Formula, Lit};

impl Formula {
    /// True if any of the literals is.
    pub fn any(&mut self, literals: impl IntoIterator<Item = Lit>) -> Lit {
        let inputs: Vec<Lit> = literals.into_iter().filter(|&lit| lit != Lit::FALSE).collect();
        match inputs[..] {
            [] => Lit::FALSE,
            [only] => only,
            _ if inputs.contains(&Lit::TRUE) => Lit::TRUE,
            _ => {
                let output = self.variable();
                inputs.iter().for_each(|&input| self.clause([!input, output]));
                self.clause(inputs.into_iter().chain([!output]));
                output
            }
        }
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
