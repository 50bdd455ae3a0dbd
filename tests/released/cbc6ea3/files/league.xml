<?xml version="1.0" encoding="UTF-8"?>
<Instance>
	<MetaData>
		<InstanceName>Example-8-1</InstanceName>
	</MetaData>
	<Structure>
		<Format leagueIds="0">
			<numberRoundRobin>2</numberRoundRobin>
			<compactness>C</compactness>
			<gameMode>P</gameMode>
		</Format>
	</Structure>
	<ObjectiveFunction>
		<Objective>SC</Objective>
	</ObjectiveFunction>
	<Resources>
		<Leagues>
			<league id="0" name="Example-8-1"/>
		</Leagues>
		<Teams>
			<team id="0" league="0" name="Ashford Athletic"/>
			<team id="1" league="0" name="Bramwick United"/>
			<team id="2" league="0" name="Coldby Town"/>
			<team id="3" league="0" name="Dunmouth United"/>
			<team id="4" league="0" name="Elmfield Town"/>
			<team id="5" league="0" name="Fenstow United"/>
			<team id="6" league="0" name="Greyford Athletic"/>
			<team id="7" league="0" name="Hazelwick United"/>
		</Teams>
		<Slots>
			<slot id="0" name="Round 1"/>
			<slot id="1" name="Round 2"/>
			<slot id="2" name="Round 3"/>
			<slot id="3" name="Round 4"/>
			<slot id="4" name="Round 5"/>
			<slot id="5" name="Round 6"/>
			<slot id="6" name="Round 7"/>
			<slot id="7" name="Round 8"/>
			<slot id="8" name="Round 9"/>
			<slot id="9" name="Round 10"/>
			<slot id="10" name="Round 11"/>
			<slot id="11" name="Round 12"/>
			<slot id="12" name="Round 13"/>
			<slot id="13" name="Round 14"/>
		</Slots>
	</Resources>
	<Constraints>
		<BasicConstraints/>
		<CapacityConstraints>
			<CA1 teams="0" slots="2" mode="H" min="0" max="0" penalty="1" type="HARD"/>
			<CA1 teams="0" slots="7" mode="H" min="0" max="0" penalty="1" type="HARD"/>
			<CA1 teams="1" slots="6" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="1" slots="13" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="2" slots="8" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="2" slots="3" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="3" slots="11" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="3" slots="2" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="4" slots="5" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="4" slots="3" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="5" slots="8" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="5" slots="2" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="6" slots="13" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="6" slots="8" mode="H" min="0" max="0" penalty="1" type="SOFT"/>
			<CA1 teams="7" slots="10" mode="H" min="0" max="0" penalty="1" type="HARD"/>
			<CA1 teams="7" slots="8" mode="H" min="0" max="0" penalty="1" type="HARD"/>
			<CA2 teams1="0" teams2="0;1;2" slots="0;1;2" mode1="HA" mode2="GLOBAL" min="0" max="1" penalty="1" type="HARD"/>
			<CA2 teams1="1" teams2="0;1;2" slots="0;1;2" mode1="HA" mode2="GLOBAL" min="0" max="1" penalty="5" type="SOFT"/>
			<CA2 teams1="2" teams2="0;1;2" slots="0;1;2" mode1="HA" mode2="GLOBAL" min="0" max="1" penalty="5" type="SOFT"/>
			<CA2 teams1="3" teams2="0;1;2" slots="0;1;2" mode1="HA" mode2="GLOBAL" min="0" max="1" penalty="5" type="SOFT"/>
			<CA2 teams1="4" teams2="0;1;2" slots="0;1;2" mode1="HA" mode2="GLOBAL" min="0" max="1" penalty="5" type="SOFT"/>
			<CA2 teams1="5" teams2="0;1;2" slots="0;1;2" mode1="HA" mode2="GLOBAL" min="0" max="1" penalty="5" type="SOFT"/>
			<CA2 teams1="6" teams2="0;1;2" slots="0;1;2" mode1="HA" mode2="GLOBAL" min="0" max="1" penalty="5" type="SOFT"/>
			<CA2 teams1="7" teams2="0;1;2" slots="0;1;2" mode1="HA" mode2="GLOBAL" min="0" max="1" penalty="1" type="HARD"/>
			<CA3 teams1="0" teams2="0;1;2" intp="4" mode1="HA" mode2="SLOTS" min="0" max="2" penalty="1" type="HARD"/>
			<CA3 teams1="1" teams2="0;1;2" intp="4" mode1="HA" mode2="SLOTS" min="0" max="2" penalty="1" type="HARD"/>
			<CA3 teams1="2" teams2="0;1;2" intp="4" mode1="HA" mode2="SLOTS" min="0" max="2" penalty="5" type="SOFT"/>
			<CA3 teams1="3" teams2="0;1;2" intp="4" mode1="HA" mode2="SLOTS" min="0" max="2" penalty="5" type="SOFT"/>
			<CA3 teams1="4" teams2="0;1;2" intp="4" mode1="HA" mode2="SLOTS" min="0" max="2" penalty="5" type="SOFT"/>
			<CA3 teams1="5" teams2="0;1;2" intp="4" mode1="HA" mode2="SLOTS" min="0" max="2" penalty="5" type="SOFT"/>
			<CA3 teams1="6" teams2="0;1;2" intp="4" mode1="HA" mode2="SLOTS" min="0" max="2" penalty="5" type="SOFT"/>
			<CA3 teams1="7" teams2="0;1;2" intp="4" mode1="HA" mode2="SLOTS" min="0" max="2" penalty="5" type="SOFT"/>
			<CA3 teams1="0;1;2;3;4;5;6;7" teams2="0;1;2;3;4;5;6;7" intp="3" mode1="H" mode2="SLOTS" min="0" max="2" penalty="1" type="HARD"/>
			<CA3 teams1="0;1;2;3;4;5;6;7" teams2="0;1;2;3;4;5;6;7" intp="3" mode1="A" mode2="SLOTS" min="0" max="2" penalty="1" type="HARD"/>
			<CA4 teams1="0;1" teams2="0;1;2;3;4;5;6;7" slots="1;2;4;5;6;9;10" mode1="H" mode2="EVERY" min="0" max="1" penalty="5" type="SOFT"/>
			<CA4 teams1="2;3" teams2="0;1;2;3;4;5;6;7" slots="1;2;4;5;8;10;12;13" mode1="H" mode2="EVERY" min="0" max="1" penalty="1" type="HARD"/>
		</CapacityConstraints>
		<GameConstraints>
			<GA1 meetings="0,1;1,0;" slots="9" min="1" max="1" penalty="1" type="SOFT"/>
			<GA1 meetings="2,3;3,2;" slots="8" min="1" max="1" penalty="1" type="SOFT"/>
		</GameConstraints>
		<BreakConstraints>
			<BR1 teams="0" slots="1;13" intp="0" mode1="LEQ" mode2="HA" penalty="5" type="SOFT"/>
			<BR1 teams="1" slots="1;13" intp="0" mode1="LEQ" mode2="HA" penalty="1" type="HARD"/>
			<BR1 teams="2" slots="1;13" intp="0" mode1="LEQ" mode2="HA" penalty="5" type="SOFT"/>
			<BR1 teams="3" slots="1;13" intp="0" mode1="LEQ" mode2="HA" penalty="5" type="SOFT"/>
			<BR1 teams="4" slots="1;13" intp="0" mode1="LEQ" mode2="HA" penalty="1" type="HARD"/>
			<BR1 teams="5" slots="1;13" intp="0" mode1="LEQ" mode2="HA" penalty="1" type="HARD"/>
			<BR1 teams="6" slots="1;13" intp="0" mode1="LEQ" mode2="HA" penalty="1" type="HARD"/>
			<BR1 teams="7" slots="1;13" intp="0" mode1="LEQ" mode2="HA" penalty="5" type="SOFT"/>
			<BR2 teams="0;1;2;3;4;5;6;7" slots="0;1;2;3;4;5;6;7;8;9;10;11;12;13" intp="32" mode2="LEQ" homeMode="HA" penalty="10" type="SOFT"/>
		</BreakConstraints>
		<FairnessConstraints>
			<FA2 teams="0;1;2;3;4;5;6;7" slots="0;1;2;3;4;5;6;7;8;9;10;11;12;13" intp="2" mode="H" penalty="10" type="SOFT"/>
		</FairnessConstraints>
		<SeparationConstraints>
			<SE1 teams="0;1;2;3;4;5;6;7" min="2" mode1="SLOTS" penalty="10" type="SOFT"/>
		</SeparationConstraints>
	</Constraints>
</Instance>
