//! The moves: members join, leave and change sessions, and take their candidates along.
//!
//! A function here returns `None` if its move cannot be made. It may have begun the move by then,
//! so the caller has to undo it.

use slotwright_common::Random;

use super::settings::{MoveSettings, Settings};
use super::state::State;
use crate::model::{CandidateId, MemberId, SessionId, UNOPPOSED};

/// Makes a random move in or near this candidate's session.
#[inline(always)]
pub fn make(
    state: &mut State<'_>,
    candidate: CandidateId,
    threshold: f64,
    Settings { mix, moves: settings, .. }: &Settings,
    random: &mut Random,
) -> Option<()> {
    let (own, draw) = (state.sessions[candidate], random.unit());
    let (person, any) = (
        &state.department.candidates[candidate],
        SessionId::new(random.below(state.rosters.len())),
    );
    if draw < mix.dismissing {
        let session = if random.chance(0.5) { own } else { any };
        let member = random
            .pick(&state.committees[session])
            .filter(|&it| state.supervised(it, session).is_none())?;
        state.unseat(member, session);
        Some(())
    } else if draw < mix.dismissing + mix.splitting + mix.visiting {
        let host = random
            .pick(&person.opponents)
            .filter(|_| random.chance(0.5))
            .unwrap_or(person.supervisor);
        let to = random
            .pick(&state.duties[host])
            .filter(|&it| it != own)
            .or((any != own).then_some(any))?;
        if draw >= mix.dismissing + mix.splitting {
            return join(state, person.supervisor, Some(own), to, threshold, settings, random);
        }
        let other = random.pick(&state.rosters[to]).filter(|_| random.chance(settings.exchanging));
        send(state, candidate, to)?;
        other.map_or(Some(()), |other| send(state, other, own))
    } else if draw < mix.dismissing + mix.splitting + mix.visiting + mix.leaving {
        let member = random.pick(&state.committees[own])?;
        let to = random
            .pick(&state.duties[member])
            .filter(|&it| it != own)
            .or((any != own).then_some(any))?;
        join(state, member, Some(own), to, threshold, settings, random)
    } else {
        let opponent = random.pick(&person.opponents).filter(|_| random.chance(settings.opposing));
        let (member, to) =
            opponent.map_or_else(|| (idler(state, random), any), |opponent| (opponent, own));
        let from =
            random.pick(&state.duties[member]).filter(|_| random.chance(settings.transferring));
        (!state.sits(member, to))
            .then(|| join(state, member, from, to, threshold, settings, random))?
    }
}

/// Draws two members, and returns the one who sits in fewer sessions.
#[inline(always)]
fn idler(state: &State<'_>, random: &mut Random) -> MemberId {
    let [a, b] = [(); 2].map(|()| MemberId::new(random.below(state.duties.len())));
    if state.duties[a].len() <= state.duties[b].len() { a } else { b }
}

/// Sends one candidate to another session. The supervisor follows, and also stays in the old
/// session only if they have other candidates there.
#[inline(always)]
fn send(state: &mut State<'_>, candidate: CandidateId, to: SessionId) -> Option<()> {
    let (supervisor, from) =
        (state.department.candidates[candidate].supervisor, state.sessions[candidate]);
    state.shift(candidate, to);
    if state.supervised(supervisor, from).is_none() {
        state.unseat(supervisor, from);
    }
    state.can_sit(supervisor, to).then(|| state.seat(supervisor, to))
}

/// Moves a member from one session to another, with all their candidates there.
#[inline(always)]
fn carry(state: &mut State<'_>, member: MemberId, from: SessionId, to: SessionId) -> Option<()> {
    debug_assert_ne!(from, to, "the candidates would never run out");
    state.unseat(member, from);
    state.can_sit(member, to).then(|| state.seat(member, to))?;
    while let Some(candidate) = state.supervised(member, from) {
        state.shift(candidate, to);
    }
    Some(())
}

/// Lets a member join the session `to`, and leave `from` if that is given. A member of `to` may
/// make way, either by going to `from` or by giving up the seat.
#[inline(always)]
fn join(
    state: &mut State<'_>,
    member: MemberId,
    from: Option<SessionId>,
    to: SessionId,
    threshold: f64,
    settings: &MoveSettings,
    random: &mut Random,
) -> Option<()> {
    let other = random
        .pick(&state.committees[to])
        .filter(|&it| it != member && random.chance(settings.exchanging));
    let is_free = other.is_some_and(|other| state.supervised(other, to).is_none());
    let Some(from) = from else {
        (state.can_sit(member, to) && other.is_some() == is_free)
            .then(|| state.seat(member, to))?;
        other.into_iter().for_each(|other| state.unseat(other, to));
        return Some(());
    };
    let exposure =
        state.exposure(member, from, to) + other.map_or(0, |other| state.exposure(other, to, from));
    state.ticks += 4;
    if (UNOPPOSED * exposure) as f64 > threshold + settings.likely_gain {
        return None;
    }
    carry(state, member, from, to)?;
    match other {
        Some(other) if !is_free || random.chance(0.5) => return carry(state, other, to, from),
        Some(other) => state.unseat(other, to),
        None => {}
    }
    let substitute = random
        .chance(settings.filling)
        .then(|| idler(state, random))
        .filter(|&it| state.can_sit(it, from));
    substitute.into_iter().for_each(|substitute| state.seat(substitute, from));
    Some(())
}
