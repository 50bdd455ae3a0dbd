//! The kinds of rule, a file each.
//!
//! To add a kind, write a file that implements `RuleKind`, as its neighbours do, and give it a line
//! in the list at the end of this file. The property tests of all engines then cover it.

mod kind;
mod time_group_limit;

use serde::{Deserialize, Serialize};

pub use self::avoid_set_clashes::Chooser;
pub use self::count_events::CountedSet;
pub use self::kind::Breach;
use self::kind::{RuleKind, Verdict};
pub use self::limit_changes::Sites;
pub use self::limit_daily_flaws::Flaw;
pub use self::relate_events::RelatedSet;
pub use self::share_fairly::Burden;
pub use self::time_group_limit::TimeGroupLimit;
use crate::catalogue::{Catalogue, EventId};
use crate::dice::Dice;
use crate::point::{Point, Points};
use crate::primitives::Primitive;
use crate::view::View;
use crate::words::Outline;

/// Declares the kinds' modules, and the enum that hands each call to the kind at hand.
macro_rules! rules {
    ($($module:ident::$kind:ident,)*) => {
        $(
            mod $module;
            pub use self::$module::$kind;

            impl From<$kind> for Rule {
                fn from(rule: $kind) -> Self {
                    Self::$kind(rule)
                }
            }
        )*

        /// What a constraint asks for.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Rule {
            $(
                #[doc = concat!("See [`", stringify!($kind), "`].")]
                $kind($kind),
            )*
        }

        impl Rule {
            /// The names of all kinds.
            pub const KINDS: &[&str] = &[$(stringify!($kind)),*];

            /// For each kind, the function that makes up a rule of it.
            pub(crate) const ARBITRARY: &[fn(&mut Dice<'_>) -> Self] =
                &[$(|dice| $kind::arbitrary(dice).into()),*];

            /// The name of the rule's kind.
            pub fn kind(&self) -> &'static str {
                match self { $(Self::$kind(_) => stringify!($kind),)* }
            }

            /// What the rule charges for, in a teacher's words.
            pub fn meaning(&self) -> &'static str {
                match self { $(Self::$kind(_) => $kind::MEANING,)* }
            }

            pub(crate) fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
                match self { $(Self::$kind(rule) => rule.judge(view, verdict),)* }
            }

            pub(crate) fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
                match self { $(Self::$kind(rule) => rule.lower(school),)* }
            }

            /// What the rule asks at one of its points, in words that follow the point's name.
            pub fn demand(&self, point: Point, outline: &Outline<'_>) -> String {
                match self { $(Self::$kind(rule) => rule.demand(own(point), outline),)* }
            }

            /// What is wrong at one of the rule's points, where it costs something.
            pub fn breach(&self, point: Point, view: &View<'_>, outline: &Outline<'_>) -> Breach {
                match self { $(Self::$kind(rule) => rule.breach(own(point), view, outline),)* }
            }

            pub(crate) fn fits(&self, school: &Catalogue) -> bool {
                match self { $(Self::$kind(rule) => rule.fits(school),)* }
            }

            fn list(&mut self) -> &mut dyn Points {
                match self { $(Self::$kind(rule) => rule.points(),)* }
            }
        }
    };
}

impl Rule {
    /// The rule's points of application, with repeats.
    pub fn points(&self) -> Vec<Point> {
        let mut points = Vec::new();
        self.clone().retain(|point| {
            points.push(point);
            true
        });
        points
    }

    /// Makes the rule apply only to the points that pass a test.
    pub fn retain(&mut self, mut keep: impl FnMut(Point) -> bool) {
        self.list().retain_points(&mut keep);
    }

    /// Each event that the rule names itself, and not through a group, with the point that it is
    /// named at.
    pub fn events_mut(&mut self) -> Vec<(Point, &mut EventId)> {
        self.list().events_mut()
    }
}

/// A point in the type that its kind of rule takes.
fn own<T: TryFrom<Point>>(point: Point) -> T {
    point.try_into().ok().expect("a rule is asked only about its own points")
}

rules! {
    assign_resource::AssignResource,
    assign_time::AssignTime,
    split_events::SplitEvents,
    distribute_split_events::DistributeSplitEvents,
    prefer_resources::PreferResources,
    prefer_times::PreferTimes,
    avoid_split_assignments::AvoidSplitAssignments,
    spread_events::SpreadEvents,
    link_events::LinkEvents,
    order_events::OrderEvents,
    avoid_clashes::AvoidClashes,
    avoid_unavailable_times::AvoidUnavailableTimes,
    limit_idle_times::LimitIdleTimes,
    cluster_busy_times::ClusterBusyTimes,
    limit_busy_times::LimitBusyTimes,
    limit_workload::LimitWorkload,
    keep_pieces::KeepPieces,
    limit_daily_flaws::LimitDailyFlaws,
    avoid_combinations::AvoidCombinations,
    relate_events::RelateEvents,
    count_events::CountEvents,
    limit_changes::LimitChanges,
    match_resources::MatchResources,
    position_events::PositionEvents,
    share_fairly::ShareFairly,
    avoid_set_clashes::AvoidSetClashes,
}
