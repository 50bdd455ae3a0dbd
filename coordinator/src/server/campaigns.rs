//! The gRPC service `slotwright.v1.Campaigns`, which operators call.
//!
//! Files are parsed and rendered on blocking threads, never on the coordinator's, so that a large
//! file does not hold up the workers' reports.

use std::hash::{BuildHasher, RandomState};
use std::time::{Duration, Instant};

use slotwright_common::{CampaignId, PackedInstance, Problems, Source, clip};
use slotwright_proto::v1::campaigns_server::Campaigns;
use slotwright_proto::{PACKED, PROOF, duration, v1};
use tokio::sync::mpsc;
use tokio_stream::wrappers::ReceiverStream;
use tonic::{Request, Response, Status};

use super::mailbox::Mailbox;
use crate::store::Origin;
use crate::{Best, Coordinator, FINISHING_TIME, Refusal, Settings, Submission};

/// How often a watched campaign is checked for changes.
const WATCH_INTERVAL: Duration = Duration::from_millis(250);
/// How often a watched campaign is sent although nothing has changed.
const WATCH_HEARTBEAT: Duration = Duration::from_secs(5);
/// The most bytes of a submission's key.
const LONGEST_KEY: usize = 200;

pub struct Service {
    pub mailbox: Mailbox,
    pub problems: Problems,
}

type Answer<T> = Result<Response<T>, Status>;

pub fn parse(id: &str) -> Result<CampaignId, Status> {
    id.parse().map_err(Status::not_found)
}

/// Runs a slow job on a blocking thread. An error of the job is the client's fault.
async fn run_blocking<T: Send + 'static>(
    job: impl FnOnce() -> Result<T, String> + Send + 'static,
) -> Result<T, Status> {
    let result = tokio::task::spawn_blocking(job).await;
    result.map_err(|cause| Status::internal(cause.to_string()))?.map_err(Status::invalid_argument)
}

fn read(
    request: v1::SubmitRequest,
    problems: Problems,
) -> Result<Submission, Box<dyn std::error::Error>> {
    if request.key.len() > LONGEST_KEY {
        return Err(format!("a key may have at most {LONGEST_KEY} bytes").into());
    }
    let name =
        if request.file_name.is_empty() { "the file".into() } else { clip(&request.file_name) };
    let source = Source::new(name, request.file);
    let problem = match request.problem.as_str() {
        "" => problems.recognise(&source)?,
        name => problems.admit(&source).map(|()| problems.named(name))??,
    };
    let drawn = RandomState::new().hash_one(());
    let settings = Settings::new(&request.options.unwrap_or_default(), problem, drawn);
    let settings = settings.map_err(|(_, cause)| cause)?;
    let archive = problem.open(&source)?;
    let instance =
        archive.pick(Some(&*request.instance).filter(|id| !id.is_empty()), &source.path)?;
    let start = Source::new("the starting solution", request.start);
    let from =
        (!start.bytes.is_empty()).then(|| archive.best_in(&start, instance.id())).transpose()?;
    let packed = PackedInstance::of(problem, &*instance)?;
    let origin = Origin {
        key: Some(request.key).filter(|key| !key.is_empty()),
        is_workbook: request.from_workbook || archive.is_workbook(),
    };
    Ok(Submission { instance, packed, settings, from: from.map(|stored| stored.solution), origin })
}

/// Renders a campaign's best solution in a format. An empty `format` stands for the problem's own.
pub async fn download(
    mailbox: &Mailbox,
    problems: Problems,
    id: CampaignId,
    format: String,
) -> Result<v1::DownloadResponse, Status> {
    let look_up = move |coordinator: &mut Coordinator, _| {
        let Best { instance, problem, scored, certificate } = coordinator.best(id)?;
        let usual = problems.named(problem).map_err(Refusal::Invalid)?.extension();
        let extension = instance.own_format().unwrap_or(usual);
        Ok((instance.clone(), extension, scored.clone(), certificate.cloned()))
    };
    let (instance, own, best, certificate) = mailbox.ask(look_up).await?;
    let format = if format.is_empty() { own.into() } else { format.to_lowercase() };
    run_blocking(move || {
        let file = match format.as_str() {
            PACKED => best.solution.bytes().into(),
            PROOF => {
                let checker = instance.certifying().ok_or("this problem has no certificates")?;
                certificate.unwrap_or_else(|| checker.trivial()).text.as_bytes().into()
            }
            wanted if wanted == own => {
                instance.write(Some(&best.solution)).map_err(|fault| fault.0)?
            }
            wanted @ ("html" | "xlsx" | "csv") => {
                let agenda = instance.agenda(&best.solution).map_err(|fault| fault.0)?;
                slotwright_report::render(&agenda, wanted, &Default::default())
                    .transpose()?
                    .unwrap_or_default()
            }
            _ => {
                return Err(format!(
                    "the name picks the format, and must end in .{own}, .html, .xlsx or .csv"
                ));
            }
        };
        Ok(v1::DownloadResponse { file, format, cost: Some(best.cost.into()) })
    })
    .await
}

