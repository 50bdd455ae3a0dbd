//! The store as one SQLite file in a locked folder.
//!
//! It uses a rollback journal and not a write-ahead log, so between writes the one file is the whole state.
//! SQLite's documentation also names that mode as the one to use on a network file system.

use std::fmt::Display;
use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::{Connection, MAIN_DB, Transaction, params};
use slotwright_common::{CampaignId, Certificate, Solution};

use super::migrations::{STEPS, migrate};
use super::reader::{Fault, RESTORE, Reader};
use super::{Origin, Store, StoreError, Stored};
use crate::{Scored, Snapshot};

/// How long a write waits for somebody who is reading the file, such as a back-up.
const BUSY_TIMEOUT: Duration = Duration::from_secs(2);
/// The file in a store's folder that its user holds a lock on.
pub(super) const LOCK: &str = "lock";

/// An open store. While it lives, nobody else can open its folder.
pub struct Sqlite {
    path: PathBuf,
    connection: Connection,
    /// Whether the file was there, and had no bytes.
    was_empty: bool,
    _lock: File,
}

impl Sqlite {
    /// The name of the file in the folder.
    pub const FILE: &str = "campaigns.sqlite";

    /// Opens or starts the store in a folder. A file that is refused is left as it is.
    pub fn open(folder: &Path) -> Result<Self, StoreError> {
        let refuse = |cause: &dyn Display| StoreError(format!("{}: {cause}", folder.display()));
        let lock = lock(folder)?;
        // An absolute path cannot be taken for one of SQLite's URIs.
        let path = std::path::absolute(folder).map_err(|cause| refuse(&cause))?.join(Self::FILE);
        let was_empty = fs::metadata(&path).is_ok_and(|file| file.len() == 0);
        let connection = Connection::open(path).map_err(|cause| refuse(&cause))?;
        connection.busy_timeout(BUSY_TIMEOUT).map_err(|cause| refuse(&cause))?;
        let mut store = Self { path: folder.join(Self::FILE), connection, was_empty, _lock: lock };
        let taken = store.reader().inspect()?;
        // SQLite falls back to reading, and would fail only at the first campaign.
        if store.connection.is_readonly(MAIN_DB) == Ok(true) {
            return Err(store.unwritable(&"this user may only read it"));
        }
        store.prepare(taken).map_err(|cause| store.unwritable(&cause))?;
        Ok(store)
    }

    /// What the user has to hear if the file was empty. That is no error, since a crash during the very
    /// first start leaves such a file too.
    pub fn warning(&self) -> Option<String> {
        self.was_empty.then(|| {
            format!(
                "{}: was empty, so this is a new store. If it was to hold campaigns, the copy that made it \
                 has failed: restore a back-up",
                self.path.display()
            )
        })
    }

    fn reader(&self) -> Reader<'_> {
        Reader { connection: &self.connection, path: &self.path, remedy: RESTORE }
    }

    fn prepare(&mut self, taken: usize) -> rusqlite::Result<()> {
        self.connection.execute_batch("PRAGMA synchronous = FULL")?;
        self.connection.query_row("PRAGMA journal_mode = TRUNCATE", [], |_| Ok(()))?;
        migrate(&mut self.connection, &STEPS, taken)
    }

    fn unwritable(&self, cause: &dyn Display) -> StoreError {
        StoreError(format!("{}: cannot be written: {cause}", self.path.display()))
    }

    fn write(
        &mut self,
        change: impl FnOnce(&Transaction<'_>) -> Result<(), Fault>,
    ) -> Result<(), StoreError> {
        let commit = |connection: &mut Connection| -> Result<(), Fault> {
            let transaction = connection.transaction()?;
            change(&transaction)?;
            Ok(transaction.commit()?)
        };
        commit(&mut self.connection).map_err(|cause| self.unwritable(&cause))
    }
}

/// Makes the folder, and keeps everybody else out of it until the returned file is closed.
pub(super) fn lock(folder: &Path) -> Result<File, StoreError> {
    let refuse = |cause: &dyn Display| StoreError(format!("{}: {cause}", folder.display()));
    let unusable = |cause| refuse(&format_args!("cannot keep the state there: {cause}"));
    fs::create_dir_all(folder).map_err(unusable)?;
    let lock = File::options().create(true).append(true).open(folder.join(LOCK));
    let lock = lock.map_err(unusable)?;
    lock.try_lock().map_err(|cause| match cause {
        TryLockError::WouldBlock => refuse(&"is in use by another slotwright"),
        TryLockError::Error(cause) => refuse(&format_args!(
            "cannot keep the state there: its file system grants no lock ({cause})"
        )),
    })?;
    Ok(lock)
}

