<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
	<Instances>
		<Instance Id="Example-12-1">
			<MetaData>
				<Name>Example school</Name>
				<Contributor>slotwright</Contributor>
				<Date>None</Date>
				<Country>None</Country>
				<Description>A made-up school of 12 classes</Description>
			</MetaData>
			<Times>
				<TimeGroups>
					<Day Id="Monday">
						<Name>Monday</Name>
					</Day>
					<Day Id="Tuesday">
						<Name>Tuesday</Name>
					</Day>
					<Day Id="Wednesday">
						<Name>Wednesday</Name>
					</Day>
					<Day Id="Thursday">
						<Name>Thursday</Name>
					</Day>
					<Day Id="Friday">
						<Name>Friday</Name>
					</Day>
					<TimeGroup Id="First periods">
						<Name>First periods</Name>
					</TimeGroup>
					<TimeGroup Id="Mornings">
						<Name>Mornings</Name>
					</TimeGroup>
					<TimeGroup Id="Starts of double lessons">
						<Name>Starts of double lessons</Name>
					</TimeGroup>
				</TimeGroups>
				<Time Id="Mon1">
					<Name>Mon1</Name>
					<Day Reference="Monday"/>
					<TimeGroups>
						<TimeGroup Reference="First periods"/>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Mon2">
					<Name>Mon2</Name>
					<Day Reference="Monday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Mon3">
					<Name>Mon3</Name>
					<Day Reference="Monday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Mon4">
					<Name>Mon4</Name>
					<Day Reference="Monday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
					</TimeGroups>
				</Time>
				<Time Id="Mon5">
					<Name>Mon5</Name>
					<Day Reference="Monday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Mon6">
					<Name>Mon6</Name>
					<Day Reference="Monday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Mon7">
					<Name>Mon7</Name>
					<Day Reference="Monday"/>
				</Time>
				<Time Id="Tue1">
					<Name>Tue1</Name>
					<Day Reference="Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="First periods"/>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Tue2">
					<Name>Tue2</Name>
					<Day Reference="Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Tue3">
					<Name>Tue3</Name>
					<Day Reference="Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Tue4">
					<Name>Tue4</Name>
					<Day Reference="Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
					</TimeGroups>
				</Time>
				<Time Id="Tue5">
					<Name>Tue5</Name>
					<Day Reference="Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Tue6">
					<Name>Tue6</Name>
					<Day Reference="Tuesday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Tue7">
					<Name>Tue7</Name>
					<Day Reference="Tuesday"/>
				</Time>
				<Time Id="Wed1">
					<Name>Wed1</Name>
					<Day Reference="Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="First periods"/>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Wed2">
					<Name>Wed2</Name>
					<Day Reference="Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Wed3">
					<Name>Wed3</Name>
					<Day Reference="Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Wed4">
					<Name>Wed4</Name>
					<Day Reference="Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
					</TimeGroups>
				</Time>
				<Time Id="Wed5">
					<Name>Wed5</Name>
					<Day Reference="Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Wed6">
					<Name>Wed6</Name>
					<Day Reference="Wednesday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Wed7">
					<Name>Wed7</Name>
					<Day Reference="Wednesday"/>
				</Time>
				<Time Id="Thu1">
					<Name>Thu1</Name>
					<Day Reference="Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="First periods"/>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Thu2">
					<Name>Thu2</Name>
					<Day Reference="Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Thu3">
					<Name>Thu3</Name>
					<Day Reference="Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Thu4">
					<Name>Thu4</Name>
					<Day Reference="Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
					</TimeGroups>
				</Time>
				<Time Id="Thu5">
					<Name>Thu5</Name>
					<Day Reference="Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Thu6">
					<Name>Thu6</Name>
					<Day Reference="Thursday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Thu7">
					<Name>Thu7</Name>
					<Day Reference="Thursday"/>
				</Time>
				<Time Id="Fri1">
					<Name>Fri1</Name>
					<Day Reference="Friday"/>
					<TimeGroups>
						<TimeGroup Reference="First periods"/>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Fri2">
					<Name>Fri2</Name>
					<Day Reference="Friday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Fri3">
					<Name>Fri3</Name>
					<Day Reference="Friday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Fri4">
					<Name>Fri4</Name>
					<Day Reference="Friday"/>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
					</TimeGroups>
				</Time>
				<Time Id="Fri5">
					<Name>Fri5</Name>
					<Day Reference="Friday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Fri6">
					<Name>Fri6</Name>
					<Day Reference="Friday"/>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
				</Time>
				<Time Id="Fri7">
					<Name>Fri7</Name>
					<Day Reference="Friday"/>
				</Time>
			</Times>
			<Resources>
				<ResourceTypes>
					<ResourceType Id="Teacher">
						<Name>Teacher</Name>
					</ResourceType>
					<ResourceType Id="Class">
						<Name>Class</Name>
					</ResourceType>
					<ResourceType Id="Room">
						<Name>Room</Name>
					</ResourceType>
				</ResourceTypes>
				<ResourceGroups>
					<ResourceGroup Id="Teachers">
						<Name>Teachers</Name>
						<ResourceType Reference="Teacher"/>
					</ResourceGroup>
					<ResourceGroup Id="Classes">
						<Name>Classes</Name>
						<ResourceType Reference="Class"/>
					</ResourceGroup>
					<ResourceGroup Id="Rooms">
						<Name>Rooms</Name>
						<ResourceType Reference="Room"/>
					</ResourceGroup>
					<ResourceGroup Id="Part-time teachers">
						<Name>Part-time teachers</Name>
						<ResourceType Reference="Teacher"/>
					</ResourceGroup>
					<ResourceGroup Id="Computer room">
						<Name>Computer room</Name>
						<ResourceType Reference="Room"/>
					</ResourceGroup>
					<ResourceGroup Id="Gym">
						<Name>Gym</Name>
						<ResourceType Reference="Room"/>
					</ResourceGroup>
					<ResourceGroup Id="Lab">
						<Name>Lab</Name>
						<ResourceType Reference="Room"/>
					</ResourceGroup>
					<ResourceGroup Id="Seminar room">
						<Name>Seminar room</Name>
						<ResourceType Reference="Room"/>
					</ResourceGroup>
					<ResourceGroup Id="Studio">
						<Name>Studio</Name>
						<ResourceType Reference="Room"/>
					</ResourceGroup>
				</ResourceGroups>
				<Resource Id="Spanish teacher 1">
					<Name>Spanish teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="German teacher 1">
					<Name>German teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Latin teacher 1">
					<Name>Latin teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Drama teacher 1">
					<Name>Drama teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Design teacher 1">
					<Name>Design teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Robotics teacher 1">
					<Name>Robotics teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="English teacher 1">
					<Name>English teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Science teacher 1">
					<Name>Science teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Art teacher 1">
					<Name>Art teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Sport teacher 1">
					<Name>Sport teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Maths teacher 1">
					<Name>Maths teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="French teacher 1">
					<Name>French teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="History teacher 1">
					<Name>History teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Geography teacher 1">
					<Name>Geography teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Music teacher 1">
					<Name>Music teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Computing teacher 1">
					<Name>Computing teacher 1</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="English teacher 2">
					<Name>English teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Science teacher 2">
					<Name>Science teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Maths teacher 2">
					<Name>Maths teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="French teacher 2">
					<Name>French teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="History teacher 2">
					<Name>History teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Computing teacher 2">
					<Name>Computing teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Science teacher 3">
					<Name>Science teacher 3</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Maths teacher 3">
					<Name>Maths teacher 3</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="French teacher 3">
					<Name>French teacher 3</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Spanish teacher 2">
					<Name>Spanish teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Science teacher 4">
					<Name>Science teacher 4</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Geography teacher 2">
					<Name>Geography teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="English teacher 3">
					<Name>English teacher 3</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Science teacher 5">
					<Name>Science teacher 5</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Art teacher 2">
					<Name>Art teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Maths teacher 4">
					<Name>Maths teacher 4</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Sport teacher 2">
					<Name>Sport teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Music teacher 2">
					<Name>Music teacher 2</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Science teacher 6">
					<Name>Science teacher 6</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Art teacher 3">
					<Name>Art teacher 3</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Geography teacher 3">
					<Name>Geography teacher 3</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="English teacher 4">
					<Name>English teacher 4</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Sport teacher 3">
					<Name>Sport teacher 3</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="History teacher 3">
					<Name>History teacher 3</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="English teacher 5">
					<Name>English teacher 5</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Maths teacher 5">
					<Name>Maths teacher 5</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Maths teacher 6">
					<Name>Maths teacher 6</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="History teacher 4">
					<Name>History teacher 4</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="English teacher 6">
					<Name>English teacher 6</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Art teacher 4">
					<Name>Art teacher 4</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Maths teacher 7">
					<Name>Maths teacher 7</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="French teacher 4">
					<Name>French teacher 4</Name>
					<ResourceType Reference="Teacher"/>
					<ResourceGroups>
						<ResourceGroup Reference="Teachers"/>
						<ResourceGroup Reference="Part-time teachers"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="7A">
					<Name>7A</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="7B">
					<Name>7B</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="7C">
					<Name>7C</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="8A">
					<Name>8A</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="8B">
					<Name>8B</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="8C">
					<Name>8C</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="9A">
					<Name>9A</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="9B">
					<Name>9B</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="9C">
					<Name>9C</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="10A">
					<Name>10A</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="10B">
					<Name>10B</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="10C">
					<Name>10C</Name>
					<ResourceType Reference="Class"/>
					<ResourceGroups>
						<ResourceGroup Reference="Classes"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 7A">
					<Name>Room 7A</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 7B">
					<Name>Room 7B</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 7C">
					<Name>Room 7C</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 8A">
					<Name>Room 8A</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 8B">
					<Name>Room 8B</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 8C">
					<Name>Room 8C</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 9A">
					<Name>Room 9A</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 9B">
					<Name>Room 9B</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 9C">
					<Name>Room 9C</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 10A">
					<Name>Room 10A</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 10B">
					<Name>Room 10B</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Room 10C">
					<Name>Room 10C</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Computer room 1">
					<Name>Computer room 1</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Computer room"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Computer room 2">
					<Name>Computer room 2</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Computer room"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Computer room 3">
					<Name>Computer room 3</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Computer room"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Gym 1">
					<Name>Gym 1</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Gym"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Gym 2">
					<Name>Gym 2</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Gym"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Gym 3">
					<Name>Gym 3</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Gym"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Lab 1">
					<Name>Lab 1</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Lab"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Lab 2">
					<Name>Lab 2</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Lab"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Lab 3">
					<Name>Lab 3</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Lab"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Lab 4">
					<Name>Lab 4</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Lab"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Lab 5">
					<Name>Lab 5</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Lab"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Seminar room 1">
					<Name>Seminar room 1</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Seminar room"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Seminar room 2">
					<Name>Seminar room 2</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Seminar room"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Seminar room 3">
					<Name>Seminar room 3</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Seminar room"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Seminar room 4">
					<Name>Seminar room 4</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Seminar room"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Studio 1">
					<Name>Studio 1</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Studio"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Studio 2">
					<Name>Studio 2</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Studio"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Studio 3">
					<Name>Studio 3</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Studio"/>
					</ResourceGroups>
				</Resource>
				<Resource Id="Studio 4">
					<Name>Studio 4</Name>
					<ResourceType Reference="Room"/>
					<ResourceGroups>
						<ResourceGroup Reference="Rooms"/>
						<ResourceGroup Reference="Studio"/>
					</ResourceGroups>
				</Resource>
			</Resources>
			<Events>
				<EventGroups>
					<Course Id="Spanish 7A+7B+7C">
						<Name>Spanish 7A+7B+7C</Name>
					</Course>
					<Course Id="German 7A+7B+7C">
						<Name>German 7A+7B+7C</Name>
					</Course>
					<Course Id="Latin 7A+7B+7C">
						<Name>Latin 7A+7B+7C</Name>
					</Course>
					<Course Id="Drama 7A+7B+7C">
						<Name>Drama 7A+7B+7C</Name>
					</Course>
					<Course Id="Design 7A+7B+7C">
						<Name>Design 7A+7B+7C</Name>
					</Course>
					<Course Id="Robotics 7A+7B+7C">
						<Name>Robotics 7A+7B+7C</Name>
					</Course>
					<Course Id="English 7A">
						<Name>English 7A</Name>
					</Course>
					<Course Id="Science 7A">
						<Name>Science 7A</Name>
					</Course>
					<Course Id="Art 7A">
						<Name>Art 7A</Name>
					</Course>
					<Course Id="Sport 7A">
						<Name>Sport 7A</Name>
					</Course>
					<Course Id="Maths 7A">
						<Name>Maths 7A</Name>
					</Course>
					<Course Id="French 7A">
						<Name>French 7A</Name>
					</Course>
					<Course Id="History 7A">
						<Name>History 7A</Name>
					</Course>
					<Course Id="Geography 7A">
						<Name>Geography 7A</Name>
					</Course>
					<Course Id="Music 7A">
						<Name>Music 7A</Name>
					</Course>
					<Course Id="Computing 7A">
						<Name>Computing 7A</Name>
					</Course>
					<Course Id="English 7B">
						<Name>English 7B</Name>
					</Course>
					<Course Id="Science 7B">
						<Name>Science 7B</Name>
					</Course>
					<Course Id="Art 7B">
						<Name>Art 7B</Name>
					</Course>
					<Course Id="Sport 7B">
						<Name>Sport 7B</Name>
					</Course>
					<Course Id="Maths 7B">
						<Name>Maths 7B</Name>
					</Course>
					<Course Id="French 7B">
						<Name>French 7B</Name>
					</Course>
					<Course Id="History 7B">
						<Name>History 7B</Name>
					</Course>
					<Course Id="Geography 7B">
						<Name>Geography 7B</Name>
					</Course>
					<Course Id="Music 7B">
						<Name>Music 7B</Name>
					</Course>
					<Course Id="Computing 7B">
						<Name>Computing 7B</Name>
					</Course>
					<Course Id="English 7C">
						<Name>English 7C</Name>
					</Course>
					<Course Id="Science 7C">
						<Name>Science 7C</Name>
					</Course>
					<Course Id="Art 7C">
						<Name>Art 7C</Name>
					</Course>
					<Course Id="Sport 7C">
						<Name>Sport 7C</Name>
					</Course>
					<Course Id="Maths 7C">
						<Name>Maths 7C</Name>
					</Course>
					<Course Id="French 7C">
						<Name>French 7C</Name>
					</Course>
					<Course Id="History 7C">
						<Name>History 7C</Name>
					</Course>
					<Course Id="Geography 7C">
						<Name>Geography 7C</Name>
					</Course>
					<Course Id="Music 7C">
						<Name>Music 7C</Name>
					</Course>
					<Course Id="Computing 7C">
						<Name>Computing 7C</Name>
					</Course>
					<Course Id="Spanish 8A+8B+8C">
						<Name>Spanish 8A+8B+8C</Name>
					</Course>
					<Course Id="German 8A+8B+8C">
						<Name>German 8A+8B+8C</Name>
					</Course>
					<Course Id="Latin 8A+8B+8C">
						<Name>Latin 8A+8B+8C</Name>
					</Course>
					<Course Id="Drama 8A+8B+8C">
						<Name>Drama 8A+8B+8C</Name>
					</Course>
					<Course Id="Design 8A+8B+8C">
						<Name>Design 8A+8B+8C</Name>
					</Course>
					<Course Id="Robotics 8A+8B+8C">
						<Name>Robotics 8A+8B+8C</Name>
					</Course>
					<Course Id="English 8A">
						<Name>English 8A</Name>
					</Course>
					<Course Id="Science 8A">
						<Name>Science 8A</Name>
					</Course>
					<Course Id="Art 8A">
						<Name>Art 8A</Name>
					</Course>
					<Course Id="Sport 8A">
						<Name>Sport 8A</Name>
					</Course>
					<Course Id="Maths 8A">
						<Name>Maths 8A</Name>
					</Course>
					<Course Id="French 8A">
						<Name>French 8A</Name>
					</Course>
					<Course Id="History 8A">
						<Name>History 8A</Name>
					</Course>
					<Course Id="Geography 8A">
						<Name>Geography 8A</Name>
					</Course>
					<Course Id="Music 8A">
						<Name>Music 8A</Name>
					</Course>
					<Course Id="Computing 8A">
						<Name>Computing 8A</Name>
					</Course>
					<Course Id="English 8B">
						<Name>English 8B</Name>
					</Course>
					<Course Id="Science 8B">
						<Name>Science 8B</Name>
					</Course>
					<Course Id="Art 8B">
						<Name>Art 8B</Name>
					</Course>
					<Course Id="Sport 8B">
						<Name>Sport 8B</Name>
					</Course>
					<Course Id="Maths 8B">
						<Name>Maths 8B</Name>
					</Course>
					<Course Id="French 8B">
						<Name>French 8B</Name>
					</Course>
					<Course Id="History 8B">
						<Name>History 8B</Name>
					</Course>
					<Course Id="Geography 8B">
						<Name>Geography 8B</Name>
					</Course>
					<Course Id="Music 8B">
						<Name>Music 8B</Name>
					</Course>
					<Course Id="Computing 8B">
						<Name>Computing 8B</Name>
					</Course>
					<Course Id="English 8C">
						<Name>English 8C</Name>
					</Course>
					<Course Id="Science 8C">
						<Name>Science 8C</Name>
					</Course>
					<Course Id="Art 8C">
						<Name>Art 8C</Name>
					</Course>
					<Course Id="Sport 8C">
						<Name>Sport 8C</Name>
					</Course>
					<Course Id="Maths 8C">
						<Name>Maths 8C</Name>
					</Course>
					<Course Id="French 8C">
						<Name>French 8C</Name>
					</Course>
					<Course Id="History 8C">
						<Name>History 8C</Name>
					</Course>
					<Course Id="Geography 8C">
						<Name>Geography 8C</Name>
					</Course>
					<Course Id="Music 8C">
						<Name>Music 8C</Name>
					</Course>
					<Course Id="Computing 8C">
						<Name>Computing 8C</Name>
					</Course>
					<Course Id="Spanish 9A+9B+9C">
						<Name>Spanish 9A+9B+9C</Name>
					</Course>
					<Course Id="German 9A+9B+9C">
						<Name>German 9A+9B+9C</Name>
					</Course>
					<Course Id="Latin 9A+9B+9C">
						<Name>Latin 9A+9B+9C</Name>
					</Course>
					<Course Id="Drama 9A+9B+9C">
						<Name>Drama 9A+9B+9C</Name>
					</Course>
					<Course Id="Design 9A+9B+9C">
						<Name>Design 9A+9B+9C</Name>
					</Course>
					<Course Id="Robotics 9A+9B+9C">
						<Name>Robotics 9A+9B+9C</Name>
					</Course>
					<Course Id="English 9A">
						<Name>English 9A</Name>
					</Course>
					<Course Id="Science 9A">
						<Name>Science 9A</Name>
					</Course>
					<Course Id="Art 9A">
						<Name>Art 9A</Name>
					</Course>
					<Course Id="Sport 9A">
						<Name>Sport 9A</Name>
					</Course>
					<Course Id="Maths 9A">
						<Name>Maths 9A</Name>
					</Course>
					<Course Id="French 9A">
						<Name>French 9A</Name>
					</Course>
					<Course Id="History 9A">
						<Name>History 9A</Name>
					</Course>
					<Course Id="Geography 9A">
						<Name>Geography 9A</Name>
					</Course>
					<Course Id="Music 9A">
						<Name>Music 9A</Name>
					</Course>
					<Course Id="Computing 9A">
						<Name>Computing 9A</Name>
					</Course>
					<Course Id="English 9B">
						<Name>English 9B</Name>
					</Course>
					<Course Id="Science 9B">
						<Name>Science 9B</Name>
					</Course>
					<Course Id="Art 9B">
						<Name>Art 9B</Name>
					</Course>
					<Course Id="Sport 9B">
						<Name>Sport 9B</Name>
					</Course>
					<Course Id="Maths 9B">
						<Name>Maths 9B</Name>
					</Course>
					<Course Id="French 9B">
						<Name>French 9B</Name>
					</Course>
					<Course Id="History 9B">
						<Name>History 9B</Name>
					</Course>
					<Course Id="Geography 9B">
						<Name>Geography 9B</Name>
					</Course>
					<Course Id="Music 9B">
						<Name>Music 9B</Name>
					</Course>
					<Course Id="Computing 9B">
						<Name>Computing 9B</Name>
					</Course>
					<Course Id="English 9C">
						<Name>English 9C</Name>
					</Course>
					<Course Id="Science 9C">
						<Name>Science 9C</Name>
					</Course>
					<Course Id="Art 9C">
						<Name>Art 9C</Name>
					</Course>
					<Course Id="Sport 9C">
						<Name>Sport 9C</Name>
					</Course>
					<Course Id="Maths 9C">
						<Name>Maths 9C</Name>
					</Course>
					<Course Id="French 9C">
						<Name>French 9C</Name>
					</Course>
					<Course Id="History 9C">
						<Name>History 9C</Name>
					</Course>
					<Course Id="Geography 9C">
						<Name>Geography 9C</Name>
					</Course>
					<Course Id="Music 9C">
						<Name>Music 9C</Name>
					</Course>
					<Course Id="Computing 9C">
						<Name>Computing 9C</Name>
					</Course>
					<Course Id="Spanish 10A+10B+10C">
						<Name>Spanish 10A+10B+10C</Name>
					</Course>
					<Course Id="German 10A+10B+10C">
						<Name>German 10A+10B+10C</Name>
					</Course>
					<Course Id="Latin 10A+10B+10C">
						<Name>Latin 10A+10B+10C</Name>
					</Course>
					<Course Id="Drama 10A+10B+10C">
						<Name>Drama 10A+10B+10C</Name>
					</Course>
					<Course Id="Design 10A+10B+10C">
						<Name>Design 10A+10B+10C</Name>
					</Course>
					<Course Id="Robotics 10A+10B+10C">
						<Name>Robotics 10A+10B+10C</Name>
					</Course>
					<Course Id="English 10A">
						<Name>English 10A</Name>
					</Course>
					<Course Id="Science 10A">
						<Name>Science 10A</Name>
					</Course>
					<Course Id="Art 10A">
						<Name>Art 10A</Name>
					</Course>
					<Course Id="Sport 10A">
						<Name>Sport 10A</Name>
					</Course>
					<Course Id="Maths 10A">
						<Name>Maths 10A</Name>
					</Course>
					<Course Id="French 10A">
						<Name>French 10A</Name>
					</Course>
					<Course Id="History 10A">
						<Name>History 10A</Name>
					</Course>
					<Course Id="Geography 10A">
						<Name>Geography 10A</Name>
					</Course>
					<Course Id="Music 10A">
						<Name>Music 10A</Name>
					</Course>
					<Course Id="Computing 10A">
						<Name>Computing 10A</Name>
					</Course>
					<Course Id="English 10B">
						<Name>English 10B</Name>
					</Course>
					<Course Id="Science 10B">
						<Name>Science 10B</Name>
					</Course>
					<Course Id="Art 10B">
						<Name>Art 10B</Name>
					</Course>
					<Course Id="Sport 10B">
						<Name>Sport 10B</Name>
					</Course>
					<Course Id="Maths 10B">
						<Name>Maths 10B</Name>
					</Course>
					<Course Id="French 10B">
						<Name>French 10B</Name>
					</Course>
					<Course Id="History 10B">
						<Name>History 10B</Name>
					</Course>
					<Course Id="Geography 10B">
						<Name>Geography 10B</Name>
					</Course>
					<Course Id="Music 10B">
						<Name>Music 10B</Name>
					</Course>
					<Course Id="Computing 10B">
						<Name>Computing 10B</Name>
					</Course>
					<Course Id="English 10C">
						<Name>English 10C</Name>
					</Course>
					<Course Id="Science 10C">
						<Name>Science 10C</Name>
					</Course>
					<Course Id="Art 10C">
						<Name>Art 10C</Name>
					</Course>
					<Course Id="Sport 10C">
						<Name>Sport 10C</Name>
					</Course>
					<Course Id="Maths 10C">
						<Name>Maths 10C</Name>
					</Course>
					<Course Id="French 10C">
						<Name>French 10C</Name>
					</Course>
					<Course Id="History 10C">
						<Name>History 10C</Name>
					</Course>
					<Course Id="Geography 10C">
						<Name>Geography 10C</Name>
					</Course>
					<Course Id="Music 10C">
						<Name>Music 10C</Name>
					</Course>
					<Course Id="Computing 10C">
						<Name>Computing 10C</Name>
					</Course>
					<EventGroup Id="Art">
						<Name>Art</Name>
					</EventGroup>
					<EventGroup Id="Computing">
						<Name>Computing</Name>
					</EventGroup>
					<EventGroup Id="Design">
						<Name>Design</Name>
					</EventGroup>
					<EventGroup Id="Drama">
						<Name>Drama</Name>
					</EventGroup>
					<EventGroup Id="English">
						<Name>English</Name>
					</EventGroup>
					<EventGroup Id="French">
						<Name>French</Name>
					</EventGroup>
					<EventGroup Id="Geography">
						<Name>Geography</Name>
					</EventGroup>
					<EventGroup Id="German">
						<Name>German</Name>
					</EventGroup>
					<EventGroup Id="History">
						<Name>History</Name>
					</EventGroup>
					<EventGroup Id="Latin">
						<Name>Latin</Name>
					</EventGroup>
					<EventGroup Id="Lessons">
						<Name>Lessons</Name>
					</EventGroup>
					<EventGroup Id="Maths">
						<Name>Maths</Name>
					</EventGroup>
					<EventGroup Id="Music">
						<Name>Music</Name>
					</EventGroup>
					<EventGroup Id="Option block 1 10A+10B+10C">
						<Name>Option block 1 10A+10B+10C</Name>
					</EventGroup>
					<EventGroup Id="Option block 1 7A+7B+7C">
						<Name>Option block 1 7A+7B+7C</Name>
					</EventGroup>
					<EventGroup Id="Option block 1 8A+8B+8C">
						<Name>Option block 1 8A+8B+8C</Name>
					</EventGroup>
					<EventGroup Id="Option block 1 9A+9B+9C">
						<Name>Option block 1 9A+9B+9C</Name>
					</EventGroup>
					<EventGroup Id="Option block 2 10A+10B+10C">
						<Name>Option block 2 10A+10B+10C</Name>
					</EventGroup>
					<EventGroup Id="Option block 2 7A+7B+7C">
						<Name>Option block 2 7A+7B+7C</Name>
					</EventGroup>
					<EventGroup Id="Option block 2 8A+8B+8C">
						<Name>Option block 2 8A+8B+8C</Name>
					</EventGroup>
					<EventGroup Id="Option block 2 9A+9B+9C">
						<Name>Option block 2 9A+9B+9C</Name>
					</EventGroup>
					<EventGroup Id="Robotics">
						<Name>Robotics</Name>
					</EventGroup>
					<EventGroup Id="Science">
						<Name>Science</Name>
					</EventGroup>
					<EventGroup Id="Spanish">
						<Name>Spanish</Name>
					</EventGroup>
					<EventGroup Id="Sport">
						<Name>Sport</Name>
					</EventGroup>
				</EventGroups>
				<Event Id="Spanish 7A+7B+7C">
					<Name>Spanish 7A+7B+7C</Name>
					<Duration>3</Duration>
					<Course Reference="Spanish 7A+7B+7C"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="7B"/>
						<Resource Reference="7C"/>
						<Resource Reference="Spanish teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Spanish"/>
						<EventGroup Reference="Option block 1 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="German 7A+7B+7C">
					<Name>German 7A+7B+7C</Name>
					<Duration>3</Duration>
					<Course Reference="German 7A+7B+7C"/>
					<Resources>
						<Resource Reference="German teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="German"/>
						<EventGroup Reference="Option block 1 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="Latin 7A+7B+7C">
					<Name>Latin 7A+7B+7C</Name>
					<Duration>3</Duration>
					<Course Reference="Latin 7A+7B+7C"/>
					<Resources>
						<Resource Reference="Latin teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Latin"/>
						<EventGroup Reference="Option block 1 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="Drama 7A+7B+7C">
					<Name>Drama 7A+7B+7C</Name>
					<Duration>2</Duration>
					<Course Reference="Drama 7A+7B+7C"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="7B"/>
						<Resource Reference="7C"/>
						<Resource Reference="Drama teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Drama"/>
						<EventGroup Reference="Option block 2 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="Design 7A+7B+7C">
					<Name>Design 7A+7B+7C</Name>
					<Duration>2</Duration>
					<Course Reference="Design 7A+7B+7C"/>
					<Resources>
						<Resource Reference="Design teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Design"/>
						<EventGroup Reference="Option block 2 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="Robotics 7A+7B+7C">
					<Name>Robotics 7A+7B+7C</Name>
					<Duration>2</Duration>
					<Course Reference="Robotics 7A+7B+7C"/>
					<Resources>
						<Resource Reference="Robotics teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Robotics"/>
						<EventGroup Reference="Option block 2 7A+7B+7C"/>
					</EventGroups>
				</Event>
				<Event Id="English 7A">
					<Name>English 7A</Name>
					<Duration>4</Duration>
					<Course Reference="English 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="English teacher 1"/>
						<Resource Reference="Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 7A">
					<Name>Science 7A</Name>
					<Duration>4</Duration>
					<Course Reference="Science 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="Science teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 7A">
					<Name>Art 7A</Name>
					<Duration>2</Duration>
					<Course Reference="Art 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 7A">
					<Name>Sport 7A</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 7A">
					<Name>Maths 7A</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="Maths teacher 1"/>
						<Resource Reference="Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 7A">
					<Name>French 7A</Name>
					<Duration>3</Duration>
					<Course Reference="French 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="French teacher 1"/>
						<Resource Reference="Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 7A">
					<Name>History 7A</Name>
					<Duration>2</Duration>
					<Course Reference="History 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="History teacher 1"/>
						<Resource Reference="Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 7A">
					<Name>Geography 7A</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="Geography teacher 1"/>
						<Resource Reference="Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 7A">
					<Name>Music 7A</Name>
					<Duration>1</Duration>
					<Course Reference="Music 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="Music teacher 1"/>
						<Resource Reference="Room 7A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 7A">
					<Name>Computing 7A</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 7A"/>
					<Resources>
						<Resource Reference="7A"/>
						<Resource Reference="Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 7B">
					<Name>English 7B</Name>
					<Duration>4</Duration>
					<Course Reference="English 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="English teacher 2"/>
						<Resource Reference="Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 7B">
					<Name>Science 7B</Name>
					<Duration>4</Duration>
					<Course Reference="Science 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="Science teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 7B">
					<Name>Art 7B</Name>
					<Duration>2</Duration>
					<Course Reference="Art 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 7B">
					<Name>Sport 7B</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 7B">
					<Name>Maths 7B</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="Maths teacher 2"/>
						<Resource Reference="Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 7B">
					<Name>French 7B</Name>
					<Duration>3</Duration>
					<Course Reference="French 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="French teacher 2"/>
						<Resource Reference="Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 7B">
					<Name>History 7B</Name>
					<Duration>2</Duration>
					<Course Reference="History 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="History teacher 2"/>
						<Resource Reference="Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 7B">
					<Name>Geography 7B</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="Geography teacher 1"/>
						<Resource Reference="Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 7B">
					<Name>Music 7B</Name>
					<Duration>1</Duration>
					<Course Reference="Music 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="Music teacher 1"/>
						<Resource Reference="Room 7B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 7B">
					<Name>Computing 7B</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 7B"/>
					<Resources>
						<Resource Reference="7B"/>
						<Resource Reference="Computing teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 7C">
					<Name>English 7C</Name>
					<Duration>4</Duration>
					<Course Reference="English 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="English teacher 1"/>
						<Resource Reference="Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 7C">
					<Name>Science 7C</Name>
					<Duration>4</Duration>
					<Course Reference="Science 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="Science teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 7C">
					<Name>Art 7C</Name>
					<Duration>2</Duration>
					<Course Reference="Art 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 7C">
					<Name>Sport 7C</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 7C">
					<Name>Maths 7C</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="Maths teacher 3"/>
						<Resource Reference="Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 7C">
					<Name>French 7C</Name>
					<Duration>3</Duration>
					<Course Reference="French 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="French teacher 3"/>
						<Resource Reference="Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 7C">
					<Name>History 7C</Name>
					<Duration>2</Duration>
					<Course Reference="History 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="History teacher 1"/>
						<Resource Reference="Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 7C">
					<Name>Geography 7C</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="Geography teacher 1"/>
						<Resource Reference="Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 7C">
					<Name>Music 7C</Name>
					<Duration>1</Duration>
					<Course Reference="Music 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="Music teacher 1"/>
						<Resource Reference="Room 7C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 7C">
					<Name>Computing 7C</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 7C"/>
					<Resources>
						<Resource Reference="7C"/>
						<Resource Reference="Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="Spanish 8A+8B+8C">
					<Name>Spanish 8A+8B+8C</Name>
					<Duration>3</Duration>
					<Course Reference="Spanish 8A+8B+8C"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="8B"/>
						<Resource Reference="8C"/>
						<Resource Reference="Spanish teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Spanish"/>
						<EventGroup Reference="Option block 1 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="German 8A+8B+8C">
					<Name>German 8A+8B+8C</Name>
					<Duration>3</Duration>
					<Course Reference="German 8A+8B+8C"/>
					<Resources>
						<Resource Reference="German teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="German"/>
						<EventGroup Reference="Option block 1 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="Latin 8A+8B+8C">
					<Name>Latin 8A+8B+8C</Name>
					<Duration>3</Duration>
					<Course Reference="Latin 8A+8B+8C"/>
					<Resources>
						<Resource Reference="Latin teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Latin"/>
						<EventGroup Reference="Option block 1 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="Drama 8A+8B+8C">
					<Name>Drama 8A+8B+8C</Name>
					<Duration>2</Duration>
					<Course Reference="Drama 8A+8B+8C"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="8B"/>
						<Resource Reference="8C"/>
						<Resource Reference="Drama teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Drama"/>
						<EventGroup Reference="Option block 2 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="Design 8A+8B+8C">
					<Name>Design 8A+8B+8C</Name>
					<Duration>2</Duration>
					<Course Reference="Design 8A+8B+8C"/>
					<Resources>
						<Resource Reference="Design teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Design"/>
						<EventGroup Reference="Option block 2 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="Robotics 8A+8B+8C">
					<Name>Robotics 8A+8B+8C</Name>
					<Duration>2</Duration>
					<Course Reference="Robotics 8A+8B+8C"/>
					<Resources>
						<Resource Reference="Robotics teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Robotics"/>
						<EventGroup Reference="Option block 2 8A+8B+8C"/>
					</EventGroups>
				</Event>
				<Event Id="English 8A">
					<Name>English 8A</Name>
					<Duration>4</Duration>
					<Course Reference="English 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="English teacher 2"/>
						<Resource Reference="Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 8A">
					<Name>Science 8A</Name>
					<Duration>4</Duration>
					<Course Reference="Science 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="Science teacher 4"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 8A">
					<Name>Art 8A</Name>
					<Duration>2</Duration>
					<Course Reference="Art 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 8A">
					<Name>Sport 8A</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 8A">
					<Name>Maths 8A</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="Maths teacher 1"/>
						<Resource Reference="Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 8A">
					<Name>French 8A</Name>
					<Duration>3</Duration>
					<Course Reference="French 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="French teacher 1"/>
						<Resource Reference="Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 8A">
					<Name>History 8A</Name>
					<Duration>2</Duration>
					<Course Reference="History 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="History teacher 1"/>
						<Resource Reference="Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 8A">
					<Name>Geography 8A</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="Geography teacher 2"/>
						<Resource Reference="Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 8A">
					<Name>Music 8A</Name>
					<Duration>1</Duration>
					<Course Reference="Music 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="Music teacher 1"/>
						<Resource Reference="Room 8A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 8A">
					<Name>Computing 8A</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 8A"/>
					<Resources>
						<Resource Reference="8A"/>
						<Resource Reference="Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 8B">
					<Name>English 8B</Name>
					<Duration>4</Duration>
					<Course Reference="English 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="English teacher 3"/>
						<Resource Reference="Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 8B">
					<Name>Science 8B</Name>
					<Duration>4</Duration>
					<Course Reference="Science 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="Science teacher 5"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 8B">
					<Name>Art 8B</Name>
					<Duration>2</Duration>
					<Course Reference="Art 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="Art teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 8B">
					<Name>Sport 8B</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 8B">
					<Name>Maths 8B</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="Maths teacher 4"/>
						<Resource Reference="Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 8B">
					<Name>French 8B</Name>
					<Duration>3</Duration>
					<Course Reference="French 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="French teacher 1"/>
						<Resource Reference="Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 8B">
					<Name>History 8B</Name>
					<Duration>2</Duration>
					<Course Reference="History 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="History teacher 1"/>
						<Resource Reference="Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 8B">
					<Name>Geography 8B</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="Geography teacher 1"/>
						<Resource Reference="Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 8B">
					<Name>Music 8B</Name>
					<Duration>1</Duration>
					<Course Reference="Music 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="Music teacher 1"/>
						<Resource Reference="Room 8B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 8B">
					<Name>Computing 8B</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 8B"/>
					<Resources>
						<Resource Reference="8B"/>
						<Resource Reference="Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 8C">
					<Name>English 8C</Name>
					<Duration>4</Duration>
					<Course Reference="English 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="English teacher 3"/>
						<Resource Reference="Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 8C">
					<Name>Science 8C</Name>
					<Duration>4</Duration>
					<Course Reference="Science 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="Science teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 8C">
					<Name>Art 8C</Name>
					<Duration>2</Duration>
					<Course Reference="Art 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="Art teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 8C">
					<Name>Sport 8C</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="Sport teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 8C">
					<Name>Maths 8C</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="Maths teacher 3"/>
						<Resource Reference="Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 8C">
					<Name>French 8C</Name>
					<Duration>3</Duration>
					<Course Reference="French 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="French teacher 2"/>
						<Resource Reference="Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 8C">
					<Name>History 8C</Name>
					<Duration>2</Duration>
					<Course Reference="History 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="History teacher 2"/>
						<Resource Reference="Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 8C">
					<Name>Geography 8C</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="Geography teacher 1"/>
						<Resource Reference="Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 8C">
					<Name>Music 8C</Name>
					<Duration>1</Duration>
					<Course Reference="Music 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="Music teacher 2"/>
						<Resource Reference="Room 8C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 8C">
					<Name>Computing 8C</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 8C"/>
					<Resources>
						<Resource Reference="8C"/>
						<Resource Reference="Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="Spanish 9A+9B+9C">
					<Name>Spanish 9A+9B+9C</Name>
					<Duration>3</Duration>
					<Course Reference="Spanish 9A+9B+9C"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="9B"/>
						<Resource Reference="9C"/>
						<Resource Reference="Spanish teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Spanish"/>
						<EventGroup Reference="Option block 1 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="German 9A+9B+9C">
					<Name>German 9A+9B+9C</Name>
					<Duration>3</Duration>
					<Course Reference="German 9A+9B+9C"/>
					<Resources>
						<Resource Reference="German teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="German"/>
						<EventGroup Reference="Option block 1 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="Latin 9A+9B+9C">
					<Name>Latin 9A+9B+9C</Name>
					<Duration>3</Duration>
					<Course Reference="Latin 9A+9B+9C"/>
					<Resources>
						<Resource Reference="Latin teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Latin"/>
						<EventGroup Reference="Option block 1 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="Drama 9A+9B+9C">
					<Name>Drama 9A+9B+9C</Name>
					<Duration>2</Duration>
					<Course Reference="Drama 9A+9B+9C"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="9B"/>
						<Resource Reference="9C"/>
						<Resource Reference="Drama teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Drama"/>
						<EventGroup Reference="Option block 2 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="Design 9A+9B+9C">
					<Name>Design 9A+9B+9C</Name>
					<Duration>2</Duration>
					<Course Reference="Design 9A+9B+9C"/>
					<Resources>
						<Resource Reference="Design teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Design"/>
						<EventGroup Reference="Option block 2 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="Robotics 9A+9B+9C">
					<Name>Robotics 9A+9B+9C</Name>
					<Duration>2</Duration>
					<Course Reference="Robotics 9A+9B+9C"/>
					<Resources>
						<Resource Reference="Robotics teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Robotics"/>
						<EventGroup Reference="Option block 2 9A+9B+9C"/>
					</EventGroups>
				</Event>
				<Event Id="English 9A">
					<Name>English 9A</Name>
					<Duration>4</Duration>
					<Course Reference="English 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="English teacher 2"/>
						<Resource Reference="Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 9A">
					<Name>Science 9A</Name>
					<Duration>4</Duration>
					<Course Reference="Science 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="Science teacher 6"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 9A">
					<Name>Art 9A</Name>
					<Duration>2</Duration>
					<Course Reference="Art 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="Art teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 9A">
					<Name>Sport 9A</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="Sport teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 9A">
					<Name>Maths 9A</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="Maths teacher 4"/>
						<Resource Reference="Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 9A">
					<Name>French 9A</Name>
					<Duration>3</Duration>
					<Course Reference="French 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="French teacher 1"/>
						<Resource Reference="Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 9A">
					<Name>History 9A</Name>
					<Duration>2</Duration>
					<Course Reference="History 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="History teacher 1"/>
						<Resource Reference="Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 9A">
					<Name>Geography 9A</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="Geography teacher 3"/>
						<Resource Reference="Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 9A">
					<Name>Music 9A</Name>
					<Duration>1</Duration>
					<Course Reference="Music 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="Music teacher 2"/>
						<Resource Reference="Room 9A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 9A">
					<Name>Computing 9A</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 9A"/>
					<Resources>
						<Resource Reference="9A"/>
						<Resource Reference="Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 9B">
					<Name>English 9B</Name>
					<Duration>4</Duration>
					<Course Reference="English 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="English teacher 1"/>
						<Resource Reference="Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 9B">
					<Name>Science 9B</Name>
					<Duration>4</Duration>
					<Course Reference="Science 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="Science teacher 4"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 9B">
					<Name>Art 9B</Name>
					<Duration>2</Duration>
					<Course Reference="Art 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="Art teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 9B">
					<Name>Sport 9B</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="Sport teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 9B">
					<Name>Maths 9B</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="Maths teacher 3"/>
						<Resource Reference="Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 9B">
					<Name>French 9B</Name>
					<Duration>3</Duration>
					<Course Reference="French 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="French teacher 1"/>
						<Resource Reference="Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 9B">
					<Name>History 9B</Name>
					<Duration>2</Duration>
					<Course Reference="History 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="History teacher 1"/>
						<Resource Reference="Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 9B">
					<Name>Geography 9B</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="Geography teacher 1"/>
						<Resource Reference="Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 9B">
					<Name>Music 9B</Name>
					<Duration>1</Duration>
					<Course Reference="Music 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="Music teacher 2"/>
						<Resource Reference="Room 9B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 9B">
					<Name>Computing 9B</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 9B"/>
					<Resources>
						<Resource Reference="9B"/>
						<Resource Reference="Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 9C">
					<Name>English 9C</Name>
					<Duration>4</Duration>
					<Course Reference="English 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="English teacher 4"/>
						<Resource Reference="Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 9C">
					<Name>Science 9C</Name>
					<Duration>4</Duration>
					<Course Reference="Science 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="Science teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 9C">
					<Name>Art 9C</Name>
					<Duration>2</Duration>
					<Course Reference="Art 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="Art teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 9C">
					<Name>Sport 9C</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="Sport teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 9C">
					<Name>Maths 9C</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="Maths teacher 4"/>
						<Resource Reference="Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 9C">
					<Name>French 9C</Name>
					<Duration>3</Duration>
					<Course Reference="French 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="French teacher 2"/>
						<Resource Reference="Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 9C">
					<Name>History 9C</Name>
					<Duration>2</Duration>
					<Course Reference="History 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="History teacher 3"/>
						<Resource Reference="Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 9C">
					<Name>Geography 9C</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="Geography teacher 1"/>
						<Resource Reference="Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 9C">
					<Name>Music 9C</Name>
					<Duration>1</Duration>
					<Course Reference="Music 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="Music teacher 1"/>
						<Resource Reference="Room 9C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 9C">
					<Name>Computing 9C</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 9C"/>
					<Resources>
						<Resource Reference="9C"/>
						<Resource Reference="Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="Spanish 10A+10B+10C">
					<Name>Spanish 10A+10B+10C</Name>
					<Duration>3</Duration>
					<Course Reference="Spanish 10A+10B+10C"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="10B"/>
						<Resource Reference="10C"/>
						<Resource Reference="Spanish teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Spanish"/>
						<EventGroup Reference="Option block 1 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="German 10A+10B+10C">
					<Name>German 10A+10B+10C</Name>
					<Duration>3</Duration>
					<Course Reference="German 10A+10B+10C"/>
					<Resources>
						<Resource Reference="German teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="German"/>
						<EventGroup Reference="Option block 1 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="Latin 10A+10B+10C">
					<Name>Latin 10A+10B+10C</Name>
					<Duration>3</Duration>
					<Course Reference="Latin 10A+10B+10C"/>
					<Resources>
						<Resource Reference="Latin teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Latin"/>
						<EventGroup Reference="Option block 1 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="Drama 10A+10B+10C">
					<Name>Drama 10A+10B+10C</Name>
					<Duration>2</Duration>
					<Course Reference="Drama 10A+10B+10C"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="10B"/>
						<Resource Reference="10C"/>
						<Resource Reference="Drama teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Drama"/>
						<EventGroup Reference="Option block 2 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="Design 10A+10B+10C">
					<Name>Design 10A+10B+10C</Name>
					<Duration>2</Duration>
					<Course Reference="Design 10A+10B+10C"/>
					<Resources>
						<Resource Reference="Design teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Design"/>
						<EventGroup Reference="Option block 2 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="Robotics 10A+10B+10C">
					<Name>Robotics 10A+10B+10C</Name>
					<Duration>2</Duration>
					<Course Reference="Robotics 10A+10B+10C"/>
					<Resources>
						<Resource Reference="Robotics teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Robotics"/>
						<EventGroup Reference="Option block 2 10A+10B+10C"/>
					</EventGroups>
				</Event>
				<Event Id="English 10A">
					<Name>English 10A</Name>
					<Duration>4</Duration>
					<Course Reference="English 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="English teacher 5"/>
						<Resource Reference="Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 10A">
					<Name>Science 10A</Name>
					<Duration>4</Duration>
					<Course Reference="Science 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="Science teacher 6"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 10A">
					<Name>Art 10A</Name>
					<Duration>2</Duration>
					<Course Reference="Art 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="Art teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 10A">
					<Name>Sport 10A</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="Sport teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 10A">
					<Name>Maths 10A</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="Maths teacher 5"/>
						<Resource Reference="Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 10A">
					<Name>French 10A</Name>
					<Duration>3</Duration>
					<Course Reference="French 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="French teacher 3"/>
						<Resource Reference="Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 10A">
					<Name>History 10A</Name>
					<Duration>2</Duration>
					<Course Reference="History 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="History teacher 3"/>
						<Resource Reference="Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 10A">
					<Name>Geography 10A</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="Geography teacher 1"/>
						<Resource Reference="Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 10A">
					<Name>Music 10A</Name>
					<Duration>1</Duration>
					<Course Reference="Music 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="Music teacher 2"/>
						<Resource Reference="Room 10A"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 10A">
					<Name>Computing 10A</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 10A"/>
					<Resources>
						<Resource Reference="10A"/>
						<Resource Reference="Computing teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 10B">
					<Name>English 10B</Name>
					<Duration>4</Duration>
					<Course Reference="English 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="English teacher 3"/>
						<Resource Reference="Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 10B">
					<Name>Science 10B</Name>
					<Duration>4</Duration>
					<Course Reference="Science 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="Science teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 10B">
					<Name>Art 10B</Name>
					<Duration>2</Duration>
					<Course Reference="Art 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="Art teacher 3"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 10B">
					<Name>Sport 10B</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="Sport teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 10B">
					<Name>Maths 10B</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="Maths teacher 6"/>
						<Resource Reference="Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 10B">
					<Name>French 10B</Name>
					<Duration>3</Duration>
					<Course Reference="French 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="French teacher 3"/>
						<Resource Reference="Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 10B">
					<Name>History 10B</Name>
					<Duration>2</Duration>
					<Course Reference="History 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="History teacher 4"/>
						<Resource Reference="Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 10B">
					<Name>Geography 10B</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="Geography teacher 2"/>
						<Resource Reference="Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 10B">
					<Name>Music 10B</Name>
					<Duration>1</Duration>
					<Course Reference="Music 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="Music teacher 1"/>
						<Resource Reference="Room 10B"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 10B">
					<Name>Computing 10B</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 10B"/>
					<Resources>
						<Resource Reference="10B"/>
						<Resource Reference="Computing teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
				<Event Id="English 10C">
					<Name>English 10C</Name>
					<Duration>4</Duration>
					<Course Reference="English 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="English teacher 6"/>
						<Resource Reference="Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="English"/>
					</EventGroups>
				</Event>
				<Event Id="Science 10C">
					<Name>Science 10C</Name>
					<Duration>4</Duration>
					<Course Reference="Science 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="Science teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Science"/>
					</EventGroups>
				</Event>
				<Event Id="Art 10C">
					<Name>Art 10C</Name>
					<Duration>2</Duration>
					<Course Reference="Art 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="Art teacher 4"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Art"/>
					</EventGroups>
				</Event>
				<Event Id="Sport 10C">
					<Name>Sport 10C</Name>
					<Duration>2</Duration>
					<Course Reference="Sport 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="Sport teacher 2"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Sport"/>
					</EventGroups>
				</Event>
				<Event Id="Maths 10C">
					<Name>Maths 10C</Name>
					<Duration>4</Duration>
					<Course Reference="Maths 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="Maths teacher 7"/>
						<Resource Reference="Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Maths"/>
					</EventGroups>
				</Event>
				<Event Id="French 10C">
					<Name>French 10C</Name>
					<Duration>3</Duration>
					<Course Reference="French 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="French teacher 4"/>
						<Resource Reference="Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="French"/>
					</EventGroups>
				</Event>
				<Event Id="History 10C">
					<Name>History 10C</Name>
					<Duration>2</Duration>
					<Course Reference="History 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="History teacher 2"/>
						<Resource Reference="Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="History"/>
					</EventGroups>
				</Event>
				<Event Id="Geography 10C">
					<Name>Geography 10C</Name>
					<Duration>2</Duration>
					<Course Reference="Geography 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="Geography teacher 1"/>
						<Resource Reference="Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Geography"/>
					</EventGroups>
				</Event>
				<Event Id="Music 10C">
					<Name>Music 10C</Name>
					<Duration>1</Duration>
					<Course Reference="Music 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="Music teacher 2"/>
						<Resource Reference="Room 10C"/>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Music"/>
					</EventGroups>
				</Event>
				<Event Id="Computing 10C">
					<Name>Computing 10C</Name>
					<Duration>1</Duration>
					<Course Reference="Computing 10C"/>
					<Resources>
						<Resource Reference="10C"/>
						<Resource Reference="Computing teacher 1"/>
						<Resource>
							<Role>Room</Role>
							<ResourceType Reference="Room"/>
						</Resource>
					</Resources>
					<EventGroups>
						<EventGroup Reference="Lessons"/>
						<EventGroup Reference="Computing"/>
					</EventGroups>
				</Event>
			</Events>
			<Constraints>
				<AssignResourceConstraint Id="Lessons need rooms">
					<Name>Lessons need rooms</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Art"/>
							<EventGroup Reference="Computing"/>
							<EventGroup Reference="Design"/>
							<EventGroup Reference="Drama"/>
							<EventGroup Reference="German"/>
							<EventGroup Reference="Latin"/>
							<EventGroup Reference="Robotics"/>
							<EventGroup Reference="Science"/>
							<EventGroup Reference="Spanish"/>
							<EventGroup Reference="Sport"/>
						</EventGroups>
					</AppliesTo>
					<Role>Room</Role>
				</AssignResourceConstraint>
				<AssignTimeConstraint Id="Lessons need times">
					<Name>Lessons need times</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Lessons"/>
						</EventGroups>
					</AppliesTo>
				</AssignTimeConstraint>
				<SplitEventsConstraint Id="Single or double lessons">
					<Name>Single or double lessons</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Lessons"/>
						</EventGroups>
					</AppliesTo>
					<MinimumDuration>1</MinimumDuration>
					<MaximumDuration>2</MaximumDuration>
					<MinimumAmount>1</MinimumAmount>
					<MaximumAmount>5</MaximumAmount>
				</SplitEventsConstraint>
				<DistributeSplitEventsConstraint Id="A double lesson for practical work">
					<Name>A double lesson for practical work</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Art"/>
							<EventGroup Reference="Design"/>
							<EventGroup Reference="Drama"/>
							<EventGroup Reference="Robotics"/>
							<EventGroup Reference="Science"/>
							<EventGroup Reference="Sport"/>
						</EventGroups>
					</AppliesTo>
					<Duration>2</Duration>
					<Minimum>1</Minimum>
					<Maximum>1</Maximum>
				</DistributeSplitEventsConstraint>
				<DistributeSplitEventsConstraint Id="A double lesson for essays">
					<Name>A double lesson for essays</Name>
					<Required>false</Required>
					<Weight>2</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="English"/>
						</EventGroups>
					</AppliesTo>
					<Duration>2</Duration>
					<Minimum>1</Minimum>
					<Maximum>1</Maximum>
				</DistributeSplitEventsConstraint>
				<DistributeSplitEventsConstraint Id="Single lessons only">
					<Name>Single lessons only</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Computing"/>
							<EventGroup Reference="French"/>
							<EventGroup Reference="Geography"/>
							<EventGroup Reference="German"/>
							<EventGroup Reference="History"/>
							<EventGroup Reference="Latin"/>
							<EventGroup Reference="Maths"/>
							<EventGroup Reference="Music"/>
							<EventGroup Reference="Spanish"/>
						</EventGroups>
					</AppliesTo>
					<Duration>2</Duration>
					<Minimum>0</Minimum>
					<Maximum>0</Maximum>
				</DistributeSplitEventsConstraint>
				<PreferResourcesConstraint Id="Computer room needed">
					<Name>Computer room needed</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Computing"/>
							<EventGroup Reference="Robotics"/>
						</EventGroups>
					</AppliesTo>
					<ResourceGroups>
						<ResourceGroup Reference="Computer room"/>
					</ResourceGroups>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferResourcesConstraint Id="Gym needed">
					<Name>Gym needed</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Sport"/>
						</EventGroups>
					</AppliesTo>
					<ResourceGroups>
						<ResourceGroup Reference="Gym"/>
					</ResourceGroups>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferResourcesConstraint Id="Lab needed">
					<Name>Lab needed</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Science"/>
						</EventGroups>
					</AppliesTo>
					<ResourceGroups>
						<ResourceGroup Reference="Lab"/>
					</ResourceGroups>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferResourcesConstraint Id="Seminar room needed">
					<Name>Seminar room needed</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Drama"/>
							<EventGroup Reference="German"/>
							<EventGroup Reference="Latin"/>
							<EventGroup Reference="Spanish"/>
						</EventGroups>
					</AppliesTo>
					<ResourceGroups>
						<ResourceGroup Reference="Seminar room"/>
					</ResourceGroups>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferResourcesConstraint Id="Studio needed">
					<Name>Studio needed</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Art"/>
							<EventGroup Reference="Design"/>
						</EventGroups>
					</AppliesTo>
					<ResourceGroups>
						<ResourceGroup Reference="Studio"/>
					</ResourceGroups>
					<Role>Room</Role>
				</PreferResourcesConstraint>
				<PreferTimesConstraint Id="No double lesson across lunch or a night">
					<Name>No double lesson across lunch or a night</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Lessons"/>
						</EventGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Starts of double lessons"/>
					</TimeGroups>
					<Duration>2</Duration>
				</PreferTimesConstraint>
				<PreferTimesConstraint Id="Demanding subjects in the morning">
					<Name>Demanding subjects in the morning</Name>
					<Required>false</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Maths"/>
						</EventGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Mornings"/>
					</TimeGroups>
				</PreferTimesConstraint>
				<SpreadEventsConstraint Id="A subject at most once a day">
					<Name>A subject at most once a day</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Spanish 7A+7B+7C"/>
							<EventGroup Reference="German 7A+7B+7C"/>
							<EventGroup Reference="Latin 7A+7B+7C"/>
							<EventGroup Reference="Drama 7A+7B+7C"/>
							<EventGroup Reference="Design 7A+7B+7C"/>
							<EventGroup Reference="Robotics 7A+7B+7C"/>
							<EventGroup Reference="English 7A"/>
							<EventGroup Reference="Science 7A"/>
							<EventGroup Reference="Art 7A"/>
							<EventGroup Reference="Sport 7A"/>
							<EventGroup Reference="Maths 7A"/>
							<EventGroup Reference="French 7A"/>
							<EventGroup Reference="History 7A"/>
							<EventGroup Reference="Geography 7A"/>
							<EventGroup Reference="Music 7A"/>
							<EventGroup Reference="Computing 7A"/>
							<EventGroup Reference="English 7B"/>
							<EventGroup Reference="Science 7B"/>
							<EventGroup Reference="Art 7B"/>
							<EventGroup Reference="Sport 7B"/>
							<EventGroup Reference="Maths 7B"/>
							<EventGroup Reference="French 7B"/>
							<EventGroup Reference="History 7B"/>
							<EventGroup Reference="Geography 7B"/>
							<EventGroup Reference="Music 7B"/>
							<EventGroup Reference="Computing 7B"/>
							<EventGroup Reference="English 7C"/>
							<EventGroup Reference="Science 7C"/>
							<EventGroup Reference="Art 7C"/>
							<EventGroup Reference="Sport 7C"/>
							<EventGroup Reference="Maths 7C"/>
							<EventGroup Reference="French 7C"/>
							<EventGroup Reference="History 7C"/>
							<EventGroup Reference="Geography 7C"/>
							<EventGroup Reference="Music 7C"/>
							<EventGroup Reference="Computing 7C"/>
							<EventGroup Reference="Spanish 8A+8B+8C"/>
							<EventGroup Reference="German 8A+8B+8C"/>
							<EventGroup Reference="Latin 8A+8B+8C"/>
							<EventGroup Reference="Drama 8A+8B+8C"/>
							<EventGroup Reference="Design 8A+8B+8C"/>
							<EventGroup Reference="Robotics 8A+8B+8C"/>
							<EventGroup Reference="English 8A"/>
							<EventGroup Reference="Science 8A"/>
							<EventGroup Reference="Art 8A"/>
							<EventGroup Reference="Sport 8A"/>
							<EventGroup Reference="Maths 8A"/>
							<EventGroup Reference="French 8A"/>
							<EventGroup Reference="History 8A"/>
							<EventGroup Reference="Geography 8A"/>
							<EventGroup Reference="Music 8A"/>
							<EventGroup Reference="Computing 8A"/>
							<EventGroup Reference="English 8B"/>
							<EventGroup Reference="Science 8B"/>
							<EventGroup Reference="Art 8B"/>
							<EventGroup Reference="Sport 8B"/>
							<EventGroup Reference="Maths 8B"/>
							<EventGroup Reference="French 8B"/>
							<EventGroup Reference="History 8B"/>
							<EventGroup Reference="Geography 8B"/>
							<EventGroup Reference="Music 8B"/>
							<EventGroup Reference="Computing 8B"/>
							<EventGroup Reference="English 8C"/>
							<EventGroup Reference="Science 8C"/>
							<EventGroup Reference="Art 8C"/>
							<EventGroup Reference="Sport 8C"/>
							<EventGroup Reference="Maths 8C"/>
							<EventGroup Reference="French 8C"/>
							<EventGroup Reference="History 8C"/>
							<EventGroup Reference="Geography 8C"/>
							<EventGroup Reference="Music 8C"/>
							<EventGroup Reference="Computing 8C"/>
							<EventGroup Reference="Spanish 9A+9B+9C"/>
							<EventGroup Reference="German 9A+9B+9C"/>
							<EventGroup Reference="Latin 9A+9B+9C"/>
							<EventGroup Reference="Drama 9A+9B+9C"/>
							<EventGroup Reference="Design 9A+9B+9C"/>
							<EventGroup Reference="Robotics 9A+9B+9C"/>
							<EventGroup Reference="English 9A"/>
							<EventGroup Reference="Science 9A"/>
							<EventGroup Reference="Art 9A"/>
							<EventGroup Reference="Sport 9A"/>
							<EventGroup Reference="Maths 9A"/>
							<EventGroup Reference="French 9A"/>
							<EventGroup Reference="History 9A"/>
							<EventGroup Reference="Geography 9A"/>
							<EventGroup Reference="Music 9A"/>
							<EventGroup Reference="Computing 9A"/>
							<EventGroup Reference="English 9B"/>
							<EventGroup Reference="Science 9B"/>
							<EventGroup Reference="Art 9B"/>
							<EventGroup Reference="Sport 9B"/>
							<EventGroup Reference="Maths 9B"/>
							<EventGroup Reference="French 9B"/>
							<EventGroup Reference="History 9B"/>
							<EventGroup Reference="Geography 9B"/>
							<EventGroup Reference="Music 9B"/>
							<EventGroup Reference="Computing 9B"/>
							<EventGroup Reference="English 9C"/>
							<EventGroup Reference="Science 9C"/>
							<EventGroup Reference="Art 9C"/>
							<EventGroup Reference="Sport 9C"/>
							<EventGroup Reference="Maths 9C"/>
							<EventGroup Reference="French 9C"/>
							<EventGroup Reference="History 9C"/>
							<EventGroup Reference="Geography 9C"/>
							<EventGroup Reference="Music 9C"/>
							<EventGroup Reference="Computing 9C"/>
							<EventGroup Reference="Spanish 10A+10B+10C"/>
							<EventGroup Reference="German 10A+10B+10C"/>
							<EventGroup Reference="Latin 10A+10B+10C"/>
							<EventGroup Reference="Drama 10A+10B+10C"/>
							<EventGroup Reference="Design 10A+10B+10C"/>
							<EventGroup Reference="Robotics 10A+10B+10C"/>
							<EventGroup Reference="English 10A"/>
							<EventGroup Reference="Science 10A"/>
							<EventGroup Reference="Art 10A"/>
							<EventGroup Reference="Sport 10A"/>
							<EventGroup Reference="Maths 10A"/>
							<EventGroup Reference="French 10A"/>
							<EventGroup Reference="History 10A"/>
							<EventGroup Reference="Geography 10A"/>
							<EventGroup Reference="Music 10A"/>
							<EventGroup Reference="Computing 10A"/>
							<EventGroup Reference="English 10B"/>
							<EventGroup Reference="Science 10B"/>
							<EventGroup Reference="Art 10B"/>
							<EventGroup Reference="Sport 10B"/>
							<EventGroup Reference="Maths 10B"/>
							<EventGroup Reference="French 10B"/>
							<EventGroup Reference="History 10B"/>
							<EventGroup Reference="Geography 10B"/>
							<EventGroup Reference="Music 10B"/>
							<EventGroup Reference="Computing 10B"/>
							<EventGroup Reference="English 10C"/>
							<EventGroup Reference="Science 10C"/>
							<EventGroup Reference="Art 10C"/>
							<EventGroup Reference="Sport 10C"/>
							<EventGroup Reference="Maths 10C"/>
							<EventGroup Reference="French 10C"/>
							<EventGroup Reference="History 10C"/>
							<EventGroup Reference="Geography 10C"/>
							<EventGroup Reference="Music 10C"/>
							<EventGroup Reference="Computing 10C"/>
						</EventGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Monday">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
						<TimeGroup Reference="Tuesday">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
						<TimeGroup Reference="Wednesday">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
						<TimeGroup Reference="Thursday">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
						<TimeGroup Reference="Friday">
							<Minimum>0</Minimum>
							<Maximum>1</Maximum>
						</TimeGroup>
					</TimeGroups>
				</SpreadEventsConstraint>
				<LinkEventsConstraint Id="Options run together">
					<Name>Options run together</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<EventGroups>
							<EventGroup Reference="Option block 1 10A+10B+10C"/>
							<EventGroup Reference="Option block 1 7A+7B+7C"/>
							<EventGroup Reference="Option block 1 8A+8B+8C"/>
							<EventGroup Reference="Option block 1 9A+9B+9C"/>
							<EventGroup Reference="Option block 2 10A+10B+10C"/>
							<EventGroup Reference="Option block 2 7A+7B+7C"/>
							<EventGroup Reference="Option block 2 8A+8B+8C"/>
							<EventGroup Reference="Option block 2 9A+9B+9C"/>
						</EventGroups>
					</AppliesTo>
				</LinkEventsConstraint>
				<AvoidClashesConstraint Id="No clashes">
					<Name>No clashes</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<ResourceGroups>
							<ResourceGroup Reference="Teachers"/>
							<ResourceGroup Reference="Classes"/>
							<ResourceGroup Reference="Rooms"/>
						</ResourceGroups>
					</AppliesTo>
				</AvoidClashesConstraint>
				<AvoidUnavailableTimesConstraint Id="Monday off">
					<Name>Monday off</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="Drama teacher 1"/>
							<Resource Reference="English teacher 1"/>
							<Resource Reference="Music teacher 1"/>
							<Resource Reference="English teacher 4"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Monday"/>
					</TimeGroups>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="Tuesday off">
					<Name>Tuesday off</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="Science teacher 4"/>
							<Resource Reference="Maths teacher 6"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Tuesday"/>
					</TimeGroups>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="Thursday off">
					<Name>Thursday off</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="Spanish teacher 1"/>
							<Resource Reference="Science teacher 1"/>
							<Resource Reference="Maths teacher 2"/>
							<Resource Reference="French teacher 4"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Thursday"/>
					</TimeGroups>
				</AvoidUnavailableTimesConstraint>
				<AvoidUnavailableTimesConstraint Id="Friday off">
					<Name>Friday off</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<Resources>
							<Resource Reference="Sport teacher 1"/>
							<Resource Reference="History teacher 2"/>
							<Resource Reference="Sport teacher 3"/>
						</Resources>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Friday"/>
					</TimeGroups>
				</AvoidUnavailableTimesConstraint>
				<LimitIdleTimesConstraint Id="No gaps for classes">
					<Name>No gaps for classes</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<ResourceGroups>
							<ResourceGroup Reference="Classes"/>
						</ResourceGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Monday"/>
						<TimeGroup Reference="Tuesday"/>
						<TimeGroup Reference="Wednesday"/>
						<TimeGroup Reference="Thursday"/>
						<TimeGroup Reference="Friday"/>
					</TimeGroups>
					<Minimum>0</Minimum>
					<Maximum>0</Maximum>
				</LimitIdleTimesConstraint>
				<LimitIdleTimesConstraint Id="Few gaps for teachers">
					<Name>Few gaps for teachers</Name>
					<Required>false</Required>
					<Weight>3</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<ResourceGroups>
							<ResourceGroup Reference="Teachers"/>
						</ResourceGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Monday"/>
						<TimeGroup Reference="Tuesday"/>
						<TimeGroup Reference="Wednesday"/>
						<TimeGroup Reference="Thursday"/>
						<TimeGroup Reference="Friday"/>
					</TimeGroups>
					<Minimum>0</Minimum>
					<Maximum>0</Maximum>
				</LimitIdleTimesConstraint>
				<ClusterBusyTimesConstraint Id="Part-time teachers come in on three days">
					<Name>Part-time teachers come in on three days</Name>
					<Required>false</Required>
					<Weight>9</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<ResourceGroups>
							<ResourceGroup Reference="Part-time teachers"/>
						</ResourceGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Monday"/>
						<TimeGroup Reference="Tuesday"/>
						<TimeGroup Reference="Wednesday"/>
						<TimeGroup Reference="Thursday"/>
						<TimeGroup Reference="Friday"/>
					</TimeGroups>
					<Minimum>0</Minimum>
					<Maximum>3</Maximum>
				</ClusterBusyTimesConstraint>
				<LimitBusyTimesConstraint Id="Classes start in the first period">
					<Name>Classes start in the first period</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<ResourceGroups>
							<ResourceGroup Reference="Classes"/>
						</ResourceGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="First periods"/>
					</TimeGroups>
					<Minimum>5</Minimum>
					<Maximum>5</Maximum>
				</LimitBusyTimesConstraint>
				<LimitBusyTimesConstraint Id="Five to seven lessons a day for classes">
					<Name>Five to seven lessons a day for classes</Name>
					<Required>true</Required>
					<Weight>1</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<ResourceGroups>
							<ResourceGroup Reference="Classes"/>
						</ResourceGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Monday"/>
						<TimeGroup Reference="Tuesday"/>
						<TimeGroup Reference="Wednesday"/>
						<TimeGroup Reference="Thursday"/>
						<TimeGroup Reference="Friday"/>
					</TimeGroups>
					<Minimum>5</Minimum>
					<Maximum>7</Maximum>
				</LimitBusyTimesConstraint>
				<LimitBusyTimesConstraint Id="Two to six lessons a day for teachers">
					<Name>Two to six lessons a day for teachers</Name>
					<Required>false</Required>
					<Weight>2</Weight>
					<CostFunction>Linear</CostFunction>
					<AppliesTo>
						<ResourceGroups>
							<ResourceGroup Reference="Teachers"/>
						</ResourceGroups>
					</AppliesTo>
					<TimeGroups>
						<TimeGroup Reference="Monday"/>
						<TimeGroup Reference="Tuesday"/>
						<TimeGroup Reference="Wednesday"/>
						<TimeGroup Reference="Thursday"/>
						<TimeGroup Reference="Friday"/>
					</TimeGroups>
					<Minimum>2</Minimum>
					<Maximum>6</Maximum>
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
						<Time Reference="Fri2"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Wed4"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Fri2"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Wed4"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Fri2"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 7A+7B+7C">
						<Duration>1</Duration>
						<Time Reference="Wed4"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Drama 7A+7B+7C">
						<Duration>2</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Design 7A+7B+7C">
						<Duration>2</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Robotics 7A+7B+7C">
						<Duration>2</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 7A">
						<Duration>2</Duration>
						<Time Reference="Tue5"/>
					</Event>
					<Event Reference="English 7A">
						<Duration>1</Duration>
						<Time Reference="Wed1"/>
					</Event>
					<Event Reference="English 7A">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
					</Event>
					<Event Reference="Science 7A">
						<Duration>2</Duration>
						<Time Reference="Mon1"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7A">
						<Duration>1</Duration>
						<Time Reference="Wed5"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7A">
						<Duration>1</Duration>
						<Time Reference="Tue4"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 7A">
						<Duration>2</Duration>
						<Time Reference="Fri3"/>
						<Resources>
							<Resource Reference="Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 7A">
						<Duration>2</Duration>
						<Time Reference="Thu1"/>
						<Resources>
							<Resource Reference="Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 7A">
						<Duration>1</Duration>
						<Time Reference="Tue1"/>
					</Event>
					<Event Reference="Maths 7A">
						<Duration>1</Duration>
						<Time Reference="Wed2"/>
					</Event>
					<Event Reference="Maths 7A">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
					</Event>
					<Event Reference="Maths 7A">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
					</Event>
					<Event Reference="French 7A">
						<Duration>1</Duration>
						<Time Reference="Mon6"/>
					</Event>
					<Event Reference="French 7A">
						<Duration>1</Duration>
						<Time Reference="Fri6"/>
					</Event>
					<Event Reference="French 7A">
						<Duration>1</Duration>
						<Time Reference="Tue3"/>
					</Event>
					<Event Reference="History 7A">
						<Duration>1</Duration>
						<Time Reference="Wed6"/>
					</Event>
					<Event Reference="History 7A">
						<Duration>1</Duration>
						<Time Reference="Mon5"/>
					</Event>
					<Event Reference="Geography 7A">
						<Duration>1</Duration>
						<Time Reference="Tue2"/>
					</Event>
					<Event Reference="Geography 7A">
						<Duration>1</Duration>
						<Time Reference="Wed3"/>
					</Event>
					<Event Reference="Music 7A">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
					</Event>
					<Event Reference="Computing 7A">
						<Duration>1</Duration>
						<Time Reference="Fri5"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 7B">
						<Duration>2</Duration>
						<Time Reference="Tue3"/>
					</Event>
					<Event Reference="English 7B">
						<Duration>1</Duration>
						<Time Reference="Wed1"/>
					</Event>
					<Event Reference="English 7B">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
					</Event>
					<Event Reference="Science 7B">
						<Duration>2</Duration>
						<Time Reference="Mon5"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7B">
						<Duration>1</Duration>
						<Time Reference="Fri3"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7B">
						<Duration>1</Duration>
						<Time Reference="Wed5"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 7B">
						<Duration>2</Duration>
						<Time Reference="Thu1"/>
						<Resources>
							<Resource Reference="Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 7B">
						<Duration>2</Duration>
						<Time Reference="Tue5"/>
						<Resources>
							<Resource Reference="Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 7B">
						<Duration>1</Duration>
						<Time Reference="Fri4"/>
					</Event>
					<Event Reference="Maths 7B">
						<Duration>1</Duration>
						<Time Reference="Mon1"/>
					</Event>
					<Event Reference="Maths 7B">
						<Duration>1</Duration>
						<Time Reference="Wed2"/>
					</Event>
					<Event Reference="Maths 7B">
						<Duration>1</Duration>
						<Time Reference="Tue2"/>
					</Event>
					<Event Reference="French 7B">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
					</Event>
					<Event Reference="French 7B">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
					</Event>
					<Event Reference="French 7B">
						<Duration>1</Duration>
						<Time Reference="Fri6"/>
					</Event>
					<Event Reference="History 7B">
						<Duration>1</Duration>
						<Time Reference="Wed6"/>
					</Event>
					<Event Reference="History 7B">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
					</Event>
					<Event Reference="Geography 7B">
						<Duration>1</Duration>
						<Time Reference="Tue1"/>
					</Event>
					<Event Reference="Geography 7B">
						<Duration>1</Duration>
						<Time Reference="Mon2"/>
					</Event>
					<Event Reference="Music 7B">
						<Duration>1</Duration>
						<Time Reference="Wed3"/>
					</Event>
					<Event Reference="Computing 7B">
						<Duration>1</Duration>
						<Time Reference="Fri5"/>
						<Resources>
							<Resource Reference="Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 7C">
						<Duration>2</Duration>
						<Time Reference="Tue1"/>
					</Event>
					<Event Reference="English 7C">
						<Duration>1</Duration>
						<Time Reference="Wed3"/>
					</Event>
					<Event Reference="English 7C">
						<Duration>1</Duration>
						<Time Reference="Fri4"/>
					</Event>
					<Event Reference="Science 7C">
						<Duration>2</Duration>
						<Time Reference="Mon5"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7C">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 7C">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 7C">
						<Duration>2</Duration>
						<Time Reference="Tue5"/>
						<Resources>
							<Resource Reference="Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 7C">
						<Duration>2</Duration>
						<Time Reference="Wed1"/>
						<Resources>
							<Resource Reference="Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 7C">
						<Duration>1</Duration>
						<Time Reference="Thu1"/>
					</Event>
					<Event Reference="Maths 7C">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
					</Event>
					<Event Reference="Maths 7C">
						<Duration>1</Duration>
						<Time Reference="Fri5"/>
					</Event>
					<Event Reference="Maths 7C">
						<Duration>1</Duration>
						<Time Reference="Wed6"/>
					</Event>
					<Event Reference="French 7C">
						<Duration>1</Duration>
						<Time Reference="Fri6"/>
					</Event>
					<Event Reference="French 7C">
						<Duration>1</Duration>
						<Time Reference="Thu2"/>
					</Event>
					<Event Reference="French 7C">
						<Duration>1</Duration>
						<Time Reference="Mon1"/>
					</Event>
					<Event Reference="History 7C">
						<Duration>1</Duration>
						<Time Reference="Tue3"/>
					</Event>
					<Event Reference="History 7C">
						<Duration>1</Duration>
						<Time Reference="Wed5"/>
					</Event>
					<Event Reference="Geography 7C">
						<Duration>1</Duration>
						<Time Reference="Tue4"/>
					</Event>
					<Event Reference="Geography 7C">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
					</Event>
					<Event Reference="Music 7C">
						<Duration>1</Duration>
						<Time Reference="Fri3"/>
					</Event>
					<Event Reference="Computing 7C">
						<Duration>1</Duration>
						<Time Reference="Mon2"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Mon1"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Tue4"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Mon1"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Tue4"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Mon1"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Tue4"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 8A+8B+8C">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Drama 8A+8B+8C">
						<Duration>2</Duration>
						<Time Reference="Fri5"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Design 8A+8B+8C">
						<Duration>2</Duration>
						<Time Reference="Fri5"/>
						<Resources>
							<Resource Reference="Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Robotics 8A+8B+8C">
						<Duration>2</Duration>
						<Time Reference="Fri5"/>
						<Resources>
							<Resource Reference="Computer room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 8A">
						<Duration>2</Duration>
						<Time Reference="Wed5"/>
					</Event>
					<Event Reference="English 8A">
						<Duration>1</Duration>
						<Time Reference="Thu1"/>
					</Event>
					<Event Reference="English 8A">
						<Duration>1</Duration>
						<Time Reference="Tue5"/>
					</Event>
					<Event Reference="Science 8A">
						<Duration>2</Duration>
						<Time Reference="Mon5"/>
						<Resources>
							<Resource Reference="Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8A">
						<Duration>1</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8A">
						<Duration>1</Duration>
						<Time Reference="Fri2"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 8A">
						<Duration>2</Duration>
						<Time Reference="Tue1"/>
						<Resources>
							<Resource Reference="Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 8A">
						<Duration>2</Duration>
						<Time Reference="Wed3"/>
						<Resources>
							<Resource Reference="Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 8A">
						<Duration>1</Duration>
						<Time Reference="Fri3"/>
					</Event>
					<Event Reference="Maths 8A">
						<Duration>1</Duration>
						<Time Reference="Thu2"/>
					</Event>
					<Event Reference="Maths 8A">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
					</Event>
					<Event Reference="Maths 8A">
						<Duration>1</Duration>
						<Time Reference="Tue6"/>
					</Event>
					<Event Reference="French 8A">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
					</Event>
					<Event Reference="French 8A">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
					</Event>
					<Event Reference="French 8A">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
					</Event>
					<Event Reference="History 8A">
						<Duration>1</Duration>
						<Time Reference="Wed2"/>
					</Event>
					<Event Reference="History 8A">
						<Duration>1</Duration>
						<Time Reference="Fri4"/>
					</Event>
					<Event Reference="Geography 8A">
						<Duration>1</Duration>
						<Time Reference="Mon2"/>
					</Event>
					<Event Reference="Geography 8A">
						<Duration>1</Duration>
						<Time Reference="Thu6"/>
					</Event>
					<Event Reference="Music 8A">
						<Duration>1</Duration>
						<Time Reference="Wed1"/>
					</Event>
					<Event Reference="Computing 8A">
						<Duration>1</Duration>
						<Time Reference="Tue3"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 8B">
						<Duration>2</Duration>
						<Time Reference="Wed1"/>
					</Event>
					<Event Reference="English 8B">
						<Duration>1</Duration>
						<Time Reference="Thu6"/>
					</Event>
					<Event Reference="English 8B">
						<Duration>1</Duration>
						<Time Reference="Tue3"/>
					</Event>
					<Event Reference="Science 8B">
						<Duration>2</Duration>
						<Time Reference="Mon5"/>
						<Resources>
							<Resource Reference="Lab 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8B">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8B">
						<Duration>1</Duration>
						<Time Reference="Tue2"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 8B">
						<Duration>2</Duration>
						<Time Reference="Fri3"/>
						<Resources>
							<Resource Reference="Studio 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 8B">
						<Duration>2</Duration>
						<Time Reference="Wed5"/>
						<Resources>
							<Resource Reference="Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 8B">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
					</Event>
					<Event Reference="Maths 8B">
						<Duration>1</Duration>
						<Time Reference="Thu1"/>
					</Event>
					<Event Reference="Maths 8B">
						<Duration>1</Duration>
						<Time Reference="Tue5"/>
					</Event>
					<Event Reference="Maths 8B">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
					</Event>
					<Event Reference="French 8B">
						<Duration>1</Duration>
						<Time Reference="Mon2"/>
					</Event>
					<Event Reference="French 8B">
						<Duration>1</Duration>
						<Time Reference="Tue6"/>
					</Event>
					<Event Reference="French 8B">
						<Duration>1</Duration>
						<Time Reference="Thu2"/>
					</Event>
					<Event Reference="History 8B">
						<Duration>1</Duration>
						<Time Reference="Wed3"/>
					</Event>
					<Event Reference="History 8B">
						<Duration>1</Duration>
						<Time Reference="Fri2"/>
					</Event>
					<Event Reference="Geography 8B">
						<Duration>1</Duration>
						<Time Reference="Thu5"/>
					</Event>
					<Event Reference="Geography 8B">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
					</Event>
					<Event Reference="Music 8B">
						<Duration>1</Duration>
						<Time Reference="Tue1"/>
					</Event>
					<Event Reference="Computing 8B">
						<Duration>1</Duration>
						<Time Reference="Wed4"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 8C">
						<Duration>2</Duration>
						<Time Reference="Wed5"/>
					</Event>
					<Event Reference="English 8C">
						<Duration>1</Duration>
						<Time Reference="Mon2"/>
					</Event>
					<Event Reference="English 8C">
						<Duration>1</Duration>
						<Time Reference="Tue6"/>
					</Event>
					<Event Reference="Science 8C">
						<Duration>2</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8C">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 8C">
						<Duration>1</Duration>
						<Time Reference="Fri4"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 8C">
						<Duration>2</Duration>
						<Time Reference="Tue1"/>
						<Resources>
							<Resource Reference="Studio 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 8C">
						<Duration>2</Duration>
						<Time Reference="Wed1"/>
						<Resources>
							<Resource Reference="Gym 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 8C">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
					</Event>
					<Event Reference="Maths 8C">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
					</Event>
					<Event Reference="Maths 8C">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
					</Event>
					<Event Reference="Maths 8C">
						<Duration>1</Duration>
						<Time Reference="Wed4"/>
					</Event>
					<Event Reference="French 8C">
						<Duration>1</Duration>
						<Time Reference="Tue3"/>
					</Event>
					<Event Reference="French 8C">
						<Duration>1</Duration>
						<Time Reference="Mon6"/>
					</Event>
					<Event Reference="French 8C">
						<Duration>1</Duration>
						<Time Reference="Fri3"/>
					</Event>
					<Event Reference="History 8C">
						<Duration>1</Duration>
						<Time Reference="Thu2"/>
					</Event>
					<Event Reference="History 8C">
						<Duration>1</Duration>
						<Time Reference="Mon5"/>
					</Event>
					<Event Reference="Geography 8C">
						<Duration>1</Duration>
						<Time Reference="Thu1"/>
					</Event>
					<Event Reference="Geography 8C">
						<Duration>1</Duration>
						<Time Reference="Fri2"/>
					</Event>
					<Event Reference="Music 8C">
						<Duration>1</Duration>
						<Time Reference="Wed3"/>
					</Event>
					<Event Reference="Computing 8C">
						<Duration>1</Duration>
						<Time Reference="Tue5"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Mon5"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Wed3"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Mon5"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Wed3"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Mon5"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Wed3"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 9A+9B+9C">
						<Duration>1</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Seminar room 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Drama 9A+9B+9C">
						<Duration>2</Duration>
						<Time Reference="Tue3"/>
						<Resources>
							<Resource Reference="Seminar room 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Design 9A+9B+9C">
						<Duration>2</Duration>
						<Time Reference="Tue3"/>
						<Resources>
							<Resource Reference="Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Robotics 9A+9B+9C">
						<Duration>2</Duration>
						<Time Reference="Tue3"/>
						<Resources>
							<Resource Reference="Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 9A">
						<Duration>2</Duration>
						<Time Reference="Fri5"/>
					</Event>
					<Event Reference="English 9A">
						<Duration>1</Duration>
						<Time Reference="Wed2"/>
					</Event>
					<Event Reference="English 9A">
						<Duration>1</Duration>
						<Time Reference="Mon1"/>
					</Event>
					<Event Reference="Science 9A">
						<Duration>2</Duration>
						<Time Reference="Thu1"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9A">
						<Duration>1</Duration>
						<Time Reference="Mon6"/>
						<Resources>
							<Resource Reference="Lab 5">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9A">
						<Duration>1</Duration>
						<Time Reference="Wed4"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 9A">
						<Duration>2</Duration>
						<Time Reference="Fri3"/>
						<Resources>
							<Resource Reference="Studio 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 9A">
						<Duration>2</Duration>
						<Time Reference="Tue1"/>
						<Resources>
							<Resource Reference="Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 9A">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
					</Event>
					<Event Reference="Maths 9A">
						<Duration>1</Duration>
						<Time Reference="Wed6"/>
					</Event>
					<Event Reference="Maths 9A">
						<Duration>1</Duration>
						<Time Reference="Thu6"/>
					</Event>
					<Event Reference="Maths 9A">
						<Duration>1</Duration>
						<Time Reference="Fri2"/>
					</Event>
					<Event Reference="French 9A">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
					</Event>
					<Event Reference="French 9A">
						<Duration>1</Duration>
						<Time Reference="Wed5"/>
					</Event>
					<Event Reference="French 9A">
						<Duration>1</Duration>
						<Time Reference="Tue5"/>
					</Event>
					<Event Reference="History 9A">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
					</Event>
					<Event Reference="History 9A">
						<Duration>1</Duration>
						<Time Reference="Tue6"/>
					</Event>
					<Event Reference="Geography 9A">
						<Duration>1</Duration>
						<Time Reference="Mon2"/>
					</Event>
					<Event Reference="Geography 9A">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
					</Event>
					<Event Reference="Music 9A">
						<Duration>1</Duration>
						<Time Reference="Wed1"/>
					</Event>
					<Event Reference="Computing 9A">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 9B">
						<Duration>2</Duration>
						<Time Reference="Fri5"/>
					</Event>
					<Event Reference="English 9B">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
					</Event>
					<Event Reference="English 9B">
						<Duration>1</Duration>
						<Time Reference="Wed2"/>
					</Event>
					<Event Reference="Science 9B">
						<Duration>2</Duration>
						<Time Reference="Mon3"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9B">
						<Duration>1</Duration>
						<Time Reference="Thu1"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9B">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 9B">
						<Duration>2</Duration>
						<Time Reference="Tue5"/>
						<Resources>
							<Resource Reference="Studio 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 9B">
						<Duration>2</Duration>
						<Time Reference="Wed5"/>
						<Resources>
							<Resource Reference="Gym 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 9B">
						<Duration>1</Duration>
						<Time Reference="Mon2"/>
					</Event>
					<Event Reference="Maths 9B">
						<Duration>1</Duration>
						<Time Reference="Fri4"/>
					</Event>
					<Event Reference="Maths 9B">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
					</Event>
					<Event Reference="Maths 9B">
						<Duration>1</Duration>
						<Time Reference="Tue1"/>
					</Event>
					<Event Reference="French 9B">
						<Duration>1</Duration>
						<Time Reference="Mon1"/>
					</Event>
					<Event Reference="French 9B">
						<Duration>1</Duration>
						<Time Reference="Wed1"/>
					</Event>
					<Event Reference="French 9B">
						<Duration>1</Duration>
						<Time Reference="Fri2"/>
					</Event>
					<Event Reference="History 9B">
						<Duration>1</Duration>
						<Time Reference="Thu6"/>
					</Event>
					<Event Reference="History 9B">
						<Duration>1</Duration>
						<Time Reference="Mon6"/>
					</Event>
					<Event Reference="Geography 9B">
						<Duration>1</Duration>
						<Time Reference="Thu2"/>
					</Event>
					<Event Reference="Geography 9B">
						<Duration>1</Duration>
						<Time Reference="Wed4"/>
					</Event>
					<Event Reference="Music 9B">
						<Duration>1</Duration>
						<Time Reference="Fri3"/>
					</Event>
					<Event Reference="Computing 9B">
						<Duration>1</Duration>
						<Time Reference="Tue2"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 9C">
						<Duration>2</Duration>
						<Time Reference="Fri5"/>
					</Event>
					<Event Reference="English 9C">
						<Duration>1</Duration>
						<Time Reference="Wed1"/>
					</Event>
					<Event Reference="English 9C">
						<Duration>1</Duration>
						<Time Reference="Thu2"/>
					</Event>
					<Event Reference="Science 9C">
						<Duration>2</Duration>
						<Time Reference="Mon3"/>
						<Resources>
							<Resource Reference="Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9C">
						<Duration>1</Duration>
						<Time Reference="Fri4"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 9C">
						<Duration>1</Duration>
						<Time Reference="Thu1"/>
						<Resources>
							<Resource Reference="Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 9C">
						<Duration>2</Duration>
						<Time Reference="Tue1"/>
						<Resources>
							<Resource Reference="Studio 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 9C">
						<Duration>2</Duration>
						<Time Reference="Wed5"/>
						<Resources>
							<Resource Reference="Gym 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 9C">
						<Duration>1</Duration>
						<Time Reference="Mon1"/>
					</Event>
					<Event Reference="Maths 9C">
						<Duration>1</Duration>
						<Time Reference="Fri3"/>
					</Event>
					<Event Reference="Maths 9C">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
					</Event>
					<Event Reference="Maths 9C">
						<Duration>1</Duration>
						<Time Reference="Wed2"/>
					</Event>
					<Event Reference="French 9C">
						<Duration>1</Duration>
						<Time Reference="Mon2"/>
					</Event>
					<Event Reference="French 9C">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
					</Event>
					<Event Reference="French 9C">
						<Duration>1</Duration>
						<Time Reference="Tue6"/>
					</Event>
					<Event Reference="History 9C">
						<Duration>1</Duration>
						<Time Reference="Thu6"/>
					</Event>
					<Event Reference="History 9C">
						<Duration>1</Duration>
						<Time Reference="Fri2"/>
					</Event>
					<Event Reference="Geography 9C">
						<Duration>1</Duration>
						<Time Reference="Mon6"/>
					</Event>
					<Event Reference="Geography 9C">
						<Duration>1</Duration>
						<Time Reference="Tue5"/>
					</Event>
					<Event Reference="Music 9C">
						<Duration>1</Duration>
						<Time Reference="Wed4"/>
					</Event>
					<Event Reference="Computing 9C">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Fri5"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Thu2"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Spanish 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Tue1"/>
						<Resources>
							<Resource Reference="Seminar room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Fri5"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Thu2"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="German 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Tue1"/>
						<Resources>
							<Resource Reference="Seminar room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Fri5"/>
						<Resources>
							<Resource Reference="Seminar room 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Thu2"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Latin 10A+10B+10C">
						<Duration>1</Duration>
						<Time Reference="Tue1"/>
						<Resources>
							<Resource Reference="Seminar room 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Drama 10A+10B+10C">
						<Duration>2</Duration>
						<Time Reference="Wed3"/>
						<Resources>
							<Resource Reference="Seminar room 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Design 10A+10B+10C">
						<Duration>2</Duration>
						<Time Reference="Wed3"/>
						<Resources>
							<Resource Reference="Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Robotics 10A+10B+10C">
						<Duration>2</Duration>
						<Time Reference="Wed3"/>
						<Resources>
							<Resource Reference="Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 10A">
						<Duration>2</Duration>
						<Time Reference="Mon1"/>
					</Event>
					<Event Reference="English 10A">
						<Duration>1</Duration>
						<Time Reference="Fri4"/>
					</Event>
					<Event Reference="English 10A">
						<Duration>1</Duration>
						<Time Reference="Thu5"/>
					</Event>
					<Event Reference="Science 10A">
						<Duration>2</Duration>
						<Time Reference="Tue3"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10A">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10A">
						<Duration>1</Duration>
						<Time Reference="Mon5"/>
						<Resources>
							<Resource Reference="Lab 5">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 10A">
						<Duration>2</Duration>
						<Time Reference="Fri1"/>
						<Resources>
							<Resource Reference="Studio 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 10A">
						<Duration>2</Duration>
						<Time Reference="Wed1"/>
						<Resources>
							<Resource Reference="Gym 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 10A">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
					</Event>
					<Event Reference="Maths 10A">
						<Duration>1</Duration>
						<Time Reference="Tue6"/>
					</Event>
					<Event Reference="Maths 10A">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
					</Event>
					<Event Reference="Maths 10A">
						<Duration>1</Duration>
						<Time Reference="Wed6"/>
					</Event>
					<Event Reference="French 10A">
						<Duration>1</Duration>
						<Time Reference="Tue2"/>
					</Event>
					<Event Reference="French 10A">
						<Duration>1</Duration>
						<Time Reference="Thu1"/>
					</Event>
					<Event Reference="French 10A">
						<Duration>1</Duration>
						<Time Reference="Mon6"/>
					</Event>
					<Event Reference="History 10A">
						<Duration>1</Duration>
						<Time Reference="Fri6"/>
					</Event>
					<Event Reference="History 10A">
						<Duration>1</Duration>
						<Time Reference="Wed5"/>
					</Event>
					<Event Reference="Geography 10A">
						<Duration>1</Duration>
						<Time Reference="Thu6"/>
					</Event>
					<Event Reference="Geography 10A">
						<Duration>1</Duration>
						<Time Reference="Fri3"/>
					</Event>
					<Event Reference="Music 10A">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
					</Event>
					<Event Reference="Computing 10A">
						<Duration>1</Duration>
						<Time Reference="Tue5"/>
						<Resources>
							<Resource Reference="Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 10B">
						<Duration>2</Duration>
						<Time Reference="Mon5"/>
					</Event>
					<Event Reference="English 10B">
						<Duration>1</Duration>
						<Time Reference="Fri6"/>
					</Event>
					<Event Reference="English 10B">
						<Duration>1</Duration>
						<Time Reference="Tue4"/>
					</Event>
					<Event Reference="Science 10B">
						<Duration>2</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10B">
						<Duration>1</Duration>
						<Time Reference="Fri3"/>
						<Resources>
							<Resource Reference="Lab 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10B">
						<Duration>1</Duration>
						<Time Reference="Wed5"/>
						<Resources>
							<Resource Reference="Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 10B">
						<Duration>2</Duration>
						<Time Reference="Tue5"/>
						<Resources>
							<Resource Reference="Studio 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 10B">
						<Duration>2</Duration>
						<Time Reference="Mon1"/>
						<Resources>
							<Resource Reference="Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 10B">
						<Duration>1</Duration>
						<Time Reference="Wed6"/>
					</Event>
					<Event Reference="Maths 10B">
						<Duration>1</Duration>
						<Time Reference="Fri4"/>
					</Event>
					<Event Reference="Maths 10B">
						<Duration>1</Duration>
						<Time Reference="Thu1"/>
					</Event>
					<Event Reference="Maths 10B">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
					</Event>
					<Event Reference="French 10B">
						<Duration>1</Duration>
						<Time Reference="Fri1"/>
					</Event>
					<Event Reference="French 10B">
						<Duration>1</Duration>
						<Time Reference="Wed2"/>
					</Event>
					<Event Reference="French 10B">
						<Duration>1</Duration>
						<Time Reference="Tue3"/>
					</Event>
					<Event Reference="History 10B">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
					</Event>
					<Event Reference="History 10B">
						<Duration>1</Duration>
						<Time Reference="Fri2"/>
					</Event>
					<Event Reference="Geography 10B">
						<Duration>1</Duration>
						<Time Reference="Wed1"/>
					</Event>
					<Event Reference="Geography 10B">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
					</Event>
					<Event Reference="Music 10B">
						<Duration>1</Duration>
						<Time Reference="Tue2"/>
					</Event>
					<Event Reference="Computing 10B">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
						<Resources>
							<Resource Reference="Computer room 2">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="English 10C">
						<Duration>2</Duration>
						<Time Reference="Mon1"/>
					</Event>
					<Event Reference="English 10C">
						<Duration>1</Duration>
						<Time Reference="Tue4"/>
					</Event>
					<Event Reference="English 10C">
						<Duration>1</Duration>
						<Time Reference="Thu4"/>
					</Event>
					<Event Reference="Science 10C">
						<Duration>2</Duration>
						<Time Reference="Fri1"/>
						<Resources>
							<Resource Reference="Lab 3">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10C">
						<Duration>1</Duration>
						<Time Reference="Mon4"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Science 10C">
						<Duration>1</Duration>
						<Time Reference="Wed6"/>
						<Resources>
							<Resource Reference="Lab 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Art 10C">
						<Duration>2</Duration>
						<Time Reference="Tue5"/>
						<Resources>
							<Resource Reference="Studio 4">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Sport 10C">
						<Duration>2</Duration>
						<Time Reference="Thu5"/>
						<Resources>
							<Resource Reference="Gym 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
					<Event Reference="Maths 10C">
						<Duration>1</Duration>
						<Time Reference="Wed1"/>
					</Event>
					<Event Reference="Maths 10C">
						<Duration>1</Duration>
						<Time Reference="Fri3"/>
					</Event>
					<Event Reference="Maths 10C">
						<Duration>1</Duration>
						<Time Reference="Mon3"/>
					</Event>
					<Event Reference="Maths 10C">
						<Duration>1</Duration>
						<Time Reference="Thu1"/>
					</Event>
					<Event Reference="French 10C">
						<Duration>1</Duration>
						<Time Reference="Mon5"/>
					</Event>
					<Event Reference="French 10C">
						<Duration>1</Duration>
						<Time Reference="Fri6"/>
					</Event>
					<Event Reference="French 10C">
						<Duration>1</Duration>
						<Time Reference="Tue2"/>
					</Event>
					<Event Reference="History 10C">
						<Duration>1</Duration>
						<Time Reference="Wed2"/>
					</Event>
					<Event Reference="History 10C">
						<Duration>1</Duration>
						<Time Reference="Mon6"/>
					</Event>
					<Event Reference="Geography 10C">
						<Duration>1</Duration>
						<Time Reference="Wed5"/>
					</Event>
					<Event Reference="Geography 10C">
						<Duration>1</Duration>
						<Time Reference="Tue3"/>
					</Event>
					<Event Reference="Music 10C">
						<Duration>1</Duration>
						<Time Reference="Thu3"/>
					</Event>
					<Event Reference="Computing 10C">
						<Duration>1</Duration>
						<Time Reference="Fri4"/>
						<Resources>
							<Resource Reference="Computer room 1">
								<Role>Room</Role>
							</Resource>
						</Resources>
					</Event>
				</Events>
			</Solution>
		</SolutionGroup>
	</SolutionGroups>
</HighSchoolTimetableArchive>
