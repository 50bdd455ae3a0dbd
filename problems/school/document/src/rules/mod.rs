//! The sixteen constraints of XHSTT, a file each: how it is read, and its deviation.

mod assign_resource;
mod assign_time;
mod avoid_clashes;
mod avoid_split_assignments;
mod avoid_unavailable_times;
mod cluster_busy_times;
mod distribute_split_events;
mod keep_pieces;
mod limit_busy_times;
mod limit_idle_times;
mod limit_workload;
mod link_events;
mod order_events;
mod points;
mod prefer_resources;
mod prefer_times;
mod split_events;
mod spread_events;
mod time_group_limit;

pub use assign_resource::AssignResource;
pub use assign_time::AssignTime;
pub use avoid_clashes::AvoidClashes;
pub use avoid_split_assignments::AvoidSplitAssignments;
pub use avoid_unavailable_times::AvoidUnavailableTimes;
pub use cluster_busy_times::ClusterBusyTimes;
pub use distribute_split_events::DistributeSplitEvents;
pub use keep_pieces::KeepPieces;
pub use limit_busy_times::LimitBusyTimes;
pub use limit_idle_times::LimitIdleTimes;
pub use limit_workload::LimitWorkload;
pub use link_events::LinkEvents;
pub use order_events::OrderEvents;
pub use prefer_resources::PreferResources;
pub use prefer_times::PreferTimes;
use slotwright_common::InputError;
pub use split_events::SplitEvents;
pub use spread_events::SpreadEvents;
pub use time_group_limit::TimeGroupLimit;

use crate::catalogue::Catalogue;
use crate::point::Point;
use crate::primitives::Primitive;
use crate::view::View;

use crate::read::Fields;

/// Takes a point of application with its deviations.
pub type Verdict<'a> = dyn FnMut(Point, &[i64]) + 'a;

/// One kind of rule.
trait Kind: Sized {
    /// What it charges for, in a teacher's words.
    const MEANING: &str;
    /// Its children after `AppliesTo`.
    const CHILDREN: &[&str];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError>;

    /// The rule as primitives, for the engines.
    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>>;

    /// Gives the verdict on each of its points.
    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>);
}

macro_rules! rules {
    ($($kind:ident),* $(,)?) => {
        /// What a constraint asks for.
        #[derive(Clone, Debug)]
        pub enum Rule {
            $($kind($kind),)*
            KeepPieces(KeepPieces),
        }

        impl Rule {
            /// The XML tags of the kinds that XHSTT has.
            pub const TAGS: &[&str] = &[$(concat!(stringify!($kind), "Constraint")),*];

            /// Reads the rule that the element's tag names, if there is one.
            pub fn read(tag: &str, fields: &Fields<'_>) -> Option<Result<Self, InputError>> {
                match tag.strip_suffix("Constraint")? {
                    $(stringify!($kind) => Some(
                        fields.only($kind::CHILDREN).and_then($kind::read).map(Self::$kind)
                    ),)*
                    _ => None,
                }
            }

            pub fn kind(&self) -> &'static str {
                match self {
                    $(Self::$kind(_) => stringify!($kind),)*
                    Self::KeepPieces(_) => "KeepPieces",
                }
            }

            pub fn meaning(&self) -> &'static str {
                match self {
                    $(Self::$kind(_) => $kind::MEANING,)*
                    Self::KeepPieces(_) => KeepPieces::MEANING,
                }
            }

            pub fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
                match self {
                    $(Self::$kind(rule) => rule.lower(school),)*
                    Self::KeepPieces(rule) => rule.lower(school),
                }
            }

            pub fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
                match self {
                    $(Self::$kind(rule) => rule.judge(view, verdict),)*
                    Self::KeepPieces(rule) => rule.judge(view, verdict),
                }
            }
        }
    };
}

rules![
    AssignResource,
    AssignTime,
    SplitEvents,
    DistributeSplitEvents,
    PreferResources,
    PreferTimes,
    AvoidSplitAssignments,
    SpreadEvents,
    LinkEvents,
    OrderEvents,
    AvoidClashes,
    AvoidUnavailableTimes,
    LimitIdleTimes,
    ClusterBusyTimes,
    LimitBusyTimes,
    LimitWorkload,
];
