//! The search's tunable numbers. None depends on an instance: those that have a unit are relative
//! to the school's [`Temperatures`](super::Temperatures).

pub struct Settings {
    pub temperature: TemperatureSettings,
    pub weights: WeightSettings,
    pub manner: MannerSettings,
    pub mix: MixSettings,
    /// The share of batches that aim at broken hard rules, while there are any. Less leaves tight
    /// teacher assignments unrepaired; more starves the soft cost where some rule must break.
    pub focus: f64,
    /// How often an unplaced piece takes any start, and not the one with the least urgent victims.
    pub blind_insertion: f64,
    /// The most that a placed piece may eject at once. More are hardly ever all placed again.
    pub most_victims: usize,
}

pub struct TemperatureSettings {
    /// Cooling starts at this multiple of a heavy soft weight, so that the heavy rules settle first.
    pub hot: f64,
    /// The share of soft points that weigh less than "heavy".
    pub heavy: f64,
    /// It ends at this multiple of a light weight, where a worsening passes once in 4000.
    pub cold: f64,
    /// The share of soft points that weigh less than "light".
    pub light: f64,
}

/// The weights of hard cost. They are relative to the hot temperature and not to the current one,
/// because what breaking a rule can gain does not shrink as the search cools.
pub struct WeightSettings {
    /// The least weight, at the start and at the end of a task.
    pub floor: (f64, f64),
    /// Stops the weight of a rule that cannot hold from driving out all else. It is the
    /// larger of two multiples: of the hot temperature, and of the steepest soft cost, which no
    /// hard rule may lose to.
    pub ceiling: (f64, f64),
    /// At each adjustment a violated point's weight is multiplied by the one, and raised by the other.
    pub growth: (f64, f64),
    /// The share of each weight that fades at an adjustment: in an infeasible timetable, and in a
    /// feasible one. Fading dies away towards the end of a task, which should be feasible.
    pub fade: (f64, f64),
    /// From 0, for weights that start in proportion to the constraints' own, to 1, for weights that
    /// start equal. A rule of weight 1000 is seldom 1000 times as hard to keep.
    pub levelling: f32,
}

/// How often each part of a batch's [`Manner`](super::state::Manner) is on. None is always on,
/// because each rules out some moves.
pub struct MannerSettings {
    pub wary: f64,
    pub trims: f64,
    pub joins: f64,
    pub keeps_seats: f64,
    pub follows_links: f64,
    pub tolerant: f64,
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
    temperature: TemperatureSettings { hot: 1.5, heavy: 0.9, cold: 0.12, light: 0.05 },
    weights: WeightSettings {
        floor: (1.0, 0.7),
        ceiling: (100.0, 20.0),
        growth: (1.02, 0.02),
        fade: (0.002, 0.003),
        levelling: 0.5,
    },
    manner: MannerSettings {
        wary: 0.85,
        trims: 0.5,
        joins: 0.9,
        keeps_seats: 0.6,
        follows_links: 0.9,
        tolerant: 0.25,
    },
    mix: MixSettings { greed: 0.5, most_merit: 4.0, memory: 0.99 },
    focus: 0.4,
    blind_insertion: 0.5,
    most_victims: 2,
};
