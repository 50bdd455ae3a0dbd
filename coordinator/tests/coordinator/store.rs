//! The SQLite store.

use std::fs;
use std::path::Path;

use rusqlite::Connection;
use slotwright_common::{Cost, Message, Random};
use slotwright_coordinator::Coordinator;
use slotwright_coordinator::store::Sqlite;

use crate::cluster::{Hand, LIMITS, open, submit, submit_tuned};
use crate::toy::{TOYS, certificate};

/// A folder with a campaign whose best costs 0/7.
fn used_folder() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let (mut coordinator, mut hand) =
        (open(Sqlite::open(folder.path()).unwrap(), 1), Hand::new(1, 1));
    submit(&mut coordinator, "fresh");
    hand.sync(&mut coordinator, 0);
    hand.find(7);
    assert!(hand.sync(&mut coordinator, 5).acknowledged);
    folder
}

fn edit(folder: &Path, statement: &str) {
    Connection::open(folder.join(Sqlite::FILE)).unwrap().execute_batch(statement).unwrap();
}

#[test]
fn what_was_acknowledged_is_there_after_a_restart() {
    let folder = used_folder();
    let coordinator = open(Sqlite::open(folder.path()).unwrap(), 2);
    let status = coordinator.status(coordinator.campaigns()[0]).unwrap();
    assert_eq!((status.best(), status.seconds, status.history.len()), (Cost::new(0, 7), 5.0, 2));
    assert_eq!((status.members[0].improvements, status.is_running()), (1, true));
}

#[test]
fn a_certificate_is_there_after_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    let (mut coordinator, mut hand) =
        (open(Sqlite::open(folder.path()).unwrap(), 1), Hand::new(1, 1));
    let id = submit(&mut coordinator, "fresh");
    for (second, bound) in [(0, None), (1, Some(3)), (2, Some(4))] {
        let message =
            bound.map(|bound: i64| Message::Certified(certificate(bound, &bound.to_string())));
        hand.0.deliveries.extend(message.map(|message| (hand.0.holding[0].clone(), message)));
        assert!(hand.sync(&mut coordinator, second).acknowledged);
    }
    drop(coordinator);
    let coordinator = open(Sqlite::open(folder.path()).unwrap(), 2);
    assert_eq!(coordinator.best(id).unwrap().certificate, Some(&certificate(4, "4")));
}

#[test]
fn a_second_user_of_the_folder_is_refused() {
    let folder = used_folder();
    let _first = Sqlite::open(folder.path()).unwrap();
    assert!(Sqlite::open(folder.path()).err().unwrap().0.contains("in use by another"));
}

#[test]
fn a_newer_foreign_or_damaged_file_is_refused_and_left_as_it_is() {
    let spoil = |change: fn(&mut Vec<u8>)| {
        move |folder: &Path| {
            let mut bytes = fs::read(folder.join(Sqlite::FILE)).unwrap();
            change(&mut bytes);
            fs::write(folder.join(Sqlite::FILE), bytes).unwrap();
        }
    };
    let sql = |statement| move |folder: &Path| edit(folder, statement);
    type Damage<'a> = &'a dyn Fn(&Path);
    let cases: [(Damage<'_>, &str); 9] = [
        (&sql("PRAGMA user_version = 99"), "has format 99"),
        (&sql("PRAGMA application_id = 7"), "another program's"),
        (&sql("UPDATE pool SET soft = 6 WHERE rank = 0"), "a solution costs 0/7, not 0/6"),
        (&sql("DELETE FROM pool"), "is damaged"),
        (&sql("DELETE FROM progress"), "is damaged"),
        (&sql("UPDATE campaigns SET instance = x'00'"), "is damaged"),
        (&spoil(|bytes| bytes.truncate(9000)), "is damaged"),
        (&spoil(|bytes| bytes[4096..].fill(7)), "is damaged"),
        (&spoil(|bytes| bytes[..16].fill(b'x')), "is damaged"),
    ];
    for (damage, message) in cases {
        let folder = used_folder();
        damage(folder.path());
        let before = fs::read(folder.path().join(Sqlite::FILE)).unwrap();
        let opened = Sqlite::open(folder.path())
            .and_then(|store| Coordinator::open(Box::new(store), TOYS, LIMITS, Random::new(1)));
        let fault = opened.err().expect(message).0;
        assert!(fault.contains(message), "{fault}");
        assert!(before == fs::read(folder.path().join(Sqlite::FILE)).unwrap(), "{message}");
    }
}

#[test]
fn what_cannot_be_stored_is_neither_acknowledged_nor_shown_until_it_can() {
    let folder = used_folder();
    let (mut coordinator, mut hand) =
        (open(Sqlite::open(folder.path()).unwrap(), 2), Hand::new(1, 1));
    let id = coordinator.campaigns()[0];
    hand.sync(&mut coordinator, 0);
    edit(
        folder.path(),
        "CREATE TRIGGER t BEFORE UPDATE ON pool BEGIN SELECT RAISE(FAIL, 'full'); END",
    );
    hand.find(3);
    assert!(!hand.sync(&mut coordinator, 1).acknowledged);
    let status = coordinator.status(id).unwrap();
    assert!(status.best() == Cost::new(0, 7) && status.warnings[0].contains("cannot be written"));
    edit(folder.path(), "DROP TRIGGER t");
    assert!(hand.sync(&mut coordinator, 2).acknowledged);
    assert_eq!(coordinator.status(id).unwrap().best(), Cost::new(0, 3));
}

#[test]
fn the_file_stops_growing() {
    let folder = used_folder();
    let (mut coordinator, mut hand) =
        (open(Sqlite::open(folder.path()).unwrap(), 2), Hand::new(1, 1));
    coordinator.stop(coordinator.campaigns()[0]).unwrap();
    submit(&mut coordinator, "fresh");
    hand.sync(&mut coordinator, 0);
    let sizes = [90_000, 80_000].map(|from| {
        for step in 0..350 {
            hand.find(from - step);
            hand.sync(&mut coordinator, 0);
        }
        fs::metadata(folder.path().join(Sqlite::FILE)).unwrap().len()
    });
    assert_eq!(sizes[0], sizes[1]);
}

#[test]
fn changed_settings_reach_the_tasks_after_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    submit_tuned(&mut open(Sqlite::open(folder.path()).unwrap(), 1));
    let mut coordinator = open(Sqlite::open(folder.path()).unwrap(), 2);
    let (_, task) = Hand::new(1, 1).sync(&mut coordinator, 0).grants.remove(0);
    assert_eq!(task.overrides.0["toy.heat"], 0.1);
}
