//! The table of the kinds that limit the week of a teacher, a subgroup or a room.

use super::counts::{exclusive_sets, exclusive_slots};
use super::subjects::{Read, Site, Subject};
use crate::fet::week::Window::{Afternoon, Day, Morning, RealDay, Term, Week};

/// The first parts that a kind's name may have.
type Subjects = &'static [(&'static str, Subject)];

const ALL: Subjects = &[
    ("Teacher", Subject::Teacher),
    ("Teachers", Subject::Teachers),
    ("StudentsSet", Subject::StudentsSet),
    ("Students", Subject::Students),
    ("Room", Subject::Room),
    ("Rooms", Subject::Rooms),
];
const PEOPLE: Subjects = ALL.split_at(4).0;
const ROOMS: Subjects = ALL.split_at(4).1;
const TEACHERS: Subjects = PEOPLE.split_at(2).0;
const STUDENTS: Subjects = PEOPLE.split_at(2).1;
const ONE: Subjects = &[ALL[0], ALL[2], ALL[4]];
const EACH: Subjects = &[ALL[1], ALL[3], ALL[5]];

const HOURS: &str = "Maximum_Hours_Daily";
const DAYS: &str = "Max_Days_Per_Week";
const ONE_TAG: [&str; 2] = ["Activity_Tag"; 2];
const TWO_TAGS: [&str; 2] = ["First_Activity_Tag", "Second_Activity_Tag"];

