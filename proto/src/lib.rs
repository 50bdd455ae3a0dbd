//! The gRPC interface `slotwright.v1`: generated types, conversions, and a client.
//!
//! The .proto files are a public contract. This crate is internal to slotwright: anything in its
//! Rust may change in any release.

mod address;
mod client;
pub mod line;
mod search;
mod token;
mod words;
mod workers;

pub use address::Address;
pub use client::{Client, Fault};
pub use search::duration;
pub use token::Token;

/// The messages, clients and servers, which `proto/generate` makes from the .proto files.
#[allow(missing_docs, clippy::all, clippy::too_many_lines)]
pub mod v1 {
    include!("generated/slotwright.v1.rs");
}

/// The compiled .proto files, for reflection.
pub const DESCRIPTORS: &[u8] = include_bytes!("generated/descriptors.bin");

/// The version of the workers' protocol. Raise it when a packed solution, a strategy's name or an
/// instance's file changes its meaning.
pub const PROTOCOL: u32 = 1;

/// The format of a download that is a packed solution. Only the same protocol can read it.
pub const PACKED: &str = "packed-1";
/// The format of a download that is the certificate of a campaign's bound.
pub const PROOF: &str = "proof";

/// The most threads of a worker.
pub const MAX_THREADS: usize = 1024;
