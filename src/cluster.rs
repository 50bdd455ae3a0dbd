//! Where a search runs, if not in this process.

use std::path::PathBuf;

use slotwright_proto::{Address, Client, Token};

use crate::Error;

/// A coordinator, with what it takes to be let in. Printing it never shows the token.
#[derive(Clone, Debug)]
#[must_use]
pub struct Cluster(Address);

impl Cluster {
    /// The coordinator at a URL such as `http://host:7070` or `https://host:7070`.
    pub fn new(url: impl Into<String>) -> Self {
        Self(Address { url: url.into(), token: None, authority: None })
    }

    /// Shows it the operator's token.
    pub fn token(self, token: &str) -> Result<Self, Error> {
        Ok(Self(Address { token: Some(Token::new(token).map_err(Error::Usage)?), ..self.0 }))
    }

    /// Trusts the certificate authority in this PEM file, and not the system's.
    pub fn authority(self, path: impl Into<PathBuf>) -> Self {
        Self(Address { authority: Some(path.into()), ..self.0 })
    }

    pub(crate) fn client(&self) -> Result<Client, Error> {
        Client::new(&self.0).map_err(Error::Failed)
    }
}
