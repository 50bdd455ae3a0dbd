<?xml version="1.0" encoding="UTF-8"?>
<HighSchoolTimetableArchive>
  <Instances>
    <Instance Id="Tiny">
      <MetaData>
        <Name>Tiny</Name><Contributor>slotwright</Contributor><Date>None</Date>
        <Country>None</Country><Description>A made-up school of two days</Description>
      </MetaData>
      <Times>
        <TimeGroups>
          <Day Id="A"><Name>Day A</Name></Day>
          <Day Id="B"><Name>Day B</Name></Day>
        </TimeGroups>
        <Time Id="A1"><Name>A1</Name><Day Reference="A"/></Time>
        <Time Id="A2"><Name>A2</Name><Day Reference="A"/></Time>
        <Time Id="A3"><Name>A3</Name><Day Reference="A"/></Time>
        <Time Id="B1"><Name>B1</Name><Day Reference="B"/></Time>
        <Time Id="B2"><Name>B2</Name><Day Reference="B"/></Time>
        <Time Id="B3"><Name>B3</Name><Day Reference="B"/></Time>
      </Times>
      <Resources>
        <ResourceTypes>
          <ResourceType Id="Class"><Name>Class</Name></ResourceType>
          <ResourceType Id="Room"><Name>Room</Name></ResourceType>
        </ResourceTypes>
        <ResourceGroups>
          <ResourceGroup Id="Classes"><Name>Classes</Name><ResourceType Reference="Class"/></ResourceGroup>
        </ResourceGroups>
        <Resource Id="Première">
          <Name>Première</Name><ResourceType Reference="Class"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Resource>
        <Resource Id="Lab 2"><Name>Lab 2</Name><ResourceType Reference="Room"/></Resource>
      </Resources>
      <Events>
        <Event Id="Physics">
          <Name>Physics</Name><Duration>3</Duration><Workload>4</Workload>
          <Resources>
            <Resource Reference="Première"/>
            <Resource><Role>Place</Role><ResourceType Reference="Room"/></Resource>
          </Resources>
        </Event>
        <Event Id="Assembly">
          <Name>Assembly</Name><Duration>1</Duration><Time Reference="A1"/>
          <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
        </Event>
      </Events>
      <Constraints>
        <AssignResourceConstraint Id="Housed">
          <Name>Housed</Name><Required>false</Required><Weight>20</Weight><CostFunction>Step</CostFunction>
          <AppliesTo><Events><Event Reference="Physics"/></Events></AppliesTo>
          <Role>Place</Role>
        </AssignResourceConstraint>
        <AssignTimeConstraint Id="Timed">
          <Name>Timed</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><Events><Event Reference="Physics"/></Events></AppliesTo>
        </AssignTimeConstraint>
        <AvoidClashesConstraint Id="Apart">
          <Name>Apart</Name><Required>true</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups></AppliesTo>
        </AvoidClashesConstraint>
        <LimitIdleTimesConstraint Id="Gaps">
          <Name>Gaps</Name><Required>false</Required><Weight>100</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo>
            <ResourceGroups><ResourceGroup Reference="Classes"/></ResourceGroups>
            <Resources><Resource Reference="Première"/></Resources>
          </AppliesTo>
          <TimeGroups><TimeGroup Reference="A"/><TimeGroup Reference="B"/></TimeGroups>
          <Minimum>0</Minimum><Maximum>0</Maximum>
        </LimitIdleTimesConstraint>
        <LimitBusyTimesConstraint Id="Full">
          <Name>Full days</Name><Required>false</Required><Weight>1000</Weight><CostFunction>Quadratic</CostFunction>
          <AppliesTo><Resources><Resource Reference="Première"/></Resources></AppliesTo>
          <TimeGroups><TimeGroup Reference="A"/><TimeGroup Reference="B"/></TimeGroups>
          <Minimum>3</Minimum><Maximum>3</Maximum>
        </LimitBusyTimesConstraint>
        <LimitWorkloadConstraint Id="Wear">
          <Name>Wear</Name><Required>false</Required><Weight>1</Weight><CostFunction>Linear</CostFunction>
          <AppliesTo><Resources><Resource Reference="Lab 2"/></Resources></AppliesTo>
          <Minimum>0</Minimum><Maximum>1</Maximum>
        </LimitWorkloadConstraint>
      </Constraints>
    </Instance>
  </Instances>
  <SolutionGroups>
    <SolutionGroup Id="Poor">
      <MetaData><Contributor>slotwright</Contributor><Date>None</Date><Description>Poor</Description></MetaData>
      <Solution Reference="Tiny">
        <Events>
          <Event Reference="Physics">
            <Duration>2</Duration><Time Reference="B1"/>
            <Resources><Resource Reference="Lab 2"><Role>Place</Role></Resource></Resources>
          </Event>
          <Event Reference="Physics"><Duration>1</Duration><Time Reference="A3"/></Event>
        </Events>
      </Solution>
    </SolutionGroup>
  </SolutionGroups>
</HighSchoolTimetableArchive>
