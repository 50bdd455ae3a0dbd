//! A school, relaxed into the weeks of its resources, after Dorneles, de Araújo and Buriol (2017).
//!
//! A week is all the pieces that one resource attends, with the exact cost of its idle times, its days, and the
//! cuts and spreads of its lessons. Only prices keep two weeks from wanting a class or a room at once. Whatever
//! a week cannot express is left out, so that the relaxation never charges a valid timetable more than it costs.
//!
//! Internal to slotwright: anything here may change in any release.

mod automaton;
mod guidance;
mod layout;
mod lessons;
mod pricing;
mod rations;
mod relaxation;
mod rounding;
mod tariff;
#[cfg(test)]
mod tests;
mod week;

pub use self::guidance::Guidance;
pub use self::relaxation::{Relaxation, estimated_size};
pub use self::rounding::Assembler;
