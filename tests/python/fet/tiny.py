"""A tiny random school with one constraint of any kind, and random timetables for it.

The fields of a kind follow from the words in its name. Nothing here knows what a kind means.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from random import Random

DAYS, HOURS = 6, 4
SUBGROUPS = {"Y": "abc", "G": "ab", "H": "c", "a": "a", "b": "b"}
ROOMS = {"R1": "U", "R2": "U", "R3": "V"}
TAGS = ("N1", "N2", "N3")
Slot = tuple[int, int]

# For the first pattern that a kind's name has, the fields with a number, and the range of each.
NUMBERS: list[tuple[str, str, int, int]] = [
    ("MaxHoursDaily", "Maximum_Hours_Daily", 1, 3),
    ("MaxHoursContinuously", "Maximum_Hours_Continuously", 2, 3),
    ("MaxHoursPerAllAfternoons", "Maximum_Hours_Per_All_Afternoons", 1, 4),
    ("MaxHoursPerTerm", "Max_Hours_Per_Term", 3, 5),
    ("TagMinHoursDaily", "Minimum_Hours_Daily Minimum_Days_With_Tag", 1, 2),
    ("MinHoursDaily", "Minimum_Hours_Daily", 2, 2),
    ("MinHoursPerMorning", "Minimum_Hours_Per_Morning", 2, 3),
    ("MinHoursPerAfternoon", "Minimum_Hours_Per_Afternoon", 2, 3),
    ("Max(Real)?DaysPerWeek", "Max_Days_Per_Week", 1, 3),
    ("Min(Real)?DaysPerWeek", "Minimum_Days_Per_Week", 2, 3),
    ("MaxMornings", "Max_Mornings_Per_Week", 1, 2),
    ("MaxAfternoons", "Max_Afternoons_Per_Week", 1, 2),
    ("Teachers?MinMornings", "Minimum_Mornings_Per_Week", 1, 2),
    ("Teachers?MinAfternoons", "Minimum_Afternoons_Per_Week", 1, 2),
    ("MinMornings", "Min_Mornings_Per_Week", 1, 2),
    ("MinAfternoons", "Min_Afternoons_Per_Week", 1, 2),
    ("MaxGapsPer", "Max_Gaps", 0, 1),
    ("MaxSingle", "Max_Single_Gaps", 0, 1),
    ("AtSecondHour", "Max_Beginnings_At_Second_Hour", 0, 2),
    ("MaxSpan", "Max_Span", 2, 3),
    ("MinResting", "Minimum_Resting_Hours", 1, 3),
    ("MaxActivityTags", "Maximum_Allowed_Activity_Tags", 1, 2),
    ("TagChangesPerWeek", "Max_Activity_Tag_Changes_Per_Week", 0, 2),
    ("TagChanges", "Max_Activity_Tag_Changes_Per_Day", 0, 1),
    ("BuildingChangesPerWeek", "Max_Building_Changes_Per_Week", 0, 2),
    ("MaxBuildingChanges", "Max_Building_Changes_Per_Day", 0, 1),
    ("BuildingChanges", "Min_Gaps_Between_Building_Changes", 1, 2),
    ("RoomChangesPerWeek", "Max_Room_Changes_Per_Week", 0, 2),
    ("MaxRoomChanges", "Max_Room_Changes_Per_Day", 0, 1),
    ("RoomChanges", "Min_Gaps_Between_Room_Changes", 1, 2),
    ("MinGapsBetween", "MinGaps", 1, 3),
    ("MaxGapsBetween", "MaxGaps", 0, 1),
    ("Min(Half)?DaysBetween", "MinDays", 1, 2),
    ("Max(Half)?DaysBetween", "MaxDays", 1, 2),
    ("MaxTermsBetween", "MaxTerms", 0, 1),
    ("MaxHourlySpan", "MaxHourlySpan", 2, 3),
    ("MaxSetsOf", "Maximum_Number_of_Occupied_Sets", 1, 2),
    ("OccupyMaxTimeSlots", "Max_Number_of_Occupied_Time_Slots", 1, 3),
    ("OccupyMinTimeSlots", "Min_Number_of_Occupied_Time_Slots", 1, 2),
    ("OccupyMaxTerms", "Max_Number_of_Occupied_Terms", 1, 2),
    ("OccupyMaxDifferentRooms", "Max_Number_of_Different_Rooms", 1, 2),
    ("MaxSimultaneous", "Max_Number_of_Simultaneous_Activities", 1, 1),
    ("MinSimultaneous", "Min_Number_of_Simultaneous_Activities", 1, 2),
    ("MaxTotalActivities", "Max_Total_Number_of_Activities", 1, 2),
    ("MaxTotalNumberOfStudents", "Max_Total_Number_of_Students", 1, 3),
    ("MaxInATerm", "Max_Number_of_Activities_in_A_Term", 2, 2),
    ("MinInATerm", "Min_Number_of_Activities_in_A_Term", 1, 2),
    ("MaxActivitiesPerTeacher", "Max_Activities_Per_Teacher", 2, 4),
    ("MaxActivitiesInRoom", "Max_Activities_In_Room", 1, 3),
    ("Subactivities", "Component_Number", 1, 2),
]
# Each pattern that a kind's name has gives it a flag.
FLAGS = [
    ("Min(Half)?DaysBetween", "Consecutive_If_Same_Day"),
    ("EachPairOf|MinRestingHours$", "Circular"),
    ("Students(Set)?MinHoursDaily", "Allow_Empty_Days"),
    ("Students(Set)?MinHoursPerMorning", "Allow_Empty_Mornings"),
    ("Students(Set)?MinHoursPerAfternoon", "Allow_Empty_Afternoons"),
    ("MinSimultaneous", "Allow_Empty_Slots"),
    ("MinInATerm", "Allow_Empty_Terms"),
    ("Teachers?Max(Span|GapsPerRealDay)", "Allow_One_Day_Exception_of_Plus_One"),
    ("ThreeConsecutive", "Allow_Afternoon_Morning_Afternoon_Morning_Exception"),
    ("MaxActivities(Per|In)", "Keep_Same_Room_In_A_Building"),
]
# Each pattern gives a list of times, which has this share of all.
SLOT_LISTS = [
    ("BreakTimes", "Break_Time", 0.15),
    ("NotAvailableTimes", "Not_Available_Time", 0.2),
    ("PreferredStartingTimes", "Preferred_Starting_Time", 0.7),
    ("PreferredTimeSlots", "Preferred_Time_Slot", 0.75),
    ("MinSimultaneous", "Selected_Time_Slot", 0.07),
    ("(?<!Min.{12})InSelectedTimeSlots|M..TimeSlotsFrom", "Selected_Time_Slot", 0.6),
    ("SameSections", "Exception_Time_Slot", 0.1),
]


def tag(name: str, *content: object) -> str:
    return f"<{name}>{''.join(map(str, content))}</{name}>\n"


def listed(name: str, number: str, items: Iterable[object]) -> str:
    each = [tag(name, item) for item in items]
    return tag(number, len(each)) + "".join(each)


def named(name: str, names: Iterable[str]) -> str:
    return "".join(tag(name, tag("Name", own)) for own in names)


def constraint(kind: str, *fields: str, weight: float = 100) -> str:
    is_lock = kind in ("ActivityPreferredStartingTime", "ActivityPreferredRoom")
    locked = tag("Permanently_Locked", "false") * is_lock
    return tag(f"Constraint{kind}", tag("Weight_Percentage", weight), *fields, locked)


def modes(kind: str) -> list[str]:
    """The modes in which FET may take a kind."""
    if re.search("Real|Morning|Afternoon|Half|ThreeConsecutive|N1N2N3", kind):
        return ["Mornings_Afternoons"]
    if re.search("Term|Sections|MaxTotalActivities|MaxGapsBetween", kind):
        return ["Terms" if "Term" in kind else "Block_Planning"]
    if re.search("Students.*MaxSpan|MinRestingHours", kind):
        return ["Official"]
    return ["Official", "Mornings_Afternoons"]


@dataclass
class Activity:
    teacher: str
    students: str
    subject: str
    tags: list[str]
    duration: int


class School:
    """Six days of four hours, two teachers, three subgroups, three rooms and a few activities."""

    def __init__(self, kind: str, mode: str, version: str, weight: float, random: Random):
        self.kind, self.mode, self.version, self.random = kind, mode, version, random
        self.is_recent = int(version.split(".")[0]) > 6
        self.has_rooms = bool(re.search("Room|Building|Space", kind))
        # A lock on a room would switch home rooms off.
        self.locks_rooms = self.has_rooms and "Home" not in kind
        self.times = [(day, hour) for day in range(DAYS) for hour in range(HOURS)]
        # Activities without teachers, and mostly without students, can run together.
        self.are_independent = bool(re.search("SameStartingTime|Completely|Sections|MinOne", kind))
        self.are_independent |= mode == "Block_Planning"
        self.activities = [self.activity(number) for number in range(8)]
        self.closed = self.closed_times()
        self.constraint = constraint(kind, *self.fields(), weight=weight) + self.companion()

    def activity(self, number: int) -> Activity:
        random, kind = self.random, self.kind
        tags = random.sample(TAGS, random.choice([0, 1, 1, 1, 1 + ("TagChanges" in kind)]))
        teacher, students = random.choice(["T1", "T1", "T2"]), random.choice("YYGHab")
        if self.are_independent:
            teacher, students = "", "abH"[number % 4 % 3] if "Sections" in kind else ""
        duration = 1 if "Sections" in kind else random.choice([1, 1, 1, 2])
        return Activity(
            teacher, students, random.choice("PQ"), tags, 2 if "Completely" in kind else duration
        )

    def closed_times(self) -> dict[str, list[Slot]]:
        """The breaks, and the times at which T1 and G are not available."""
        share = 0.0 if re.search("Break|NotAvailable", self.kind) else self.random.choice([0, 0.1])
        closed = {who: self.some_times(share) for who in ("", "T1", "G")}
        if "MinOneActivity" in self.kind:
            closed[""] = self.times[4:]
            self.activities = self.activities[:6]
        return closed

    def companion(self) -> str:
        """The constraints that FET demands beside this kind, or that give it something to decide."""
        if whose := re.match("(Teacher|Students).*MinHoursPer", self.kind):
            fields = tag("Minimum_Hours_Daily", 1 + (whose[1] == "Teacher")) + tag(
                "Allow_Empty_Days", "true"
            )
            return constraint(whose[1].removesuffix("s") + "sMinHoursDaily", fields)
        closed = (self.slots("Not_Available_Time", self.some_times(0.4)) for _ in ROOMS)
        each = (
            constraint("RoomNotAvailableTimes", tag("Room", room), times)
            for room, times in zip(ROOMS, closed)
        )
        return "".join(each) if "Home" in self.kind else ""

    def some_times(self, share: float) -> list[Slot]:
        return [time for time in self.times if self.random.random() < share]

    def slot(self, time: Slot, prefix: str = "") -> str:
        prefix = "" if self.is_recent else prefix
        return tag(f"{prefix}Day", f"D{time[0]}") + tag(f"{prefix}Hour", f"H{time[1]}")

    def slots(self, name: str, times: list[Slot], number: str = "") -> str:
        prefix = re.sub("(Break_|Not_Available_)?Time.*", "", name)
        each = (self.slot(time, prefix) for time in times)
        return listed(name, number or f"Number_of_{name}s", each)

    def ids(self, numbers: Iterable[int]) -> str:
        return listed("Activity_Id", "Number_of_Activities", numbers)

    def fields(self) -> list[str]:
        kind, random = self.kind, self.random
        fields = self.whom() + self.which_activities() + self.which_times()
        for pattern, names, least, most in NUMBERS:
            if re.search(pattern, kind):
                fields += [tag(name, random.randint(least, most)) for name in names.split()]
                break
        for pattern, name in FLAGS:
            if re.search(pattern, kind):
                fields.append(tag(name, random.choice(["true", "false"])))
        if empty := re.search("Teachers?MinHours(?:Daily|Per(Morning|Afternoon))", kind):
            fields.append(tag(f"Allow_Empty_{empty[1] or 'Day'}s", "true"))
        if re.search("FromSet$|TagsFromSet|TagsNot", kind):
            tags = random.sample(TAGS, random.randint(2, 3))
            fields.append(listed("Activity_Tag", "Number_of_Activity_Tags", tags))
        elif "OrderedPair" in kind:
            fields += [tag("First_Activity_Tag", "N1"), tag("Second_Activity_Tag", "N2")]
        elif re.search("ActivityTag(?!s|Changes)", kind):
            fields.append(tag(self.spelt("Activity_Tag"), "N1"))
        if re.search("(Home|Preferred)Rooms", kind):
            fields.append(listed("Preferred_Room", "Number_of_Preferred_Rooms", ["R1", "R3"]))
        elif re.search("^Room(?!s)|(Home|Preferred|In)Room$|TeacherRoom", kind):
            fields.append(tag("Room", "R1"))
        return fields

    def spelt(self, field: str) -> str:
        """The name of a field that has a suffix in some kinds of FET 6."""
        if self.is_recent or re.search("Room|Building|NotAvailable|MinGaps|Early", self.kind):
            return field
        is_filter = re.match("(Suba|A)ctivities", self.kind)
        return f"{field}_Name" if is_filter or self.kind.startswith("Teacher") else field

    def whom(self) -> list[str]:
        if re.match("Teacher(?!s)", self.kind):
            return [tag(self.spelt("Teacher"), "T1")]
        if self.kind.startswith("StudentsSet"):
            return [tag("Students", self.random.choice("YGa"))]
        if re.match("Building(?!s)", self.kind):
            return [tag("Building", "U")]
        return [tag("Subject", "P")] if self.kind.startswith("Subject") else []

    def which_activities(self) -> list[str]:
        kind, random = self.kind, self.random
        ids = random.sample(range(1, len(self.activities) + 1), 4)
        if re.match("(Suba|A)ctivities(Preferred|Begin|End)", kind):
            filters = {"Teacher": "T2", "Students": "H", "Subject": "P", "Activity_Tag": "N1"}
            used = random.sample(sorted(filters), 2)
            return [tag(self.spelt(it), filters[it] if it in used else "") for it in filters]
        if re.match("Activity(?!Tag)", kind):
            return [tag("Activity_Id", ids[0])]
        if kind.startswith("TwoSets"):
            first, second = ([1, 2, 3], [7, 5, 6]) if "Sections" in kind else (ids[:2], ids[2:])
            sets = {"First": first, "Second": second}
            return [tag(f"{which}_Activities_Ids_Set", self.ids(sets[which])) for which in sets]
        if re.match("Two|Three", kind):
            places = ["First", "Second", "Third"][: 2 + kind.startswith("Three")]
            return [tag(f"{place}_Activity_Id", id) for place, id in zip(places, ids)]
        if re.match("Activities|Min|Max", kind):
            return [self.ids(ids[: random.randint(2, 4)])]
        return []

    def which_times(self) -> list[str]:
        kind, random = self.kind, self.random
        for pattern, name, share in SLOT_LISTS:
            if re.search(pattern, kind):
                return [self.slots(name, self.some_times(share))]
        times = random.sample(self.times, 15)
        sets = [sorted(times[first : first + 5]) for first in (0, 5, 10)]
        if "MaxSetsOf" in kind:
            each = (self.slots("Selected_Time_Slot", times) for times in sets)
            return [
                listed("Selected_Set_of_Time_Slots", "Number_of_Selected_Sets_of_Time_Slots", each)
            ]
        if "ExclusiveSets" in kind:
            names = [f"Selected_Time_Slot{{}}_in_{which}_Set" for which in ("First", "Second")]
            return [
                self.slots(name.format(""), times, "Number_of_" + name.format("s"))
                for name, times in zip(names, sets)
            ]
        if "ExclusiveTime" in kind:
            return [
                tag("First_Time_Slot", self.slot(times[0])),
                tag("Second_Time_Slot", self.slot(times[1])),
            ]
        if "Interval" in kind:
            fields = [tag("Interval_Start_Hour", f"H{random.randint(0, 1)}")]
            fields.append(tag("Interval_End_Hour", random.choice(["H3", ""])))
            halves = tag("Interval_Start_Day", "Morning") + tag("Interval_End_Day", "Afternoon")
            return fields + [halves] * ("RealDay" in kind)
        if re.search("Preferred(StartingTime|Day)$", kind):
            both = self.slot(times[0], "Preferred_")
            return [both.splitlines()[0] if kind.endswith("Day") else both]
        return []

    def timetable(self) -> list[tuple[Slot, str]] | None:
        """Starts and rooms without a clash, crowded into a few days. `None` if they do not fit."""
        random, taken = self.random, set[tuple[str, Slot]]()
        open_days = sorted({day for day, hour in self.times if (day, hour) not in self.closed[""]})
        days = random.sample(
            open_days, min(len(open_days), random.randint(2 - self.are_independent, DAYS))
        )
        rooms = random.sample(sorted(ROOMS), random.randint(2, 3))
        taken |= {(who, time) for who in "ab" for time in self.closed["G"]}
        taken |= {(who, time) for who in ("", "T1") for time in self.closed[who]}
        placed = []
        for activity in self.activities:
            room = random.choice(rooms) if self.locks_rooms else ""
            people = {activity.teacher, room, *SUBGROUPS.get(activity.students, "")} - {""}
            starts = [(day, hour) for day in days for hour in range(HOURS + 1 - activity.duration)]
            random.shuffle(starts)
            if random.random() < 0.4:
                starts.sort(key=lambda start: start[1])
            for day, hour in starts:
                span = [(day, hour + step) for step in range(activity.duration)]
                if all((who, time) not in taken for who in people | {""} for time in span):
                    if self.mode == "Block_Planning":
                        span = [(day, hour) for day in range(DAYS) for _, hour in span]
                    people -= {room} if self.kind == "BasicCompulsorySpace" else set()
                    people -= {"T2"} if self.kind == "BasicCompulsoryTime" else set()
                    taken |= {(who, time) for who in people for time in span}
                    placed.append(((day, hour), room))
                    break
            else:
                return None
        return placed

    def file(self, timetable: list[tuple[Slot, str]]) -> str:
        """The school with its constraint, and locked to a timetable."""
        time = [
            constraint("BasicCompulsoryTime"),
            constraint("BreakTimes", self.slots("Break_Time", self.closed[""])),
        ]
        for kind, field, who in [("Teacher", "Teacher", "T1"), ("StudentsSet", "Students", "G")]:
            times = self.slots("Not_Available_Time", self.closed[who])
            time += [constraint(f"{kind}NotAvailableTimes", tag(field, who), times)] * bool(
                self.closed[who]
            )
        space = [constraint("BasicCompulsorySpace")]
        for number, (start, room) in enumerate(timetable, 1):
            id = tag("Activity_Id", number)
            time.append(
                constraint("ActivityPreferredStartingTime", id, self.slot(start, "Preferred_"))
            )
            space += [constraint("ActivityPreferredRoom", id, tag("Room", room))] * bool(room)
        if "BreakTimes" in self.kind:
            del time[1]
        if not self.kind.startswith("Basic"):
            (space if self.has_rooms else time).insert(1, self.constraint)
        lists = tag("Time_Constraints_List", *time) + tag("Space_Constraints_List", *space)
        return f'<?xml version="1.0" encoding="UTF-8"?>\n<fet version="{self.version}">\n{self.data()}{lists}</fet>\n'

    def data(self) -> str:
        def students(level: str, name: str, *children: str) -> str:
            return tag(
                level, tag("Name", name), tag("Number_of_Students", len(SUBGROUPS[name])), *children
            )

        def activity(number: int, it: Activity) -> str:
            people = tag("Teacher", it.teacher) * bool(it.teacher) + tag(
                "Students", it.students
            ) * bool(it.students)
            tags = "".join(tag("Activity_Tag", name) for name in it.tags)
            length = tag("Duration", it.duration) + tag("Total_Duration", it.duration)
            return tag(
                "Activity",
                people,
                tag("Subject", it.subject),
                tags,
                length,
                tag("Id", number),
                tag("Activity_Group_Id", 0),
            )

        terms = tag("Number_of_Terms", 3) + tag("Number_of_Days_Per_Term", DAYS // 3)
        behaviour = tag("Mornings_Afternoons_Behavior", "Unrestricted") * self.mode.startswith(
            "Morn"
        )
        group = students("Group", "G", students("Subgroup", "a"), students("Subgroup", "b"))
        rooms = (
            tag("Room", tag("Name", name), tag("Building", ROOMS[name]), tag("Capacity", 9))
            for name in ROOMS
        )
        return "".join(
            [
                tag("Mode", self.mode) + terms * (self.mode == "Terms"),
                tag(
                    "Days_List",
                    tag("Number_of_Days", DAYS),
                    named("Day", (f"D{day}" for day in range(DAYS))),
                ),
                tag(
                    "Hours_List",
                    tag("Number_of_Hours", HOURS),
                    named("Hour", (f"H{hour}" for hour in range(HOURS))),
                ),
                tag("Subjects_List", named("Subject", "PQ")),
                tag("Activity_Tags_List", named("Activity_Tag", TAGS)),
                tag(
                    "Teachers_List",
                    *(tag("Teacher", tag("Name", name), behaviour) for name in ("T1", "T2")),
                ),
                tag("Students_List", students("Year", "Y", group, students("Group", "H"))),
                tag("Activities_List", *(activity(*it) for it in enumerate(self.activities, 1))),
                tag("Buildings_List", named("Building", "UV")),
                tag("Rooms_List", *rooms),
            ]
        )
