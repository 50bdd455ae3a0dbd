//! Lays out a portfolio in time.
//!
//! The problem's [`Coolings`] give the stages. Every other member joins one of them, or has its engine add
//! stages, as its [`Duty`] says. The planner knows no engine by name. A plan depends only on the instance, the
//! portfolio and the seconds, so a coordinator that restarts makes the same one again.

use slotwright_common::{
    CooperationSettings, Duty, Engine, Member, Plan, Scope, Share, Span, Stage, Start, Strategy,
};

use crate::annealing::ANNEAL;
use crate::coolings::{Annealer, Coolings, Phase, Rigour, ShortCoolingSettings};

const MOST_SHORT_COOLINGS: usize = 8;
/// If nothing anneals, the members that need a solution to begin from give this part of their share to
/// one cooling.
const OPENING: f64 = 0.045;

/// What the planner has to know of an instance. It asks only what the portfolio makes it need.
pub trait Survey {
    /// Why an engine has no chance in so many seconds, if it has none.
    fn objection(&self, engine: &str, seconds: f64) -> Option<String>;

    /// The factor on the share of a member that searches the whole instance beside annealing.
    fn worth(&self, member: &Strategy) -> f64;

    /// The sizes of the independent subproblems.
    fn subproblems(&self) -> Vec<f64>;
}

/// Plans the search of one instance.
pub struct Planner<'a> {
    pub engines: &'a [&'a dyn Engine],
    pub coolings: Coolings,
    pub short_coolings: ShortCoolingSettings,
    pub cooperation: CooperationSettings,
    pub instance: &'a dyn Survey,
    /// About how long each lane searches.
    pub seconds: f64,
}

/// The members that run in the stages of annealing without being annealers.
#[derive(Default)]
struct Guests {
    /// Those that search the whole instance in one task.
    whole: Vec<Member>,
    /// Those whose duty is [`Duty::Certify`].
    certifying: Vec<Member>,
    repairs: Vec<Member>,
    /// The share of the members that need a good solution to prove something.
    proving: f64,
}

