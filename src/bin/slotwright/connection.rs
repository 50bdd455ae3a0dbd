//! The flags that say where the coordinator is, and the tokens.

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};
use slotwright::{Cluster, internal};
use slotwright_common::Source;
use slotwright_proto::{Client, Token};

const LOCAL: &str = "http://127.0.0.1:7070";
pub const TOKEN: &str = "SLOTWRIGHT_TOKEN";
pub const WORKER_TOKEN: &str = "SLOTWRIGHT_WORKER_TOKEN";

#[derive(clap::Args)]
#[command(next_help_heading = "Cluster")]
pub struct Connection {
    /// The coordinator, such as http://host:7070
    #[arg(long, value_name = "URL", env = "SLOTWRIGHT_COORDINATOR", global = true)]
    coordinator: Option<String>,
    /// A file with the token [default: the variable SLOTWRIGHT_TOKEN]
    #[arg(long, value_name = "FILE", global = true)]
    token_file: Option<PathBuf>,
    /// A PEM file with the authority of the coordinator's certificate [default: the system's]
    #[arg(long, value_name = "FILE", env = "SLOTWRIGHT_TLS_CA", global = true)]
    tls_ca: Option<PathBuf>,
}

impl Connection {
    fn url(&self) -> Option<&str> {
        self.coordinator.as_deref().filter(|url| !url.trim().is_empty())
    }

    /// The cluster, if one is named.
    pub fn cluster(&self) -> Result<Option<Cluster>> {
        self.url().map(|url| self.at(url, &[TOKEN])).transpose()
    }

    /// A line to the coordinator that is named, or else to the one on this machine. Without a
    /// file, the token is from the first of the `variables` that is set.
    pub fn client(&self, variables: &[&str]) -> Result<Client> {
        Ok(internal::client(&self.at(self.url().unwrap_or(LOCAL), variables)?)?)
    }

    fn at(&self, url: &str, variables: &[&str]) -> Result<Cluster> {
        let mut cluster = Cluster::new(url);
        if let Some(secret) = secret(self.token_file.as_deref(), variables)? {
            cluster = cluster.token(&secret)?;
        }
        Ok(self.tls_ca.iter().fold(cluster, Cluster::authority))
    }
}

pub fn token(file: Option<&Path>, variable: &str) -> Result<Option<Token>> {
    secret(file, &[variable])?
        .map(|text| Token::new(&text).map_err(|cause| anyhow!(cause)))
        .transpose()
}

/// The text of a token, checked. A variable that is set but empty is an error: a secret that failed
/// to arrive must not open the door.
fn secret(file: Option<&Path>, variables: &[&str]) -> Result<Option<String>> {
    let from_variable =
        |name: &&str| Some((name.to_string(), env::var_os(name)?.to_string_lossy().into()));
    let found = match file {
        Some(path) => Some((
            path.display().to_string(),
            slotwright_input::decode(&Source::read(path)?)?.content,
        )),
        None => variables.iter().find_map(from_variable),
    };
    let Some((place, text)) = found else { return Ok(None) };
    Token::new(&text).map_err(|cause| anyhow!("{place}: {cause}"))?;
    Ok(Some(text))
}
