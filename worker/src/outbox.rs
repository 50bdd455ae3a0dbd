//! The messages that the coordinator has not acknowledged.
//!
//! They are repeated in every report. A better message replaces a worse one, so however long a
//! worker is cut off, each lease has at most its best solution, its highest bound, its best certificate and its end here.

use std::collections::BTreeMap;

use slotwright_common::{Certificate, Cost, Found, Lease, LeaseId, Message, Outcome};

#[derive(Default)]
pub(crate) struct Outbox(BTreeMap<LeaseId, Undelivered>);

/// What waits to be delivered under one lease.
struct Undelivered {
    lease: Lease,
    best: Option<Found>,
    bound: Option<Cost>,
    certificate: Option<Certificate>,
    end: Option<Result<Outcome, String>>,
}

impl Outbox {
    /// Adds a message. If a task that was run again ends again, the earlier run's solution, bound
    /// and work are kept.
    pub fn put(&mut self, lease: &Lease, message: Message) {
        let empty = || Undelivered {
            lease: lease.clone(),
            best: None,
            bound: None,
            certificate: None,
            end: None,
        };
        let undelivered = self.0.entry(lease.id).or_insert_with(empty);
        match message {
            Message::Improved(found) => undelivered.offer(found),
            Message::Proved(bound) => undelivered.bound = undelivered.bound.max(Some(bound)),
            Message::Certified(certificate) => undelivered.certify(certificate),
            Message::Ended(end) => {
                if let Some(Ok(earlier)) = undelivered.end.replace(end) {
                    undelivered.end.iter_mut().flatten().for_each(|last| last.work += earlier.work);
                    undelivered.bound = undelivered.bound.max(earlier.bound);
                    earlier.certificate.into_iter().for_each(|it| undelivered.certify(it));
                    undelivered.offer(earlier.best);
                }
            }
        }
    }

    /// Returns the best solution that waits under a lease.
    pub fn best(&self, lease: LeaseId) -> Option<&Found> {
        let Undelivered { best, end, .. } = self.0.get(&lease)?;
        let last = end.iter().flatten().map(|outcome| &outcome.best);
        last.chain(best).min_by_key(|found| found.claimed)
    }

    pub fn deliveries(&self) -> Vec<(Lease, Message)> {
        let messages = |undelivered: &Undelivered| {
            let Undelivered { lease, best, bound, certificate, end } = undelivered;
            let all = [
                best.clone().map(Message::Improved),
                bound.map(Message::Proved),
                certificate.clone().map(Message::Certified),
                end.clone().map(Message::Ended),
            ];
            all.into_iter().flatten().map(|message| (lease.clone(), message)).collect::<Vec<_>>()
        };
        self.0.values().flat_map(messages).collect()
    }

    /// Counts the leases that have something to deliver.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}

impl Undelivered {
    fn certify(&mut self, certificate: Certificate) {
        if self.certificate.as_ref().is_none_or(|best| certificate.claimed > best.claimed) {
            self.certificate = Some(certificate);
        }
    }

    fn offer(&mut self, found: Found) {
        if self.best.as_ref().is_none_or(|best| found.claimed < best.claimed) {
            self.best = Some(found);
        }
    }
}

#[cfg(test)]
mod tests {
    use slotwright_common::{CampaignId, Digest, Solution, Strategy, Work};

    use super::*;

    #[test]
    fn many_runs_under_one_lease_leave_the_best_of_all() {
        let lease = Lease {
            id: LeaseId { epoch: 0, number: 0 },
            campaign: CampaignId(0),
            digest: Digest([0; 16]),
            strategy: Strategy::new("toy", "toy"),
            lanes: 1,
        };
        let mut outbox = Outbox::default();
        for soft in [9, 3, 7, 8] {
            let found =
                |soft| Found { solution: Solution::pack(&soft), claimed: Cost::new(0, soft) };
            outbox.put(&lease, Message::Improved(found(soft + 1)));
            outbox.put(&lease, Message::Ended(Ok(Outcome::new(found(soft), Work::default()))));
        }
        assert_eq!(outbox.best(lease.id).unwrap().claimed.soft, 3);
        assert_eq!(outbox.deliveries().len(), 2);
    }
}