impl Planner<'_> {
    pub fn plan(&self, portfolio: &[Share]) -> Plan {
        let (portfolio, notes) = self.without_hopeless(portfolio);
        let with_duty = |duty: Duty| -> Vec<&Share> {
            portfolio.iter().copied().filter(|line| self.duty(&line.strategy) == duty).collect()
        };
        let (annealing, guests) = (with_duty(Duty::Cooling), self.guests(&portfolio));
        let stages = if annealing.is_empty() {
            self.opened(guests)
        } else {
            self.cooled(&annealing, guests)
        };
        let mut stages: Vec<Stage> = stages.into_iter().filter_map(stage).collect();
        for engine in self.engines {
            let mut own = with_duty(Duty::OwnStages);
            own.retain(|line| line.strategy.engine == engine.name());
            stages.extend(engine.stages(&own, stages.is_empty()).into_iter().filter_map(stage));
        }
        let independent_walkers = self.coolings.independent_walkers;
        Plan { stages, notes, cooperation: self.cooperation, independent_walkers }
    }

    /// A stored portfolio may have a member of an engine that this release lacks. Its tasks fail, and
    /// the coordinator then gives it up.
    fn duty(&self, member: &Strategy) -> Duty {
        let engine = self.engines.iter().find(|engine| engine.name() == member.engine);
        engine.map_or(Duty::Search(Start::Best), |engine| engine.duty(member))
    }

    /// The portfolio without the engines that have no chance in their share of the time, and a note on each
    /// of those. One engine always stays. The outside program is not judged, since not every worker has it.
    fn without_hopeless<'p>(&self, portfolio: &'p [Share]) -> (Vec<&'p Share>, Vec<String>) {
        let own = || portfolio.iter().filter(|line| !line.strategy.is_outside());
        let all: f64 = own().map(|line| line.share).sum();
        let (mut kept, mut notes): (Vec<&Share>, _) = (portfolio.iter().collect(), Vec::new());
        for name in self.engines.iter().map(|engine| engine.name()) {
            let is_judged =
                |line: &Share| line.strategy.engine == name && !line.strategy.is_outside();
            let share: f64 = own().filter(|line| is_judged(line)).map(|line| line.share).sum();
            let has_rivals =
                kept.iter().any(|line| !is_judged(line) && !line.strategy.is_outside());
            if share > 0.0
                && has_rivals
                && let Some(reason) = self.instance.objection(name, self.seconds * share / all)
            {
                notes.push(format!("{name} was left out: {reason}"));
                kept.retain(|line| !is_judged(line));
            }
        }
        (kept, notes)
    }

    fn guests(&self, portfolio: &[&Share]) -> Guests {
        let mut guests = Guests::default();
        for Share { strategy, share } in portfolio {
            let member = |start, span| Member::new(strategy.clone(), *share, start, span);
            match self.duty(strategy) {
                Duty::Search(start) => guests.whole.push(member(start, Span::Share)),
                Duty::Proof => {
                    guests.whole.push(member(Start::Best, Span::Share));
                    guests.proving += share;
                }
                Duty::Certify => {
                    guests.certifying.push(member(Start::Best, Span::Crew));
                    guests.proving += share;
                }
                Duty::Repair => guests.repairs.push(member(Start::Patch, Span::Batch)),
                Duty::Cooling | Duty::OwnStages => {}
            }
        }
        guests
    }

    /// The stages of a portfolio that does not anneal: one cooling if a guest needs it, and then all guests.
    fn opened(&self, Guests { whole, certifying, repairs, proving }: Guests) -> Vec<Vec<Member>> {
        let needy = proving + repairs.iter().map(|member| member.share).sum::<f64>();
        let opening = Strategy::new(ANNEAL, self.coolings.opening().name);
        let opening = Member::new(opening, OPENING * needy, Start::Fresh, Span::Legs);
        vec![vec![opening], [certifying, whole, repairs].concat()]
    }

    /// The stages of a portfolio with these lines of annealing.
    fn cooled(
        &self,
        lines: &[&Share],
        Guests { whole, mut certifying, repairs, .. }: Guests,
    ) -> Vec<Vec<Member>> {
        let Coolings { short, long, reheating, polish, early_proofs_up_to, .. } = &self.coolings;
        let proves_early = early_proofs_up_to.is_some_and(|most| self.seconds <= most);
        let (early, late): (Vec<Member>, Vec<Member>) = (whole.into_iter())
            .map(|member| Member {
                share: member.share * self.instance.worth(&member.strategy),
                ..member
            })
            .partition(|member| proves_early && !member.strategy.is_outside());

        // A certificate is about valid solutions. Its member has a second turn, in case there was none at
        // its first, or it had not finished.
        certifying.iter_mut().for_each(|member| member.while_feasible = Some(true));

        let cooling = |part, of: &Phase| team(&Phase { part, ..of.clone() }, lines, Span::Legs);
        let parts = self.short_parts();
        let (&last, first) = parts.split_last().expect("there are short coolings");
        let mut stages: Vec<_> = first.iter().map(|&part| cooling(part, short)).collect();
        // The last short cooling is the trial for the long one's contest.
        let tried = if long.annealers.len() > 1 { long } else { short };
        stages.push([cooling(last, tried), certifying.clone(), early].concat());
        let mut long = self.by_subproblem(team(long, lines, Span::Contest));
        long[0].extend(late);
        let repairs = |part: f64| -> Vec<Member> {
            repairs
                .iter()
                .map(|member| Member { share: member.share * part, ..member.clone() })
                .collect()
        };
        let beside = self.coolings.repairs_beside;
        long[0].extend(repairs(beside / 2.0));
        stages.extend(long);
        stages
            .push([team(reheating, lines, Span::Legs), certifying, repairs(beside / 2.0)].concat());
        stages.push([team(polish, lines, Span::Batch), repairs(1.0 - beside)].concat());
        stages
    }

    /// Cuts the phase of short coolings into ever longer parts.
    fn short_parts(&self) -> Vec<f64> {
        let ShortCoolingSettings { growth, least_seconds } = self.short_coolings;
        let mut parts = vec![self.coolings.short.part * (1.0 - 1.0 / growth)];
        while parts.len() < 2
            || (parts[0] / growth * self.seconds >= least_seconds
                && parts.len() < MOST_SHORT_COOLINGS)
        {
            parts.insert(0, parts[0] / growth);
        }
        parts
    }

    /// The stages of the long cooling: one for each subproblem if there are several, in their order. Each
    /// begins at the best solution, so that it keeps what the others have gained.
    fn by_subproblem(&self, annealers: Vec<Member>) -> Vec<Vec<Member>> {
        let sizes = self.instance.subproblems();
        if sizes.len() < 2 {
            return vec![annealers];
        }
        let total: f64 = sizes.iter().sum();
        let stage = |(index, size): (usize, &f64)| {
            let member = |annealer: &Member| Member {
                strategy: Strategy { scope: Scope::Subproblem(index), ..annealer.strategy.clone() },
                share: annealer.share * size / total,
                start: Start::Best,
                ..*annealer
            };
            annealers.iter().map(member).collect()
        };
        sizes.iter().enumerate().map(stage).collect()
    }
}

/// A member for each annealer of a phase and each line of annealing. It is without the part that its line
/// is without.
fn team(Phase { part, annealers }: &Phase, lines: &[&Share], span: Span) -> Vec<Member> {
    let is_relaxed = |annealer: &Annealer| annealer.rigour == Rigour::Relaxed;
    let each = part / annealers.iter().filter(|it| !is_relaxed(it)).count() as f64;
    let mut members = Vec::new();
    for annealer in annealers {
        members.extend(lines.iter().map(|line| Member {
            strategy: Strategy { preset: annealer.name.into(), ..line.strategy.clone() },
            share: each * line.share,
            start: annealer.start,
            span,
            while_feasible: is_relaxed(annealer).then_some(false),
        }));
    }
    members
}

/// A stage of these members, unless none has a share. Members that may be unable to run do not lengthen a
/// stage, unless it has no others.
fn stage(mut members: Vec<Member>) -> Option<Stage> {
    members.retain(|member| member.share > 0.0);
    let sure = members.iter().filter(|m| m.while_feasible.is_none() && !m.strategy.is_outside());
    let share = sure.map(|member| member.share).reduce(|a, b| a + b);
    Some(Stage { share: share.or(members.first().map(|member| member.share))?, members })
}
