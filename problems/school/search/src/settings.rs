//! The search's tunable numbers. None depends on an instance: those that have a unit are relative
//! to the school's [`Temperatures`](super::temperature::Temperatures).

pub struct Settings {
    pub temperature: TemperatureSettings,
    pub weights: WeightSettings,
    pub firm: FirmSettings,
    pub guide: GuideSettings,
    pub style: MannerSettings,
    pub mix: MixSettings,
    /// The share of batches that aim at broken hard and firm rules, while there are any. Less leaves tight
    /// teacher assignments unrepaired; more starves the soft cost where some rule must break.
    pub focus: f64,
    /// The draws in a row that start from one piece.
    pub draws_per_seed: u32,
    /// By how many temperatures a chain may overdraw its allowance: in its first step, and later.
    pub credit: [f64; 2],
    /// The starts that are compared for a piece that has to eject others.
    pub starts_tried: usize,
    /// How often an unplaced piece takes any start, and not the one with the least urgent victims.
    pub blind_insertion: f64,
    /// The most that a placed piece may eject at once. More are hardly ever all placed again.
    pub most_victims: usize,
}

pub struct TemperatureSettings {
    /// Cooling starts at this multiple of a heavy soft weight for each resource that a block takes:
    /// a course with many students freezes the sooner.
    pub hot: f64,
    /// The least and the most that this comes to in all.
    pub hottest: (f64, f64),
    /// The share of soft points that weigh less than "heavy".
    pub heavy: f64,
    /// It ends at this multiple of a light weight, which looks far too cold. But near an optimum,
    /// moves that worsen outnumber those that gain by millions.
    pub cold: f64,
    /// The share of soft points that weigh less than "light".
    pub light: f64,
}

/// The weights of hard cost. They are relative to a heavy soft weight and not to the temperature,
/// because what breaking a rule can gain does not shrink as the search cools.
pub struct WeightSettings {
    /// The least weight, at the start and at the end of a task.
    pub floor: (f64, f64),
    /// Stops the weight of a rule that cannot hold from driving out all else. It is the
    /// larger of two multiples: of the heavy weight, and of the steepest soft cost, which no
    /// hard rule may lose to.
    pub ceiling: (f64, f64),
    /// That of a firm rule, in multiples of its own weight. Above 1, it can drive out heavy rivals.
    pub firm_ceiling: f32,
    /// At each adjustment a violated point's weight is multiplied by the one, and raised by the other.
    pub growth: (f64, f64),
    /// The share of each weight that fades at an adjustment: while a hard or firm rule is broken,
    /// and while none is. Fading dies away towards the end of a task, which should be feasible.
    pub fade: (f64, f64),
    /// From 0, for weights that start in proportion to the constraints' own, to 1, for weights that
    /// start equal. A rule of weight 1000 is seldom 1000 times as hard to keep.
    pub levelling: f32,
}

/// Which wishes are firm.
pub struct FirmSettings {
    /// They weigh at least so many times as much as all others.
    pub gap: u32,
    /// The heaviest weighs less than so many times the lightest. Wishes that are graded more finely
    /// are meant to be traded against each other, and searching them as hard rules goes badly.
    pub spread: u32,
}

/// The charge for a lesson on a day that should be free is the larger of two.
pub struct GuideSettings {
    /// In temperatures.
    pub temperatures: f64,
    /// As a share of the energy of the day itself.
    pub share: f64,
    /// The adjustments for which the days may stay as full before others are picked.
    pub patience: u32,
    /// The part of a task over which the charge for a mere wish fades away. A day that has not been
    /// cleared by then is there to stay, and should be used well.
    pub fading: (f64, f64),
}

/// How often each part of a batch's [`MoveStyle`](super::state::MoveStyle) is on. None is always on,
/// because each rules out some moves.
pub struct MannerSettings {
    pub avoids_crowding: f64,
    pub uses_allowance: f64,
    pub cuts_to_fit: f64,
    pub joins: f64,
    pub keeps_seats: f64,
    pub follows_links: f64,
    pub allows_clashes: f64,
}

/// How the shares of the kinds of move follow their earnings.
pub struct MixSettings {
    /// A kind's share grows with this power of its yield. At 1, cheap small steps crowd out the rest.
    pub greed: f64,
    /// The largest factor by which a share departs from its prior.
    pub most_merit: f64,
    /// The share of the figures that is remembered from one update to the next.
    pub memory: f64,
}

pub const SETTINGS: Settings = Settings {
    temperature: TemperatureSettings {
        hot: 0.21,
        hottest: (0.5, 2.0),
        heavy: 0.9,
        cold: 0.06,
        light: 0.05,
    },
    weights: WeightSettings {
        floor: (1.6, 1.15),
        ceiling: (150.0, 20.0),
        firm_ceiling: 5.0,
        growth: (1.05, 0.075),
        fade: (0.0035, 0.005),
        levelling: 0.5,
    },
    firm: FirmSettings { gap: 10, spread: 4 },
    guide: GuideSettings { temperatures: 4.0, share: 0.25, patience: 200, fading: (0.25, 0.5) },
    style: MannerSettings {
        avoids_crowding: 0.8,
        uses_allowance: 0.9,
        cuts_to_fit: 0.5,
        joins: 0.9,
        keeps_seats: 0.6,
        follows_links: 0.9,
        allows_clashes: 0.25,
    },
    mix: MixSettings { greed: 0.7, most_merit: 4.0, memory: 0.99 },
    focus: 0.45,
    draws_per_seed: 4,
    credit: [0.3, 5.0],
    starts_tried: 10,
    blind_insertion: 0.5,
    most_victims: 2,
};
