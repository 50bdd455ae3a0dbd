//! The tunable numbers of the search for a school.
//!
//! None depends on an instance. Those that have a unit are relative to the temperature, or to the
//! school's own weights: a *heavy* and a *light* weight are quantiles of the weights of its wishes.

slotwright_common::settings! {
    /// All of them.
    pub struct Settings {
        /// The range of a cooling.
        temperature: TemperatureSettings {
            /// The first temperature, in heavy weights for each resource of a lesson; least_hot and most_hot limit it.
            /// A course with many students freezes the sooner.
            hot: f64 = 0.21, 0.001..=100.0;
            /// The least that the first temperature comes to in all, in heavy weights.
            least_hot: f64 = 0.5, 0.001..=100.0;
            /// The most that the first temperature comes to in all, in heavy weights.
            most_hot: f64 = 2.0, 0.001..=100.0;
            /// The last temperature, in light weights.
            /// It looks far too cold. But near an optimum, the moves that worsen outnumber those that
            /// gain by millions.
            cold: f64 = 0.06, 0.001..=100.0;
            /// The share of the soft points that weigh less than a heavy weight.
            heavy: f64 = 0.9, 0.0..=0.999;
            /// The share of the soft points that weigh less than a light weight.
            light: f64 = 0.05, 0.0..=0.999;
        }
        /// The weights of hard cost. They are relative to a heavy weight and not to the temperature,
        /// because what breaking a rule can gain does not shrink as the search cools.
        weights: WeightSettings {
            /// The least weight of a hard rule at the start of a task, in heavy weights.
            first_floor: f64 = 1.6, 0.0..=1000.0;
            /// The least weight of a hard rule at the end of a task, in heavy weights.
            last_floor: f64 = 1.15, 0.0..=1000.0;
            /// The greatest weight of a hard rule in heavy weights, unless the next is greater.
            /// It stops a rule that cannot hold from driving out all else.
            ceiling: f64 = 150.0, 0.0..=100000.0;
            /// The greatest weight of a hard rule, in multiples of the steepest soft cost.
            /// No hard rule may lose to a wish.
            steep_ceiling: f64 = 20.0, 0.0..=100000.0;
            /// The greatest weight of a firm rule, in multiples of its own weight.
            /// Above 1, it can drive out heavy rivals.
            firm_ceiling: f64 = 5.0, 0.0..=1000.0;
            /// The factor by which a broken rule's weight grows in each adjustment.
            growth: f64 = 1.05, 1.0..=10.0;
            /// What is added to a broken rule's weight in each adjustment, in heavy weights.
            increment: f64 = 0.075, 0.0..=100.0;
            /// The share of each weight that fades in an adjustment while some rule is broken.
            /// All fading dies away towards the end of a task, which should be valid.
            fade_while_broken: f64 = 0.0035, 0.0..=1.0;
            /// The share of each weight that fades in an adjustment while no rule is broken.
            fade_while_valid: f64 = 0.005, 0.0..=1.0;
            /// The energy of each further lesson on a day that a hard rule wants free, as a share of that rule's weight.
            slope: f64 = 2.0, 0.0..=100.0;
            /// A lesson without a time weighs once more for each of its resources with hard limits on its week, up to so many.
            /// Leaving it out escapes all those limits at once, and would otherwise always be the cheapest way.
            escaped_weeks: usize = 2, 0..=100;
            /// From 0, for hard weights in proportion to the rules' own, to 1, for equal ones.
            /// A rule of weight 1000 is seldom 1000 times as hard to keep.
            levelling: f64 = 0.5, 0.0..=1.0;
        }
        /// Which wishes are firm, and so are searched as hard rules.
        firm: FirmSettings {
            /// Firm wishes weigh at least so many times as much as all others.
            gap: u32 = 10, 2..=1000000;
            /// The heaviest firm wish weighs less than so many times the lightest.
            /// Wishes that are graded more finely are meant to be traded against each other, and
            /// searching them as hard rules goes badly.
            spread: u32 = 4, 1..=1000000;
        }
        /// The charge for a lesson on a day that should be free. It is the larger of the first two.
        guide: GuideSettings {
            /// The charge for a lesson on a day that should be free, in temperatures.
            temperatures: f64 = 4.0, 0.0..=1000.0;
            /// The least charge for such a lesson, as a share of the energy of the whole day.
            share: f64 = 0.25, 0.0..=1.0;
            /// The adjustments for which the days to clear may stay as full, before others are picked.
            patience: u32 = 200, 0..=1000000;
            /// The share of a task after which the charge for a mere wish begins to fade.
            /// A day that has not been cleared by then is there to stay, and should be used well.
            fading_start: f64 = 0.25, 0.0..=1.0;
            /// The share of a task over which that charge fades away.
            fading_length: f64 = 0.25, 0.001..=1.0;
        }
        /// The batches in which moves are drawn.
        batch: BatchSettings {
            /// The draws in a batch, which all have one kind and one style.
            draws: u32 = 32, 1..=10000;
            /// The draws in a row that begin from one piece, whose block then stays in the cache.
            draws_per_seed: u32 = 4, 1..=10000;
            /// The share of the batches that aim at broken hard and firm rules, while there are any.
            /// Less leaves tight teacher assignments unrepaired, and more starves the soft cost
            /// where some rule must break.
            focus: f64 = 0.45, 0.0..=1.0;
        }
        /// How often each option of a batch's style is on. None is always on, because each rules
        /// out some moves.
        style: StyleSettings {
            /// The share of the batches that avoid days on which a course already has a lesson.
            avoids_crowding: f64 = 0.8, 0.0..=1.0;
            /// The share of the batches that give up a chain at a step that costs too much.
            uses_allowance: f64 = 0.9, 0.0..=1.0;
            /// The share of the batches whose Kempe chains cut pieces to fit their windows.
            cuts_to_fit: f64 = 0.5, 0.0..=1.0;
            /// The share of the batches that join the pieces which come to touch.
            joins: f64 = 0.9, 0.0..=1.0;
            /// The share of the batches in which pieces take their teachers and rooms along.
            keeps_seats: f64 = 0.6, 0.0..=1.0;
            /// The share of the batches in which pieces take linked pieces along.
            follows_links: f64 = 0.9, 0.0..=1.0;
            /// The share of the batches that may make priced clashes, and overload resources.
            allows_clashes: f64 = 0.25, 0.0..=1.0;
        }
        /// Each kind of move's share of the work while nothing is known, relative to the others.
        prior: PriorSettings {
            /// The prior share of short Kempe chains to any time.
            short_kempe: f64 = 1.0, 0.0..=100.0;
            /// The prior share of long Kempe chains to any time.
            long_kempe: f64 = 0.4, 0.0..=100.0;
            /// The prior share of Kempe chains to a nearby time.
            nearby_kempe: f64 = 0.4, 0.0..=100.0;
            /// The prior share of Kempe chains that rotate a lesson past its neighbours.
            rotation: f64 = 0.2, 0.0..=100.0;
            /// The prior share of Kempe chains that bring two pieces of one block together.
            sibling_kempe: f64 = 0.15, 0.0..=100.0;
            /// The prior share of ejection chains whose victims eject nothing in turn.
            shallow_ejection: f64 = 0.15, 0.0..=100.0;
            /// The prior share of ejection chains whose victims may eject others.
            deep_ejection: f64 = 0.15, 0.0..=100.0;
            /// The prior share of the move that takes a piece's time away.
            /// It is never 0, so that there is always a kind to draw.
            unplace: f64 = 0.005, 0.000001..=100.0;
            /// The prior share of the move that cuts a piece or joins two.
            recut: f64 = 0.02, 0.0..=100.0;
            /// The prior share of reassigning, where the choice of teacher or room can cost.
            reassign: f64 = 0.2, 0.0..=100.0;
            /// The prior share of reassigning, where all teachers and rooms on offer are alike.
            reassign_alike: f64 = 0.01, 0.0..=100.0;
            /// The prior share of handing a whole course to another teacher.
            handover: f64 = 0.2, 0.0..=100.0;
        }
        /// How the shares of the kinds of move follow their earnings.
        mix: MixSettings {
            /// The power of its earnings for each tick with which a kind of move's share grows.
            /// At 1, cheap small steps crowd out the rest.
            greed: f64 = 0.7, 0.0..=4.0;
            /// The largest factor by which a kind of move's share departs from its prior.
            most_merit: f64 = 4.0, 1.0..=1000.0;
            /// The share of each kind's record that is remembered from one update to the next.
            memory: f64 = 0.99, 0.0..=1.0;
            /// The batches between two updates of the shares.
            period: u32 = 64, 1..=1000000;
        }
        /// By how much a chain may overdraw its allowance.
        allowance: AllowanceSettings {
            /// By how many temperatures a chain's first step may pass the threshold.
            first_credit: f64 = 0.3, 0.0..=1000.0;
            /// By how many temperatures more a chain's later steps may pass the threshold.
            later_credit: f64 = 5.0, 0.0..=1000.0;
        }
        /// The shapes of Kempe chains.
        kempe: KempeSettings {
            /// The most pieces in a short Kempe chain.
            short: usize = 12, 1..=10000;
            /// The most pieces in a long Kempe chain.
            /// Long chains are slow and mostly fail, but nothing else does their work.
            long: usize = 64, 1..=10000;
            /// The most times that a piece is rotated past.
            widest_rotation: usize = 3, 1..=64;
            /// The most times that lie between two windows which count as nearby.
            nearby: usize = 3, 0..=64;
        }
        /// The shapes of ejection chains.
        ejection: EjectionSettings {
            /// How many victims of a deep ejection chain may eject others.
            depth: usize = 2, 0..=100;
            /// The starts that are compared for a piece that has to eject others.
            starts_tried: usize = 10, 1..=1000;
            /// How often an unplaced piece takes any start, however urgent its victims are.
            blind_insertion: f64 = 0.5, 0.0..=1.0;
            /// The most pieces that a placed piece may eject at once.
            /// More are hardly ever all placed again.
            most_victims: usize = 2, 0..=100;
        }
        /// How teachers and rooms are chosen.
        seating: SeatingSettings {
            /// The most pieces that an augmenting path may move to other teachers or rooms.
            longest_path: usize = 3, 0..=100;
            /// How often a new teacher or room is drawn from those that cost nothing in the slot.
            favourite: f64 = 0.8, 0.0..=1.0;
            /// How often reassigning empties a slot, which pays where no rule asks to fill it.
            emptying: f64 = 0.02, 0.0..=1.0;
            /// How often a handover gathers a course under a teacher that it already has.
            gathering: f64 = 0.2, 0.0..=1.0;
            /// How often a handover's teacher gives back whole courses, and not single lessons.
            whole_courses: f64 = 0.7, 0.0..=1.0;
            /// How often a handover's teacher gives something back though nothing is in the way.
            evening_out: f64 = 0.7, 0.0..=1.0;
        }
    }
}
