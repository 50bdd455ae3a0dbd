//! The rules that the sheet Rules can hold: their names, the columns that they use, and their help.

/// What a row of the sheet asks, and of whom.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SheetRule {
    People(PeopleRule),
    Lessons(LessonRule),
}

/// A rule for teachers, classes and rooms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PeopleRule {
    Unavailable,
    OnlyAvailable,
    DaysAWeek,
    LessonsADay,
    GapsADay,
    GapsAWeek,
    InARow,
    Lunch,
    PeriodsAWeek,
    Rest,
}

/// A rule for lessons.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LessonRule {
    Spread,
    Preferred,
    Avoided,
    Doubles,
    SameRoom,
    Before,
    Apart,
    SamePeriod,
    FittingRoom,
}

/// How a rule is written in the sheet, and how it is put in words.
pub struct RuleEntry {
    pub rule: SheetRule,
    /// Its name, and what else people call it.
    pub names: &'static [&'static str],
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

const LIMIT: RuleEntry = RuleEntry {
    rule: SheetRule::People(PeopleRule::DaysAWeek),
    names: &[],
    uses: BOTH,
    needs: LIMITS,
    says: "",
    help: "",
};
const TIMES: RuleEntry = RuleEntry { uses: WHEN, needs: WHEN, ..LIMIT };
const PLAIN: RuleEntry = RuleEntry { uses: &[], needs: &[], ..LIMIT };

pub const KINDS: [RuleEntry; 19] = [
    RuleEntry {
        rule: SheetRule::People(PeopleRule::Unavailable),
        names: &["unavailable", "not available", "unavailable times"],
        says: "is not available",
        help: "No lessons at the times under When.",
        ..TIMES
    },
    RuleEntry {
        rule: SheetRule::People(PeopleRule::OnlyAvailable),
        names: &["only available", "available"],
        says: "is only available",
        help: "Lessons only at the times under When.",
        ..TIMES
    },
    RuleEntry {
        rule: SheetRule::People(PeopleRule::DaysAWeek),
        names: &["days a week", "days per week"],
        says: "has lessons on {limits} of the days",
        help: "On how many days there are lessons. With When, only those periods count: When 1 and At least 5 \
               make every day start with the first period.",
        ..LIMIT
    },
    RuleEntry {
        rule: SheetRule::People(PeopleRule::LessonsADay),
        names: &["lessons a day", "lessons per day", "periods a day", "periods per day"],
        says: "has {limits} periods a day",
        help: "How many periods a day have a lesson. A day with none at all is allowed.",
        ..LIMIT
    },
    RuleEntry {
        rule: SheetRule::People(PeopleRule::GapsADay),
        names: &["gaps a day", "gaps per day"],
        says: "has {limits} gaps a day",
        help: "Free periods between the first and the last lesson of each day.",
        ..LIMIT
    },
    RuleEntry {
        rule: SheetRule::People(PeopleRule::GapsAWeek),
        names: &["gaps a week", "gaps per week"],
        says: "has {limits} gaps a week",
        help: "The same, for all days together.",
        ..LIMIT
    },
    RuleEntry {
        rule: SheetRule::People(PeopleRule::InARow),
        names: &["lessons in a row", "in a row", "periods in a row"],
        uses: &["When", "At most"],
        needs: &["At most"],
        says: "has {limits} periods in a row",
        help: "At most so many periods without a free one. A break of 30 minutes or more also ends a row.",
    },
    RuleEntry {
        rule: SheetRule::People(PeopleRule::Rest),
        names: &[
            "rest between lessons",
            "rest between lectures",
            "gap between lessons",
            "gap between lectures",
        ],
        says: "has a free period between single lessons",
        help: "No single lesson follows another at once. Lessons that may have doubles or triples, such as labs, do not count.",
        ..PLAIN
    },
    RuleEntry {
        rule: SheetRule::People(PeopleRule::Lunch),
        names: &["lunch break", "lunch"],
        uses: &["When", "At least"],
        says: "has {limits} of these periods free each day",
        help: "Each day, one of the periods under When stays free, or as many as At least says.",
        ..TIMES
    },
    RuleEntry {
        rule: SheetRule::People(PeopleRule::PeriodsAWeek),
        names: &["periods a week", "periods per week", "lessons a week", "workload"],
        uses: LIMITS,
        says: "has {limits} periods a week",
        help: "How many periods a week in all. It is for teachers who are chosen from several.",
        ..LIMIT
    },
    RuleEntry {
        rule: SheetRule::Lessons(LessonRule::Spread),
        names: &["spread", "spread over the week"],
        needs: &[],
        says: "is spread, with {limits} a day",
        help: "Each of the lessons is held at most once a day, or as At least and At most say. A double counts once.",
        ..LIMIT
    },
    RuleEntry {
        rule: SheetRule::Lessons(LessonRule::Preferred),
        names: &["preferred times", "preferred", "only at"],
        says: "is held only at these times",
        help: "The lessons are held at the times under When.",
        ..TIMES
    },
    RuleEntry {
        rule: SheetRule::Lessons(LessonRule::Avoided),
        names: &["avoided times", "avoided", "not at"],
        says: "is not held at these times",
        help: "The lessons are not held at the times under When.",
        ..TIMES
    },
    RuleEntry {
        rule: SheetRule::Lessons(LessonRule::Doubles),
        names: &["doubles"],
        uses: LIMITS,
        says: "has {limits} doubles",
        help: "How many doubles, within what the column Doubles of the lesson allows.",
        ..LIMIT
    },
    RuleEntry {
        rule: SheetRule::Lessons(LessonRule::SameRoom),
        names: &["same room"],
        says: "keeps one room",
        help: "Each of the lessons has one room for all its periods.",
        ..PLAIN
    },
    RuleEntry {
        rule: SheetRule::Lessons(LessonRule::FittingRoom),
        names: &["best-fitting room", "best fitting room", "smallest room"],
        says: "has the smallest room that is large enough",
        help: "Each of the lessons has the smallest of its rooms that is large enough. Each size above that is a \
               breach, in each period.",
        ..PLAIN
    },
    RuleEntry {
        rule: SheetRule::Lessons(LessonRule::SamePeriod),
        names: &["same period", "same time of day"],
        says: "keeps one period all week",
        help: "Each of the lessons is in the same period on all its days. One with doubles may use two, and one \
               with triples three.",
        ..PLAIN
    },
    RuleEntry {
        rule: SheetRule::Lessons(LessonRule::Apart),
        names: &["never in parallel", "not in parallel", "never together"],
        says: "is never held in parallel",
        help: "No two of the lessons are held at the same time, so that a student can take them all.",
        ..PLAIN
    },
    RuleEntry {
        rule: SheetRule::Lessons(LessonRule::Before),
        names: &["before", "one lesson before another"],
        uses: &["Before"],
        needs: &["Before"],
        says: "comes before {other}",
        help: "The lesson's periods all come earlier in the week than those of the one under Before. If there \
               are several, each is paired with those of the same class.",
    },
];
