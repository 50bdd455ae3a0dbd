//! A campaign on a cluster, followed from here. The coordinator may come and go meanwhile.

use std::ops::ControlFlow;
use std::thread;
use std::time::{Duration, Instant};

use slotwright_proto::{Client, Fault, PACKED, PROOF, v1};

use crate::{Certificate, Cluster, Error, Instance, Options, Progress, Report, Solution};

const POLL: Duration = Duration::from_millis(100);
/// How long it waits for the workers' last results, once it has been told to stop.
const PATIENCE: Duration = Duration::from_millis(1500);

struct Follower<'a> {
    client: Client,
    instance: &'a Instance,
    campaign: v1::Campaign,
    best: Solution,
}

pub fn solve(
    instance: &Instance,
    options: &Options,
    cluster: &Cluster,
    on_progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Report, Error> {
    let (request, client) = (options.request(instance)?, cluster.client()?);
    let best = options.start.clone().map_or_else(|| instance.scored(instance.inner.blank()), Ok)?;
    let campaign =
        client.submit(request, |_| {}).map_err(|fault| Error::Failed(fault.to_string()))?;
    let mut follower = Follower { client, instance, campaign, best };
    let mut stopped: Option<Instant> = None;
    loop {
        let fault = follower.look(stopped.is_some()).err();
        if let Some(Fault::Refused(cause)) = fault {
            return Err(Error::Failed(cause));
        }
        let Follower { campaign, best, .. } = &mut follower;
        let is_waiting = fault.is_some() || (campaign.is_running() && campaign.workers == 0);
        let progress = Progress::new(campaign, best.clone());
        if on_progress(&Progress { is_waiting, campaign: Some(campaign.id.clone()), ..progress })
            .is_break()
        {
            stopped.get_or_insert_with(Instant::now);
        }
        if !campaign.is_running() || stopped.is_some_and(|at| at.elapsed() > PATIENCE) {
            let id = &campaign.id;
            let warning =
                fault.map(|fault| format!("{fault}; campaign {id} may have gone further"));
            let is_reachable = warning.is_none();
            campaign.warnings.extend(warning);
            let certificate = if is_reachable { follower.certificate() } else { Ok(None) };
            let lost = certificate
                .as_ref()
                .err()
                .map(|cause| format!("the campaign's certificate is not used: {cause}"));
            follower.campaign.warnings.extend(lost);
            let certificate =
                certificate.ok().flatten().or_else(|| Certificate::verified(instance, None));
            return Ok(Report { certificate, ..Report::new(follower.campaign, follower.best) });
        }
        thread::sleep(POLL);
    }
}

impl Follower<'_> {
    /// The campaign's certificate, if it has a bound.
    fn certificate(&self) -> Result<Option<Certificate>, String> {
        if self.instance.inner.certifying().and(self.campaign.bound).is_none() {
            return Ok(None);
        }
        let file =
            self.client.download(&self.campaign.id, PROOF).map_err(|fault| fault.to_string())?.file;
        self.instance.certificate(&String::from_utf8_lossy(&file)).map(Some)
    }

    /// Takes the campaign's status only together with a solution of its cost.
    fn look(&mut self, stop: bool) -> Result<(), Fault> {
        let id = &self.campaign.id;
        let campaign = if stop { self.client.stop(id)? } else { self.client.get(id)? };
        if campaign.best() < self.best.cost() {
            let packed =
                slotwright_common::Solution::from_bytes(self.client.download(id, PACKED)?.file);
            let solution = self.instance.scored(packed);
            self.best = solution.map_err(|fault| Fault::Refused(fault.to_string()))?;
        }
        self.campaign = v1::Campaign { cost: Some(self.best.cost().into()), ..campaign };
        Ok(())
    }
}