#[rustfmt::skip]
const KINDS: &[(&str, Subjects, Read)] = &[
    ("MaxHoursDaily", PEOPLE, |it| it.max_hours(Day, HOURS)),
    ("MaxHoursDailyRealDays", PEOPLE, |it| it.max_hours(RealDay, HOURS)),
    ("MaxHoursDailyInInterval", PEOPLE, |it| it.in_interval()?.max_hours(Day, HOURS)),
    ("ActivityTagMaxHoursDaily", PEOPLE, |it| it.tagged()?.max_hours(Day, HOURS)),
    ("ActivityTagMaxHoursDailyRealDays", PEOPLE, |it| it.tagged()?.max_hours(RealDay, HOURS)),
    ("MaxHoursPerTerm", TEACHERS, |it| it.max_hours(Term, "Max_Hours_Per_Term")),
    ("MaxHoursPerAllAfternoons", PEOPLE, |it| it.max_afternoon_hours()),

    ("MinHoursDaily", PEOPLE, |it| it.min_hours(Day, "Minimum_Hours_Daily", "Allow_Empty_Days")),
    ("MinHoursDailyRealDays", TEACHERS, |it| it.min_hours(RealDay, "Minimum_Hours_Daily", "Allow_Empty_Days")),
    ("ActivityTagMinHoursDaily", PEOPLE, |it| it.tagged()?.min_hours(Day, "Minimum_Hours_Daily", "Allow_Empty_Days")),
    ("MinHoursPerMorning", PEOPLE, |it| it.min_hours(Morning, "Minimum_Hours_Per_Morning", "Allow_Empty_Mornings")),
    ("MinHoursPerAfternoon", PEOPLE, |it| it.min_hours(Afternoon, "Minimum_Hours_Per_Afternoon", "Allow_Empty_Afternoons")),

    ("MaxDaysPerWeek", PEOPLE, |it| it.max_used(Day, DAYS)),
    ("MaxRealDaysPerWeek", PEOPLE, |it| it.max_used(RealDay, DAYS)),
    ("MaxMorningsPerWeek", PEOPLE, |it| it.max_used(Morning, "Max_Mornings_Per_Week")),
    ("MaxAfternoonsPerWeek", PEOPLE, |it| it.max_used(Afternoon, "Max_Afternoons_Per_Week")),
    ("IntervalMaxDaysPerWeek", PEOPLE, |it| it.in_interval()?.max_used(Day, DAYS)),
    ("MorningIntervalMaxDaysPerWeek", PEOPLE, |it| it.in_interval()?.max_used(Morning, DAYS)),
    ("AfternoonIntervalMaxDaysPerWeek", PEOPLE, |it| it.in_interval()?.max_used(Afternoon, DAYS)),
    ("MinDaysPerWeek", TEACHERS, |it| it.min_used(Day, "Minimum_Days_Per_Week")),
    ("MinRealDaysPerWeek", TEACHERS, |it| it.min_used(RealDay, "Minimum_Days_Per_Week")),
    ("MinMorningsPerWeek", PEOPLE, |it| it.min_used(Morning, "Minimum_Mornings_Per_Week")),
    ("MinAfternoonsPerWeek", PEOPLE, |it| it.min_used(Afternoon, "Minimum_Afternoons_Per_Week")),

    ("OccupiesMaxSetsOfTimeSlotsFromSelection", ONE, |it| it.max_sets()),
    ("OccupyMaxSetsOfTimeSlotsFromSelection", EACH, |it| it.max_sets()),
    ("PairOfMutuallyExclusiveTimeSlots", ALL, |it| it.used(exclusive_slots(&it.reading)?)),
    ("PairOfMutuallyExclusiveSetsOfTimeSlots", ALL, |it| it.used(exclusive_sets(&it.reading)?)),

    ("MaxGapsPerDay", PEOPLE, |it| it.daily_gaps(Day)),
    ("MaxGapsPerRealDay", PEOPLE, |it| it.daily_gaps(RealDay)),
    ("MaxGapsPerWeek", PEOPLE, |it| it.weekly_gaps(Day)),
    ("MaxGapsPerWeekForRealDays", PEOPLE, |it| it.weekly_gaps(RealDay)),
    ("MaxGapsPerMorningAndAfternoon", TEACHERS, |it| it.gaps_in_both_halves()),
    ("MaxZeroGapsPerAfternoon", TEACHERS, |it| it.no_gaps(Afternoon)),
    ("MaxSingleGapsInSelectedTimeSlots", PEOPLE, |it| it.single_gaps_in_selection()),
    ("MaxSingleGapsBetweenMorningAndAfternoon", STUDENTS, |it| it.single_gaps_at_noon()),
    ("MaxSingleEarlyGaps", PEOPLE, |it| it.single_early_gaps(Day)),
    ("MaxSingleEarlyMorningGaps", STUDENTS, |it| it.single_early_gaps(Morning)),
    ("MaxSingleEarlyAfternoonGaps", STUDENTS, |it| it.single_early_gaps(Afternoon)),
    ("EarlyMaxBeginningsAtSecondHour", STUDENTS, |it| it.early(Day)),
    ("MorningsEarlyMaxBeginningsAtSecondHour", PEOPLE, |it| it.early(Morning)),
    ("AfternoonsEarlyMaxBeginningsAtSecondHour", PEOPLE, |it| it.early(Afternoon)),

    ("MaxSpanPerDay", PEOPLE, |it| it.span(Day)),
    ("MaxSpanPerRealDay", PEOPLE, |it| it.span(RealDay)),
    ("MaxHoursContinuously", PEOPLE, |it| it.runs(Day)),
    ("MaxHoursContinuouslyRealDays", STUDENTS, |it| it.runs(RealDay)),
    ("ActivityTagMaxHoursContinuously", PEOPLE, |it| it.tagged()?.runs(Day)),
    ("MinRestingHours", PEOPLE, |it| it.rest(false)),
    ("MinRestingHoursBetweenMorningAndAfternoon", PEOPLE, |it| it.rest(true)),
    ("NoTwoConsecutiveDays", TEACHERS, |it| it.not_in_a_row(Day, 2)),
    ("MaxTwoConsecutiveMornings", TEACHERS, |it| it.not_in_a_row(Morning, 3)),
    ("MaxTwoConsecutiveAfternoons", TEACHERS, |it| it.not_in_a_row(Afternoon, 3)),
    ("MaxThreeConsecutiveDays", PEOPLE, |it| it.max_three_halves()),

    ("MaxActivityTagsPerDayFromSet", ALL, |it| it.max_listed_tags(Day)),
    ("MaxActivityTagsPerRealDayFromSet", ALL, |it| it.max_listed_tags(RealDay)),
    ("MaxActivityTagsPerWeekFromSet", ROOMS, |it| it.max_listed_tags(Week)),
    ("MaxTwoActivityTagsPerDayFromN1N2N3", PEOPLE, |it| it.max_two_tags(Day)),
    ("MaxTwoActivityTagsPerRealDayFromN1N2N3", PEOPLE, |it| it.max_two_tags(RealDay)),
    ("MinGapsBetweenActivityTag", PEOPLE, |it| it.gaps_between_tags(ONE_TAG, Day, false)),
    ("MinGapsBetweenActivityTagPerRealDay", PEOPLE, |it| it.gaps_between_tags(ONE_TAG, RealDay, false)),
    ("MinGapsBetweenActivityTagBetweenMorningAndAfternoon", PEOPLE, |it| it.gaps_between_tags(ONE_TAG, RealDay, true)),
    ("MinGapsBetweenOrderedPairOfActivityTags", PEOPLE, |it| it.gaps_between_tags(TWO_TAGS, Day, false)),
    ("MinGapsBetweenOrderedPairOfActivityTagsPerRealDay", PEOPLE, |it| it.gaps_between_tags(TWO_TAGS, RealDay, false)),
    ("MinGapsBetweenOrderedPairOfActivityTagsBetweenMorningAndAfternoon", PEOPLE, |it| it.gaps_between_tags(TWO_TAGS, RealDay, true)),

    ("MaxActivityTagChangesPerDay", PEOPLE, |it| it.max_changes(Site::Tag, Day)),
    ("MaxActivityTagChangesPerWeek", PEOPLE, |it| it.max_changes(Site::Tag, Week)),
    ("MaxBuildingChangesPerDay", PEOPLE, |it| it.max_changes(Site::Building, Day)),
    ("MaxBuildingChangesPerRealDay", PEOPLE, |it| it.max_changes(Site::Building, RealDay)),
    ("MaxBuildingChangesPerDayInInterval", PEOPLE, |it| it.in_interval()?.max_changes(Site::Building, Day)),
    ("MaxBuildingChangesPerRealDayInInterval", PEOPLE, |it| it.in_real_interval()?.max_changes(Site::Building, RealDay)),
    ("MaxBuildingChangesPerWeek", PEOPLE, |it| it.max_changes(Site::Building, Week)),
    ("MinGapsBetweenBuildingChanges", PEOPLE, |it| it.travel(Site::Building, "Min_Gaps_Between_Building_Changes")),
    ("MaxRoomChangesPerDay", PEOPLE, |it| it.max_changes(Site::Room, Day)),
    ("MaxRoomChangesPerRealDay", PEOPLE, |it| it.max_changes(Site::Room, RealDay)),
    ("MaxRoomChangesPerDayInInterval", PEOPLE, |it| it.in_interval()?.max_changes(Site::Room, Day)),
    ("MaxRoomChangesPerRealDayInInterval", PEOPLE, |it| it.in_real_interval()?.max_changes(Site::Room, RealDay)),
    ("MaxRoomChangesPerWeek", PEOPLE, |it| it.max_changes(Site::Room, Week)),
    ("MinGapsBetweenRoomChanges", PEOPLE, |it| it.travel(Site::Room, "Min_Gaps_Between_Room_Changes")),
];

