//! The vocabulary that problems, engines, the coordinator and the workers share.
//!
//! Internal to slotwright: anything here may change in any release.

mod abilities;
mod agenda;
mod archive;
mod bits;
mod book;
mod cancellation;
mod certificate;
mod clock;
mod cost;
mod derived;
mod diagnosis;
mod engine;
mod example;
mod foreign;
mod instance;
mod lease;
mod leg;
mod limit;
mod neighbourhoods;
mod output;
mod packed;
mod plan;
mod portfolio;
mod problem;
mod program;
mod random;
mod replan;
mod reporter;
mod score;
mod settings;
mod solution;
mod source;
mod strategy;
mod suggest;
mod task;
mod text;
mod weekdays;

pub use abilities::{Abilities, Ability};
pub use agenda::{
    Agenda, Bar, CapacityStep, CycleWeek, Dates, Entry, EntryId, Fact, Fault, Field, Gantt,
    HouseStyle, Layout, Mark, Owner, Party, Period, Role, RoleKind, Slot, weekdays_in_cycle,
};
pub use archive::{Archive, Stored};
pub use bits::bits;
pub use book::{
    Book, Choices, Column, Conversion, Loss, Table, fingerprint, guard_cell, unguard_cell,
};
pub use cancellation::Cancellation;
pub use certificate::{Certificate, Refutation};
pub use clock::{Clock, Minute};
pub use cost::{Cost, ParseCostError};
pub use derived::Derived;
pub use diagnosis::{Conflict, Demand, Diagnosis};
pub use engine::{Duty, Engine};
pub use example::Example;
pub use instance::{
    Certifying, Combining, Diagnosing, Exchanging, Export, Instance, Replanning, Scoring, Solving,
    Writing,
};
pub use jiff::civil::Weekday;
pub use lease::{CampaignId, Identity, Lease, LeaseId, Orders, Report, WorkerId};
pub use leg::{Checkpoint, Lap, Leg, PackedWalker, Reading};
pub use limit::Limit;
pub use neighbourhoods::{NeighbourhoodRecord, NeighbourhoodRecords, gain};
pub use output::{Draft, check_writable, would_overwrite, write_atomically};
pub use packed::{Digest, PackedInstance};
pub use plan::{CooperationSettings, Member, Plan, Share, Span, Stage, Start};
pub use portfolio::{BadMember, ExportFormat, Roster, choose_portfolio, earlier_choices};
pub use problem::{Nouns, Problem, Problems};
pub use program::Program;
pub use random::Random;
pub use replan::{Booking, Change, Earlier, Pin, Pinned, Replan, Restraints, Stay, changes};
pub use reporter::Reporter;
pub use score::{ConstraintCost, Figure, Score};
pub use settings::{Overrides, Setting};
pub use solution::{InvalidSolution, Solution};
pub use source::{InputError, MAX_FILE_BYTES, Source, Told, extension};
pub use strategy::{Scope, Strategy};
pub use suggest::did_you_mean;
pub use task::{
    Budget, Found, Measurement, Message, Monitor, Muted, Outcome, TASK_MEMORY, Task, Work,
};
pub use text::{clip, count, fold, natural, plain, plural, some_of, tidy, titled};
pub use weekdays::{DayNames, weekday, weekdays, western_weekday};
