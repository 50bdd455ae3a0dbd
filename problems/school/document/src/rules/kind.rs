//! What every kind of rule provides.

use crate::catalogue::{Catalogue, TimeId};
use crate::dice::Dice;
use crate::point::{Point, Points};
use crate::primitives::Primitive;
use crate::view::View;
use crate::words::Outline;

/// What is wrong at one point of a rule.
pub struct Breach {
    /// The words that follow the name of the person or lesson: `has 2 gaps on Monday; the limit is 1`.
    pub words: String,
    /// The times at which it shows, for a grid to mark.
    pub times: Vec<TimeId>,
}

/// Takes a point of application with its deviations.
pub type Verdict<'a> = dyn FnMut(Point, &[i64]) + 'a;

/// One kind of rule.
pub trait RuleKind: Sized {
    /// What the rule is judged at: a resource, an event or a group of events.
    type Point: TryFrom<Point>;

    /// What the rule charges for, in a teacher's words.
    const MEANING: &str;

    /// The list of what the rule applies to.
    fn points(&mut self) -> &mut dyn Points;

    /// Gives the verdict on each of the rule's points. This is the definition of the rule.
    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>);

    /// The rule as primitives, which is all that the engines see of it. [`Self::judge`] must not call
    /// this, so that the tests check one by the other.
    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>>;

    /// What the rule asks at a point, in words that follow its name: `is not available on Friday`.
    fn demand(&self, point: Self::Point, outline: &Outline<'_>) -> String;

    /// What is wrong at a point where the rule costs something.
    fn breach(&self, point: Self::Point, view: &View<'_>, outline: &Outline<'_>) -> Breach;

    /// Whether the rule is sound in this school: its indices exist, its numbers are in range, and what
    /// its fields promise holds. The other methods rely on that.
    fn fits(&self, school: &Catalogue) -> bool;

    /// Makes up a rule of this kind, for the property tests of the engines.
    fn arbitrary(dice: &mut Dice<'_>) -> Self;
}
