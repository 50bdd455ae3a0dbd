//! Checks and reads the store's file, or a copy of it. Nothing here writes.

use std::path::Path;

use rusqlite::{Connection, ErrorCode, OptionalExtension, Row, params};
use slotwright_common::{Certificate, Checkpoint, Cost, PackedInstance, Solution};

use super::migrations::{APPLICATION_ID, STEPS};
use super::{Origin, StoreError, Stored};
use crate::{Scored, Snapshot};

/// An error of SQLite's, or one in the stored content.
pub type Fault = Box<dyn std::error::Error>;

/// An open file, with the path by which messages name it.
pub struct Reader<'a> {
    pub connection: &'a Connection,
    pub path: &'a Path,
    /// What the user can do if the file is damaged.
    pub remedy: &'static str,
}

/// The remedy for a damaged store.
pub const RESTORE: &str = "restore a back-up, or use another folder";

impl Reader<'_> {
    /// Returns the file's format version, after checking that it is an undamaged store that this
    /// release can read.
    pub fn inspect(&self) -> Result<usize, StoreError> {
        let query = "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema), \
                     (SELECT quick_check FROM pragma_quick_check LIMIT 1) \
                     FROM pragma_application_id, pragma_user_version";
        let facts =
            self.connection.query_row(query, [], |row| <(i64, i64, i64, String)>::try_from(row));
        let refuse = |cause: String| Err(StoreError(format!("{}: {cause}", self.path.display())));
        match facts {
            Err(cause) => Err(self.unreadable(&cause)),
            Ok((0, 0, 0, _)) => Ok(0),
            Ok((application, ..)) if application != APPLICATION_ID => {
                refuse("is another program's database".into())
            }
            Ok((_, version, ..)) if version > STEPS.len() as i64 => refuse(format!(
                "has format {version}, and this slotwright reads formats up to {}: use a newer one",
                STEPS.len()
            )),
            Ok((_, version, _, check)) if check == "ok" && version > 0 => Ok(version as usize),
            Ok((.., check)) => Err(self.damaged(&check)),
        }
    }

    /// Hands over the campaigns one at a time, the oldest first. The file has to be in the latest
    /// format. An error of `visit` says how a campaign is damaged.
    pub fn for_each(
        &self,
        mut visit: impl FnMut(Stored) -> Result<(), String>,
    ) -> Result<(), StoreError> {
        let mut read_all = || -> Result<(), Fault> {
            let mut query = self.connection.prepare(
                "SELECT id, problem, digest, start, instance, snapshot, key, is_workbook \
                 FROM campaigns LEFT JOIN progress ON campaign = id ORDER BY position",
            )?;
            query.query_and_then([], |row| self.read(row))?.try_for_each(|it| Ok(visit(it?)?))
        };
        read_all().map_err(|cause| self.damaged(&cause.to_string()))
    }

    fn read(&self, row: &Row<'_>) -> Result<Stored, Fault> {
        let (id, problem, digest, start, file, snapshot, key, is_workbook): (
            String,
            _,
            [u8; 16],
            Option<_>,
            Vec<u8>,
            String,
            _,
            _,
        ) = row.try_into()?;
        let packed = PackedInstance { problem, file: file.into() };
        let mut snapshot: Snapshot = serde_json::from_str(&snapshot)?;
        let query = "SELECT hard, soft, solution FROM pool WHERE campaign = ? ORDER BY rank";
        let scored = |row: &Row<'_>| {
            let (hard, soft, bytes) = row.try_into()?;
            Ok(Scored { cost: Cost::new(hard, soft), solution: Solution::from_bytes(bytes) })
        };
        snapshot.pool =
            self.connection.prepare(query)?.query_map([&id], scored)?.collect::<Result<_, _>>()?;
        if snapshot.pool.is_empty() || packed.digest().0 != digest {
            return Err(format!("campaign {id} has lost its instance or its solutions").into());
        }
        let query = "SELECT walker FROM checkpoints WHERE campaign = ? AND place = ?";
        for (place, cooling) in (0..).zip(&mut snapshot.coolings) {
            let bytes = self.connection.query_row(query, params![id, place], |row| row.get(0));
            cooling.checkpoint = bytes.optional()?.map(Checkpoint::from_bytes);
        }
        let query = "SELECT hard, soft, content FROM certificates WHERE campaign = ?";
        let certificate = |row: &Row<'_>| {
            let (hard, soft, text): (_, _, String) = row.try_into()?;
            Ok(Certificate { claimed: Cost::new(hard, soft), text: text.into() })
        };
        snapshot.certificate = self.connection.query_row(query, [&id], certificate).optional()?;
        let (origin, from) = (Origin { key, is_workbook }, start.map(Solution::from_bytes));
        Ok(Stored { id: id.parse()?, origin, packed, from, snapshot })
    }

    /// Makes the error for a failure to read the file, which may or may not be damage.
    pub fn unreadable(&self, cause: &rusqlite::Error) -> StoreError {
        match cause.sqlite_error_code() {
            Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => {
                self.damaged(&cause.to_string())
            }
            _ => StoreError(format!("{}: cannot be read: {cause}", self.path.display())),
        }
    }

    pub fn damaged(&self, cause: &str) -> StoreError {
        StoreError(format!(
            "{}: is damaged, and was left as it is ({}): {}",
            self.path.display(),
            slotwright_common::clip(cause),
            self.remedy
        ))
    }
}
