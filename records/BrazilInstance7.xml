<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
<SolutionGroups>
		<SolutionGroup Id="slotwright">
			<MetaData>
				<Contributor>slotwright</Contributor>
				<Date>2027-01-02</Date>
				<Description>Made by slotwright 0.1.0</Description>
			</MetaData>
			<Solution Reference="BrazilInstance7_XHSTT-v2014">
				<Events>
					<Event Reference="T1-S1">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T1-S1">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T1-S2">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T1-S2">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T1-S3">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T1-S3">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T1-S4">
						<Duration>2</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T1-S4">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T1-S16">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T1-S16">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T1-S17">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T1-S17">
						<Duration>2</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T2-S7">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T2-S7">
						<Duration>2</Duration>
						<Time Reference="Th_2"/>
					</Event>
					<Event Reference="T2-S8">
						<Duration>1</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T2-S8">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T2-S9">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T2-S9">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T2-S10">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T2-S10">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T2-S11">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T2-S11">
						<Duration>2</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T3-S12">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T3-S12">
						<Duration>2</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T3-S13">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T3-S13">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T3-S13">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T3-S14">
						<Duration>2</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T3-S14">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T3-S15">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T3-S15">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T3-S15">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T4-S5">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T4-S5">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T4-S6">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T4-S6">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T4-S18">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T4-S18">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T4-S19">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T4-S19">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T4-S20">
						<Duration>1</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T4-S20">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T4-S20">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T5-S1">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T5-S1">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T5-S2">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T5-S2">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T5-S3">
						<Duration>2</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T5-S3">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T5-S4">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T5-S4">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T5-S4">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T5-S14">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T6-S5">
						<Duration>2</Duration>
						<Time Reference="Mo_2"/>
					</Event>
					<Event Reference="T6-S5">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T6-S6">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T6-S6">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T6-S7">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T6-S7">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T6-S7">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T6-S8">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T6-S8">
						<Duration>2</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T6-S10">
						<Duration>1</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T6-S12">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T7-S9">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T7-S9">
						<Duration>2</Duration>
						<Time Reference="We_4"/>
					</Event>
					<Event Reference="T7-S10">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T7-S10">
						<Duration>2</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T7-S11">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T7-S11">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T7-S12">
						<Duration>1</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T7-S12">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T7-S12">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T7-S13">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T8-S11">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T8-S13">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T8-S13">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T8-S14">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T8-S14">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T8-S15">
						<Duration>2</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T8-S15">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T8-S16">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T8-S16">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T8-S16">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T9-S15">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T9-S17">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T9-S17">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T9-S17">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T9-S18">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T9-S18">
						<Duration>2</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T9-S19">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T9-S19">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T9-S20">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T9-S20">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T10-S1">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T10-S1">
						<Duration>2</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T10-S2">
						<Duration>2</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T10-S2">
						<Duration>1</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T10-S3">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T10-S3">
						<Duration>1</Duration>
						<Time Reference="Th_5"/>
					</Event>
					<Event Reference="T10-S4">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T10-S4">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T10-S5">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T10-S5">
						<Duration>1</Duration>
						<Time Reference="Fr_5"/>
					</Event>
					<Event Reference="T11-S6">
						<Duration>1</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T11-S6">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T11-S7">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T11-S7">
						<Duration>1</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T11-S8">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T11-S8">
						<Duration>1</Duration>
						<Time Reference="We_2"/>
					</Event>
					<Event Reference="T11-S9">
						<Duration>2</Duration>
						<Time Reference="Mo_2"/>
					</Event>
					<Event Reference="T11-S9">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T11-S10">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T11-S10">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T12-S11">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T12-S11">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T12-S12">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T12-S12">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T12-S13">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T12-S13">
						<Duration>1</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T12-S14">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T12-S14">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T12-S15">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T12-S15">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T13-S16">
						<Duration>1</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T13-S16">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T13-S17">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T13-S17">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T13-S18">
						<Duration>1</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T13-S18">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T13-S19">
						<Duration>2</Duration>
						<Time Reference="Mo_2"/>
					</Event>
					<Event Reference="T13-S19">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T13-S20">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T13-S20">
						<Duration>2</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T14-S1">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T14-S1">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T14-S2">
						<Duration>2</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T14-S2">
						<Duration>1</Duration>
						<Time Reference="Th_5"/>
					</Event>
					<Event Reference="T14-S3">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T14-S3">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T14-S10">
						<Duration>2</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T14-S10">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T14-S13">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T14-S13">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T14-S16">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T14-S17">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T15-S4">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T15-S4">
						<Duration>1</Duration>
						<Time Reference="Fr_5"/>
					</Event>
					<Event Reference="T15-S5">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T15-S5">
						<Duration>2</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T15-S6">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T15-S6">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T15-S11">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T15-S11">
						<Duration>1</Duration>
						<Time Reference="Th_5"/>
					</Event>
					<Event Reference="T15-S14">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T15-S14">
						<Duration>1</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T15-S18">
						<Duration>2</Duration>
						<Time Reference="We_4"/>
					</Event>
					<Event Reference="T15-S19">
						<Duration>2</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T16-S7">
						<Duration>1</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T16-S7">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T16-S8">
						<Duration>2</Duration>
						<Time Reference="Mo_2"/>
					</Event>
					<Event Reference="T16-S8">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T16-S9">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T16-S9">
						<Duration>1</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T16-S12">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T16-S12">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T16-S15">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T16-S15">
						<Duration>2</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T16-S20">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T17-S1">
						<Duration>2</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T17-S1">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T17-S2">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T17-S2">
						<Duration>2</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T17-S3">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T17-S3">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T17-S10">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T17-S13">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T17-S16">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T17-S17">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T18-S4">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T18-S4">
						<Duration>2</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T18-S5">
						<Duration>1</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T18-S5">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T18-S6">
						<Duration>2</Duration>
						<Time Reference="Mo_2"/>
					</Event>
					<Event Reference="T18-S6">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T18-S11">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T18-S14">
						<Duration>2</Duration>
						<Time Reference="We_4"/>
					</Event>
					<Event Reference="T18-S18">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T18-S19">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T19-S7">
						<Duration>2</Duration>
						<Time Reference="Mo_2"/>
					</Event>
					<Event Reference="T19-S7">
						<Duration>1</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T19-S8">
						<Duration>2</Duration>
						<Time Reference="Th_2"/>
					</Event>
					<Event Reference="T19-S8">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T19-S9">
						<Duration>1</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T19-S9">
						<Duration>2</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T19-S12">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T19-S15">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T19-S20">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T20-S1">
						<Duration>2</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T20-S2">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T20-S3">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T20-S4">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T20-S5">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T20-S5">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T20-S6">
						<Duration>2</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T20-S7">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T21-S8">
						<Duration>1</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T21-S8">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T21-S9">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T21-S10">
						<Duration>2</Duration>
						<Time Reference="Mo_2"/>
					</Event>
					<Event Reference="T21-S11">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T21-S12">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T21-S13">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T21-S13">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T21-S14">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T22-S15">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T22-S16">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T22-S17">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T22-S18">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T22-S19">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T22-S20">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T22-S20">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T23-S1">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T23-S2">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T23-S3">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T23-S3">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T23-S10">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T23-S11">
						<Duration>2</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T23-S12">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T23-S19">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T24-S4">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T24-S5">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T24-S6">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T24-S13">
						<Duration>2</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T24-S14">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T24-S14">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T24-S15">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T24-S20">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T25-S7">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T25-S8">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T25-S9">
						<Duration>2</Duration>
						<Time Reference="Th_2"/>
					</Event>
					<Event Reference="T25-S16">
						<Duration>2</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T25-S17">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T25-S17">
						<Duration>1</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T25-S18">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T26-S1">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T26-S4">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T26-S7">
						<Duration>2</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T26-S10">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T26-S13">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T26-S16">
						<Duration>1</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T26-S16">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T26-S19">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T27-S2">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T27-S2">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T27-S5">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T27-S8">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T27-S11">
						<Duration>2</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T27-S14">
						<Duration>2</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T27-S17">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T27-S20">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T28-S3">
						<Duration>2</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T28-S6">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T28-S9">
						<Duration>2</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T28-S12">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T28-S15">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T28-S18">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T28-S18">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T29-S1">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T29-S4">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T29-S7">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T29-S10">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T29-S10">
						<Duration>1</Duration>
						<Time Reference="Th_5"/>
					</Event>
					<Event Reference="T29-S13">
						<Duration>2</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T29-S16">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T29-S19">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T29-S19">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T30-S2">
						<Duration>2</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T30-S5">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T30-S8">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T30-S11">
						<Duration>1</Duration>
						<Time Reference="Tu_5"/>
					</Event>
					<Event Reference="T30-S11">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T30-S14">
						<Duration>2</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T30-S17">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T31-S3">
						<Duration>2</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T31-S6">
						<Duration>2</Duration>
						<Time Reference="Mo_4"/>
					</Event>
					<Event Reference="T31-S9">
						<Duration>2</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T31-S12">
						<Duration>2</Duration>
						<Time Reference="Tu_1"/>
					</Event>
					<Event Reference="T31-S15">
						<Duration>2</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T31-S18">
						<Duration>1</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T31-S18">
						<Duration>1</Duration>
						<Time Reference="Tu_3"/>
					</Event>
					<Event Reference="T31-S20">
						<Duration>2</Duration>
						<Time Reference="Tu_4"/>
					</Event>
					<Event Reference="T32-S1">
						<Duration>1</Duration>
						<Time Reference="Th_5"/>
					</Event>
					<Event Reference="T32-S2">
						<Duration>1</Duration>
						<Time Reference="Fr_5"/>
					</Event>
					<Event Reference="T32-S3">
						<Duration>1</Duration>
						<Time Reference="Th_4"/>
					</Event>
					<Event Reference="T32-S4">
						<Duration>1</Duration>
						<Time Reference="Fr_4"/>
					</Event>
					<Event Reference="T32-S5">
						<Duration>1</Duration>
						<Time Reference="Fr_2"/>
					</Event>
					<Event Reference="T32-S6">
						<Duration>1</Duration>
						<Time Reference="We_5"/>
					</Event>
					<Event Reference="T32-S7">
						<Duration>1</Duration>
						<Time Reference="We_2"/>
					</Event>
					<Event Reference="T32-S8">
						<Duration>1</Duration>
						<Time Reference="We_1"/>
					</Event>
					<Event Reference="T32-S9">
						<Duration>1</Duration>
						<Time Reference="Th_1"/>
					</Event>
					<Event Reference="T32-S16">
						<Duration>1</Duration>
						<Time Reference="Th_3"/>
					</Event>
					<Event Reference="T32-S17">
						<Duration>1</Duration>
						<Time Reference="Th_2"/>
					</Event>
					<Event Reference="T32-S18">
						<Duration>1</Duration>
						<Time Reference="We_3"/>
					</Event>
					<Event Reference="T32-S19">
						<Duration>1</Duration>
						<Time Reference="Fr_3"/>
					</Event>
					<Event Reference="T32-S20">
						<Duration>1</Duration>
						<Time Reference="Fr_1"/>
					</Event>
					<Event Reference="T33-S16">
						<Duration>1</Duration>
						<Time Reference="Mo_5"/>
					</Event>
					<Event Reference="T33-S17">
						<Duration>1</Duration>
						<Time Reference="Mo_3"/>
					</Event>
					<Event Reference="T33-S18">
						<Duration>1</Duration>
						<Time Reference="Mo_2"/>
					</Event>
					<Event Reference="T33-S19">
						<Duration>1</Duration>
						<Time Reference="Mo_1"/>
					</Event>
					<Event Reference="T33-S20">
						<Duration>1</Duration>
						<Time Reference="Mo_4"/>
					</Event>
				</Events>
				<Report>
					<InfeasibilityValue>0</InfeasibilityValue>
					<ObjectiveValue>40</ObjectiveValue>
					<Resources>
						<Resource Reference="T14">
							<Constraint Reference="noIDLETimesT">
								<Cost>3</Cost>
							</Constraint>
						</Resource>
						<Resource Reference="T15">
							<Constraint Reference="noIDLETimesT">
								<Cost>3</Cost>
							</Constraint>
						</Resource>
						<Resource Reference="T16">
							<Constraint Reference="noIDLETimesT">
								<Cost>3</Cost>
							</Constraint>
						</Resource>
						<Resource Reference="T21">
							<Constraint Reference="noIDLETimesT">
								<Cost>3</Cost>
							</Constraint>
						</Resource>
						<Resource Reference="T29">
							<Constraint Reference="noIDLETimesT">
								<Cost>3</Cost>
							</Constraint>
						</Resource>
						<Resource Reference="T32">
							<Constraint Reference="noIDLETimesT">
								<Cost>3</Cost>
							</Constraint>
						</Resource>
					</Resources>
					<Events>
						<Event Reference="T3-S13">
							<Constraint Reference="DistributeSplit_2">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T3-S15">
							<Constraint Reference="DistributeSplit_2">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T4-S20">
							<Constraint Reference="DistributeSplit_2">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T5-S4">
							<Constraint Reference="DistributeSplit_2">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T6-S7">
							<Constraint Reference="DistributeSplit_2">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T7-S12">
							<Constraint Reference="DistributeSplit_2">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T8-S16">
							<Constraint Reference="DistributeSplit_2">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T9-S17">
							<Constraint Reference="DistributeSplit_2">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T20-S5">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T21-S8">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T21-S13">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T22-S20">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T23-S3">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T24-S14">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T25-S17">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T26-S16">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T27-S2">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T28-S18">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T29-S10">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T29-S19">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T30-S11">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
						<Event Reference="T31-S18">
							<Constraint Reference="DistributeSplit_1">
								<Cost>1</Cost>
							</Constraint>
						</Event>
					</Events>
				</Report>
			</Solution>
		</SolutionGroup>
	</SolutionGroups>
</HighSchoolTimetableArchive>
