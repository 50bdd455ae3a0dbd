//! Nodes, their colours and their clashes, with a whole colouring packed into one number.
//!
//! A node's *options* are the places in its list of colours. Each has a qubit in the circuit.

/// For each node, the option that it has.
pub type Key = u128;
/// A set of nodes.
pub type Nodes = u128;

/// A set of a node's options is one word.
pub const MOST_OPTIONS: usize = 64;

pub struct Graph {
    pub nodes: Vec<Node>,
}

pub struct Node {
    pub colours: Vec<usize>,
    pub field: Field,
    pub neighbours: Vec<Neighbour>,
}

pub struct Neighbour {
    pub node: usize,
    field: Field,
    /// For each of its options, the set of ours that it leaves free.
    pub leaves: Vec<u64>,
}

/// Where a key holds a node's option.
#[derive(Clone, Copy)]
pub struct Field {
    shift: u32,
    mask: u8,
}

impl Field {
    #[inline(always)]
    pub fn get(self, key: Key) -> usize {
        usize::from((key >> self.shift) as u8 & self.mask)
    }

    #[inline(always)]
    pub fn put(self, option: usize) -> Key {
        (option as Key) << self.shift
    }

    #[inline(always)]
    pub fn mask(self) -> Key {
        self.put(self.mask.into())
    }
}

impl Node {
    fn all(&self) -> u64 {
        ((1u128 << self.colours.len()) - 1) as u64
    }

    /// The set of its options that clash with no other node.
    #[inline(always)]
    pub fn free(&self, key: Key) -> u64 {
        self.neighbours.iter().fold(self.all(), |free, it| free & it.leaves[it.field.get(key)])
    }

    /// The same, if only some nodes are coloured.
    pub fn free_among(&self, key: Key, coloured: Nodes) -> u64 {
        let neighbours = self.neighbours.iter().filter(|it| coloured >> it.node & 1 == 1);
        neighbours.fold(self.all(), |free, it| free & it.leaves[it.field.get(key)])
    }

    pub fn colour(&self, key: Key) -> usize {
        self.colours[self.field.get(key)]
    }

    /// Its part of a key in which it has the colour, if it may have that.
    pub fn with(&self, colour: usize) -> Option<Key> {
        self.colours.binary_search(&colour).ok().map(|option| self.field.put(option))
    }
}

fn width(colours: &[usize]) -> u32 {
    colours.len().next_power_of_two().ilog2().max(1)
}

impl Graph {
    /// Nothing if a colouring does not fit a key, or a node's options a word.
    pub fn new(
        colours: &[Vec<usize>],
        clash: impl Fn((usize, usize), (usize, usize)) -> bool,
    ) -> Option<Self> {
        let (mut fields, mut shift) = (Vec::new(), 0);
        for own in colours {
            if own.len() > MOST_OPTIONS || shift + width(own) > Key::BITS {
                return None;
            }
            fields.push(Field { shift, mask: (1 << width(own)) - 1 });
            shift += width(own);
        }
        let neighbour = |own: usize, node: usize| {
            let taken = |&theirs: &usize| {
                let options = colours[own].iter().enumerate();
                options.fold(0, |set, (at, &it)| {
                    set | u64::from(clash((own, it), (node, theirs))) << at
                })
            };
            let leaves: Vec<u64> = colours[node].iter().map(|theirs| !taken(theirs)).collect();
            leaves.iter().any(|&it| it != !0).then(|| Neighbour {
                node,
                field: fields[node],
                leaves,
            })
        };
        let node = |own: usize| {
            let others = (0..colours.len()).filter(|&other| other != own);
            let neighbours = others.filter_map(|other| neighbour(own, other)).collect();
            Node { colours: colours[own].clone(), field: fields[own], neighbours }
        };
        Some(Self { nodes: (0..colours.len()).map(node).collect() })
    }

    pub fn all(&self) -> Nodes {
        (0..self.nodes.len()).fold(0, |set, node| set | 1 << node)
    }

    pub fn is_proper(&self, key: Key) -> bool {
        self.nodes.iter().all(|node| node.free(key) >> node.field.get(key) & 1 == 1)
    }

    /// The colours of some of the nodes.
    pub fn colours(&self, key: Key, nodes: Nodes) -> Vec<Option<usize>> {
        let colour = |(at, node): (usize, &Node)| (nodes >> at & 1 == 1).then(|| node.colour(key));
        self.nodes.iter().enumerate().map(colour).collect()
    }

    /// All colours that some node may take, ascending.
    pub fn palette(&self) -> Vec<usize> {
        let mut all: Vec<usize> = self.nodes.iter().flat_map(|node| node.colours.clone()).collect();
        all.sort_unstable();
        all.dedup();
        all
    }
}