/// The names that the variants of FET 5 with halves have, each with its present one.
const OLD_HALVES: &[(&str, &str)] = &[
    ("MaxHoursDaily", "MaxHoursDailyRealDays"),
    ("MaxHoursDailyHalfDays", "MaxHoursDaily"),
    ("ActivityTagMaxHoursDaily", "ActivityTagMaxHoursDailyRealDays"),
    ("MaxDaysPerWeek", "MaxRealDaysPerWeek"),
    ("MinDaysPerWeek", "MinRealDaysPerWeek"),
    ("MaxSpanPerDay", "MaxSpanPerRealDay"),
    ("MaxRoomChangesPerDay", "MaxRoomChangesPerRealDay"),
];

pub fn names() -> impl Iterator<Item = String> {
    KINDS.iter().flat_map(|(rest, subjects, _)| {
        subjects.iter().map(move |(first, _)| format!("{first}{rest}"))
    })
}

pub fn find(name: &str, has_old_halves: bool) -> Option<(Subject, Read)> {
    ALL.iter().find_map(|&(first, subject)| {
        let rest = name.strip_prefix(first)?;
        let rest = OLD_HALVES
            .iter()
            .find(|(old, _)| has_old_halves && *old == rest)
            .map_or(rest, |it| it.1);
        let (.., read) = KINDS
            .iter()
            .find(|(own, subjects, _)| *own == rest && subjects.contains(&(first, subject)))?;
        Some((subject, *read))
    })
}
