//! The store's format, as the steps that lead to it.
//!
//! A file's `user_version` is the number of steps that it has taken. A released step never changes:
//! a new format is one more step, and one more fixture in `tests/store.rs`. The JSON of a
//! [`Snapshot`](crate::Snapshot) and the problems' packed solutions are part of the format.

use rusqlite::Connection;

/// "SLWR", in the file's header.
pub const APPLICATION_ID: i64 = 0x534c_5752;

pub const STEPS: [&str; 5] = [
    "
    -- What never changes. The rowid is the order of submission.
    CREATE TABLE campaigns (
        id TEXT NOT NULL UNIQUE,
        problem TEXT NOT NULL,
        digest BLOB NOT NULL,
        start BLOB,
        instance BLOB NOT NULL,
        position INTEGER PRIMARY KEY
    ) STRICT;
    -- The options, the clock, the bound, the statistics and the history of the cost, as JSON.
    CREATE TABLE progress (campaign TEXT PRIMARY KEY, snapshot TEXT NOT NULL) STRICT;
    -- Rank 0 is the best solution.
    CREATE TABLE pool (
        campaign TEXT NOT NULL,
        rank INTEGER NOT NULL,
        hard INTEGER NOT NULL,
        soft INTEGER NOT NULL,
        solution BLOB NOT NULL,
        PRIMARY KEY (campaign, rank)
    ) STRICT;
",
    "
    -- A snapshot's options may hold changed settings, which a reader of format 1 would ignore.
",
    "
    -- The leading walker of each running cooling. The place is the cooling's in the snapshot.
    CREATE TABLE checkpoints (
        campaign TEXT NOT NULL,
        place INTEGER NOT NULL,
        walker BLOB NOT NULL,
        PRIMARY KEY (campaign, place)
    ) STRICT;
",
    "
    -- How a campaign was submitted.
    ALTER TABLE campaigns ADD COLUMN key TEXT;
    ALTER TABLE campaigns ADD COLUMN is_workbook INTEGER NOT NULL DEFAULT 0;
",
    "
    -- The certificate of each campaign's highest verified bound.
    CREATE TABLE certificates (
        campaign TEXT PRIMARY KEY,
        hard INTEGER NOT NULL,
        soft INTEGER NOT NULL,
        content TEXT NOT NULL
    ) STRICT;
",
];

/// Takes the steps after the first `taken`: all of them, or none.
pub fn migrate(connection: &mut Connection, steps: &[&str], taken: usize) -> rusqlite::Result<()> {
    if taken < steps.len() {
        let transaction = connection.transaction()?;
        steps[taken..].iter().try_for_each(|step| transaction.execute_batch(step))?;
        transaction.pragma_update(None, "application_id", APPLICATION_ID)?;
        transaction.pragma_update(None, "user_version", steps.len() as i64)?;
        transaction.commit()?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_missing_steps_are_taken_and_a_failure_undoes_them_all() {
        let steps =
            ["CREATE TABLE t (a); INSERT INTO t VALUES (1)", "UPDATE t SET a = a + 1", "oops"];
        let mut connection = Connection::open_in_memory().unwrap();
        let state = |connection: &Connection| -> (i64, i64) {
            let query = "SELECT a, user_version FROM t, pragma_user_version";
            connection.query_row(query, [], |row| Ok((row.get(0)?, row.get(1)?))).unwrap()
        };
        migrate(&mut connection, &steps[..1], 0).unwrap();
        assert!(migrate(&mut connection, &steps, 1).is_err());
        assert_eq!(state(&connection), (1, 1));
        migrate(&mut connection, &steps[..2], 1).unwrap();
        assert_eq!(state(&connection), (2, 2));
    }
}
