<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
	<Instances>
		<Instance Id="Example-12-1">
			<MetaData>
				<Name>Example-12-1</Name>
				<Contributor>slotwright</Contributor>
				<Date>None</Date>
				<Country>None</Country>
				<Description>Made from a workbook</Description>
			</MetaData>
			<Times>
				<TimeGroups>
					<Day Id="day:Monday">
						<Name>Monday</Name>
					</Day>
					<Day Id="day:Tuesday">
						<Name>Tuesday</Name>
					</Day>
					<Day Id="day:Wednesday">
						<Name>Wednesday</Name>
					</Day>
					<Day Id="day:Thursday">
						<Name>Thursday</Name>
					</Day>
					<Day Id="day:Friday">
						<Name>Friday</Name>
					</Day>
					<TimeGroup Id="period:1">
						<Name>1</Name>
					</TimeGroup>
					<TimeGroup Id="period:2">
						<Name>2</Name>
					</TimeGroup>
					<TimeGroup Id="break:2">
						<Name>Break</Name>
					</TimeGroup>
					<TimeGroup Id="period:3">
						<Name>3</Name>
					</TimeGroup>
					<TimeGroup Id="period:4">
						<Name>4</Name>
					</TimeGroup>
					<TimeGroup Id="break:4">
						<Name>Lunch</Name>
					</TimeGroup>
					<TimeGroup Id="period:5">
						<Name>5</Name>
					</TimeGroup>
					<TimeGroup Id="period:6">
						<Name>6</Name>
					</TimeGroup>
					<TimeGroup Id="period:7">
						<Name>7</Name>
					</TimeGroup>
					<TimeGroup Id="times:1">
						<Name>times:1</Name>
					</TimeGroup>
					<TimeGroup Id="times:2">
						<Name>times:2</Name>
					</TimeGroup>
					<TimeGroup Id="times:3">
						<Name>times:3</Name>
					</TimeGroup>
					<TimeGroup Id="times:4">
						<Name>times:4</Name>
					</TimeGroup>
					<TimeGroup Id="times:5">
						<Name>times:5</Name>
					</TimeGroup>
					<TimeGroup Id="times:6">
						<Name>times:6</Name>
					</TimeGroup>
					<TimeGroup Id="times:7">
						<Name>times:7</Name>
					</TimeGroup>
					<TimeGroup Id="times:8">
						<Name>times:8</Name>
					</TimeGroup>
					<TimeGroup Id="times:9">
						<Name>times:9</Name>
					</TimeGroup>
					<TimeGroup Id="times:10">
						<Name>times:10</Name>
					</TimeGroup>
				</TimeGroups>
				<Time Id="Monday 1">
					<Name>Monday 1 (08:30-09:15)</Name>
					<Day Reference="day:Monday"/>
					<TimeGroups>
						<TimeGroup Reference="period:1"/>
						<TimeGroup Reference="times:1"/>
						<TimeGroup Reference="times:2"/>
					</TimeGroups>
				</Time>
				<Time Id="Monday 2">
					<Name>Monday 2 (09:20-10:05)</Name>
					<Day Reference="day:Monday"/>
					<TimeGroups>
						<TimeGroup Reference="period:2"/>
						<TimeGroup Reference="break:2"/>
						<TimeGroup Reference="times:2"/>
					</TimeGroups>
				</Time>
				<Time Id="Monday 3">
					<Name>Monday 3 (10:25-11:10)</Name>
					<Day Reference="day:Monday"/>
					<TimeGroups>
						<TimeGroup Reference="period:3"/>
						<TimeGroup Reference="times:2"/>
					</TimeGroups>
				</Time>
				<Time Id="Monday 4">
					<Name>Monday 4 (11:15-12:00)</Name>
					<Day Reference="day:Monday"/>
					<TimeGroups>
						<TimeGroup Reference="period:4"/>
						<TimeGroup Reference="break:4"/>
						<TimeGroup Reference="times:2"/>
					</TimeGroups>
				</Time>
				<Time Id="Monday 5">
					<Name>Monday 5 (13:00-13:45)</Name>
					<Day Reference="day:Monday"/>
					<TimeGroups>
						<TimeGroup Reference="period:5"/>
						<TimeGroup Reference="times:2"/>
					</TimeGroups>
				</Time>
				<Time Id="Monday 6">
					<Name>Monday 6 (13:50-14:35)</Name>
					<Day Reference="day:Monday"/>
					<TimeGroups>
						<TimeGroup Reference="period:6"/>
						<TimeGroup Reference="times:2"/>
					</TimeGroups>
				</Time>
				<Time Id="Monday 7">
					<Name>Monday 7 (14:40-15:25)</Name>
					<Day Reference="day:Monday"/>
					<TimeGroups>
						<TimeGroup Reference="period:7"/>
						<TimeGroup Reference="times:2"/>
					</TimeGroups>
				</Time>
				<Time Id="Tuesday 1">
					<Name>Tuesday 1 (08:30-09:15)</Name>
					<Day Reference="day:Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:1"/>
						<TimeGroup Reference="times:3"/>
						<TimeGroup Reference="times:4"/>
					</TimeGroups>
				</Time>
				<Time Id="Tuesday 2">
					<Name>Tuesday 2 (09:20-10:05)</Name>
					<Day Reference="day:Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:2"/>
						<TimeGroup Reference="break:2"/>
						<TimeGroup Reference="times:4"/>
					</TimeGroups>
				</Time>
				<Time Id="Tuesday 3">
					<Name>Tuesday 3 (10:25-11:10)</Name>
					<Day Reference="day:Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:3"/>
						<TimeGroup Reference="times:4"/>
					</TimeGroups>
				</Time>
				<Time Id="Tuesday 4">
					<Name>Tuesday 4 (11:15-12:00)</Name>
					<Day Reference="day:Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:4"/>
						<TimeGroup Reference="break:4"/>
						<TimeGroup Reference="times:4"/>
					</TimeGroups>
				</Time>
				<Time Id="Tuesday 5">
					<Name>Tuesday 5 (13:00-13:45)</Name>
					<Day Reference="day:Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:5"/>
						<TimeGroup Reference="times:4"/>
					</TimeGroups>
				</Time>
				<Time Id="Tuesday 6">
					<Name>Tuesday 6 (13:50-14:35)</Name>
					<Day Reference="day:Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:6"/>
						<TimeGroup Reference="times:4"/>
					</TimeGroups>
				</Time>
				<Time Id="Tuesday 7">
					<Name>Tuesday 7 (14:40-15:25)</Name>
					<Day Reference="day:Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:7"/>
						<TimeGroup Reference="times:4"/>
					</TimeGroups>
				</Time>
				<Time Id="Wednesday 1">
					<Name>Wednesday 1 (08:30-09:15)</Name>
					<Day Reference="day:Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:1"/>
						<TimeGroup Reference="times:5"/>
						<TimeGroup Reference="times:6"/>
					</TimeGroups>
				</Time>
				<Time Id="Wednesday 2">
					<Name>Wednesday 2 (09:20-10:05)</Name>
					<Day Reference="day:Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:2"/>
						<TimeGroup Reference="break:2"/>
						<TimeGroup Reference="times:6"/>
					</TimeGroups>
				</Time>
				<Time Id="Wednesday 3">
					<Name>Wednesday 3 (10:25-11:10)</Name>
					<Day Reference="day:Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:3"/>
						<TimeGroup Reference="times:6"/>
					</TimeGroups>
				</Time>
				<Time Id="Wednesday 4">
					<Name>Wednesday 4 (11:15-12:00)</Name>
					<Day Reference="day:Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:4"/>
						<TimeGroup Reference="break:4"/>
						<TimeGroup Reference="times:6"/>
					</TimeGroups>
				</Time>
				<Time Id="Wednesday 5">
					<Name>Wednesday 5 (13:00-13:45)</Name>
					<Day Reference="day:Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:5"/>
						<TimeGroup Reference="times:6"/>
					</TimeGroups>
				</Time>
				<Time Id="Wednesday 6">
					<Name>Wednesday 6 (13:50-14:35)</Name>
					<Day Reference="day:Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:6"/>
						<TimeGroup Reference="times:6"/>
					</TimeGroups>
				</Time>
				<Time Id="Wednesday 7">
					<Name>Wednesday 7 (14:40-15:25)</Name>
					<Day Reference="day:Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="period:7"/>
						<TimeGroup Reference="times:6"/>
					</TimeGroups>
				</Time>
				<Time Id="Thursday 1">
					<Name>Thursday 1 (08:30-09:15)</Name>
					<Day Reference="day:Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="period:1"/>
						<TimeGroup Reference="times:7"/>
						<TimeGroup Reference="times:8"/>
					</TimeGroups>
				</Time>
				<Time Id="Thursday 2">
					<Name>Thursday 2 (09:20-10:05)</Name>
					<Day Reference="day:Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="period:2"/>
						<TimeGroup Reference="break:2"/>
						<TimeGroup Reference="times:8"/>
					</TimeGroups>
				</Time>
				<Time Id="Thursday 3">
					<Name>Thursday 3 (10:25-11:10)</Name>
					<Day Reference="day:Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="period:3"/>
						<TimeGroup Reference="times:8"/>
					</TimeGroups>
				</Time>
				<Time Id="Thursday 4">
					<Name>Thursday 4 (11:15-12:00)</Name>
					<Day Reference="day:Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="period:4"/>
						<TimeGroup Reference="break:4"/>
						<TimeGroup Reference="times:8"/>
					</TimeGroups>
				</Time>
				<Time Id="Thursday 5">
					<Name>Thursday 5 (13:00-13:45)</Name>
					<Day Reference="day:Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="period:5"/>
						<TimeGroup Reference="times:8"/>
					</TimeGroups>
				</Time>
				<Time Id="Thursday 6">
					<Name>Thursday 6 (13:50-14:35)</Name>
					<Day Reference="day:Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="period:6"/>
						<TimeGroup Reference="times:8"/>
					</TimeGroups>
				</Time>
				<Time Id="Thursday 7">
					<Name>Thursday 7 (14:40-15:25)</Name>
					<Day Reference="day:Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="period:7"/>
						<TimeGroup Reference="times:8"/>
					</TimeGroups>
				</Time>
				<Time Id="Friday 1">
					<Name>Friday 1 (08:30-09:15)</Name>
					<Day Reference="day:Friday"/>
					<TimeGroups>
						<TimeGroup Reference="period:1"/>
						<TimeGroup Reference="times:9"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
				</Time>
				<Time Id="Friday 2">
					<Name>Friday 2 (09:20-10:05)</Name>
					<Day Reference="day:Friday"/>
					<TimeGroups>
						<TimeGroup Reference="period:2"/>
						<TimeGroup Reference="break:2"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
				</Time>
				<Time Id="Friday 3">
					<Name>Friday 3 (10:25-11:10)</Name>
					<Day Reference="day:Friday"/>
					<TimeGroups>
						<TimeGroup Reference="period:3"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
				</Time>
				<Time Id="Friday 4">
					<Name>Friday 4 (11:15-12:00)</Name>
					<Day Reference="day:Friday"/>
					<TimeGroups>
						<TimeGroup Reference="period:4"/>
						<TimeGroup Reference="break:4"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
				</Time>
				<Time Id="Friday 5">
					<Name>Friday 5 (13:00-13:45)</Name>
					<Day Reference="day:Friday"/>
					<TimeGroups>
						<TimeGroup Reference="period:5"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
				</Time>
				<Time Id="Friday 6">
					<Name>Friday 6 (13:50-14:35)</Name>
					<Day Reference="day:Friday"/>
					<TimeGroups>
						<TimeGroup Reference="period:6"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
				</Time>
				<Time Id="Friday 7">
					<Name>Friday 7 (14:40-15:25)</Name>
					<Day Reference="day:Friday"/>
					<TimeGroups>
						<TimeGroup Reference="period:7"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
				</Time>
			</Times>
			<Resources>
				<ResourceTypes>
					<ResourceType Id="Class">
						<Name>Class</Name>
					</ResourceType>
					<ResourceType Id="Teacher">
						<Name>Teacher</Name>
					</ResourceType>
					<ResourceType Id="Room">
						<Name>Room</Name>
					</ResourceType>
				</ResourceTypes>
				<Resource Id="teacher:Spanish teacher 1">
					<Name>Spanish teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:German teacher 1">
					<Name>German teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Latin teacher 1">
					<Name>Latin teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Drama teacher 1">
					<Name>Drama teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Design teacher 1">
					<Name>Design teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Robotics teacher 1">
					<Name>Robotics teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:English teacher 1">
					<Name>English teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Science teacher 1">
					<Name>Science teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Art teacher 1">
					<Name>Art teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Sport teacher 1">
					<Name>Sport teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Maths teacher 1">
					<Name>Maths teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:French teacher 1">
					<Name>French teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:History teacher 1">
					<Name>History teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Geography teacher 1">
					<Name>Geography teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Music teacher 1">
					<Name>Music teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Computing teacher 1">
					<Name>Computing teacher 1</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:English teacher 2">
					<Name>English teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Science teacher 2">
					<Name>Science teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Maths teacher 2">
					<Name>Maths teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:French teacher 2">
					<Name>French teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:History teacher 2">
					<Name>History teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Computing teacher 2">
					<Name>Computing teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Science teacher 3">
					<Name>Science teacher 3</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Maths teacher 3">
					<Name>Maths teacher 3</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:French teacher 3">
					<Name>French teacher 3</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Spanish teacher 2">
					<Name>Spanish teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Science teacher 4">
					<Name>Science teacher 4</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Geography teacher 2">
					<Name>Geography teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:English teacher 3">
					<Name>English teacher 3</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Science teacher 5">
					<Name>Science teacher 5</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Art teacher 2">
					<Name>Art teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Maths teacher 4">
					<Name>Maths teacher 4</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Sport teacher 2">
					<Name>Sport teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Music teacher 2">
					<Name>Music teacher 2</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Science teacher 6">
					<Name>Science teacher 6</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Art teacher 3">
					<Name>Art teacher 3</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Geography teacher 3">
					<Name>Geography teacher 3</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:English teacher 4">
					<Name>English teacher 4</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Sport teacher 3">
					<Name>Sport teacher 3</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:History teacher 3">
					<Name>History teacher 3</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:English teacher 5">
					<Name>English teacher 5</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Maths teacher 5">
					<Name>Maths teacher 5</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Maths teacher 6">
					<Name>Maths teacher 6</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:History teacher 4">
					<Name>History teacher 4</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:English teacher 6">
					<Name>English teacher 6</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Art teacher 4">
					<Name>Art teacher 4</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:Maths teacher 7">
					<Name>Maths teacher 7</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="teacher:French teacher 4">
					<Name>French teacher 4</Name>
					<ResourceType Reference="Teacher"/>
				</Resource>
				<Resource Id="room:Room 7A">
					<Name>Room 7A</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 7B">
					<Name>Room 7B</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 7C">
					<Name>Room 7C</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 8A">
					<Name>Room 8A</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 8B">
					<Name>Room 8B</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 8C">
					<Name>Room 8C</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 9A">
					<Name>Room 9A</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 9B">
					<Name>Room 9B</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 9C">
					<Name>Room 9C</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 10A">
					<Name>Room 10A</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 10B">
					<Name>Room 10B</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Room 10C">
					<Name>Room 10C</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Computer room 1">
					<Name>Computer room 1</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Computer room 2">
					<Name>Computer room 2</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Computer room 3">
					<Name>Computer room 3</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Gym 1">
					<Name>Gym 1</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Gym 2">
					<Name>Gym 2</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Gym 3">
					<Name>Gym 3</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Lab 1">
					<Name>Lab 1</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Lab 2">
					<Name>Lab 2</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Lab 3">
					<Name>Lab 3</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Lab 4">
					<Name>Lab 4</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Lab 5">
					<Name>Lab 5</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Seminar room 1">
					<Name>Seminar room 1</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Seminar room 2">
					<Name>Seminar room 2</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Seminar room 3">
					<Name>Seminar room 3</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Seminar room 4">
					<Name>Seminar room 4</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Studio 1">
					<Name>Studio 1</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Studio 2">
					<Name>Studio 2</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Studio 3">
					<Name>Studio 3</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="room:Studio 4">
					<Name>Studio 4</Name>
					<ResourceType Reference="Room"/>
				</Resource>
				<Resource Id="class:7A|Spanish">
					<Name>7A Spanish</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:7A|German">
					<Name>7A German</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:7A|Latin">
					<Name>7A Latin</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:7B|Spanish">
					<Name>7B Spanish</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:7B|German">
					<Name>7B German</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:7B|Latin">
					<Name>7B Latin</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:7C|Spanish">
					<Name>7C Spanish</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:7C|German">
					<Name>7C German</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:7C|Latin">
					<Name>7C Latin</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:8A">
					<Name>8A</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:8B">
					<Name>8B</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:8C">
					<Name>8C</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:9A">
					<Name>9A</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:9B">
					<Name>9B</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:9C">
					<Name>9C</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:10A">
					<Name>10A</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:10B">
					<Name>10B</Name>
					<ResourceType Reference="Class"/>
				</Resource>
				<Resource Id="class:10C">
					<Name>10C</Name>
					<ResourceType Reference="Class"/>
				</Resource>
			</Resources>
			<Events>
				<EventGroups>
					<Course Id="course:Spanish 7A+7B+7C">
						<Name>Spanish 7A+7B+7C</Name>
					</Course>
					<Course Id="course:German 7A+7B+7C">
						<Name>German 7A+7B+7C</Name>
					</Course>
					<Course Id="course:Latin 7A+7B+7C">
						<Name>Latin 7A+7B+7C</Name>
					</Course>
					<Course Id="course:Drama 7A+7B+7C">
						<Name>Drama 7A+7B+7C</Name>
					</Course>
					<Course Id="course:Design 7A+7B+7C">
						<Name>Design 7A+7B+7C</Name>
					</Course>
					<Course Id="course:Robotics 7A+7B+7C">
						<Name>Robotics 7A+7B+7C</Name>
					</Course>
					<Course Id="course:English 7A">
						<Name>English 7A</Name>
					</Course>
					<Course Id="course:Science 7A">
						<Name>Science 7A</Name>
					</Course>
					<Course Id="course:Art 7A">
						<Name>Art 7A</Name>
					</Course>
					<Course Id="course:Sport 7A">
						<Name>Sport 7A</Name>
					</Course>
					<Course Id="course:Maths 7A">
						<Name>Maths 7A</Name>
					</Course>
					<Course Id="course:French 7A">
						<Name>French 7A</Name>
					</Course>
					<Course Id="course:History 7A">
						<Name>History 7A</Name>
					</Course>
					<Course Id="course:Geography 7A">
						<Name>Geography 7A</Name>
					</Course>
					<Course Id="course:Music 7A">
						<Name>Music 7A</Name>
					</Course>
					<Course Id="course:Computing 7A">
						<Name>Computing 7A</Name>
					</Course>
					<Course Id="course:English 7B">
						<Name>English 7B</Name>
					</Course>
					<Course Id="course:Science 7B">
						<Name>Science 7B</Name>
					</Course>
					<Course Id="course:Art 7B">
						<Name>Art 7B</Name>
					</Course>
					<Course Id="course:Sport 7B">
						<Name>Sport 7B</Name>
					</Course>
					<Course Id="course:Maths 7B">
						<Name>Maths 7B</Name>
					</Course>
					<Course Id="course:French 7B">
						<Name>French 7B</Name>
					</Course>
					<Course Id="course:History 7B">
						<Name>History 7B</Name>
					</Course>
					<Course Id="course:Geography 7B">
						<Name>Geography 7B</Name>
					</Course>
					<Course Id="course:Music 7B">
						<Name>Music 7B</Name>
					</Course>
					<Course Id="course:Computing 7B">
						<Name>Computing 7B</Name>
					</Course>
					<Course Id="course:English 7C">
						<Name>English 7C</Name>
					</Course>
					<Course Id="course:Science 7C">
						<Name>Science 7C</Name>
					</Course>
					<Course Id="course:Art 7C">
						<Name>Art 7C</Name>
					</Course>
					<Course Id="course:Sport 7C">
						<Name>Sport 7C</Name>
					</Course>
					<Course Id="course:Maths 7C">
						<Name>Maths 7C</Name>
					</Course>
					<Course Id="course:French 7C">
						<Name>French 7C</Name>
					</Course>
					<Course Id="course:History 7C">
						<Name>History 7C</Name>
					</Course>
					<Course Id="course:Geography 7C">
						<Name>Geography 7C</Name>
					</Course>
					<Course Id="course:Music 7C">
						<Name>Music 7C</Name>
					</Course>
					<Course Id="course:Computing 7C">
						<Name>Computing 7C</Name>
					</Course>
					<Course Id="course:Spanish 8A+8B+8C">
						<Name>Spanish 8A+8B+8C</Name>
					</Course>
					<Course Id="course:German 8A+8B+8C">
						<Name>German 8A+8B+8C</Name>
					</Course>
					<Course Id="course:Latin 8A+8B+8C">
						<Name>Latin 8A+8B+8C</Name>
					</Course>
					<Course Id="course:Drama 8A+8B+8C">
						<Name>Drama 8A+8B+8C</Name>
					</Course>
					<Course Id="course:Design 8A+8B+8C">
						<Name>Design 8A+8B+8C</Name>
					</Course>
					<Course Id="course:Robotics 8A+8B+8C">
						<Name>Robotics 8A+8B+8C</Name>
					</Course>
					<Course Id="course:English 8A">
						<Name>English 8A</Name>
					</Course>
					<Course Id="course:Science 8A">
						<Name>Science 8A</Name>
					</Course>
					<Course Id="course:Art 8A">
						<Name>Art 8A</Name>
					</Course>
					<Course Id="course:Sport 8A">
						<Name>Sport 8A</Name>
					</Course>
					<Course Id="course:Maths 8A">
						<Name>Maths 8A</Name>
					</Course>
					<Course Id="course:French 8A">
						<Name>French 8A</Name>
					</Course>
					<Course Id="course:History 8A">
						<Name>History 8A</Name>
					</Course>
					<Course Id="course:Geography 8A">
						<Name>Geography 8A</Name>
					</Course>
					<Course Id="course:Music 8A">
						<Name>Music 8A</Name>
					</Course>
					<Course Id="course:Computing 8A">
						<Name>Computing 8A</Name>
					</Course>
					<Course Id="course:English 8B">
						<Name>English 8B</Name>
					</Course>
					<Course Id="course:Science 8B">
						<Name>Science 8B</Name>
					</Course>
					<Course Id="course:Art 8B">
						<Name>Art 8B</Name>
					</Course>
					<Course Id="course:Sport 8B">
						<Name>Sport 8B</Name>
					</Course>
					<Course Id="course:Maths 8B">
						<Name>Maths 8B</Name>
					</Course>
					<Course Id="course:French 8B">
						<Name>French 8B</Name>
					</Course>
					<Course Id="course:History 8B">
						<Name>History 8B</Name>
					</Course>
					<Course Id="course:Geography 8B">
						<Name>Geography 8B</Name>
					</Course>
					<Course Id="course:Music 8B">
						<Name>Music 8B</Name>
					</Course>
					<Course Id="course:Computing 8B">
						<Name>Computing 8B</Name>
					</Course>
					<Course Id="course:English 8C">
						<Name>English 8C</Name>
					</Course>
					<Course Id="course:Science 8C">
						<Name>Science 8C</Name>
					</Course>
					<Course Id="course:Art 8C">
						<Name>Art 8C</Name>
					</Course>
					<Course Id="course:Sport 8C">
						<Name>Sport 8C</Name>
					</Course>
					<Course Id="course:Maths 8C">
						<Name>Maths 8C</Name>
					</Course>
					<Course Id="course:French 8C">
						<Name>French 8C</Name>
					</Course>
					<Course Id="course:History 8C">
						<Name>History 8C</Name>
					</Course>
					<Course Id="course:Geography 8C">
						<Name>Geography 8C</Name>
					</Course>
					<Course Id="course:Music 8C">
						<Name>Music 8C</Name>
					</Course>
					<Course Id="course:Computing 8C">
						<Name>Computing 8C</Name>
					</Course>
					<Course Id="course:Spanish 9A+9B+9C">
						<Name>Spanish 9A+9B+9C</Name>
					</Course>
					<Course Id="course:German 9A+9B+9C">
						<Name>German 9A+9B+9C</Name>
					</Course>
					<Course Id="course:Latin 9A+9B+9C">
						<Name>Latin 9A+9B+9C</Name>
					</Course>
					<Course Id="course:Drama 9A+9B+9C">
						<Name>Drama 9A+9B+9C</Name>
					</Course>
					<Course Id="course:Design 9A+9B+9C">
						<Name>Design 9A+9B+9C</Name>
					</Course>
					<Course Id="course:Robotics 9A+9B+9C">
						<Name>Robotics 9A+9B+9C</Name>
					</Course>
					<Course Id="course:English 9A">
						<Name>English 9A</Name>
					</Course>
					<Course Id="course:Science 9A">
						<Name>Science 9A</Name>
					</Course>
					<Course Id="course:Art 9A">
						<Name>Art 9A</Name>
					</Course>
					<Course Id="course:Sport 9A">
						<Name>Sport 9A</Name>
					</Course>
					<Course Id="course:Maths 9A">
						<Name>Maths 9A</Name>
					</Course>
					<Course Id="course:French 9A">
						<Name>French 9A</Name>
					</Course>
					<Course Id="course:History 9A">
						<Name>History 9A</Name>
					</Course>
					<Course Id="course:Geography 9A">
						<Name>Geography 9A</Name>
					</Course>
					<Course Id="course:Music 9A">
						<Name>Music 9A</Name>
					</Course>
					<Course Id="course:Computing 9A">
						<Name>Computing 9A</Name>
					</Course>
					<Course Id="course:English 9B">
						<Name>English 9B</Name>
					</Course>
					<Course Id="course:Science 9B">
						<Name>Science 9B</Name>
					</Course>
					<Course Id="course:Art 9B">
						<Name>Art 9B</Name>
					</Course>
					<Course Id="course:Sport 9B">
						<Name>Sport 9B</Name>
					</Course>
					<Course Id="course:Maths 9B">
						<Name>Maths 9B</Name>
					</Course>
					<Course Id="course:French 9B">
						<Name>French 9B</Name>
					</Course>
					<Course Id="course:History 9B">
						<Name>History 9B</Name>
					</Course>
					<Course Id="course:Geography 9B">
						<Name>Geography 9B</Name>
					</Course>
					<Course Id="course:Music 9B">
						<Name>Music 9B</Name>
					</Course>
					<Course Id="course:Computing 9B">
						<Name>Computing 9B</Name>
					</Course>
					<Course Id="course:English 9C">
						<Name>English 9C</Name>
					</Course>
					<Course Id="course:Science 9C">
						<Name>Science 9C</Name>
					</Course>
					<Course Id="course:Art 9C">
						<Name>Art 9C</Name>
					</Course>
					<Course Id="course:Sport 9C">
						<Name>Sport 9C</Name>
					</Course>
					<Course Id="course:Maths 9C">
						<Name>Maths 9C</Name>
					</Course>
					<Course Id="course:French 9C">
						<Name>French 9C</Name>
					</Course>
					<Course Id="course:History 9C">
						<Name>History 9C</Name>
					</Course>
					<Course Id="course:Geography 9C">
						<Name>Geography 9C</Name>
					</Course>
					<Course Id="course:Music 9C">
						<Name>Music 9C</Name>
					</Course>
					<Course Id="course:Computing 9C">
						<Name>Computing 9C</Name>
					</Course>
					<Course Id="course:Spanish 10A+10B+10C">
						<Name>Spanish 10A+10B+10C</Name>
					</Course>
					<Course Id="course:German 10A+10B+10C">
						<Name>German 10A+10B+10C</Name>
					</Course>
					<Course Id="course:Latin 10A+10B+10C">
						<Name>Latin 10A+10B+10C</Name>
					</Course>
					<Course Id="course:Drama 10A+10B+10C">
						<Name>Drama 10A+10B+10C</Name>
					</Course>
					<Course Id="course:Design 10A+10B+10C">
						<Name>Design 10A+10B+10C</Name>
					</Course>
					<Course Id="course:Robotics 10A+10B+10C">
						<Name>Robotics 10A+10B+10C</Name>
					</Course>
					<Course Id="course:English 10A">
						<Name>English 10A</Name>
					</Course>
					<Course Id="course:Science 10A">
						<Name>Science 10A</Name>
					</Course>
					<Course Id="course:Art 10A">
						<Name>Art 10A</Name>
					</Course>
					<Course Id="course:Sport 10A">
						<Name>Sport 10A</Name>
					</Course>
					<Course Id="course:Maths 10A">
						<Name>Maths 10A</Name>
					</Course>
					<Course Id="course:French 10A">
						<Name>French 10A</Name>
					</Course>
					<Course Id="course:History 10A">
						<Name>History 10A</Name>
					</Course>
					<Course Id="course:Geography 10A">
						<Name>Geography 10A</Name>
					</Course>
					<Course Id="course:Music 10A">
						<Name>Music 10A</Name>
					</Course>
					<Course Id="course:Computing 10A">
						<Name>Computing 10A</Name>
					</Course>
					<Course Id="course:English 10B">
						<Name>English 10B</Name>
					</Course>
					<Course Id="course:Science 10B">
						<Name>Science 10B</Name>
					</Course>
					<Course Id="course:Art 10B">
						<Name>Art 10B</Name>
					</Course>
					<Course Id="course:Sport 10B">
						<Name>Sport 10B</Name>
					</Course>
					<Course Id="course:Maths 10B">
						<Name>Maths 10B</Name>
					</Course>
					<Course Id="course:French 10B">
						<Name>French 10B</Name>
					</Course>
					<Course Id="course:History 10B">
						<Name>History 10B</Name>
					</Course>
					<Course Id="course:Geography 10B">
						<Name>Geography 10B</Name>
					</Course>
					<Course Id="course:Music 10B">
						<Name>Music 10B</Name>
					</Course>
					<Course Id="course:Computing 10B">
						<Name>Computing 10B</Name>
					</Course>
					<Course Id="course:English 10C">
						<Name>English 10C</Name>
					</Course>
					<Course Id="course:Science 10C">
						<Name>Science 10C</Name>
					</Course>
					<Course Id="course:Art 10C">
						<Name>Art 10C</Name>
					</Course>
					<Course Id="course:Sport 10C">
						<Name>Sport 10C</Name>
					</Course>
					<Course Id="course:Maths 10C">
						<Name>Maths 10C</Name>
					</Course>
					<Course Id="course:French 10C">
						<Name>French 10C</Name>
					</Course>
					<Course Id="course:History 10C">
						<Name>History 10C</Name>
					</Course>
					<Course Id="course:Geography 10C">
						<Name>Geography 10C</Name>
					</Course>
					<Course Id="course:Music 10C">
						<Name>Music 10C</Name>
					</Course>
					<Course Id="course:Computing 10C">
						<Name>Computing 10C</Name>
					</Course>
					<EventGroup Id="class:10A">
						<Name>10A</Name>
					</EventGroup>
					<EventGroup Id="class:10B">
						<Name>10B</Name>
					</EventGroup>
					<EventGroup Id="class:10C">
						<Name>10C</Name>
					</EventGroup>
					<EventGroup Id="class:7A">
						<Name>7A</Name>
					</EventGroup>
					<EventGroup Id="class:7A|German">
						<Name>7A German</Name>
					</EventGroup>
					<EventGroup Id="class:7A|Latin">
						<Name>7A Latin</Name>
					</EventGroup>
					<EventGroup Id="class:7A|Spanish">
						<Name>7A Spanish</Name>
					</EventGroup>
					<EventGroup Id="class:7B">
						<Name>7B</Name>
					</EventGroup>
					<EventGroup Id="class:7B|German">
						<Name>7B German</Name>
					</EventGroup>
					<EventGroup Id="class:7B|Latin">
						<Name>7B Latin</Name>
					</EventGroup>
					<EventGroup Id="class:7B|Spanish">
						<Name>7B Spanish</Name>
					</EventGroup>
					<EventGroup Id="class:7C">
						<Name>7C</Name>
					</EventGroup>
					<EventGroup Id="class:7C|German">
						<Name>7C German</Name>
					</EventGroup>
					<EventGroup Id="class:7C|Latin">
						<Name>7C Latin</Name>
					</EventGroup>
					<EventGroup Id="class:7C|Spanish">
						<Name>7C Spanish</Name>
					</EventGroup>
					<EventGroup Id="class:8A">
						<Name>8A</Name>
					</EventGroup>
					<EventGroup Id="class:8B">
						<Name>8B</Name>
					</EventGroup>
					<EventGroup Id="class:8C">
						<Name>8C</Name>
					</EventGroup>
					<EventGroup Id="class:9A">
						<Name>9A</Name>
					</EventGroup>
					<EventGroup Id="class:9B">
						<Name>9B</Name>
					</EventGroup>
					<EventGroup Id="class:9C">
						<Name>9C</Name>
					</EventGroup>
					<EventGroup Id="subject:Art">
						<Name>Art</Name>
					</EventGroup>
					<EventGroup Id="subject:Computing">
						<Name>Computing</Name>
					</EventGroup>
					<EventGroup Id="subject:Design">
						<Name>Design</Name>
					</EventGroup>
					<EventGroup Id="subject:Drama">
						<Name>Drama</Name>
					</EventGroup>
					<EventGroup Id="subject:English">
						<Name>English</Name>
					</EventGroup>
					<EventGroup Id="subject:French">
						<Name>French</Name>
					</EventGroup>
					<EventGroup Id="subject:Geography">
						<Name>Geography</Name>
					</EventGroup>
					<EventGroup Id="subject:German">
						<Name>German</Name>
					</EventGroup>
					<EventGroup Id="subject:History">
						<Name>History</Name>
					</EventGroup>
					<EventGroup Id="subject:Latin">
						<Name>Latin</Name>
					</EventGroup>
					<EventGroup Id="subject:Maths">
						<Name>Maths</Name>
					</EventGroup>
					<EventGroup Id="subject:Music">
						<Name>Music</Name>
					</EventGroup>
					<EventGroup Id="subject:Robotics">
						<Name>Robotics</Name>
					</EventGroup>
					<EventGroup Id="subject:Science">
						<Name>Science</Name>
					</EventGroup>
					<EventGroup Id="subject:Spanish">
						<Name>Spanish</Name>
					</EventGroup>
					<EventGroup Id="subject:Sport">
						<Name>Sport</Name>
					</EventGroup>
					<EventGroup Id="together:Options 1 of 10A+10B+10C">
						<Name>Options 1 of 10A+10B+10C</Name>
					</EventGroup>
					<EventGroup Id="together:Options 1 of 7A+7B+7C">
						<Name>Options 1 of 7A+7B+7C</Name>
					</EventGroup>
					<EventGroup Id="together:Options 1 of 8A+8B+8C">
						<Name>Options 1 of 8A+8B+8C</Name>
					</EventGroup>
					<EventGroup Id="together:Options 1 of 9A+9B+9C">
						<Name>Options 1 of 9A+9B+9C</Name>
					</EventGroup>
					<EventGroup Id="together:Options 2 of 10A+10B+10C">
						<Name>Options 2 of 10A+10B+10C</Name>
					</EventGroup>
					<EventGroup Id="together:Options 2 of 7A+7B+7C">
						<Name>Options 2 of 7A+7B+7C</Name>
					</EventGroup>
					<EventGroup Id="together:Options 2 of 8A+8B+8C">
						<Name>Options 2 of 8A+8B+8C</Name>
					</EventGroup>
					<EventGroup Id="together:Options 2 of 9A+9B+9C">
						<Name>Options 2 of 9A+9B+9C</Name>
					</EventGroup>
				</EventGroups>
				<Event Id="Spanish 7A+7B+7C">
					<Name>Spanish 7A+7B+7C</Name>
					<Duration>3</Duration>
					<Course Reference="course:Spanish 7A+7B+7C"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="teacher:Spanish teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A|Spanish"/>
						<EventGroup Reference="class:7B|Spanish"/>
						<EventGroup Reference="class:7C|Spanish"/>
						<EventGroup Reference="subject:Spanish"/>
						<EventGroup Reference="together:Options 1 of 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="German 7A+7B+7C">
					<Name>German 7A+7B+7C</Name>
					<Duration>3</Duration>
					<Course Reference="course:German 7A+7B+7C"/>
					<Resources>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="teacher:German teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A|German"/>
						<EventGroup Reference="class:7B|German"/>
						<EventGroup Reference="class:7C|German"/>
						<EventGroup Reference="subject:German"/>
						<EventGroup Reference="together:Options 1 of 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="Latin 7A+7B+7C">
					<Name>Latin 7A+7B+7C</Name>
					<Duration>3</Duration>
					<Course Reference="course:Latin 7A+7B+7C"/>
					<Resources>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:Latin teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A|Latin"/>
						<EventGroup Reference="class:7B|Latin"/>
						<EventGroup Reference="class:7C|Latin"/>
						<EventGroup Reference="subject:Latin"/>
						<EventGroup Reference="together:Options 1 of 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="Drama 7A+7B+7C">
					<Name>Drama 7A+7B+7C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Drama 7A+7B+7C"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:Drama teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Drama"/>
						<EventGroup Reference="together:Options 2 of 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="Design 7A+7B+7C">
					<Name>Design 7A+7B+7C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Design 7A+7B+7C"/>
					<Resources>
						<Resource Reference="teacher:Design teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Design"/>
						<EventGroup Reference="together:Options 2 of 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="Robotics 7A+7B+7C">
					<Name>Robotics 7A+7B+7C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Robotics 7A+7B+7C"/>
					<Resources>
						<Resource Reference="teacher:Robotics teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Robotics"/>
						<EventGroup Reference="together:Options 2 of 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="English 7A">
					<Name>English 7A</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="teacher:English teacher 1"/>
						<Resource Reference="room:Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 7A">
					<Name>Science 7A</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="teacher:Science teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 7A">
					<Name>Art 7A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="teacher:Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 7A">
					<Name>Sport 7A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="teacher:Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 7A">
					<Name>Maths 7A</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="teacher:Maths teacher 1"/>
						<Resource Reference="room:Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 7A">
					<Name>French 7A</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="teacher:French teacher 1"/>
						<Resource Reference="room:Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 7A">
					<Name>History 7A</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="teacher:History teacher 1"/>
						<Resource Reference="room:Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 7A">
					<Name>Geography 7A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="teacher:Geography teacher 1"/>
						<Resource Reference="room:Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 7A">
					<Name>Music 7A</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="room:Room 7A"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 7A">
					<Name>Computing 7A</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 7A"/>
					<Resources>
						<Resource Reference="class:7A|Spanish"/>
						<Resource Reference="class:7A|German"/>
						<Resource Reference="class:7A|Latin"/>
						<Resource Reference="teacher:Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7A"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 7B">
					<Name>English 7B</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="teacher:English teacher 2"/>
						<Resource Reference="room:Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 7B">
					<Name>Science 7B</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="teacher:Science teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 7B">
					<Name>Art 7B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="teacher:Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 7B">
					<Name>Sport 7B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="teacher:Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 7B">
					<Name>Maths 7B</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="teacher:Maths teacher 2"/>
						<Resource Reference="room:Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 7B">
					<Name>French 7B</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="teacher:French teacher 2"/>
						<Resource Reference="room:Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 7B">
					<Name>History 7B</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="teacher:History teacher 2"/>
						<Resource Reference="room:Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 7B">
					<Name>Geography 7B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="teacher:Geography teacher 1"/>
						<Resource Reference="room:Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 7B">
					<Name>Music 7B</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="room:Room 7B"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 7B">
					<Name>Computing 7B</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 7B"/>
					<Resources>
						<Resource Reference="class:7B|Spanish"/>
						<Resource Reference="class:7B|German"/>
						<Resource Reference="class:7B|Latin"/>
						<Resource Reference="teacher:Computing teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7B"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 7C">
					<Name>English 7C</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:English teacher 1"/>
						<Resource Reference="room:Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 7C">
					<Name>Science 7C</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:Science teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 7C">
					<Name>Art 7C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 7C">
					<Name>Sport 7C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 7C">
					<Name>Maths 7C</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:Maths teacher 3"/>
						<Resource Reference="room:Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 7C">
					<Name>French 7C</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:French teacher 3"/>
						<Resource Reference="room:Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 7C">
					<Name>History 7C</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:History teacher 1"/>
						<Resource Reference="room:Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 7C">
					<Name>Geography 7C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:Geography teacher 1"/>
						<Resource Reference="room:Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 7C">
					<Name>Music 7C</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="room:Room 7C"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 7C">
					<Name>Computing 7C</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 7C"/>
					<Resources>
						<Resource Reference="class:7C|Spanish"/>
						<Resource Reference="class:7C|German"/>
						<Resource Reference="class:7C|Latin"/>
						<Resource Reference="teacher:Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:7C"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="Spanish 8A+8B+8C">
					<Name>Spanish 8A+8B+8C</Name>
					<Duration>3</Duration>
					<Course Reference="course:Spanish 8A+8B+8C"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="class:8B"/>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:Spanish teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Spanish"/>
						<EventGroup Reference="together:Options 1 of 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="German 8A+8B+8C">
					<Name>German 8A+8B+8C</Name>
					<Duration>3</Duration>
					<Course Reference="course:German 8A+8B+8C"/>
					<Resources>
						<Resource Reference="teacher:German teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:German"/>
						<EventGroup Reference="together:Options 1 of 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="Latin 8A+8B+8C">
					<Name>Latin 8A+8B+8C</Name>
					<Duration>3</Duration>
					<Course Reference="course:Latin 8A+8B+8C"/>
					<Resources>
						<Resource Reference="teacher:Latin teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Latin"/>
						<EventGroup Reference="together:Options 1 of 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="Drama 8A+8B+8C">
					<Name>Drama 8A+8B+8C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Drama 8A+8B+8C"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="class:8B"/>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:Drama teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Drama"/>
						<EventGroup Reference="together:Options 2 of 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="Design 8A+8B+8C">
					<Name>Design 8A+8B+8C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Design 8A+8B+8C"/>
					<Resources>
						<Resource Reference="teacher:Design teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Design"/>
						<EventGroup Reference="together:Options 2 of 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="Robotics 8A+8B+8C">
					<Name>Robotics 8A+8B+8C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Robotics 8A+8B+8C"/>
					<Resources>
						<Resource Reference="teacher:Robotics teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Robotics"/>
						<EventGroup Reference="together:Options 2 of 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="English 8A">
					<Name>English 8A</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="teacher:English teacher 2"/>
						<Resource Reference="room:Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 8A">
					<Name>Science 8A</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="teacher:Science teacher 4"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 8A">
					<Name>Art 8A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="teacher:Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 8A">
					<Name>Sport 8A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="teacher:Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 8A">
					<Name>Maths 8A</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="teacher:Maths teacher 1"/>
						<Resource Reference="room:Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 8A">
					<Name>French 8A</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="teacher:French teacher 1"/>
						<Resource Reference="room:Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 8A">
					<Name>History 8A</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="teacher:History teacher 1"/>
						<Resource Reference="room:Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 8A">
					<Name>Geography 8A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="teacher:Geography teacher 2"/>
						<Resource Reference="room:Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 8A">
					<Name>Music 8A</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="room:Room 8A"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 8A">
					<Name>Computing 8A</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 8A"/>
					<Resources>
						<Resource Reference="class:8A"/>
						<Resource Reference="teacher:Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8A"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 8B">
					<Name>English 8B</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="teacher:English teacher 3"/>
						<Resource Reference="room:Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 8B">
					<Name>Science 8B</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="teacher:Science teacher 5"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 8B">
					<Name>Art 8B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="teacher:Art teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 8B">
					<Name>Sport 8B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="teacher:Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 8B">
					<Name>Maths 8B</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="teacher:Maths teacher 4"/>
						<Resource Reference="room:Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 8B">
					<Name>French 8B</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="teacher:French teacher 1"/>
						<Resource Reference="room:Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 8B">
					<Name>History 8B</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="teacher:History teacher 1"/>
						<Resource Reference="room:Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 8B">
					<Name>Geography 8B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="teacher:Geography teacher 1"/>
						<Resource Reference="room:Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 8B">
					<Name>Music 8B</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="room:Room 8B"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 8B">
					<Name>Computing 8B</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 8B"/>
					<Resources>
						<Resource Reference="class:8B"/>
						<Resource Reference="teacher:Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8B"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 8C">
					<Name>English 8C</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:English teacher 3"/>
						<Resource Reference="room:Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 8C">
					<Name>Science 8C</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:Science teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 8C">
					<Name>Art 8C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:Art teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 8C">
					<Name>Sport 8C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:Sport teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 8C">
					<Name>Maths 8C</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:Maths teacher 3"/>
						<Resource Reference="room:Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 8C">
					<Name>French 8C</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:French teacher 2"/>
						<Resource Reference="room:Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 8C">
					<Name>History 8C</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:History teacher 2"/>
						<Resource Reference="room:Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 8C">
					<Name>Geography 8C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:Geography teacher 1"/>
						<Resource Reference="room:Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 8C">
					<Name>Music 8C</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="room:Room 8C"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 8C">
					<Name>Computing 8C</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 8C"/>
					<Resources>
						<Resource Reference="class:8C"/>
						<Resource Reference="teacher:Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:8C"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="Spanish 9A+9B+9C">
					<Name>Spanish 9A+9B+9C</Name>
					<Duration>3</Duration>
					<Course Reference="course:Spanish 9A+9B+9C"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="class:9B"/>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:Spanish teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Spanish"/>
						<EventGroup Reference="together:Options 1 of 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="German 9A+9B+9C">
					<Name>German 9A+9B+9C</Name>
					<Duration>3</Duration>
					<Course Reference="course:German 9A+9B+9C"/>
					<Resources>
						<Resource Reference="teacher:German teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:German"/>
						<EventGroup Reference="together:Options 1 of 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="Latin 9A+9B+9C">
					<Name>Latin 9A+9B+9C</Name>
					<Duration>3</Duration>
					<Course Reference="course:Latin 9A+9B+9C"/>
					<Resources>
						<Resource Reference="teacher:Latin teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Latin"/>
						<EventGroup Reference="together:Options 1 of 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="Drama 9A+9B+9C">
					<Name>Drama 9A+9B+9C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Drama 9A+9B+9C"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="class:9B"/>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:Drama teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Drama"/>
						<EventGroup Reference="together:Options 2 of 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="Design 9A+9B+9C">
					<Name>Design 9A+9B+9C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Design 9A+9B+9C"/>
					<Resources>
						<Resource Reference="teacher:Design teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Design"/>
						<EventGroup Reference="together:Options 2 of 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="Robotics 9A+9B+9C">
					<Name>Robotics 9A+9B+9C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Robotics 9A+9B+9C"/>
					<Resources>
						<Resource Reference="teacher:Robotics teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Robotics"/>
						<EventGroup Reference="together:Options 2 of 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="English 9A">
					<Name>English 9A</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="teacher:English teacher 2"/>
						<Resource Reference="room:Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 9A">
					<Name>Science 9A</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="teacher:Science teacher 6"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 9A">
					<Name>Art 9A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="teacher:Art teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 9A">
					<Name>Sport 9A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="teacher:Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 9A">
					<Name>Maths 9A</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="teacher:Maths teacher 4"/>
						<Resource Reference="room:Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 9A">
					<Name>French 9A</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="teacher:French teacher 1"/>
						<Resource Reference="room:Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 9A">
					<Name>History 9A</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="teacher:History teacher 1"/>
						<Resource Reference="room:Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 9A">
					<Name>Geography 9A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="teacher:Geography teacher 3"/>
						<Resource Reference="room:Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 9A">
					<Name>Music 9A</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="room:Room 9A"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 9A">
					<Name>Computing 9A</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 9A"/>
					<Resources>
						<Resource Reference="class:9A"/>
						<Resource Reference="teacher:Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9A"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 9B">
					<Name>English 9B</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="teacher:English teacher 1"/>
						<Resource Reference="room:Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 9B">
					<Name>Science 9B</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="teacher:Science teacher 4"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 9B">
					<Name>Art 9B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="teacher:Art teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 9B">
					<Name>Sport 9B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="teacher:Sport teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 9B">
					<Name>Maths 9B</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="teacher:Maths teacher 3"/>
						<Resource Reference="room:Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 9B">
					<Name>French 9B</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="teacher:French teacher 1"/>
						<Resource Reference="room:Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 9B">
					<Name>History 9B</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="teacher:History teacher 1"/>
						<Resource Reference="room:Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 9B">
					<Name>Geography 9B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="teacher:Geography teacher 1"/>
						<Resource Reference="room:Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 9B">
					<Name>Music 9B</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="room:Room 9B"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 9B">
					<Name>Computing 9B</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 9B"/>
					<Resources>
						<Resource Reference="class:9B"/>
						<Resource Reference="teacher:Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9B"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 9C">
					<Name>English 9C</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:English teacher 4"/>
						<Resource Reference="room:Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 9C">
					<Name>Science 9C</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:Science teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 9C">
					<Name>Art 9C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:Art teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 9C">
					<Name>Sport 9C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:Sport teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 9C">
					<Name>Maths 9C</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:Maths teacher 4"/>
						<Resource Reference="room:Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 9C">
					<Name>French 9C</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:French teacher 2"/>
						<Resource Reference="room:Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 9C">
					<Name>History 9C</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:History teacher 3"/>
						<Resource Reference="room:Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 9C">
					<Name>Geography 9C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:Geography teacher 1"/>
						<Resource Reference="room:Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 9C">
					<Name>Music 9C</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="room:Room 9C"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 9C">
					<Name>Computing 9C</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 9C"/>
					<Resources>
						<Resource Reference="class:9C"/>
						<Resource Reference="teacher:Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:9C"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="Spanish 10A+10B+10C">
					<Name>Spanish 10A+10B+10C</Name>
					<Duration>3</Duration>
					<Course Reference="course:Spanish 10A+10B+10C"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="class:10B"/>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:Spanish teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Spanish"/>
						<EventGroup Reference="together:Options 1 of 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="German 10A+10B+10C">
					<Name>German 10A+10B+10C</Name>
					<Duration>3</Duration>
					<Course Reference="course:German 10A+10B+10C"/>
					<Resources>
						<Resource Reference="teacher:German teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:German"/>
						<EventGroup Reference="together:Options 1 of 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="Latin 10A+10B+10C">
					<Name>Latin 10A+10B+10C</Name>
					<Duration>3</Duration>
					<Course Reference="course:Latin 10A+10B+10C"/>
					<Resources>
						<Resource Reference="teacher:Latin teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Latin"/>
						<EventGroup Reference="together:Options 1 of 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="Drama 10A+10B+10C">
					<Name>Drama 10A+10B+10C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Drama 10A+10B+10C"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="class:10B"/>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:Drama teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Drama"/>
						<EventGroup Reference="together:Options 2 of 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="Design 10A+10B+10C">
					<Name>Design 10A+10B+10C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Design 10A+10B+10C"/>
					<Resources>
						<Resource Reference="teacher:Design teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Design"/>
						<EventGroup Reference="together:Options 2 of 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="Robotics 10A+10B+10C">
					<Name>Robotics 10A+10B+10C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Robotics 10A+10B+10C"/>
					<Resources>
						<Resource Reference="teacher:Robotics teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Robotics"/>
						<EventGroup Reference="together:Options 2 of 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="English 10A">
					<Name>English 10A</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="teacher:English teacher 5"/>
						<Resource Reference="room:Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 10A">
					<Name>Science 10A</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="teacher:Science teacher 6"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 10A">
					<Name>Art 10A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="teacher:Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 10A">
					<Name>Sport 10A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="teacher:Sport teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 10A">
					<Name>Maths 10A</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="teacher:Maths teacher 5"/>
						<Resource Reference="room:Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 10A">
					<Name>French 10A</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="teacher:French teacher 3"/>
						<Resource Reference="room:Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 10A">
					<Name>History 10A</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="teacher:History teacher 3"/>
						<Resource Reference="room:Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 10A">
					<Name>Geography 10A</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="teacher:Geography teacher 1"/>
						<Resource Reference="room:Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 10A">
					<Name>Music 10A</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="room:Room 10A"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 10A">
					<Name>Computing 10A</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 10A"/>
					<Resources>
						<Resource Reference="class:10A"/>
						<Resource Reference="teacher:Computing teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10A"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 10B">
					<Name>English 10B</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="teacher:English teacher 3"/>
						<Resource Reference="room:Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 10B">
					<Name>Science 10B</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="teacher:Science teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 10B">
					<Name>Art 10B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="teacher:Art teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 10B">
					<Name>Sport 10B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="teacher:Sport teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 10B">
					<Name>Maths 10B</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="teacher:Maths teacher 6"/>
						<Resource Reference="room:Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 10B">
					<Name>French 10B</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="teacher:French teacher 3"/>
						<Resource Reference="room:Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 10B">
					<Name>History 10B</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="teacher:History teacher 4"/>
						<Resource Reference="room:Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 10B">
					<Name>Geography 10B</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="teacher:Geography teacher 2"/>
						<Resource Reference="room:Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 10B">
					<Name>Music 10B</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="room:Room 10B"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 10B">
					<Name>Computing 10B</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 10B"/>
					<Resources>
						<Resource Reference="class:10B"/>
						<Resource Reference="teacher:Computing teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10B"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 10C">
					<Name>English 10C</Name>
					<Duration>4</Duration>
					<Course Reference="course:English 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:English teacher 6"/>
						<Resource Reference="room:Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 10C">
					<Name>Science 10C</Name>
					<Duration>4</Duration>
					<Course Reference="course:Science 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:Science teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 10C">
					<Name>Art 10C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Art 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:Art teacher 4"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 10C">
					<Name>Sport 10C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Sport 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:Sport teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 10C">
					<Name>Maths 10C</Name>
					<Duration>4</Duration>
					<Course Reference="course:Maths 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:Maths teacher 7"/>
						<Resource Reference="room:Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 10C">
					<Name>French 10C</Name>
					<Duration>3</Duration>
					<Course Reference="course:French 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:French teacher 4"/>
						<Resource Reference="room:Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:French"/>
					</EventGroups>
				</Event>
				<Event Id="History 10C">
					<Name>History 10C</Name>
					<Duration>2</Duration>
					<Course Reference="course:History 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:History teacher 2"/>
						<Resource Reference="room:Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 10C">
					<Name>Geography 10C</Name>
					<Duration>2</Duration>
					<Course Reference="course:Geography 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:Geography teacher 1"/>
						<Resource Reference="room:Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 10C">
					<Name>Music 10C</Name>
					<Duration>1</Duration>
					<Course Reference="course:Music 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="room:Room 10C"/>
						<Resource>
							<Role>Teacher</Role>
							<ResourceType Reference="Teacher"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 10C">
					<Name>Computing 10C</Name>
					<Duration>1</Duration>
					<Course Reference="course:Computing 10C"/>
					<Resources>
						<Resource Reference="class:10C"/>
						<Resource Reference="teacher:Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="class:10C"/>
						<EventGroup Reference="subject:Computing"/>
					</EventGroups>
				</Event>
			</Events>
			<Constraints>
				<AssignResourceConstraint Id="lessons:teacher#1">
					<Name>Every lesson has a suitable teacher</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Music 7A"/>
							<Event Reference="Music 7B"/>
							<Event Reference="Music 7C"/>
							<Event Reference="Music 8A"/>
							<Event Reference="Music 8B"/>
							<Event Reference="Music 8C"/>
							<Event Reference="Music 9A"/>
							<Event Reference="Music 9B"/>
							<Event Reference="Music 9C"/>
							<Event Reference="Music 10A"/>
							<Event Reference="Music 10B"/>
							<Event Reference="Music 10C"/>
						</Events>
					</AppliesTo>
					<Role>Teacher</Role>
				</AssignResourceConstraint>
				<AssignResourceConstraint Id="lessons:room#1">
					<Name>Every lesson has a suitable room</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Spanish 7A+7B+7C"/>
							<Event Reference="German 7A+7B+7C"/>
							<Event Reference="Latin 7A+7B+7C"/>
							<Event Reference="Drama 7A+7B+7C"/>
							<Event Reference="Design 7A+7B+7C"/>
							<Event Reference="Robotics 7A+7B+7C"/>
							<Event Reference="Science 7A"/>
							<Event Reference="Art 7A"/>
							<Event Reference="Sport 7A"/>
							<Event Reference="Computing 7A"/>
							<Event Reference="Science 7B"/>
							<Event Reference="Art 7B"/>
							<Event Reference="Sport 7B"/>
							<Event Reference="Computing 7B"/>
							<Event Reference="Science 7C"/>
							<Event Reference="Art 7C"/>
							<Event Reference="Sport 7C"/>
							<Event Reference="Computing 7C"/>
							<Event Reference="Spanish 8A+8B+8C"/>
							<Event Reference="German 8A+8B+8C"/>
							<Event Reference="Latin 8A+8B+8C"/>
							<Event Reference="Drama 8A+8B+8C"/>
							<Event Reference="Design 8A+8B+8C"/>
							<Event Reference="Robotics 8A+8B+8C"/>
							<Event Reference="Science 8A"/>
							<Event Reference="Art 8A"/>
							<Event Reference="Sport 8A"/>
							<Event Reference="Computing 8A"/>
							<Event Reference="Science 8B"/>
							<Event Reference="Art 8B"/>
							<Event Reference="Sport 8B"/>
							<Event Reference="Computing 8B"/>
							<Event Reference="Science 8C"/>
							<Event Reference="Art 8C"/>
							<Event Reference="Sport 8C"/>
							<Event Reference="Computing 8C"/>
							<Event Reference="Spanish 9A+9B+9C"/>
							<Event Reference="German 9A+9B+9C"/>
							<Event Reference="Latin 9A+9B+9C"/>
							<Event Reference="Drama 9A+9B+9C"/>
							<Event Reference="Design 9A+9B+9C"/>
							<Event Reference="Robotics 9A+9B+9C"/>
							<Event Reference="Science 9A"/>
							<Event Reference="Art 9A"/>
							<Event Reference="Sport 9A"/>
							<Event Reference="Computing 9A"/>
							<Event Reference="Science 9B"/>
							<Event Reference="Art 9B"/>
							<Event Reference="Sport 9B"/>
							<Event Reference="Computing 9B"/>
							<Event Reference="Science 9C"/>
							<Event Reference="Art 9C"/>
							<Event Reference="Sport 9C"/>
							<Event Reference="Computing 9C"/>
							<Event Reference="Spanish 10A+10B+10C"/>
							<Event Reference="German 10A+10B+10C"/>
							<Event Reference="Latin 10A+10B+10C"/>
							<Event Reference="Drama 10A+10B+10C"/>
							<Event Reference="Design 10A+10B+10C"/>
							<Event Reference="Robotics 10A+10B+10C"/>
							<Event Reference="Science 10A"/>
							<Event Reference="Art 10A"/>
							<Event Reference="Sport 10A"/>
							<Event Reference="Computing 10A"/>
							<Event Reference="Science 10B"/>
							<Event Reference="Art 10B"/>
							<Event Reference="Sport 10B"/>
							<Event Reference="Computing 10B"/>
							<Event Reference="Science 10C"/>
							<Event Reference="Art 10C"/>
							<Event Reference="Sport 10C"/>
							<Event Reference="Computing 10C"/>
						</Events>
					</AppliesTo>
					<Role>Room</Role>
				</AssignResourceConstraint>
				<AssignTimeConstraint Id="lessons:periods#1">
					<Name>Every lesson has its periods</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Spanish 7A+7B+7C"/>
							<Event Reference="German 7A+7B+7C"/>
							<Event Reference="Latin 7A+7B+7C"/>
							<Event Reference="Drama 7A+7B+7C"/>
							<Event Reference="Design 7A+7B+7C"/>
							<Event Reference="Robotics 7A+7B+7C"/>
							<Event Reference="English 7A"/>
							<Event Reference="Science 7A"/>
							<Event Reference="Art 7A"/>
							<Event Reference="Sport 7A"/>
							<Event Reference="Maths 7A"/>
							<Event Reference="French 7A"/>
							<Event Reference="History 7A"/>
							<Event Reference="Geography 7A"/>
							<Event Reference="Music 7A"/>
							<Event Reference="Computing 7A"/>
							<Event Reference="English 7B"/>
							<Event Reference="Science 7B"/>
							<Event Reference="Art 7B"/>
							<Event Reference="Sport 7B"/>
							<Event Reference="Maths 7B"/>
							<Event Reference="French 7B"/>
							<Event Reference="History 7B"/>
							<Event Reference="Geography 7B"/>
							<Event Reference="Music 7B"/>
							<Event Reference="Computing 7B"/>
							<Event Reference="English 7C"/>
							<Event Reference="Science 7C"/>
							<Event Reference="Art 7C"/>
							<Event Reference="Sport 7C"/>
							<Event Reference="Maths 7C"/>
							<Event Reference="French 7C"/>
							<Event Reference="History 7C"/>
							<Event Reference="Geography 7C"/>
							<Event Reference="Music 7C"/>
							<Event Reference="Computing 7C"/>
							<Event Reference="Spanish 8A+8B+8C"/>
							<Event Reference="German 8A+8B+8C"/>
							<Event Reference="Latin 8A+8B+8C"/>
							<Event Reference="Drama 8A+8B+8C"/>
							<Event Reference="Design 8A+8B+8C"/>
							<Event Reference="Robotics 8A+8B+8C"/>
							<Event Reference="English 8A"/>
							<Event Reference="Science 8A"/>
							<Event Reference="Art 8A"/>
							<Event Reference="Sport 8A"/>
							<Event Reference="Maths 8A"/>
							<Event Reference="French 8A"/>
							<Event Reference="History 8A"/>
							<Event Reference="Geography 8A"/>
							<Event Reference="Music 8A"/>
							<Event Reference="Computing 8A"/>
							<Event Reference="English 8B"/>
							<Event Reference="Science 8B"/>
							<Event Reference="Art 8B"/>
							<Event Reference="Sport 8B"/>
							<Event Reference="Maths 8B"/>
							<Event Reference="French 8B"/>
							<Event Reference="History 8B"/>
							<Event Reference="Geography 8B"/>
							<Event Reference="Music 8B"/>
							<Event Reference="Computing 8B"/>
							<Event Reference="English 8C"/>
							<Event Reference="Science 8C"/>
							<Event Reference="Art 8C"/>
							<Event Reference="Sport 8C"/>
							<Event Reference="Maths 8C"/>
							<Event Reference="French 8C"/>
							<Event Reference="History 8C"/>
							<Event Reference="Geography 8C"/>
							<Event Reference="Music 8C"/>
							<Event Reference="Computing 8C"/>
							<Event Reference="Spanish 9A+9B+9C"/>
							<Event Reference="German 9A+9B+9C"/>
							<Event Reference="Latin 9A+9B+9C"/>
							<Event Reference="Drama 9A+9B+9C"/>
							<Event Reference="Design 9A+9B+9C"/>
							<Event Reference="Robotics 9A+9B+9C"/>
							<Event Reference="English 9A"/>
							<Event Reference="Science 9A"/>
							<Event Reference="Art 9A"/>
							<Event Reference="Sport 9A"/>
							<Event Reference="Maths 9A"/>
							<Event Reference="French 9A"/>
							<Event Reference="History 9A"/>
							<Event Reference="Geography 9A"/>
							<Event Reference="Music 9A"/>
							<Event Reference="Computing 9A"/>
							<Event Reference="English 9B"/>
							<Event Reference="Science 9B"/>
							<Event Reference="Art 9B"/>
							<Event Reference="Sport 9B"/>
							<Event Reference="Maths 9B"/>
							<Event Reference="French 9B"/>
							<Event Reference="History 9B"/>
							<Event Reference="Geography 9B"/>
							<Event Reference="Music 9B"/>
							<Event Reference="Computing 9B"/>
							<Event Reference="English 9C"/>
							<Event Reference="Science 9C"/>
							<Event Reference="Art 9C"/>
							<Event Reference="Sport 9C"/>
							<Event Reference="Maths 9C"/>
							<Event Reference="French 9C"/>
							<Event Reference="History 9C"/>
							<Event Reference="Geography 9C"/>
							<Event Reference="Music 9C"/>
							<Event Reference="Computing 9C"/>
							<Event Reference="Spanish 10A+10B+10C"/>
							<Event Reference="German 10A+10B+10C"/>
							<Event Reference="Latin 10A+10B+10C"/>
							<Event Reference="Drama 10A+10B+10C"/>
							<Event Reference="Design 10A+10B+10C"/>
							<Event Reference="Robotics 10A+10B+10C"/>
							<Event Reference="English 10A"/>
							<Event Reference="Science 10A"/>
							<Event Reference="Art 10A"/>
							<Event Reference="Sport 10A"/>
							<Event Reference="Maths 10A"/>
							<Event Reference="French 10A"/>
							<Event Reference="History 10A"/>
							<Event Reference="Geography 10A"/>
							<Event Reference="Music 10A"/>
							<Event Reference="Computing 10A"/>
							<Event Reference="English 10B"/>
							<Event Reference="Science 10B"/>
							<Event Reference="Art 10B"/>
							<Event Reference="Sport 10B"/>
							<Event Reference="Maths 10B"/>
							<Event Reference="French 10B"/>
							<Event Reference="History 10B"/>
							<Event Reference="Geography 10B"/>
							<Event Reference="Music 10B"/>
							<Event Reference="Computing 10B"/>
							<Event Reference="English 10C"/>
							<Event Reference="Science 10C"/>
							<Event Reference="Art 10C"/>
							<Event Reference="Sport 10C"/>
							<Event Reference="Maths 10C"/>
							<Event Reference="French 10C"/>
							<Event Reference="History 10C"/>
							<Event Reference="Geography 10C"/>
							<Event Reference="Music 10C"/>
							<Event Reference="Computing 10C"/>
						</Events>
					</AppliesTo>
				</AssignTimeConstraint>
				<SplitEventsConstraint Id="lessons:lengths#1">
					<Name>Singles, doubles and triples are as planned</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Spanish 7A+7B+7C"/>
							<Event Reference="German 7A+7B+7C"/>
							<Event Reference="Latin 7A+7B+7C"/>
							<Event Reference="Maths 7A"/>
							<Event Reference="French 7A"/>
							<Event Reference="History 7A"/>
							<Event Reference="Geography 7A"/>
							<Event Reference="Music 7A"/>
							<Event Reference="Computing 7A"/>
							<Event Reference="Maths 7B"/>
							<Event Reference="French 7B"/>
							<Event Reference="History 7B"/>
							<Event Reference="Geography 7B"/>
							<Event Reference="Music 7B"/>
							<Event Reference="Computing 7B"/>
							<Event Reference="Maths 7C"/>
							<Event Reference="French 7C"/>
							<Event Reference="History 7C"/>
							<Event Reference="Geography 7C"/>
							<Event Reference="Music 7C"/>
							<Event Reference="Computing 7C"/>
							<Event Reference="Spanish 8A+8B+8C"/>
							<Event Reference="German 8A+8B+8C"/>
							<Event Reference="Latin 8A+8B+8C"/>
							<Event Reference="Maths 8A"/>
							<Event Reference="French 8A"/>
							<Event Reference="History 8A"/>
							<Event Reference="Geography 8A"/>
							<Event Reference="Music 8A"/>
							<Event Reference="Computing 8A"/>
							<Event Reference="Maths 8B"/>
							<Event Reference="French 8B"/>
							<Event Reference="History 8B"/>
							<Event Reference="Geography 8B"/>
							<Event Reference="Music 8B"/>
							<Event Reference="Computing 8B"/>
							<Event Reference="Maths 8C"/>
							<Event Reference="French 8C"/>
							<Event Reference="History 8C"/>
							<Event Reference="Geography 8C"/>
							<Event Reference="Music 8C"/>
							<Event Reference="Computing 8C"/>
							<Event Reference="Spanish 9A+9B+9C"/>
							<Event Reference="German 9A+9B+9C"/>
							<Event Reference="Latin 9A+9B+9C"/>
							<Event Reference="Maths 9A"/>
							<Event Reference="French 9A"/>
							<Event Reference="History 9A"/>
							<Event Reference="Geography 9A"/>
							<Event Reference="Music 9A"/>
							<Event Reference="Computing 9A"/>
							<Event Reference="Maths 9B"/>
							<Event Reference="French 9B"/>
							<Event Reference="History 9B"/>
							<Event Reference="Geography 9B"/>
							<Event Reference="Music 9B"/>
							<Event Reference="Computing 9B"/>
							<Event Reference="Maths 9C"/>
							<Event Reference="French 9C"/>
							<Event Reference="History 9C"/>
							<Event Reference="Geography 9C"/>
							<Event Reference="Music 9C"/>
							<Event Reference="Computing 9C"/>
							<Event Reference="Spanish 10A+10B+10C"/>
							<Event Reference="German 10A+10B+10C"/>
							<Event Reference="Latin 10A+10B+10C"/>
							<Event Reference="Maths 10A"/>
							<Event Reference="French 10A"/>
							<Event Reference="History 10A"/>
							<Event Reference="Geography 10A"/>
							<Event Reference="Music 10A"/>
							<Event Reference="Computing 10A"/>
							<Event Reference="Maths 10B"/>
							<Event Reference="French 10B"/>
							<Event Reference="History 10B"/>
							<Event Reference="Geography 10B"/>
							<Event Reference="Music 10B"/>
							<Event Reference="Computing 10B"/>
							<Event Reference="Maths 10C"/>
							<Event Reference="French 10C"/>
							<Event Reference="History 10C"/>
							<Event Reference="Geography 10C"/>
							<Event Reference="Music 10C"/>
							<Event Reference="Computing 10C"/>
						</Events>
					</AppliesTo>
					<MinimumDuration>1</MinimumDuration>
					<MaximumDuration>1</MaximumDuration>
					<MinimumAmount>1</MinimumAmount>
					<MaximumAmount>4096</MaximumAmount>
				</SplitEventsConstraint>
				<SplitEventsConstraint Id="lessons:lengths#2">
					<Name>Singles, doubles and triples are as planned</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Drama 7A+7B+7C"/>
							<Event Reference="Design 7A+7B+7C"/>
							<Event Reference="Robotics 7A+7B+7C"/>
							<Event Reference="English 7A"/>
							<Event Reference="Science 7A"/>
							<Event Reference="Art 7A"/>
							<Event Reference="Sport 7A"/>
							<Event Reference="English 7B"/>
							<Event Reference="Science 7B"/>
							<Event Reference="Art 7B"/>
							<Event Reference="Sport 7B"/>
							<Event Reference="English 7C"/>
							<Event Reference="Science 7C"/>
							<Event Reference="Art 7C"/>
							<Event Reference="Sport 7C"/>
							<Event Reference="Drama 8A+8B+8C"/>
							<Event Reference="Design 8A+8B+8C"/>
							<Event Reference="Robotics 8A+8B+8C"/>
							<Event Reference="English 8A"/>
							<Event Reference="Science 8A"/>
							<Event Reference="Art 8A"/>
							<Event Reference="Sport 8A"/>
							<Event Reference="English 8B"/>
							<Event Reference="Science 8B"/>
							<Event Reference="Art 8B"/>
							<Event Reference="Sport 8B"/>
							<Event Reference="English 8C"/>
							<Event Reference="Science 8C"/>
							<Event Reference="Art 8C"/>
							<Event Reference="Sport 8C"/>
							<Event Reference="Drama 9A+9B+9C"/>
							<Event Reference="Design 9A+9B+9C"/>
							<Event Reference="Robotics 9A+9B+9C"/>
							<Event Reference="English 9A"/>
							<Event Reference="Science 9A"/>
							<Event Reference="Art 9A"/>
							<Event Reference="Sport 9A"/>
							<Event Reference="English 9B"/>
							<Event Reference="Science 9B"/>
							<Event Reference="Art 9B"/>
							<Event Reference="Sport 9B"/>
							<Event Reference="English 9C"/>
							<Event Reference="Science 9C"/>
							<Event Reference="Art 9C"/>
							<Event Reference="Sport 9C"/>
							<Event Reference="Drama 10A+10B+10C"/>
							<Event Reference="Design 10A+10B+10C"/>
							<Event Reference="Robotics 10A+10B+10C"/>
							<Event Reference="English 10A"/>
							<Event Reference="Science 10A"/>
							<Event Reference="Art 10A"/>
							<Event Reference="Sport 10A"/>
							<Event Reference="English 10B"/>
							<Event Reference="Science 10B"/>
							<Event Reference="Art 10B"/>
							<Event Reference="Sport 10B"/>
							<Event Reference="English 10C"/>
							<Event Reference="Science 10C"/>
							<Event Reference="Art 10C"/>
							<Event Reference="Sport 10C"/>
						</Events>
					</AppliesTo>
					<MinimumDuration>1</MinimumDuration>
					<MaximumDuration>2</MaximumDuration>
					<MinimumAmount>1</MinimumAmount>
					<MaximumAmount>4096</MaximumAmount>
				</SplitEventsConstraint>
				<DistributeSplitEventsConstraint Id="lessons:lengths#3">
					<Name>Singles, doubles and triples are as planned</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="English 7A"/>
							<Event Reference="English 7B"/>
							<Event Reference="English 7C"/>
							<Event Reference="English 8A"/>
							<Event Reference="English 8B"/>
							<Event Reference="English 8C"/>
							<Event Reference="English 9A"/>
							<Event Reference="English 9B"/>
							<Event Reference="English 9C"/>
							<Event Reference="English 10A"/>
							<Event Reference="English 10B"/>
							<Event Reference="English 10C"/>
						</Events>
					</AppliesTo>
					<Duration>2</Duration>
					<Minimum>0</Minimum>
					<Maximum>2</Maximum>
				</DistributeSplitEventsConstraint>
				<DistributeSplitEventsConstraint Id="lessons:lengths#4">
					<Name>Singles, doubles and triples are as planned</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Drama 7A+7B+7C"/>
							<Event Reference="Design 7A+7B+7C"/>
							<Event Reference="Robotics 7A+7B+7C"/>
							<Event Reference="Science 7A"/>
							<Event Reference="Art 7A"/>
							<Event Reference="Sport 7A"/>
							<Event Reference="Science 7B"/>
							<Event Reference="Art 7B"/>
							<Event Reference="Sport 7B"/>
							<Event Reference="Science 7C"/>
							<Event Reference="Art 7C"/>
							<Event Reference="Sport 7C"/>
							<Event Reference="Drama 8A+8B+8C"/>
							<Event Reference="Design 8A+8B+8C"/>
							<Event Reference="Robotics 8A+8B+8C"/>
							<Event Reference="Science 8A"/>
							<Event Reference="Art 8A"/>
							<Event Reference="Sport 8A"/>
							<Event Reference="Science 8B"/>
							<Event Reference="Art 8B"/>
							<Event Reference="Sport 8B"/>
							<Event Reference="Science 8C"/>
							<Event Reference="Art 8C"/>
							<Event Reference="Sport 8C"/>
							<Event Reference="Drama 9A+9B+9C"/>
							<Event Reference="Design 9A+9B+9C"/>
							<Event Reference="Robotics 9A+9B+9C"/>
							<Event Reference="Science 9A"/>
							<Event Reference="Art 9A"/>
							<Event Reference="Sport 9A"/>
							<Event Reference="Science 9B"/>
							<Event Reference="Art 9B"/>
							<Event Reference="Sport 9B"/>
							<Event Reference="Science 9C"/>
							<Event Reference="Art 9C"/>
							<Event Reference="Sport 9C"/>
							<Event Reference="Drama 10A+10B+10C"/>
							<Event Reference="Design 10A+10B+10C"/>
							<Event Reference="Robotics 10A+10B+10C"/>
							<Event Reference="Science 10A"/>
							<Event Reference="Art 10A"/>
							<Event Reference="Sport 10A"/>
							<Event Reference="Science 10B"/>
							<Event Reference="Art 10B"/>
							<Event Reference="Sport 10B"/>
							<Event Reference="Science 10C"/>
							<Event Reference="Art 10C"/>
							<Event Reference="Sport 10C"/>
						</Events>
					</AppliesTo>
					<Duration>2</Duration>
					<Minimum>1</Minimum>
					<Maximum>1</Maximum>
				</DistributeSplitEventsConstraint>
				<DistributeSplitEventsConstraint Id="rule:8#1">
					<Name>English: doubles, at least 1</Name>
					<Required>false</Required>
					<Weight>2</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="English 7A"/>
							<Event Reference="English 7B"/>
							<Event Reference="English 7C"/>
							<Event Reference="English 8A"/>
							<Event Reference="English 8B"/>
							<Event Reference="English 8C"/>
							<Event Reference="English 9A"/>
							<Event Reference="English 9B"/>
							<Event Reference="English 9C"/>
							<Event Reference="English 10A"/>
							<Event Reference="English 10B"/>
							<Event Reference="English 10C"/>
						</Events>
					</AppliesTo>
					<Duration>2</Duration>
					<Minimum>1</Minimum>
					<Maximum>100000</Maximum>
				</DistributeSplitEventsConstraint>
				<PreferResourcesConstraint Id="lessons:teacher#2">
					<Name>Every lesson has a suitable teacher</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Music 7A"/>
							<Event Reference="Music 7B"/>
							<Event Reference="Music 7C"/>
							<Event Reference="Music 8A"/>
							<Event Reference="Music 8B"/>
							<Event Reference="Music 8C"/>
							<Event Reference="Music 9A"/>
							<Event Reference="Music 9B"/>
							<Event Reference="Music 9C"/>
							<Event Reference="Music 10A"/>
							<Event Reference="Music 10B"/>
							<Event Reference="Music 10C"/>
						</Events>
					</AppliesTo>
					<Resources>
						<Resource Reference="teacher:Music teacher 1"/>
						<Resource Reference="teacher:Music teacher 2"/>
					</Resources>
					<Role>Teacher</Role>
				</PreferResourcesConstraint>
				<PreferResourcesConstraint Id="lessons:room#2">
					<Name>Every lesson has a suitable room</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Robotics 7A+7B+7C"/>
							<Event Reference="Computing 7A"/>
							<Event Reference="Computing 7B"/>
							<Event Reference="Computing 7C"/>
							<Event Reference="Robotics 8A+8B+8C"/>
							<Event Reference="Computing 8A"/>
							<Event Reference="Computing 8B"/>
							<Event Reference="Computing 8C"/>
							<Event Reference="Robotics 9A+9B+9C"/>
							<Event Reference="Computing 9A"/>
							<Event Reference="Computing 9B"/>
							<Event Reference="Computing 9C"/>
							<Event Reference="Robotics 10A+10B+10C"/>
							<Event Reference="Computing 10A"/>
							<Event Reference="Computing 10B"/>
							<Event Reference="Computing 10C"/>
						</Events>
					</AppliesTo>
					<Resources>
						<Resource Reference="room:Computer room 1"/>
						<Resource Reference="room:Computer room 2"/>
						<Resource Reference="room:Computer room 3"/>
					</Resources>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferResourcesConstraint Id="lessons:room#3">
					<Name>Every lesson has a suitable room</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Sport 7A"/>
							<Event Reference="Sport 7B"/>
							<Event Reference="Sport 7C"/>
							<Event Reference="Sport 8A"/>
							<Event Reference="Sport 8B"/>
							<Event Reference="Sport 8C"/>
							<Event Reference="Sport 9A"/>
							<Event Reference="Sport 9B"/>
							<Event Reference="Sport 9C"/>
							<Event Reference="Sport 10A"/>
							<Event Reference="Sport 10B"/>
							<Event Reference="Sport 10C"/>
						</Events>
					</AppliesTo>
					<Resources>
						<Resource Reference="room:Gym 1"/>
						<Resource Reference="room:Gym 2"/>
						<Resource Reference="room:Gym 3"/>
					</Resources>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferResourcesConstraint Id="lessons:room#4">
					<Name>Every lesson has a suitable room</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Science 7A"/>
							<Event Reference="Science 7B"/>
							<Event Reference="Science 7C"/>
							<Event Reference="Science 8A"/>
							<Event Reference="Science 8B"/>
							<Event Reference="Science 8C"/>
							<Event Reference="Science 9A"/>
							<Event Reference="Science 9B"/>
							<Event Reference="Science 9C"/>
							<Event Reference="Science 10A"/>
							<Event Reference="Science 10B"/>
							<Event Reference="Science 10C"/>
						</Events>
					</AppliesTo>
					<Resources>
						<Resource Reference="room:Lab 1"/>
						<Resource Reference="room:Lab 2"/>
						<Resource Reference="room:Lab 3"/>
						<Resource Reference="room:Lab 4"/>
						<Resource Reference="room:Lab 5"/>
					</Resources>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferResourcesConstraint Id="lessons:room#5">
					<Name>Every lesson has a suitable room</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Spanish 7A+7B+7C"/>
							<Event Reference="German 7A+7B+7C"/>
							<Event Reference="Latin 7A+7B+7C"/>
							<Event Reference="Drama 7A+7B+7C"/>
							<Event Reference="Spanish 8A+8B+8C"/>
							<Event Reference="German 8A+8B+8C"/>
							<Event Reference="Latin 8A+8B+8C"/>
							<Event Reference="Drama 8A+8B+8C"/>
							<Event Reference="Spanish 9A+9B+9C"/>
							<Event Reference="German 9A+9B+9C"/>
							<Event Reference="Latin 9A+9B+9C"/>
							<Event Reference="Drama 9A+9B+9C"/>
							<Event Reference="Spanish 10A+10B+10C"/>
							<Event Reference="German 10A+10B+10C"/>
							<Event Reference="Latin 10A+10B+10C"/>
							<Event Reference="Drama 10A+10B+10C"/>
						</Events>
					</AppliesTo>
					<Resources>
						<Resource Reference="room:Seminar room 1"/>
						<Resource Reference="room:Seminar room 2"/>
						<Resource Reference="room:Seminar room 3"/>
						<Resource Reference="room:Seminar room 4"/>
					</Resources>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferResourcesConstraint Id="lessons:room#6">
					<Name>Every lesson has a suitable room</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Design 7A+7B+7C"/>
							<Event Reference="Art 7A"/>
							<Event Reference="Art 7B"/>
							<Event Reference="Art 7C"/>
							<Event Reference="Design 8A+8B+8C"/>
							<Event Reference="Art 8A"/>
							<Event Reference="Art 8B"/>
							<Event Reference="Art 8C"/>
							<Event Reference="Design 9A+9B+9C"/>
							<Event Reference="Art 9A"/>
							<Event Reference="Art 9B"/>
							<Event Reference="Art 9C"/>
							<Event Reference="Design 10A+10B+10C"/>
							<Event Reference="Art 10A"/>
							<Event Reference="Art 10B"/>
							<Event Reference="Art 10C"/>
						</Events>
					</AppliesTo>
					<Resources>
						<Resource Reference="room:Studio 1"/>
						<Resource Reference="room:Studio 2"/>
						<Resource Reference="room:Studio 3"/>
						<Resource Reference="room:Studio 4"/>
					</Resources>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferTimesConstraint Id="rule:9#1">
					<Name>Maths: preferred times, morning</Name>
					<Required>false</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Maths 7A"/>
							<Event Reference="Maths 7B"/>
							<Event Reference="Maths 7C"/>
							<Event Reference="Maths 8A"/>
							<Event Reference="Maths 8B"/>
							<Event Reference="Maths 8C"/>
							<Event Reference="Maths 9A"/>
							<Event Reference="Maths 9B"/>
							<Event Reference="Maths 9C"/>
							<Event Reference="Maths 10A"/>
							<Event Reference="Maths 10B"/>
							<Event Reference="Maths 10C"/>
						</Events>
					</AppliesTo>
					<Times>
						<Time Reference="Monday 1"/>
						<Time Reference="Monday 2"/>
						<Time Reference="Monday 3"/>
						<Time Reference="Monday 4"/>
						<Time Reference="Tuesday 1"/>
						<Time Reference="Tuesday 2"/>
						<Time Reference="Tuesday 3"/>
						<Time Reference="Tuesday 4"/>
						<Time Reference="Wednesday 1"/>
						<Time Reference="Wednesday 2"/>
						<Time Reference="Wednesday 3"/>
						<Time Reference="Wednesday 4"/>
						<Time Reference="Thursday 1"/>
						<Time Reference="Thursday 2"/>
						<Time Reference="Thursday 3"/>
						<Time Reference="Thursday 4"/>
						<Time Reference="Friday 1"/>
						<Time Reference="Friday 2"/>
						<Time Reference="Friday 3"/>
						<Time Reference="Friday 4"/>
					</Times>
					<Duration>1</Duration>
				</PreferTimesConstraint>
				<PreferTimesConstraint Id="lessons:lengths#5">
					<Name>Singles, doubles and triples are as planned</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Events>
							<Event Reference="Drama 7A+7B+7C"/>
							<Event Reference="Design 7A+7B+7C"/>
							<Event Reference="Robotics 7A+7B+7C"/>
							<Event Reference="English 7A"/>
							<Event Reference="Science 7A"/>
							<Event Reference="Art 7A"/>
							<Event Reference="Sport 7A"/>
							<Event Reference="English 7B"/>
							<Event Reference="Science 7B"/>
							<Event Reference="Art 7B"/>
							<Event Reference="Sport 7B"/>
							<Event Reference="English 7C"/>
							<Event Reference="Science 7C"/>
							<Event Reference="Art 7C"/>
							<Event Reference="Sport 7C"/>
							<Event Reference="Drama 8A+8B+8C"/>
							<Event Reference="Design 8A+8B+8C"/>
							<Event Reference="Robotics 8A+8B+8C"/>
							<Event Reference="English 8A"/>
							<Event Reference="Science 8A"/>
							<Event Reference="Art 8A"/>
							<Event Reference="Sport 8A"/>
							<Event Reference="English 8B"/>
							<Event Reference="Science 8B"/>
							<Event Reference="Art 8B"/>
							<Event Reference="Sport 8B"/>
							<Event Reference="English 8C"/>
							<Event Reference="Science 8C"/>
							<Event Reference="Art 8C"/>
							<Event Reference="Sport 8C"/>
							<Event Reference="Drama 9A+9B+9C"/>
							<Event Reference="Design 9A+9B+9C"/>
							<Event Reference="Robotics 9A+9B+9C"/>
							<Event Reference="English 9A"/>
							<Event Reference="Science 9A"/>
							<Event Reference="Art 9A"/>
							<Event Reference="Sport 9A"/>
							<Event Reference="English 9B"/>
							<Event Reference="Science 9B"/>
							<Event Reference="Art 9B"/>
							<Event Reference="Sport 9B"/>
							<Event Reference="English 9C"/>
							<Event Reference="Science 9C"/>
							<Event Reference="Art 9C"/>
							<Event Reference="Sport 9C"/>
							<Event Reference="Drama 10A+10B+10C"/>
							<Event Reference="Design 10A+10B+10C"/>
							<Event Reference="Robotics 10A+10B+10C"/>
							<Event Reference="English 10A"/>
							<Event Reference="Science 10A"/>
							<Event Reference="Art 10A"/>
							<Event Reference="Sport 10A"/>
							<Event Reference="English 10B"/>
							<Event Reference="Science 10B"/>
							<Event Reference="Art 10B"/>
							<Event Reference="Sport 10B"/>
							<Event Reference="English 10C"/>
							<Event Reference="Science 10C"/>
							<Event Reference="Art 10C"/>
							<Event Reference="Sport 10C"/>
						</Events>
					</AppliesTo>
					<Times>
						<Time Reference="Monday 1"/>
						<Time Reference="Monday 3"/>
						<Time Reference="Monday 5"/>
						<Time Reference="Monday 6"/>
						<Time Reference="Tuesday 1"/>
						<Time Reference="Tuesday 3"/>
						<Time Reference="Tuesday 5"/>
						<Time Reference="Tuesday 6"/>
						<Time Reference="Wednesday 1"/>
						<Time Reference="Wednesday 3"/>
						<Time Reference="Wednesday 5"/>
						<Time Reference="Wednesday 6"/>
						<Time Reference="Thursday 1"/>
						<Time Reference="Thursday 3"/>
						<Time Reference="Thursday 5"/>
						<Time Reference="Thursday 6"/>
						<Time Reference="Friday 1"/>
						<Time Reference="Friday 3"/>
						<Time Reference="Friday 5"/>
						<Time Reference="Friday 6"/>
					</Times>
					<Duration>2</Duration>
				</PreferTimesConstraint>
				<AvoidSplitAssignmentsConstraint Id="lessons:teacher#3">
					<Name>Every lesson has a suitable teacher</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="course:Music 7A"/>
							<EventGroup Reference="course:Music 7B"/>
							<EventGroup Reference="course:Music 7C"/>
							<EventGroup Reference="course:Music 8A"/>
							<EventGroup Reference="course:Music 8B"/>
							<EventGroup Reference="course:Music 8C"/>
							<EventGroup Reference="course:Music 9A"/>
							<EventGroup Reference="course:Music 9B"/>
							<EventGroup Reference="course:Music 9C"/>
							<EventGroup Reference="course:Music 10A"/>
							<EventGroup Reference="course:Music 10B"/>
							<EventGroup Reference="course:Music 10C"/>
						</EventGroups>
					</AppliesTo>
					<Role>Teacher</Role>
				</AvoidSplitAssignmentsConstraint>
				<SpreadEventsConstraint Id="rule:4#1">
					<Name>all lessons: spread, at most 1</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="course:Spanish 7A+7B+7C"/>
							<EventGroup Reference="course:German 7A+7B+7C"/>
							<EventGroup Reference="course:Latin 7A+7B+7C"/>
							<EventGroup Reference="course:Drama 7A+7B+7C"/>
							<EventGroup Reference="course:Design 7A+7B+7C"/>
							<EventGroup Reference="course:Robotics 7A+7B+7C"/>
							<EventGroup Reference="course:English 7A"/>
							<EventGroup Reference="course:Science 7A"/>
							<EventGroup Reference="course:Art 7A"/>
							<EventGroup Reference="course:Sport 7A"/>
							<EventGroup Reference="course:Maths 7A"/>
							<EventGroup Reference="course:French 7A"/>
							<EventGroup Reference="course:History 7A"/>
							<EventGroup Reference="course:Geography 7A"/>
							<EventGroup Reference="course:Music 7A"/>
							<EventGroup Reference="course:Computing 7A"/>
							<EventGroup Reference="course:English 7B"/>
							<EventGroup Reference="course:Science 7B"/>
							<EventGroup Reference="course:Art 7B"/>
							<EventGroup Reference="course:Sport 7B"/>
							<EventGroup Reference="course:Maths 7B"/>
							<EventGroup Reference="course:French 7B"/>
							<EventGroup Reference="course:History 7B"/>
							<EventGroup Reference="course:Geography 7B"/>
							<EventGroup Reference="course:Music 7B"/>
							<EventGroup Reference="course:Computing 7B"/>
							<EventGroup Reference="course:English 7C"/>
							<EventGroup Reference="course:Science 7C"/>
							<EventGroup Reference="course:Art 7C"/>
							<EventGroup Reference="course:Sport 7C"/>
							<EventGroup Reference="course:Maths 7C"/>
							<EventGroup Reference="course:French 7C"/>
							<EventGroup Reference="course:History 7C"/>
							<EventGroup Reference="course:Geography 7C"/>
							<EventGroup Reference="course:Music 7C"/>
							<EventGroup Reference="course:Computing 7C"/>
							<EventGroup Reference="course:Spanish 8A+8B+8C"/>
							<EventGroup Reference="course:German 8A+8B+8C"/>
							<EventGroup Reference="course:Latin 8A+8B+8C"/>
							<EventGroup Reference="course:Drama 8A+8B+8C"/>
							<EventGroup Reference="course:Design 8A+8B+8C"/>
							<EventGroup Reference="course:Robotics 8A+8B+8C"/>
							<EventGroup Reference="course:English 8A"/>
							<EventGroup Reference="course:Science 8A"/>
							<EventGroup Reference="course:Art 8A"/>
							<EventGroup Reference="course:Sport 8A"/>
							<EventGroup Reference="course:Maths 8A"/>
							<EventGroup Reference="course:French 8A"/>
							<EventGroup Reference="course:History 8A"/>
							<EventGroup Reference="course:Geography 8A"/>
							<EventGroup Reference="course:Music 8A"/>
							<EventGroup Reference="course:Computing 8A"/>
							<EventGroup Reference="course:English 8B"/>
							<EventGroup Reference="course:Science 8B"/>
							<EventGroup Reference="course:Art 8B"/>
							<EventGroup Reference="course:Sport 8B"/>
							<EventGroup Reference="course:Maths 8B"/>
							<EventGroup Reference="course:French 8B"/>
							<EventGroup Reference="course:History 8B"/>
							<EventGroup Reference="course:Geography 8B"/>
							<EventGroup Reference="course:Music 8B"/>
							<EventGroup Reference="course:Computing 8B"/>
							<EventGroup Reference="course:English 8C"/>
							<EventGroup Reference="course:Science 8C"/>
							<EventGroup Reference="course:Art 8C"/>
							<EventGroup Reference="course:Sport 8C"/>
							<EventGroup Reference="course:Maths 8C"/>
							<EventGroup Reference="course:French 8C"/>
							<EventGroup Reference="course:History 8C"/>
							<EventGroup Reference="course:Geography 8C"/>
							<EventGroup Reference="course:Music 8C"/>
							<EventGroup Reference="course:Computing 8C"/>
							<EventGroup Reference="course:Spanish 9A+9B+9C"/>
							<EventGroup Reference="course:German 9A+9B+9C"/>
							<EventGroup Reference="course:Latin 9A+9B+9C"/>
							<EventGroup Reference="course:Drama 9A+9B+9C"/>
							<EventGroup Reference="course:Design 9A+9B+9C"/>
							<EventGroup Reference="course:Robotics 9A+9B+9C"/>
							<EventGroup Reference="course:English 9A"/>
							<EventGroup Reference="course:Science 9A"/>
							<EventGroup Reference="course:Art 9A"/>
							<EventGroup Reference="course:Sport 9A"/>
							<EventGroup Reference="course:Maths 9A"/>
							<EventGroup Reference="course:French 9A"/>
							<EventGroup Reference="course:History 9A"/>
							<EventGroup Reference="course:Geography 9A"/>
							<EventGroup Reference="course:Music 9A"/>
							<EventGroup Reference="course:Computing 9A"/>
							<EventGroup Reference="course:English 9B"/>
							<EventGroup Reference="course:Science 9B"/>
							<EventGroup Reference="course:Art 9B"/>
							<EventGroup Reference="course:Sport 9B"/>
							<EventGroup Reference="course:Maths 9B"/>
							<EventGroup Reference="course:French 9B"/>
							<EventGroup Reference="course:History 9B"/>
							<EventGroup Reference="course:Geography 9B"/>
							<EventGroup Reference="course:Music 9B"/>
							<EventGroup Reference="course:Computing 9B"/>
							<EventGroup Reference="course:English 9C"/>
							<EventGroup Reference="course:Science 9C"/>
							<EventGroup Reference="course:Art 9C"/>
							<EventGroup Reference="course:Sport 9C"/>
							<EventGroup Reference="course:Maths 9C"/>
							<EventGroup Reference="course:French 9C"/>
							<EventGroup Reference="course:History 9C"/>
							<EventGroup Reference="course:Geography 9C"/>
							<EventGroup Reference="course:Music 9C"/>
							<EventGroup Reference="course:Computing 9C"/>
							<EventGroup Reference="course:Spanish 10A+10B+10C"/>
							<EventGroup Reference="course:German 10A+10B+10C"/>
							<EventGroup Reference="course:Latin 10A+10B+10C"/>
							<EventGroup Reference="course:Drama 10A+10B+10C"/>
							<EventGroup Reference="course:Design 10A+10B+10C"/>
							<EventGroup Reference="course:Robotics 10A+10B+10C"/>
							<EventGroup Reference="course:English 10A"/>
							<EventGroup Reference="course:Science 10A"/>
							<EventGroup Reference="course:Art 10A"/>
							<EventGroup Reference="course:Sport 10A"/>
							<EventGroup Reference="course:Maths 10A"/>
							<EventGroup Reference="course:French 10A"/>
							<EventGroup Reference="course:History 10A"/>
							<EventGroup Reference="course:Geography 10A"/>
							<EventGroup Reference="course:Music 10A"/>
							<EventGroup Reference="course:Computing 10A"/>
							<EventGroup Reference="course:English 10B"/>
							<EventGroup Reference="course:Science 10B"/>
							<EventGroup Reference="course:Art 10B"/>
							<EventGroup Reference="course:Sport 10B"/>
							<EventGroup Reference="course:Maths 10B"/>
							<EventGroup Reference="course:French 10B"/>
							<EventGroup Reference="course:History 10B"/>
							<EventGroup Reference="course:Geography 10B"/>
							<EventGroup Reference="course:Music 10B"/>
							<EventGroup Reference="course:Computing 10B"/>
							<EventGroup Reference="course:English 10C"/>
							<EventGroup Reference="course:Science 10C"/>
							<EventGroup Reference="course:Art 10C"/>
							<EventGroup Reference="course:Sport 10C"/>
							<EventGroup Reference="course:Maths 10C"/>
							<EventGroup Reference="course:French 10C"/>
							<EventGroup Reference="course:History 10C"/>
							<EventGroup Reference="course:Geography 10C"/>
							<EventGroup Reference="course:Music 10C"/>
							<EventGroup Reference="course:Computing 10C"/>
						</EventGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="times:2">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
						<TimeGroup Reference="times:4">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
						<TimeGroup Reference="times:6">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
						<TimeGroup Reference="times:8">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
						<TimeGroup Reference="times:10">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
					</TimeGroups>
				</SpreadEventsConstraint>
				<LinkEventsConstraint Id="lessons:together#1">
					<Name>Lessons run together</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="together:Options 1 of 7A+7B+7C"/>
						</EventGroups>
					</AppliesTo>
				</LinkEventsConstraint>
				<LinkEventsConstraint Id="lessons:together, sharing#1">
					<Name>Lessons run together</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="together:Options 2 of 7A+7B+7C"/>
							<EventGroup Reference="together:Options 1 of 8A+8B+8C"/>
							<EventGroup Reference="together:Options 2 of 8A+8B+8C"/>
							<EventGroup Reference="together:Options 1 of 9A+9B+9C"/>
							<EventGroup Reference="together:Options 2 of 9A+9B+9C"/>
							<EventGroup Reference="together:Options 1 of 10A+10B+10C"/>
							<EventGroup Reference="together:Options 2 of 10A+10B+10C"/>
						</EventGroups>
					</AppliesTo>
				</LinkEventsConstraint>
				<AvoidClashesConstraint Id="lessons:clashes#1">
					<Name>Nobody is in two lessons at once</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Spanish teacher 1"/>
							<Resource Reference="teacher:German teacher 1"/>
							<Resource Reference="teacher:Latin teacher 1"/>
							<Resource Reference="teacher:Drama teacher 1"/>
							<Resource Reference="teacher:Design teacher 1"/>
							<Resource Reference="teacher:Robotics teacher 1"/>
							<Resource Reference="teacher:English teacher 1"/>
							<Resource Reference="teacher:Science teacher 1"/>
							<Resource Reference="teacher:Art teacher 1"/>
							<Resource Reference="teacher:Sport teacher 1"/>
							<Resource Reference="teacher:Maths teacher 1"/>
							<Resource Reference="teacher:French teacher 1"/>
							<Resource Reference="teacher:History teacher 1"/>
							<Resource Reference="teacher:Geography teacher 1"/>
							<Resource Reference="teacher:Music teacher 1"/>
							<Resource Reference="teacher:Computing teacher 1"/>
							<Resource Reference="teacher:English teacher 2"/>
							<Resource Reference="teacher:Science teacher 2"/>
							<Resource Reference="teacher:Maths teacher 2"/>
							<Resource Reference="teacher:French teacher 2"/>
							<Resource Reference="teacher:History teacher 2"/>
							<Resource Reference="teacher:Computing teacher 2"/>
							<Resource Reference="teacher:Science teacher 3"/>
							<Resource Reference="teacher:Maths teacher 3"/>
							<Resource Reference="teacher:French teacher 3"/>
							<Resource Reference="teacher:Spanish teacher 2"/>
							<Resource Reference="teacher:Science teacher 4"/>
							<Resource Reference="teacher:Geography teacher 2"/>
							<Resource Reference="teacher:English teacher 3"/>
							<Resource Reference="teacher:Science teacher 5"/>
							<Resource Reference="teacher:Art teacher 2"/>
							<Resource Reference="teacher:Maths teacher 4"/>
							<Resource Reference="teacher:Sport teacher 2"/>
							<Resource Reference="teacher:Music teacher 2"/>
							<Resource Reference="teacher:Science teacher 6"/>
							<Resource Reference="teacher:Art teacher 3"/>
							<Resource Reference="teacher:Geography teacher 3"/>
							<Resource Reference="teacher:English teacher 4"/>
							<Resource Reference="teacher:Sport teacher 3"/>
							<Resource Reference="teacher:History teacher 3"/>
							<Resource Reference="teacher:English teacher 5"/>
							<Resource Reference="teacher:Maths teacher 5"/>
							<Resource Reference="teacher:Maths teacher 6"/>
							<Resource Reference="teacher:History teacher 4"/>
							<Resource Reference="teacher:English teacher 6"/>
							<Resource Reference="teacher:Art teacher 4"/>
							<Resource Reference="teacher:Maths teacher 7"/>
							<Resource Reference="teacher:French teacher 4"/>
							<Resource Reference="room:Room 7A"/>
							<Resource Reference="room:Room 7B"/>
							<Resource Reference="room:Room 7C"/>
							<Resource Reference="room:Room 8A"/>
							<Resource Reference="room:Room 8B"/>
							<Resource Reference="room:Room 8C"/>
							<Resource Reference="room:Room 9A"/>
							<Resource Reference="room:Room 9B"/>
							<Resource Reference="room:Room 9C"/>
							<Resource Reference="room:Room 10A"/>
							<Resource Reference="room:Room 10B"/>
							<Resource Reference="room:Room 10C"/>
							<Resource Reference="room:Computer room 1"/>
							<Resource Reference="room:Computer room 2"/>
							<Resource Reference="room:Computer room 3"/>
							<Resource Reference="room:Gym 1"/>
							<Resource Reference="room:Gym 2"/>
							<Resource Reference="room:Gym 3"/>
							<Resource Reference="room:Lab 1"/>
							<Resource Reference="room:Lab 2"/>
							<Resource Reference="room:Lab 3"/>
							<Resource Reference="room:Lab 4"/>
							<Resource Reference="room:Lab 5"/>
							<Resource Reference="room:Seminar room 1"/>
							<Resource Reference="room:Seminar room 2"/>
							<Resource Reference="room:Seminar room 3"/>
							<Resource Reference="room:Seminar room 4"/>
							<Resource Reference="room:Studio 1"/>
							<Resource Reference="room:Studio 2"/>
							<Resource Reference="room:Studio 3"/>
							<Resource Reference="room:Studio 4"/>
							<Resource Reference="class:7A|Spanish"/>
							<Resource Reference="class:7A|German"/>
							<Resource Reference="class:7A|Latin"/>
							<Resource Reference="class:7B|Spanish"/>
							<Resource Reference="class:7B|German"/>
							<Resource Reference="class:7B|Latin"/>
							<Resource Reference="class:7C|Spanish"/>
							<Resource Reference="class:7C|German"/>
							<Resource Reference="class:7C|Latin"/>
							<Resource Reference="class:8A"/>
							<Resource Reference="class:8B"/>
							<Resource Reference="class:8C"/>
							<Resource Reference="class:9A"/>
							<Resource Reference="class:9B"/>
							<Resource Reference="class:9C"/>
							<Resource Reference="class:10A"/>
							<Resource Reference="class:10B"/>
							<Resource Reference="class:10C"/>
						</Resources>
					</AppliesTo>
				</AvoidClashesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:15#1">
					<Name>Drama teacher 1: unavailable, Monday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Drama teacher 1"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Monday 1"/>
						<Time Reference="Monday 2"/>
						<Time Reference="Monday 3"/>
						<Time Reference="Monday 4"/>
						<Time Reference="Monday 5"/>
						<Time Reference="Monday 6"/>
						<Time Reference="Monday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:16#1">
					<Name>English teacher 1: unavailable, Monday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:English teacher 1"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Monday 1"/>
						<Time Reference="Monday 2"/>
						<Time Reference="Monday 3"/>
						<Time Reference="Monday 4"/>
						<Time Reference="Monday 5"/>
						<Time Reference="Monday 6"/>
						<Time Reference="Monday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:19#1">
					<Name>Music teacher 1: unavailable, Monday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Music teacher 1"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Monday 1"/>
						<Time Reference="Monday 2"/>
						<Time Reference="Monday 3"/>
						<Time Reference="Monday 4"/>
						<Time Reference="Monday 5"/>
						<Time Reference="Monday 6"/>
						<Time Reference="Monday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:23#1">
					<Name>English teacher 4: unavailable, Monday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:English teacher 4"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Monday 1"/>
						<Time Reference="Monday 2"/>
						<Time Reference="Monday 3"/>
						<Time Reference="Monday 4"/>
						<Time Reference="Monday 5"/>
						<Time Reference="Monday 6"/>
						<Time Reference="Monday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:22#1">
					<Name>Science teacher 4: unavailable, Tuesday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Science teacher 4"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Tuesday 1"/>
						<Time Reference="Tuesday 2"/>
						<Time Reference="Tuesday 3"/>
						<Time Reference="Tuesday 4"/>
						<Time Reference="Tuesday 5"/>
						<Time Reference="Tuesday 6"/>
						<Time Reference="Tuesday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:25#1">
					<Name>Maths teacher 6: unavailable, Tuesday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Maths teacher 6"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Tuesday 1"/>
						<Time Reference="Tuesday 2"/>
						<Time Reference="Tuesday 3"/>
						<Time Reference="Tuesday 4"/>
						<Time Reference="Tuesday 5"/>
						<Time Reference="Tuesday 6"/>
						<Time Reference="Tuesday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:14#1">
					<Name>Spanish teacher 1: unavailable, Thursday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Spanish teacher 1"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Thursday 1"/>
						<Time Reference="Thursday 2"/>
						<Time Reference="Thursday 3"/>
						<Time Reference="Thursday 4"/>
						<Time Reference="Thursday 5"/>
						<Time Reference="Thursday 6"/>
						<Time Reference="Thursday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:17#1">
					<Name>Science teacher 1: unavailable, Thursday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Science teacher 1"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Thursday 1"/>
						<Time Reference="Thursday 2"/>
						<Time Reference="Thursday 3"/>
						<Time Reference="Thursday 4"/>
						<Time Reference="Thursday 5"/>
						<Time Reference="Thursday 6"/>
						<Time Reference="Thursday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:20#1">
					<Name>Maths teacher 2: unavailable, Thursday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Maths teacher 2"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Thursday 1"/>
						<Time Reference="Thursday 2"/>
						<Time Reference="Thursday 3"/>
						<Time Reference="Thursday 4"/>
						<Time Reference="Thursday 5"/>
						<Time Reference="Thursday 6"/>
						<Time Reference="Thursday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:26#1">
					<Name>French teacher 4: unavailable, Thursday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:French teacher 4"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Thursday 1"/>
						<Time Reference="Thursday 2"/>
						<Time Reference="Thursday 3"/>
						<Time Reference="Thursday 4"/>
						<Time Reference="Thursday 5"/>
						<Time Reference="Thursday 6"/>
						<Time Reference="Thursday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:18#1">
					<Name>Sport teacher 1: unavailable, Friday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Sport teacher 1"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Friday 1"/>
						<Time Reference="Friday 2"/>
						<Time Reference="Friday 3"/>
						<Time Reference="Friday 4"/>
						<Time Reference="Friday 5"/>
						<Time Reference="Friday 6"/>
						<Time Reference="Friday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:21#1">
					<Name>History teacher 2: unavailable, Friday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:History teacher 2"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Friday 1"/>
						<Time Reference="Friday 2"/>
						<Time Reference="Friday 3"/>
						<Time Reference="Friday 4"/>
						<Time Reference="Friday 5"/>
						<Time Reference="Friday 6"/>
						<Time Reference="Friday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="rule:24#1">
					<Name>Sport teacher 3: unavailable, Friday</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Sport teacher 3"/>
						</Resources>
					</AppliesTo>
					<Times>
						<Time Reference="Friday 1"/>
						<Time Reference="Friday 2"/>
						<Time Reference="Friday 3"/>
						<Time Reference="Friday 4"/>
						<Time Reference="Friday 5"/>
						<Time Reference="Friday 6"/>
						<Time Reference="Friday 7"/>
					</Times>
				</AvoidUnavailableTimesConstraint>
				<LimitIdleTimesConstraint Id="rule:1#1">
					<Name>all classes: gaps a week, at most 0</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="class:7A|Spanish"/>
							<Resource Reference="class:7A|German"/>
							<Resource Reference="class:7A|Latin"/>
							<Resource Reference="class:7B|Spanish"/>
							<Resource Reference="class:7B|German"/>
							<Resource Reference="class:7B|Latin"/>
							<Resource Reference="class:7C|Spanish"/>
							<Resource Reference="class:7C|German"/>
							<Resource Reference="class:7C|Latin"/>
							<Resource Reference="class:8A"/>
							<Resource Reference="class:8B"/>
							<Resource Reference="class:8C"/>
							<Resource Reference="class:9A"/>
							<Resource Reference="class:9B"/>
							<Resource Reference="class:9C"/>
							<Resource Reference="class:10A"/>
							<Resource Reference="class:10B"/>
							<Resource Reference="class:10C"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="times:2"/>
						<TimeGroup Reference="times:4"/>
						<TimeGroup Reference="times:6"/>
						<TimeGroup Reference="times:8"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
					<Minimum>0</Minimum>
					<Maximum>0</Maximum>
				</LimitIdleTimesConstraint>
				<LimitIdleTimesConstraint Id="rule:6#1">
					<Name>all teachers: gaps a week, at most 0</Name>
					<Required>false</Required>
					<Weight>3</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Spanish teacher 1"/>
							<Resource Reference="teacher:German teacher 1"/>
							<Resource Reference="teacher:Latin teacher 1"/>
							<Resource Reference="teacher:Drama teacher 1"/>
							<Resource Reference="teacher:Design teacher 1"/>
							<Resource Reference="teacher:Robotics teacher 1"/>
							<Resource Reference="teacher:English teacher 1"/>
							<Resource Reference="teacher:Science teacher 1"/>
							<Resource Reference="teacher:Art teacher 1"/>
							<Resource Reference="teacher:Sport teacher 1"/>
							<Resource Reference="teacher:Maths teacher 1"/>
							<Resource Reference="teacher:French teacher 1"/>
							<Resource Reference="teacher:History teacher 1"/>
							<Resource Reference="teacher:Geography teacher 1"/>
							<Resource Reference="teacher:Music teacher 1"/>
							<Resource Reference="teacher:Computing teacher 1"/>
							<Resource Reference="teacher:English teacher 2"/>
							<Resource Reference="teacher:Science teacher 2"/>
							<Resource Reference="teacher:Maths teacher 2"/>
							<Resource Reference="teacher:French teacher 2"/>
							<Resource Reference="teacher:History teacher 2"/>
							<Resource Reference="teacher:Computing teacher 2"/>
							<Resource Reference="teacher:Science teacher 3"/>
							<Resource Reference="teacher:Maths teacher 3"/>
							<Resource Reference="teacher:French teacher 3"/>
							<Resource Reference="teacher:Spanish teacher 2"/>
							<Resource Reference="teacher:Science teacher 4"/>
							<Resource Reference="teacher:Geography teacher 2"/>
							<Resource Reference="teacher:English teacher 3"/>
							<Resource Reference="teacher:Science teacher 5"/>
							<Resource Reference="teacher:Art teacher 2"/>
							<Resource Reference="teacher:Maths teacher 4"/>
							<Resource Reference="teacher:Sport teacher 2"/>
							<Resource Reference="teacher:Music teacher 2"/>
							<Resource Reference="teacher:Science teacher 6"/>
							<Resource Reference="teacher:Art teacher 3"/>
							<Resource Reference="teacher:Geography teacher 3"/>
							<Resource Reference="teacher:English teacher 4"/>
							<Resource Reference="teacher:Sport teacher 3"/>
							<Resource Reference="teacher:History teacher 3"/>
							<Resource Reference="teacher:English teacher 5"/>
							<Resource Reference="teacher:Maths teacher 5"/>
							<Resource Reference="teacher:Maths teacher 6"/>
							<Resource Reference="teacher:History teacher 4"/>
							<Resource Reference="teacher:English teacher 6"/>
							<Resource Reference="teacher:Art teacher 4"/>
							<Resource Reference="teacher:Maths teacher 7"/>
							<Resource Reference="teacher:French teacher 4"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="times:2"/>
						<TimeGroup Reference="times:4"/>
						<TimeGroup Reference="times:6"/>
						<TimeGroup Reference="times:8"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
					<Minimum>0</Minimum>
					<Maximum>0</Maximum>
				</LimitIdleTimesConstraint>
				<ClusterBusyTimesConstraint Id="rule:2#1">
					<Name>all classes: days a week, 1, at least 5</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="class:7A|Spanish"/>
							<Resource Reference="class:7A|German"/>
							<Resource Reference="class:7A|Latin"/>
							<Resource Reference="class:7B|Spanish"/>
							<Resource Reference="class:7B|German"/>
							<Resource Reference="class:7B|Latin"/>
							<Resource Reference="class:7C|Spanish"/>
							<Resource Reference="class:7C|German"/>
							<Resource Reference="class:7C|Latin"/>
							<Resource Reference="class:8A"/>
							<Resource Reference="class:8B"/>
							<Resource Reference="class:8C"/>
							<Resource Reference="class:9A"/>
							<Resource Reference="class:9B"/>
							<Resource Reference="class:9C"/>
							<Resource Reference="class:10A"/>
							<Resource Reference="class:10B"/>
							<Resource Reference="class:10C"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="times:1"/>
						<TimeGroup Reference="times:3"/>
						<TimeGroup Reference="times:5"/>
						<TimeGroup Reference="times:7"/>
						<TimeGroup Reference="times:9"/>
					</TimeGroups>
					<Minimum>5</Minimum>
					<Maximum>100000</Maximum>
				</ClusterBusyTimesConstraint>
				<ClusterBusyTimesConstraint Id="rule:5#1">
					<Name>Part-time: days a week, at most 3</Name>
					<Required>false</Required>
					<Weight>9</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Spanish teacher 1"/>
							<Resource Reference="teacher:Drama teacher 1"/>
							<Resource Reference="teacher:English teacher 1"/>
							<Resource Reference="teacher:Science teacher 1"/>
							<Resource Reference="teacher:Sport teacher 1"/>
							<Resource Reference="teacher:Music teacher 1"/>
							<Resource Reference="teacher:Maths teacher 2"/>
							<Resource Reference="teacher:History teacher 2"/>
							<Resource Reference="teacher:Science teacher 4"/>
							<Resource Reference="teacher:English teacher 4"/>
							<Resource Reference="teacher:Sport teacher 3"/>
							<Resource Reference="teacher:Maths teacher 6"/>
							<Resource Reference="teacher:French teacher 4"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="times:2"/>
						<TimeGroup Reference="times:4"/>
						<TimeGroup Reference="times:6"/>
						<TimeGroup Reference="times:8"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
					<Minimum>0</Minimum>
					<Maximum>3</Maximum>
				</ClusterBusyTimesConstraint>
				<LimitBusyTimesConstraint Id="rule:7#1">
					<Name>all teachers: lessons a day, 2 to 6</Name>
					<Required>false</Required>
					<Weight>2</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="teacher:Spanish teacher 1"/>
							<Resource Reference="teacher:German teacher 1"/>
							<Resource Reference="teacher:Latin teacher 1"/>
							<Resource Reference="teacher:Drama teacher 1"/>
							<Resource Reference="teacher:Design teacher 1"/>
							<Resource Reference="teacher:Robotics teacher 1"/>
							<Resource Reference="teacher:English teacher 1"/>
							<Resource Reference="teacher:Science teacher 1"/>
							<Resource Reference="teacher:Art teacher 1"/>
							<Resource Reference="teacher:Sport teacher 1"/>
							<Resource Reference="teacher:Maths teacher 1"/>
							<Resource Reference="teacher:French teacher 1"/>
							<Resource Reference="teacher:History teacher 1"/>
							<Resource Reference="teacher:Geography teacher 1"/>
							<Resource Reference="teacher:Music teacher 1"/>
							<Resource Reference="teacher:Computing teacher 1"/>
							<Resource Reference="teacher:English teacher 2"/>
							<Resource Reference="teacher:Science teacher 2"/>
							<Resource Reference="teacher:Maths teacher 2"/>
							<Resource Reference="teacher:French teacher 2"/>
							<Resource Reference="teacher:History teacher 2"/>
							<Resource Reference="teacher:Computing teacher 2"/>
							<Resource Reference="teacher:Science teacher 3"/>
							<Resource Reference="teacher:Maths teacher 3"/>
							<Resource Reference="teacher:French teacher 3"/>
							<Resource Reference="teacher:Spanish teacher 2"/>
							<Resource Reference="teacher:Science teacher 4"/>
							<Resource Reference="teacher:Geography teacher 2"/>
							<Resource Reference="teacher:English teacher 3"/>
							<Resource Reference="teacher:Science teacher 5"/>
							<Resource Reference="teacher:Art teacher 2"/>
							<Resource Reference="teacher:Maths teacher 4"/>
							<Resource Reference="teacher:Sport teacher 2"/>
							<Resource Reference="teacher:Music teacher 2"/>
							<Resource Reference="teacher:Science teacher 6"/>
							<Resource Reference="teacher:Art teacher 3"/>
							<Resource Reference="teacher:Geography teacher 3"/>
							<Resource Reference="teacher:English teacher 4"/>
							<Resource Reference="teacher:Sport teacher 3"/>
							<Resource Reference="teacher:History teacher 3"/>
							<Resource Reference="teacher:English teacher 5"/>
							<Resource Reference="teacher:Maths teacher 5"/>
							<Resource Reference="teacher:Maths teacher 6"/>
							<Resource Reference="teacher:History teacher 4"/>
							<Resource Reference="teacher:English teacher 6"/>
							<Resource Reference="teacher:Art teacher 4"/>
							<Resource Reference="teacher:Maths teacher 7"/>
							<Resource Reference="teacher:French teacher 4"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="times:2"/>
						<TimeGroup Reference="times:4"/>
						<TimeGroup Reference="times:6"/>
						<TimeGroup Reference="times:8"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
					<Minimum>2</Minimum>
					<Maximum>6</Maximum>
				</LimitBusyTimesConstraint>
				<LimitBusyTimesConstraint Id="rule:3#1">
					<Name>all classes: lessons a day, 5 to 7</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="class:7A|Spanish"/>
							<Resource Reference="class:7A|German"/>
							<Resource Reference="class:7A|Latin"/>
							<Resource Reference="class:7B|Spanish"/>
							<Resource Reference="class:7B|German"/>
							<Resource Reference="class:7B|Latin"/>
							<Resource Reference="class:7C|Spanish"/>
							<Resource Reference="class:7C|German"/>
							<Resource Reference="class:7C|Latin"/>
							<Resource Reference="class:8A"/>
							<Resource Reference="class:8B"/>
							<Resource Reference="class:8C"/>
							<Resource Reference="class:9A"/>
							<Resource Reference="class:9B"/>
							<Resource Reference="class:9C"/>
							<Resource Reference="class:10A"/>
							<Resource Reference="class:10B"/>
							<Resource Reference="class:10C"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="times:2"/>
						<TimeGroup Reference="times:4"/>
						<TimeGroup Reference="times:6"/>
						<TimeGroup Reference="times:8"/>
						<TimeGroup Reference="times:10"/>
					</TimeGroups>
					<Minimum>5</Minimum>
					<Maximum>7</Maximum>
				</LimitBusyTimesConstraint>
			</Constraints>
		</Instance>
	</Instances>
	<SolutionGroups>
		<SolutionGroup Id="planted">
			<MetaData>
				<Contributor>slotwright</Contributor>
				<Date>None</Date>
				<Description>The timetable that the school was built around: valid, but poor</Description>
			</MetaData>
			<Solution Reference="Example-12-1">
				<Events>
					<Event Reference="Spanish 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 4"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 4"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 4"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Drama 7A+7B+7C">
						<Duration>2</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Design 7A+7B+7C">
						<Duration>2</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Robotics 7A+7B+7C">
						<Duration>2</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 7A">
						<Duration>2</Duration>
						<Time Reference="Tuesday 5"/>
					</Event>
					<Event Reference="English 7A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 1"/>
					</Event>
					<Event Reference="English 7A">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
					</Event>
					<Event Reference="Science 7A">
						<Duration>2</Duration>
						<Time Reference="Monday 1"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 5"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 4"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 7A">
						<Duration>2</Duration>
						<Time Reference="Friday 3"/>
						<Resources>
							<Resource Reference="room:Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 7A">
						<Duration>2</Duration>
						<Time Reference="Thursday 1"/>
						<Resources>
							<Resource Reference="room:Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 7A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 1"/>
					</Event>
					<Event Reference="Maths 7A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 2"/>
					</Event>
					<Event Reference="Maths 7A">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
					</Event>
					<Event Reference="Maths 7A">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
					</Event>
					<Event Reference="French 7A">
						<Duration>1</Duration>
						<Time Reference="Monday 6"/>
					</Event>
					<Event Reference="French 7A">
						<Duration>1</Duration>
						<Time Reference="Friday 6"/>
					</Event>
					<Event Reference="French 7A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 3"/>
					</Event>
					<Event Reference="History 7A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 6"/>
					</Event>
					<Event Reference="History 7A">
						<Duration>1</Duration>
						<Time Reference="Monday 5"/>
					</Event>
					<Event Reference="Geography 7A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 2"/>
					</Event>
					<Event Reference="Geography 7A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 3"/>
					</Event>
					<Event Reference="Music 7A">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 1">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 7A">
						<Duration>1</Duration>
						<Time Reference="Friday 5"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 7B">
						<Duration>2</Duration>
						<Time Reference="Tuesday 3"/>
					</Event>
					<Event Reference="English 7B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 1"/>
					</Event>
					<Event Reference="English 7B">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
					</Event>
					<Event Reference="Science 7B">
						<Duration>2</Duration>
						<Time Reference="Monday 5"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7B">
						<Duration>1</Duration>
						<Time Reference="Friday 3"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 5"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 7B">
						<Duration>2</Duration>
						<Time Reference="Thursday 1"/>
						<Resources>
							<Resource Reference="room:Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 7B">
						<Duration>2</Duration>
						<Time Reference="Tuesday 5"/>
						<Resources>
							<Resource Reference="room:Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 7B">
						<Duration>1</Duration>
						<Time Reference="Friday 4"/>
					</Event>
					<Event Reference="Maths 7B">
						<Duration>1</Duration>
						<Time Reference="Monday 1"/>
					</Event>
					<Event Reference="Maths 7B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 2"/>
					</Event>
					<Event Reference="Maths 7B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 2"/>
					</Event>
					<Event Reference="French 7B">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
					</Event>
					<Event Reference="French 7B">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
					</Event>
					<Event Reference="French 7B">
						<Duration>1</Duration>
						<Time Reference="Friday 6"/>
					</Event>
					<Event Reference="History 7B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 6"/>
					</Event>
					<Event Reference="History 7B">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
					</Event>
					<Event Reference="Geography 7B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 1"/>
					</Event>
					<Event Reference="Geography 7B">
						<Duration>1</Duration>
						<Time Reference="Monday 2"/>
					</Event>
					<Event Reference="Music 7B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 3"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 1">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 7B">
						<Duration>1</Duration>
						<Time Reference="Friday 5"/>
						<Resources>
							<Resource Reference="room:Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 7C">
						<Duration>2</Duration>
						<Time Reference="Tuesday 1"/>
					</Event>
					<Event Reference="English 7C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 3"/>
					</Event>
					<Event Reference="English 7C">
						<Duration>1</Duration>
						<Time Reference="Friday 4"/>
					</Event>
					<Event Reference="Science 7C">
						<Duration>2</Duration>
						<Time Reference="Monday 5"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7C">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7C">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 7C">
						<Duration>2</Duration>
						<Time Reference="Tuesday 5"/>
						<Resources>
							<Resource Reference="room:Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 7C">
						<Duration>2</Duration>
						<Time Reference="Wednesday 1"/>
						<Resources>
							<Resource Reference="room:Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 7C">
						<Duration>1</Duration>
						<Time Reference="Thursday 1"/>
					</Event>
					<Event Reference="Maths 7C">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
					</Event>
					<Event Reference="Maths 7C">
						<Duration>1</Duration>
						<Time Reference="Friday 5"/>
					</Event>
					<Event Reference="Maths 7C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 6"/>
					</Event>
					<Event Reference="French 7C">
						<Duration>1</Duration>
						<Time Reference="Friday 6"/>
					</Event>
					<Event Reference="French 7C">
						<Duration>1</Duration>
						<Time Reference="Thursday 2"/>
					</Event>
					<Event Reference="French 7C">
						<Duration>1</Duration>
						<Time Reference="Monday 1"/>
					</Event>
					<Event Reference="History 7C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 3"/>
					</Event>
					<Event Reference="History 7C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 5"/>
					</Event>
					<Event Reference="Geography 7C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 4"/>
					</Event>
					<Event Reference="Geography 7C">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
					</Event>
					<Event Reference="Music 7C">
						<Duration>1</Duration>
						<Time Reference="Friday 3"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 1">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 7C">
						<Duration>1</Duration>
						<Time Reference="Monday 2"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Monday 1"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 4"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Monday 1"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 4"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Monday 1"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 4"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Drama 8A+8B+8C">
						<Duration>2</Duration>
						<Time Reference="Friday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Design 8A+8B+8C">
						<Duration>2</Duration>
						<Time Reference="Friday 5"/>
						<Resources>
							<Resource Reference="room:Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Robotics 8A+8B+8C">
						<Duration>2</Duration>
						<Time Reference="Friday 5"/>
						<Resources>
							<Resource Reference="room:Computer room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 8A">
						<Duration>2</Duration>
						<Time Reference="Wednesday 5"/>
					</Event>
					<Event Reference="English 8A">
						<Duration>1</Duration>
						<Time Reference="Thursday 1"/>
					</Event>
					<Event Reference="English 8A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 5"/>
					</Event>
					<Event Reference="Science 8A">
						<Duration>2</Duration>
						<Time Reference="Monday 5"/>
						<Resources>
							<Resource Reference="room:Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8A">
						<Duration>1</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8A">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 8A">
						<Duration>2</Duration>
						<Time Reference="Tuesday 1"/>
						<Resources>
							<Resource Reference="room:Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 8A">
						<Duration>2</Duration>
						<Time Reference="Wednesday 3"/>
						<Resources>
							<Resource Reference="room:Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 8A">
						<Duration>1</Duration>
						<Time Reference="Friday 3"/>
					</Event>
					<Event Reference="Maths 8A">
						<Duration>1</Duration>
						<Time Reference="Thursday 2"/>
					</Event>
					<Event Reference="Maths 8A">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
					</Event>
					<Event Reference="Maths 8A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 6"/>
					</Event>
					<Event Reference="French 8A">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
					</Event>
					<Event Reference="French 8A">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
					</Event>
					<Event Reference="French 8A">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
					</Event>
					<Event Reference="History 8A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 2"/>
					</Event>
					<Event Reference="History 8A">
						<Duration>1</Duration>
						<Time Reference="Friday 4"/>
					</Event>
					<Event Reference="Geography 8A">
						<Duration>1</Duration>
						<Time Reference="Monday 2"/>
					</Event>
					<Event Reference="Geography 8A">
						<Duration>1</Duration>
						<Time Reference="Thursday 6"/>
					</Event>
					<Event Reference="Music 8A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 1"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 1">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 8A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 3"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 8B">
						<Duration>2</Duration>
						<Time Reference="Wednesday 1"/>
					</Event>
					<Event Reference="English 8B">
						<Duration>1</Duration>
						<Time Reference="Thursday 6"/>
					</Event>
					<Event Reference="English 8B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 3"/>
					</Event>
					<Event Reference="Science 8B">
						<Duration>2</Duration>
						<Time Reference="Monday 5"/>
						<Resources>
							<Resource Reference="room:Lab 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8B">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 2"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 8B">
						<Duration>2</Duration>
						<Time Reference="Friday 3"/>
						<Resources>
							<Resource Reference="room:Studio 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 8B">
						<Duration>2</Duration>
						<Time Reference="Wednesday 5"/>
						<Resources>
							<Resource Reference="room:Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 8B">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
					</Event>
					<Event Reference="Maths 8B">
						<Duration>1</Duration>
						<Time Reference="Thursday 1"/>
					</Event>
					<Event Reference="Maths 8B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 5"/>
					</Event>
					<Event Reference="Maths 8B">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
					</Event>
					<Event Reference="French 8B">
						<Duration>1</Duration>
						<Time Reference="Monday 2"/>
					</Event>
					<Event Reference="French 8B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 6"/>
					</Event>
					<Event Reference="French 8B">
						<Duration>1</Duration>
						<Time Reference="Thursday 2"/>
					</Event>
					<Event Reference="History 8B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 3"/>
					</Event>
					<Event Reference="History 8B">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
					</Event>
					<Event Reference="Geography 8B">
						<Duration>1</Duration>
						<Time Reference="Thursday 5"/>
					</Event>
					<Event Reference="Geography 8B">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
					</Event>
					<Event Reference="Music 8B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 1"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 1">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 8B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 4"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 8C">
						<Duration>2</Duration>
						<Time Reference="Wednesday 5"/>
					</Event>
					<Event Reference="English 8C">
						<Duration>1</Duration>
						<Time Reference="Monday 2"/>
					</Event>
					<Event Reference="English 8C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 6"/>
					</Event>
					<Event Reference="Science 8C">
						<Duration>2</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8C">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8C">
						<Duration>1</Duration>
						<Time Reference="Friday 4"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 8C">
						<Duration>2</Duration>
						<Time Reference="Tuesday 1"/>
						<Resources>
							<Resource Reference="room:Studio 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 8C">
						<Duration>2</Duration>
						<Time Reference="Wednesday 1"/>
						<Resources>
							<Resource Reference="room:Gym 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 8C">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
					</Event>
					<Event Reference="Maths 8C">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
					</Event>
					<Event Reference="Maths 8C">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
					</Event>
					<Event Reference="Maths 8C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 4"/>
					</Event>
					<Event Reference="French 8C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 3"/>
					</Event>
					<Event Reference="French 8C">
						<Duration>1</Duration>
						<Time Reference="Monday 6"/>
					</Event>
					<Event Reference="French 8C">
						<Duration>1</Duration>
						<Time Reference="Friday 3"/>
					</Event>
					<Event Reference="History 8C">
						<Duration>1</Duration>
						<Time Reference="Thursday 2"/>
					</Event>
					<Event Reference="History 8C">
						<Duration>1</Duration>
						<Time Reference="Monday 5"/>
					</Event>
					<Event Reference="Geography 8C">
						<Duration>1</Duration>
						<Time Reference="Thursday 1"/>
					</Event>
					<Event Reference="Geography 8C">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
					</Event>
					<Event Reference="Music 8C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 3"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 2">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 8C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 5"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Monday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 3"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Monday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 3"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Monday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 3"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Drama 9A+9B+9C">
						<Duration>2</Duration>
						<Time Reference="Tuesday 3"/>
						<Resources>
							<Resource Reference="room:Seminar room 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Design 9A+9B+9C">
						<Duration>2</Duration>
						<Time Reference="Tuesday 3"/>
						<Resources>
							<Resource Reference="room:Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Robotics 9A+9B+9C">
						<Duration>2</Duration>
						<Time Reference="Tuesday 3"/>
						<Resources>
							<Resource Reference="room:Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 9A">
						<Duration>2</Duration>
						<Time Reference="Friday 5"/>
					</Event>
					<Event Reference="English 9A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 2"/>
					</Event>
					<Event Reference="English 9A">
						<Duration>1</Duration>
						<Time Reference="Monday 1"/>
					</Event>
					<Event Reference="Science 9A">
						<Duration>2</Duration>
						<Time Reference="Thursday 1"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9A">
						<Duration>1</Duration>
						<Time Reference="Monday 6"/>
						<Resources>
							<Resource Reference="room:Lab 5">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 4"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 9A">
						<Duration>2</Duration>
						<Time Reference="Friday 3"/>
						<Resources>
							<Resource Reference="room:Studio 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 9A">
						<Duration>2</Duration>
						<Time Reference="Tuesday 1"/>
						<Resources>
							<Resource Reference="room:Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 9A">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
					</Event>
					<Event Reference="Maths 9A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 6"/>
					</Event>
					<Event Reference="Maths 9A">
						<Duration>1</Duration>
						<Time Reference="Thursday 6"/>
					</Event>
					<Event Reference="Maths 9A">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
					</Event>
					<Event Reference="French 9A">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
					</Event>
					<Event Reference="French 9A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 5"/>
					</Event>
					<Event Reference="French 9A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 5"/>
					</Event>
					<Event Reference="History 9A">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
					</Event>
					<Event Reference="History 9A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 6"/>
					</Event>
					<Event Reference="Geography 9A">
						<Duration>1</Duration>
						<Time Reference="Monday 2"/>
					</Event>
					<Event Reference="Geography 9A">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
					</Event>
					<Event Reference="Music 9A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 1"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 2">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 9A">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 9B">
						<Duration>2</Duration>
						<Time Reference="Friday 5"/>
					</Event>
					<Event Reference="English 9B">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
					</Event>
					<Event Reference="English 9B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 2"/>
					</Event>
					<Event Reference="Science 9B">
						<Duration>2</Duration>
						<Time Reference="Monday 3"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9B">
						<Duration>1</Duration>
						<Time Reference="Thursday 1"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9B">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 9B">
						<Duration>2</Duration>
						<Time Reference="Tuesday 5"/>
						<Resources>
							<Resource Reference="room:Studio 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 9B">
						<Duration>2</Duration>
						<Time Reference="Wednesday 5"/>
						<Resources>
							<Resource Reference="room:Gym 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 9B">
						<Duration>1</Duration>
						<Time Reference="Monday 2"/>
					</Event>
					<Event Reference="Maths 9B">
						<Duration>1</Duration>
						<Time Reference="Friday 4"/>
					</Event>
					<Event Reference="Maths 9B">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
					</Event>
					<Event Reference="Maths 9B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 1"/>
					</Event>
					<Event Reference="French 9B">
						<Duration>1</Duration>
						<Time Reference="Monday 1"/>
					</Event>
					<Event Reference="French 9B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 1"/>
					</Event>
					<Event Reference="French 9B">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
					</Event>
					<Event Reference="History 9B">
						<Duration>1</Duration>
						<Time Reference="Thursday 6"/>
					</Event>
					<Event Reference="History 9B">
						<Duration>1</Duration>
						<Time Reference="Monday 6"/>
					</Event>
					<Event Reference="Geography 9B">
						<Duration>1</Duration>
						<Time Reference="Thursday 2"/>
					</Event>
					<Event Reference="Geography 9B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 4"/>
					</Event>
					<Event Reference="Music 9B">
						<Duration>1</Duration>
						<Time Reference="Friday 3"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 2">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 9B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 2"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 9C">
						<Duration>2</Duration>
						<Time Reference="Friday 5"/>
					</Event>
					<Event Reference="English 9C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 1"/>
					</Event>
					<Event Reference="English 9C">
						<Duration>1</Duration>
						<Time Reference="Thursday 2"/>
					</Event>
					<Event Reference="Science 9C">
						<Duration>2</Duration>
						<Time Reference="Monday 3"/>
						<Resources>
							<Resource Reference="room:Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9C">
						<Duration>1</Duration>
						<Time Reference="Friday 4"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9C">
						<Duration>1</Duration>
						<Time Reference="Thursday 1"/>
						<Resources>
							<Resource Reference="room:Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 9C">
						<Duration>2</Duration>
						<Time Reference="Tuesday 1"/>
						<Resources>
							<Resource Reference="room:Studio 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 9C">
						<Duration>2</Duration>
						<Time Reference="Wednesday 5"/>
						<Resources>
							<Resource Reference="room:Gym 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 9C">
						<Duration>1</Duration>
						<Time Reference="Monday 1"/>
					</Event>
					<Event Reference="Maths 9C">
						<Duration>1</Duration>
						<Time Reference="Friday 3"/>
					</Event>
					<Event Reference="Maths 9C">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
					</Event>
					<Event Reference="Maths 9C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 2"/>
					</Event>
					<Event Reference="French 9C">
						<Duration>1</Duration>
						<Time Reference="Monday 2"/>
					</Event>
					<Event Reference="French 9C">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
					</Event>
					<Event Reference="French 9C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 6"/>
					</Event>
					<Event Reference="History 9C">
						<Duration>1</Duration>
						<Time Reference="Thursday 6"/>
					</Event>
					<Event Reference="History 9C">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
					</Event>
					<Event Reference="Geography 9C">
						<Duration>1</Duration>
						<Time Reference="Monday 6"/>
					</Event>
					<Event Reference="Geography 9C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 5"/>
					</Event>
					<Event Reference="Music 9C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 4"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 1">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 9C">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Friday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Thursday 2"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 1"/>
						<Resources>
							<Resource Reference="room:Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Friday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Thursday 2"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 1"/>
						<Resources>
							<Resource Reference="room:Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Friday 5"/>
						<Resources>
							<Resource Reference="room:Seminar room 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Thursday 2"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 1"/>
						<Resources>
							<Resource Reference="room:Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Drama 10A+10B+10C">
						<Duration>2</Duration>
						<Time Reference="Wednesday 3"/>
						<Resources>
							<Resource Reference="room:Seminar room 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Design 10A+10B+10C">
						<Duration>2</Duration>
						<Time Reference="Wednesday 3"/>
						<Resources>
							<Resource Reference="room:Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Robotics 10A+10B+10C">
						<Duration>2</Duration>
						<Time Reference="Wednesday 3"/>
						<Resources>
							<Resource Reference="room:Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 10A">
						<Duration>2</Duration>
						<Time Reference="Monday 1"/>
					</Event>
					<Event Reference="English 10A">
						<Duration>1</Duration>
						<Time Reference="Friday 4"/>
					</Event>
					<Event Reference="English 10A">
						<Duration>1</Duration>
						<Time Reference="Thursday 5"/>
					</Event>
					<Event Reference="Science 10A">
						<Duration>2</Duration>
						<Time Reference="Tuesday 3"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10A">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10A">
						<Duration>1</Duration>
						<Time Reference="Monday 5"/>
						<Resources>
							<Resource Reference="room:Lab 5">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 10A">
						<Duration>2</Duration>
						<Time Reference="Friday 1"/>
						<Resources>
							<Resource Reference="room:Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 10A">
						<Duration>2</Duration>
						<Time Reference="Wednesday 1"/>
						<Resources>
							<Resource Reference="room:Gym 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 10A">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
					</Event>
					<Event Reference="Maths 10A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 6"/>
					</Event>
					<Event Reference="Maths 10A">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
					</Event>
					<Event Reference="Maths 10A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 6"/>
					</Event>
					<Event Reference="French 10A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 2"/>
					</Event>
					<Event Reference="French 10A">
						<Duration>1</Duration>
						<Time Reference="Thursday 1"/>
					</Event>
					<Event Reference="French 10A">
						<Duration>1</Duration>
						<Time Reference="Monday 6"/>
					</Event>
					<Event Reference="History 10A">
						<Duration>1</Duration>
						<Time Reference="Friday 6"/>
					</Event>
					<Event Reference="History 10A">
						<Duration>1</Duration>
						<Time Reference="Wednesday 5"/>
					</Event>
					<Event Reference="Geography 10A">
						<Duration>1</Duration>
						<Time Reference="Thursday 6"/>
					</Event>
					<Event Reference="Geography 10A">
						<Duration>1</Duration>
						<Time Reference="Friday 3"/>
					</Event>
					<Event Reference="Music 10A">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 2">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 10A">
						<Duration>1</Duration>
						<Time Reference="Tuesday 5"/>
						<Resources>
							<Resource Reference="room:Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 10B">
						<Duration>2</Duration>
						<Time Reference="Monday 5"/>
					</Event>
					<Event Reference="English 10B">
						<Duration>1</Duration>
						<Time Reference="Friday 6"/>
					</Event>
					<Event Reference="English 10B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 4"/>
					</Event>
					<Event Reference="Science 10B">
						<Duration>2</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10B">
						<Duration>1</Duration>
						<Time Reference="Friday 3"/>
						<Resources>
							<Resource Reference="room:Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 5"/>
						<Resources>
							<Resource Reference="room:Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 10B">
						<Duration>2</Duration>
						<Time Reference="Tuesday 5"/>
						<Resources>
							<Resource Reference="room:Studio 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 10B">
						<Duration>2</Duration>
						<Time Reference="Monday 1"/>
						<Resources>
							<Resource Reference="room:Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 10B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 6"/>
					</Event>
					<Event Reference="Maths 10B">
						<Duration>1</Duration>
						<Time Reference="Friday 4"/>
					</Event>
					<Event Reference="Maths 10B">
						<Duration>1</Duration>
						<Time Reference="Thursday 1"/>
					</Event>
					<Event Reference="Maths 10B">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
					</Event>
					<Event Reference="French 10B">
						<Duration>1</Duration>
						<Time Reference="Friday 1"/>
					</Event>
					<Event Reference="French 10B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 2"/>
					</Event>
					<Event Reference="French 10B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 3"/>
					</Event>
					<Event Reference="History 10B">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
					</Event>
					<Event Reference="History 10B">
						<Duration>1</Duration>
						<Time Reference="Friday 2"/>
					</Event>
					<Event Reference="Geography 10B">
						<Duration>1</Duration>
						<Time Reference="Wednesday 1"/>
					</Event>
					<Event Reference="Geography 10B">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
					</Event>
					<Event Reference="Music 10B">
						<Duration>1</Duration>
						<Time Reference="Tuesday 2"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 1">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 10B">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
						<Resources>
							<Resource Reference="room:Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 10C">
						<Duration>2</Duration>
						<Time Reference="Monday 1"/>
					</Event>
					<Event Reference="English 10C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 4"/>
					</Event>
					<Event Reference="English 10C">
						<Duration>1</Duration>
						<Time Reference="Thursday 4"/>
					</Event>
					<Event Reference="Science 10C">
						<Duration>2</Duration>
						<Time Reference="Friday 1"/>
						<Resources>
							<Resource Reference="room:Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10C">
						<Duration>1</Duration>
						<Time Reference="Monday 4"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 6"/>
						<Resources>
							<Resource Reference="room:Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 10C">
						<Duration>2</Duration>
						<Time Reference="Tuesday 5"/>
						<Resources>
							<Resource Reference="room:Studio 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 10C">
						<Duration>2</Duration>
						<Time Reference="Thursday 5"/>
						<Resources>
							<Resource Reference="room:Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 10C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 1"/>
					</Event>
					<Event Reference="Maths 10C">
						<Duration>1</Duration>
						<Time Reference="Friday 3"/>
					</Event>
					<Event Reference="Maths 10C">
						<Duration>1</Duration>
						<Time Reference="Monday 3"/>
					</Event>
					<Event Reference="Maths 10C">
						<Duration>1</Duration>
						<Time Reference="Thursday 1"/>
					</Event>
					<Event Reference="French 10C">
						<Duration>1</Duration>
						<Time Reference="Monday 5"/>
					</Event>
					<Event Reference="French 10C">
						<Duration>1</Duration>
						<Time Reference="Friday 6"/>
					</Event>
					<Event Reference="French 10C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 2"/>
					</Event>
					<Event Reference="History 10C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 2"/>
					</Event>
					<Event Reference="History 10C">
						<Duration>1</Duration>
						<Time Reference="Monday 6"/>
					</Event>
					<Event Reference="Geography 10C">
						<Duration>1</Duration>
						<Time Reference="Wednesday 5"/>
					</Event>
					<Event Reference="Geography 10C">
						<Duration>1</Duration>
						<Time Reference="Tuesday 3"/>
					</Event>
					<Event Reference="Music 10C">
						<Duration>1</Duration>
						<Time Reference="Thursday 3"/>
						<Resources>
							<Resource Reference="teacher:Music teacher 2">
								<Role>Teacher</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Computing 10C">
						<Duration>1</Duration>
						<Time Reference="Friday 4"/>
						<Resources>
							<Resource Reference="room:Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
				</Events>
			</Solution>
		</SolutionGroup>
	</SolutionGroups>
</HighSchoolTimetableArchive>
