//! A quantum state, as the amplitudes of the colourings that it has reached.
//!
//! A node's partial mixers act only within a *fibre*: the colourings that agree on all other nodes. The mixer takes
//! the nodes in turn, and files each result under that node's option, as a pass of radix sort does. That makes every
//! fibre of the next node a run of neighbours, so no amplitude is ever looked up.

use num_complex::Complex64;
use slotwright_common::bits;

use crate::graph::{Graph, Key, MOST_OPTIONS, Node};

#[derive(Clone, Copy)]
pub struct Term {
    pub key: Key,
    pub amplitude: Complex64,
}

#[derive(Default)]
pub struct Wave {
    /// By the option of the node that was mixed last.
    buckets: Vec<Vec<Term>>,
    spare: Vec<Vec<Term>>,
    /// A colouring of at most this probability is dropped.
    pub pruning: f64,
    /// The probability that was dropped.
    pub lost: f64,
}

impl Wave {
    /// Becomes a single colouring.
    pub fn prepare(&mut self, key: Key) {
        self.buckets.resize_with(self.buckets.len().max(1), Vec::new);
        self.buckets.iter_mut().for_each(Vec::clear);
        self.buckets[0].push(Term { key, amplitude: Complex64::ONE });
        self.lost = 0.0;
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.buckets.iter().flatten()
    }

    pub fn size(&self) -> usize {
        self.buckets.iter().map(Vec::len).sum()
    }

    /// Multiplies each amplitude by `exp(-iγ · energy)`.
    pub fn separate(&mut self, gamma: f64, mut energy: impl FnMut(Key) -> f64) {
        for term in self.buckets.iter_mut().flatten() {
            term.amplitude *= Complex64::cis(-gamma * energy(term.key));
        }
    }

    /// Applies every node's partial mixers. Returns how many amplitudes it has passed over.
    pub fn mix(&mut self, graph: &Graph, beta: f64) -> usize {
        let (turn, mut work) = ((2.0 * beta).sin_cos(), 0);
        for node in &graph.nodes {
            work += self.size();
            self.mix_node(node, turn);
        }
        // A lone node's fibre is everything, and has to be in one piece.
        if let ([_], [first, others @ ..]) = (&graph.nodes[..], &mut self.buckets[..]) {
            others.iter_mut().for_each(|bucket| first.append(bucket));
        }
        work
    }

    fn mix_node(&mut self, node: &Node, (sin, cos): (f64, f64)) {
        let Self { buckets, spare, pruning, lost } = self;
        spare.resize_with(spare.len().max(node.colours.len()), Vec::new);
        spare.iter_mut().for_each(Vec::clear);
        let (field, others) = (node.field, !node.field.mask());
        let mut amplitudes = [Complex64::ZERO; MOST_OPTIONS];
        for fibre in buckets.iter().flat_map(|it| it.chunk_by(|a, b| (a.key ^ b.key) & others == 0))
        {
            let (first, free) = (fibre[0], node.free(fibre[0].key));
            if free.is_power_of_two() {
                spare[field.get(first.key)].push(first);
                continue;
            }
            fibre.iter().for_each(|term| amplitudes[field.get(term.key)] = term.amplitude);
            for i in bits(free) {
                let mut amplitude = std::mem::take(&mut amplitudes[i]);
                for j in bits(free & !1 << i) {
                    let other = amplitudes[j];
                    amplitudes[j] = cos * other + sin * Complex64::new(amplitude.im, -amplitude.re);
                    amplitude = cos * amplitude + sin * Complex64::new(other.im, -other.re);
                }
                if amplitude.norm_sqr() > *pruning {
                    spare[i].push(Term { key: first.key & others | field.put(i), amplitude });
                } else {
                    *lost += amplitude.norm_sqr();
                }
            }
        }
        std::mem::swap(buckets, spare);
    }
}
