//! The rules that the sheet Rules can hold: their names, the columns that they use, and their help.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    Unavailable,
    OnlyAvailable,
    DaysAWeek,
    LessonsADay,
    GapsADay,
    GapsAWeek,
    InARow,
    Lunch,
    PeriodsAWeek,
    Spread,
    Preferred,
    Avoided,
    Doubles,
    SameRoom,
    Before,
    Rest,
    Apart,
    SamePeriod,
    FittingRoom,
}

pub struct RuleKind {
    pub rule: Rule,
    /// Its name, and what else people call it.
    pub names: &'static [&'static str],
    /// Whether it is for lessons, and not for teachers, classes and rooms.
    pub is_for_lessons: bool,
    /// The columns that it may have filled.
    pub uses: &'static [&'static str],
    /// One of these has to be filled, if there are any.
    pub needs: &'static [&'static str],
    /// What it says of someone, with `{limits}` and `{other}` to fill in.
    pub says: &'static str,
    pub help: &'static str,
}

/// The columns that only some rules use.
pub const COLUMNS: [&str; 4] = ["When", "At least", "At most", "Before"];
const WHEN: &[&str] = &["When"];
const LIMITS: &[&str] = &["At least", "At most"];
const BOTH: &[&str] = &["When", "At least", "At most"];

const LIMIT: RuleKind = RuleKind {
    rule: Rule::DaysAWeek,
    names: &[],
    is_for_lessons: false,
    uses: BOTH,
    needs: LIMITS,
    says: "",
    help: "",
};
const TIMES: RuleKind = RuleKind { uses: WHEN, needs: WHEN, ..LIMIT };
const PLAIN: RuleKind = RuleKind { is_for_lessons: true, uses: &[], needs: &[], ..LIMIT };

pub const KINDS: [RuleKind; 19] = [
    RuleKind {
        rule: Rule::Unavailable,
        names: &["unavailable", "not available", "unavailable times"],
        says: "is not available",
        help: "No lessons at the times under When.",
        ..TIMES
    },
    RuleKind {
        rule: Rule::OnlyAvailable,
        names: &["only available", "available"],
        says: "is only available",
        help: "Lessons only at the times under When.",
        ..TIMES
    },
    RuleKind {
        rule: Rule::DaysAWeek,
        names: &["days a week", "days per week"],
        says: "has lessons on {limits} of the days",
        help: "On how many days there are lessons. With When, only those periods count: When 1 and At least 5 \
               make every day start with the first period.",
        ..LIMIT
    },
    RuleKind {
        rule: Rule::LessonsADay,
        names: &["lessons a day", "lessons per day", "periods a day", "periods per day"],
        says: "has {limits} periods a day",
        help: "How many periods a day have a lesson. A day with none at all is allowed.",
        ..LIMIT
    },
    RuleKind {
        rule: Rule::GapsADay,
        names: &["gaps a day", "gaps per day"],
        says: "has {limits} gaps a day",
        help: "Free periods between the first and the last lesson of each day.",
        ..LIMIT
    },
    RuleKind {
        rule: Rule::GapsAWeek,
        names: &["gaps a week", "gaps per week"],
        says: "has {limits} gaps a week",
        help: "The same, for all days together.",
        ..LIMIT
    },
    RuleKind {
        rule: Rule::InARow,
        names: &["lessons in a row", "in a row", "periods in a row"],
        uses: &["When", "At most"],
        needs: &["At most"],
        says: "has {limits} periods in a row",
        help: "At most so many periods without a free one. A break of 30 minutes or more also ends a row.",
        ..LIMIT
    },
    RuleKind {
        rule: Rule::Rest,
        names: &[
            "rest between lessons",
            "rest between lectures",
            "gap between lessons",
            "gap between lectures",
        ],
        is_for_lessons: false,
        says: "has a free period between single lessons",
        help: "No single lesson follows another at once. Lessons that may have doubles or triples, such as labs, do not count.",
        ..PLAIN
    },
    RuleKind {
        rule: Rule::Lunch,
        names: &["lunch break", "lunch"],
        uses: &["When", "At least"],
        says: "has {limits} of these periods free each day",
        help: "Each day, one of the periods under When stays free, or as many as At least says.",
        ..TIMES
    },
    RuleKind {
        rule: Rule::PeriodsAWeek,
        names: &["periods a week", "periods per week", "lessons a week", "workload"],
        uses: LIMITS,
        says: "has {limits} periods a week",
        help: "How many periods a week in all. It is for teachers who are chosen from several.",
        ..LIMIT
    },
    RuleKind {
        rule: Rule::Spread,
        names: &["spread", "spread over the week"],
        is_for_lessons: true,
        needs: &[],
        says: "is spread, with {limits} a day",
        help: "Each of the lessons is held at most once a day, or as At least and At most say. A double counts once.",
        ..LIMIT
    },
    RuleKind {
        rule: Rule::Preferred,
        names: &["preferred times", "preferred", "only at"],
        is_for_lessons: true,
        says: "is held only at these times",
        help: "The lessons are held at the times under When.",
        ..TIMES
    },
    RuleKind {
        rule: Rule::Avoided,
        names: &["avoided times", "avoided", "not at"],
        is_for_lessons: true,
        says: "is not held at these times",
        help: "The lessons are not held at the times under When.",
        ..TIMES
    },
    RuleKind {
        rule: Rule::Doubles,
        names: &["doubles"],
        is_for_lessons: true,
        uses: LIMITS,
        says: "has {limits} doubles",
        help: "How many doubles, within what the column Doubles of the lesson allows.",
        ..LIMIT
    },
    RuleKind {
        rule: Rule::SameRoom,
        names: &["same room"],
        says: "keeps one room",
        help: "Each of the lessons has one room for all its periods.",
        ..PLAIN
    },
    RuleKind {
        rule: Rule::FittingRoom,
        names: &["best-fitting room", "best fitting room", "smallest room"],
        says: "has the smallest room that is large enough",
        help: "Each of the lessons has the smallest of its rooms that is large enough. Each size above that is a \
               breach, in each period.",
        ..PLAIN
    },
    RuleKind {
        rule: Rule::SamePeriod,
        names: &["same period", "same time of day"],
        says: "keeps one period all week",
        help: "Each of the lessons is in the same period on all its days. One with doubles may use two, and one \
               with triples three.",
        ..PLAIN
    },
    RuleKind {
        rule: Rule::Apart,
        names: &["never in parallel", "not in parallel", "never together"],
        says: "is never held in parallel",
        help: "No two of the lessons are held at the same time, so that a student can take them all.",
        ..PLAIN
    },
    RuleKind {
        rule: Rule::Before,
        names: &["before", "one lesson before another"],
        is_for_lessons: true,
        uses: &["Before"],
        needs: &["Before"],
        says: "comes before {other}",
        help: "The lesson's periods all come earlier in the week than those of the one under Before. If there \
               are several, each is paired with those of the same class.",
    },
];
