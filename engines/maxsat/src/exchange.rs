//! Short learnt clauses, shared between the searches that one process runs on the same formula at the same time.
//!
//! A search wants only models below its upper limit, and what it learns may rule out the others. So each clause
//! carries that limit, and another search takes it only once its own limit is as low. A clause with a variable
//! that a strategy has added means nothing to the others, and is not shared.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use crate::{Formula, Lit};

/// The most literals in a shared clause.
pub const LONGEST_SHARED: usize = 4;
/// The most clauses that are shared about one formula.
const MOST_CLAUSES: usize = 1 << 18;

/// The boards of all formulas that are being searched.
static BOARDS: Mutex<Vec<Weak<Board>>> = Mutex::new(Vec::new());

/// What the searches of one formula have learnt.
struct Board {
    /// Tells the formula from others: its numbers of variables and literals, and its hash.
    key: (usize, usize, u128),
    posts: Mutex<Vec<Post>>,
}

struct Post {
    /// It holds in every model that costs less than `upper`.
    clause: Vec<Lit>,
    upper: u128,
}

/// One search's place at a board.
pub struct Exchange {
    board: Arc<Board>,
    /// How many posts it has seen.
    seen: usize,
    /// The places of its own posts that are still ahead of that.
    own: Vec<std::ops::Range<usize>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Exchange {
    /// Joins the other searches of this formula, or becomes the first.
    pub fn join(formula: &Formula) -> Self {
        let key = (formula.variables, formula.size(), formula.digest());
        let mut boards = lock(&BOARDS);
        boards.retain(|board| board.strong_count() > 0);
        let known = boards.iter().filter_map(Weak::upgrade).find(|board| board.key == key);
        let board = known.unwrap_or_else(|| {
            let board = Arc::new(Board { key, posts: Mutex::default() });
            boards.push(Arc::downgrade(&board));
            board
        });
        Self { board, seen: 0, own: Vec::new() }
    }

    /// Posts what a search with this upper limit has learnt, and returns the others' clauses that it may add.
    pub fn trade(&mut self, learnt: Vec<Vec<Lit>>, upper: Option<u128>) -> Vec<Vec<Lit>> {
        let (upper, variables) = (upper.unwrap_or(u128::MAX), self.board.key.0);
        let mut posts = lock(&self.board.posts);
        let first = posts.len();
        let common =
            learnt.into_iter().filter(|it| it.iter().all(|lit| lit.variable() <= variables));
        posts.extend(common.take(MOST_CLAUSES - first).map(|clause| Post { clause, upper }));
        self.own.push(first..posts.len());
        let mut taken = Vec::new();
        while let Some(post) = posts.get(self.seen).filter(|post| upper <= post.upper) {
            taken.extend(
                (!self.own.iter().any(|it| it.contains(&self.seen))).then(|| post.clause.clone()),
            );
            self.seen += 1;
        }
        self.own.retain(|places| places.end > self.seen);
        taken
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn formula(variables: usize) -> (Formula, Vec<Lit>) {
        let mut formula = Formula::new(1 << 20);
        let literals: Vec<Lit> = (0..variables).map(|_| formula.variable()).collect();
        formula.clause(literals.clone());
        (formula, literals)
    }

    #[test]
    fn a_clause_reaches_only_other_searches_of_its_formula_that_want_no_dearer_models() {
        let ((same, literals), (larger, more)) = (formula(71), formula(72));
        let [mut sender, mut receiver, mut stranger] = [&same, &same, &larger].map(Exchange::join);
        let (common, private) = (vec![literals[0], !literals[1]], vec![more[71]]);
        assert!(sender.trade(vec![common.clone(), private], Some(5)).is_empty());
        assert!(stranger.trade(Vec::new(), Some(5)).is_empty());
        assert!(receiver.trade(Vec::new(), Some(6)).is_empty());
        assert_eq!(receiver.trade(Vec::new(), Some(5)), [common]);
        assert!(receiver.trade(Vec::new(), Some(5)).is_empty());
    }
}
