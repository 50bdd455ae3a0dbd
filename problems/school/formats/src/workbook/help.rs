//! What the sheet Help says, but for the rules, which have their own help.

/// Pairs of a topic and a text. A topic alone is a heading.
pub const HELP: &[(&str, &str)] = &[
    ("How to use this workbook", ""),
    (
        "1. Edit",
        "Replace the made-up school on the other sheets with yours. Letter case, the order of columns and empty rows do not matter. A column called Notes is yours.",
    ),
    ("2. Solve", "slotwright solve my-school.xlsx -o timetable.xlsx -o timetable.html"),
    ("3. If it is not valid", "slotwright explain my-school.xlsx"),
    (
        "4. To change it later",
        "slotwright solve my-school.xlsx --from timetable.xlsx --stay --time 5s -o november.xlsx",
    ),
    ("The sheets", ""),
    (
        "Days",
        "The days of the week, in order. For calendars, fill in Weekday if a day has a name such as Day 1. For A and B weeks, list the days of both, and write A or B under Week.",
    ),
    (
        "Periods",
        "The periods of a day, in order. A row with yes under Break is a break: no double runs across it. Only on limits a period to some days; list it twice to give it other clock times on one of them. The afternoon begins at the first yes under Afternoon, or else after the longest break.",
    ),
    (
        "Teachers",
        "Teams are words of your own, such as Part-time. A team can stand wherever a teacher can.",
    ),
    (
        "Classes",
        "A year can stand wherever a class can. The home room is used by lessons that name no room. Under Groups, write Boys / Girls; French / German for two ways to split 7A, and call them 7A Boys, 7A French and so on. Groups of one split can have lessons at the same time. Size is the number of its pupils. Bands are names of your own for several classes, by which timetables then call them.",
    ),
    (
        "Rooms",
        "Kind is a word of your own, such as Lab. A lesson that names the kind gets any room of it that has enough Seats. Building is for the rules on travel. At once is how many lessons a hall can hold at the same time, or any; together they never pass its Seats.",
    ),
    ("Subjects", "Tags here are those of all the subject's lessons. The sheet may stay empty."),
    (
        "Duties",
        "One row is a duty, such as Yard, with its breaks or periods under When: Break; Mon-Thu Lunch; Fri 3. Each time, so many People (or one) are chosen from the Teachers.",
    ),
    (
        "Pupils",
        "Only pupils who choose options need a row, with their class and the subjects that they have chosen. Each is put in one set of each subject, and gets a timetable.",
    ),
    (
        "Code",
        "On the sheets Teachers, Classes, Rooms and Subjects, the short name that other programs know it by.",
    ),
    (
        "Wording",
        "Your own words for the headings of printed timetables, such as Form for Class. Title is the school's name, and Language a code such as de.",
    ),
    ("The columns of Lessons", ""),
    (
        "Subject, Classes",
        "One row is all periods of one subject with the same pupils. Separate several classes, groups or years by commas.",
    ),
    ("Teacher", "All who are listed take part. Write none if nobody does."),
    (
        "Choice of teachers",
        "Teachers or a team. One of them is chosen, and takes all of the lesson's periods.",
    ),
    ("Periods", "How many periods a week, or in all weeks together if there are several."),
    (
        "Doubles, Triples",
        "How many of those lessons last two or three periods: a number, a range such as 0 to 2, or any. Empty means none.",
    ),
    (
        "Room",
        "A room, a kind of room, or several to choose from. Empty means the home room. Write none if it needs no room, and Gym + Field if it needs two.",
    ),
    (
        "Together",
        "Lessons with the same word here run at the same times. They may name the same classes, whose pupils then take one of them.",
    ),
    (
        "Fixed at",
        "The times of all its periods, written as under When. Or those of some of its lessons: each starts there, and neighbouring times are one lesson.",
    ),
    (
        "Name",
        "What rules and timetables call the lesson. Empty means the subject and the classes: Maths 7A.",
    ),
    (
        "Size",
        "How many attend. Empty means the sum of its classes' sizes. It matters only for rooms that have Seats.",
    ),
    (
        "Lengths",
        "The length of each lesson, in place of Doubles and Triples: 2+2+1, or 4 if all last four periods. Only a lesson of four or more may run across a short break.",
    ),
    (
        "Tags",
        "Words of your own, such as Heavy. A rule can name a tag wherever it can name a lesson.",
    ),
    (
        "Places",
        "A number here, or any, makes the row an option: a set for at most so many of the pupils who choose its subject. Classes then says who may be in it.",
    ),
    ("The columns of Rules", ""),
    ("Rule", "One of the rules below."),
    (
        "For",
        "Names, separated by commas, or: all teachers, all classes, all rooms. A rule for lessons takes lessons, subjects, all lessons, or those who take part. Write all teachers except Ada to leave someone out, or all other teachers to leave out those who have their own row of the same rule.",
    ),
    (
        "When",
        "Days, periods or both, separated by semicolons: Fri; Mon 1-2; Tue-Thu 7; Wed afternoon; last; second half; Mon 13:00-15:00. With several weeks, Fri is in each of them; write Fri B or Week B for one.",
    ),
    ("At least, At most", "The limits. Leave out the one that you do not need."),
    (
        "Before, After",
        "The other lessons, for the rules before, directly after and never directly after.",
    ),
    (
        "Per",
        "Which of a rule's lessons are counted together: each row (lesson), a class's rows of one subject (subject), all of a class's (class), all of a teacher's (teacher), or all there are (school).",
    ),
    (
        "Counting",
        "Subjects, tags or lessons. A limit for teachers, classes or rooms then counts only those.",
    ),
    ("Rooms", "The rooms, for the rule preferred rooms."),
    (
        "Importance",
        "must for a rule that has to hold; a number from 1 to 1000 for a wish, which is what each breach costs; off to keep the row without using it.",
    ),
];
