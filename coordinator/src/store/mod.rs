//! Where campaigns outlive their coordinator.

mod migrations;
mod sqlite;

use slotwright_common::{CampaignId, PackedInstance, Solution};

pub use self::sqlite::Sqlite;
use crate::Snapshot;

/// Why the store cannot be opened or written. Its text is a whole message for the user.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct StoreError(pub String);

/// A whole campaign.
#[derive(Clone, Debug)]
pub struct Stored {
    /// Its name.
    pub id: CampaignId,
    /// Its instance.
    pub packed: PackedInstance,
    /// The user's solution.
    pub from: Option<Solution>,
    /// All that changes.
    pub snapshot: Snapshot,
}

/// Each change is made wholly or not at all, and is durable once it has succeeded.
pub trait Store: Send {
    /// All campaigns, the oldest first.
    fn load(&mut self) -> Result<Vec<Stored>, StoreError>;

    /// Adds a campaign.
    fn create(&mut self, campaign: &Stored) -> Result<(), StoreError>;

    /// Replaces a campaign's snapshot.
    fn save(&mut self, id: CampaignId, snapshot: &Snapshot) -> Result<(), StoreError>;

    /// Removes a campaign.
    fn delete(&mut self, id: CampaignId) -> Result<(), StoreError>;

    /// The refusal for content that makes no sense.
    fn damaged(&self, cause: &str) -> StoreError {
        StoreError(format!("the store is damaged: {cause}"))
    }
}

/// Keeps nothing.
pub struct Nowhere;

impl Store for Nowhere {
    fn load(&mut self) -> Result<Vec<Stored>, StoreError> {
        Ok(Vec::new())
    }

    fn create(&mut self, _: &Stored) -> Result<(), StoreError> {
        Ok(())
    }

    fn save(&mut self, _: CampaignId, _: &Snapshot) -> Result<(), StoreError> {
        Ok(())
    }

    fn delete(&mut self, _: CampaignId) -> Result<(), StoreError> {
        Ok(())
    }
}