/// Checks the seconds of a request.
fn time(seconds: Option<f64>) -> Result<Option<Duration>, Status> {
    if seconds.is_some_and(|seconds| !(seconds.is_finite() && seconds >= 0.0)) {
        return Err(Status::invalid_argument("the time must be a number, 0 or more"));
    }
    Ok(seconds.map(duration))
}

impl Service {
    /// Changes a campaign, and answers with its status.
    async fn change(
        &self,
        id: &str,
        change: impl FnOnce(&mut Coordinator, CampaignId) -> Result<(), Refusal> + Send + 'static,
    ) -> Answer<v1::Campaign> {
        let id = parse(id)?;
        let job = move |it: &mut Coordinator, _| change(it, id).and_then(|()| it.status(id));
        self.mailbox.ask(job).await.map(Response::new)
    }
}

#[tonic::async_trait]
impl Campaigns for Service {
    type WatchStream = ReceiverStream<Result<v1::Campaign, Status>>;

    async fn submit(&self, request: Request<v1::SubmitRequest>) -> Answer<v1::Campaign> {
        let (request, problems) = (request.into_inner(), self.problems);
        let submission =
            run_blocking(move || read(request, problems).map_err(|it| it.to_string())).await?;
        let job = |coordinator: &mut Coordinator, _| {
            let resubmitted = coordinator.submitted_before(&submission)?.is_some();
            let id = coordinator.submit(submission)?;
            Ok(v1::Campaign { resubmitted, ..coordinator.status(id)? })
        };
        self.mailbox.ask(job).await.map(Response::new)
    }

    async fn list(&self, _: Request<v1::ListRequest>) -> Answer<v1::ListResponse> {
        let job = |coordinator: &mut Coordinator, _| {
            let brief = |id| Ok(v1::Campaign { history: Vec::new(), ..coordinator.status(id)? });
            coordinator.campaigns().into_iter().map(brief).collect()
        };
        Ok(Response::new(v1::ListResponse { campaigns: self.mailbox.ask(job).await? }))
    }

    async fn get(&self, request: Request<v1::CampaignRequest>) -> Answer<v1::Campaign> {
        self.change(&request.get_ref().id, |_, _| Ok(())).await
    }

    async fn watch(&self, request: Request<v1::CampaignRequest>) -> Answer<Self::WatchStream> {
        let (id, mailbox) = (parse(&request.get_ref().id)?, self.mailbox.clone());
        let (sender, receiver) = mpsc::channel(1);
        tokio::spawn(async move {
            let mut sent: Option<(_, Instant)> = None;
            while !sender.is_closed() {
                let campaign = mailbox.ask(move |coordinator, _| coordinator.status(id)).await;
                let headline = campaign
                    .as_ref()
                    .ok()
                    .filter(|it| it.is_running())
                    .map(|it| (it.cost, it.bound));
                if sent.is_none_or(|(old, at)| old != headline || at.elapsed() >= WATCH_HEARTBEAT) {
                    sent = Some((headline, Instant::now()));
                    if sender.send(campaign).await.is_err() || headline.is_none() {
                        break;
                    }
                }
                tokio::time::sleep(WATCH_INTERVAL).await;
            }
        });
        Ok(Response::new(receiver.into()))
    }

    async fn download(
        &self,
        request: Request<v1::DownloadRequest>,
    ) -> Answer<v1::DownloadResponse> {
        let v1::DownloadRequest { id, format } = request.into_inner();
        download(&self.mailbox, self.problems, parse(&id)?, format).await.map(Response::new)
    }

    async fn stop(&self, request: Request<v1::CampaignRequest>) -> Answer<v1::Campaign> {
        self.change(&request.get_ref().id, Coordinator::stop).await
    }

    async fn finish(&self, request: Request<v1::FinishRequest>) -> Answer<v1::Campaign> {
        let v1::FinishRequest { id, seconds } = request.into_inner();
        let within = time(seconds)?.unwrap_or(FINISHING_TIME);
        self.change(&id, move |coordinator, id| coordinator.finish(id, within)).await
    }

    async fn resume(&self, request: Request<v1::ResumeRequest>) -> Answer<v1::Campaign> {
        let v1::ResumeRequest { id, seconds } = request.into_inner();
        let more = time(seconds)?;
        self.change(&id, move |coordinator, id| coordinator.resume(id, more)).await
    }

    async fn delete(&self, request: Request<v1::CampaignRequest>) -> Answer<v1::DeleteResponse> {
        let id = parse(&request.get_ref().id)?;
        self.mailbox.ask(move |coordinator, _| coordinator.delete(id)).await?;
        Ok(Response::new(v1::DeleteResponse {}))
    }
}