/// Writes a campaign's snapshot. Solutions, checkpoints and certificates that have not changed are not written again.
fn put(transaction: &Transaction<'_>, id: CampaignId, snapshot: &Snapshot) -> Result<(), Fault> {
    let (id, json) = (id.to_string(), serde_json::to_string(snapshot)?);
    transaction.execute("REPLACE INTO progress VALUES (?, ?)", [&id, &json])?;
    let mut member = transaction.prepare(
        "INSERT INTO pool VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT DO UPDATE \
         SET hard = ?3, soft = ?4, solution = ?5 WHERE solution != ?5",
    )?;
    for (rank, Scored { solution, cost }) in (0..).zip(&snapshot.pool) {
        member.execute(params![id, rank, cost.hard, cost.soft, solution.bytes()])?;
    }
    put_checkpoints(transaction, &id, snapshot)?;
    match &snapshot.certificate {
        Some(Certificate { claimed, text }) => transaction.execute(
            "INSERT INTO certificates VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO UPDATE \
             SET hard = ?2, soft = ?3, content = ?4 WHERE hard != ?2 OR soft != ?3",
            params![id, claimed.hard, claimed.soft, &**text],
        )?,
        None => transaction.execute("DELETE FROM certificates WHERE campaign = ?", [&id])?,
    };
    let rest = params![id, snapshot.pool.len() as i64];
    Ok(transaction.execute("DELETE FROM pool WHERE campaign = ? AND rank >= ?", rest).map(drop)?)
}

fn put_checkpoints(
    transaction: &Transaction<'_>,
    id: &str,
    snapshot: &Snapshot,
) -> Result<(), Fault> {
    for (place, cooling) in (0..).zip(&snapshot.coolings) {
        match &cooling.checkpoint {
            Some(checkpoint) => transaction.execute(
                "INSERT INTO checkpoints VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE \
                 SET walker = ?3 WHERE walker != ?3",
                params![id, place, checkpoint.bytes()],
            )?,
            None => transaction.execute(
                "DELETE FROM checkpoints WHERE campaign = ? AND place = ?",
                params![id, place],
            )?,
        };
    }
    let rest = params![id, snapshot.coolings.len() as i64];
    Ok(transaction
        .execute("DELETE FROM checkpoints WHERE campaign = ? AND place >= ?", rest)
        .map(drop)?)
}

impl Store for Sqlite {
    fn load(&mut self) -> Result<Vec<Stored>, StoreError> {
        let mut all = Vec::new();
        self.reader().for_each(|campaign| {
            all.push(campaign);
            Ok(())
        })?;
        Ok(all)
    }

    fn create(&mut self, campaign: &Stored) -> Result<(), StoreError> {
        let Stored { id, origin: Origin { key, is_workbook }, packed, from, snapshot } = campaign;
        self.write(|transaction| {
            let (digest, start) = (packed.digest().0, from.as_ref().map(Solution::bytes));
            transaction.execute(
                "INSERT INTO campaigns VALUES (?, ?, ?, ?, ?, NULL, ?, ?)",
                params![
                    id.to_string(),
                    packed.problem,
                    digest,
                    start,
                    &*packed.file,
                    key,
                    is_workbook
                ],
            )?;
            put(transaction, *id, snapshot)
        })
    }

    fn save(&mut self, id: CampaignId, snapshot: &Snapshot) -> Result<(), StoreError> {
        self.write(|transaction| put(transaction, id, snapshot))
    }

    fn delete(&mut self, id: CampaignId) -> Result<(), StoreError> {
        self.write(|transaction| {
            for rows in [
                "campaigns WHERE id",
                "progress WHERE campaign",
                "pool WHERE campaign",
                "checkpoints WHERE campaign",
                "certificates WHERE campaign",
            ] {
                transaction.execute(&format!("DELETE FROM {rows} = ?"), [id.to_string()])?;
            }
            Ok(())
        })
    }

    fn damaged(&self, cause: &str) -> StoreError {
        self.reader().damaged(cause)
    }
}
