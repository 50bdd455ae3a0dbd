//! Blocking calls to a coordinator.

use std::error::Error;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError, mpsc};
use std::time::Duration;

use slotwright_common::{Digest, Orders, PackedInstance, Report, Source, clip};
use tokio::runtime::{Builder, Handle, Runtime};
use tonic::metadata::AsciiMetadataValue;
use tonic::service::Interceptor;
use tonic::service::interceptor::InterceptedService;
use tonic::transport::{Certificate, Channel, ClientTlsConfig, Endpoint, Uri};
use tonic::{Code, Request, Response, Status};

use crate::v1::campaigns_client::CampaignsClient;
use crate::v1::workers_client::WorkersClient;
use crate::{Token, v1};

const DEFAULT_PORT: u16 = 7070;
/// How long a connection, or a sign of life on it, may take.
const PATIENCE: Duration = Duration::from_secs(3);
/// How long a call may take: one with a small message, and one with a file.
const TIMEOUTS: (Duration, Duration) = (Duration::from_secs(20), Duration::from_secs(600));
const LARGEST_ANSWER: usize = 1 << 30;

/// Where a coordinator is, and what it takes to be let in.
#[derive(Clone, Debug)]
pub struct Address {
    /// `host`, `host:port`, `http://host:port` or `https://host:port`.
    pub url: String,
    /// What to show it.
    pub token: Option<Token>,
    /// A PEM file with the authority of its certificate, if the system does not know that.
    pub authority: Option<PathBuf>,
}

/// Why a call gave no answer. Its text is a whole message for the user.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    /// Trying again may help.
    #[error("{0}")]
    Unreachable(String),
    /// The coordinator said no.
    #[error("{0}")]
    Refused(String),
}

/// A line to a coordinator. After a failure it connects anew, and looks the name up again.
pub struct Client {
    url: String,
    endpoint: Endpoint,
    bearer: Bearer,
    channel: Mutex<Option<Channel>>,
    handle: Handle,
    runtime: Option<Runtime>,
}

#[derive(Clone)]
struct Bearer(Option<AsciiMetadataValue>);

type Transport = InterceptedService<Channel, Bearer>;

impl Interceptor for Bearer {
    fn call(&mut self, mut request: Request<()>) -> Result<Request<()>, Status> {
        if let Some(value) = &self.0 {
            request.metadata_mut().insert("authorization", value.clone());
        }
        Ok(request)
    }
}

impl Address {
    fn endpoint(&self) -> Result<(String, Endpoint), String> {
        let wrong = || "the coordinator's URL must be like http://host:7070 or https://host:7070";
        let text = self.url.trim();
        let (scheme, rest) = text.split_once("://").unwrap_or(("http", text));
        let scheme = scheme.to_lowercase();
        let uri: Uri = format!("{scheme}://{rest}").parse().map_err(|_| wrong())?;
        let host = uri.host().filter(|host| !host.is_empty()).ok_or_else(wrong)?;
        let has_bad_port = uri.port().is_none() && uri.authority().is_some_and(|all| all != host);
        if !matches!(&*scheme, "http" | "https") || uri.path() != "/" || has_bad_port {
            return Err(wrong().into());
        }
        let url = format!("{scheme}://{host}:{}", uri.port_u16().unwrap_or(DEFAULT_PORT));
        let endpoint = (Endpoint::from_shared(url.clone()).map_err(|_| wrong())?)
            .connect_timeout(PATIENCE)
            .http2_keep_alive_interval(PATIENCE)
            .keep_alive_timeout(PATIENCE);
        let tls = match (&*scheme, &self.authority) {
            ("http", None) => return Ok((url, endpoint)),
            ("http", Some(_)) => return Err("a certificate authority needs an https:// URL".into()),
            (_, None) => ClientTlsConfig::new().with_native_roots(),
            (_, Some(path)) => {
                let pem = Source::read(path).map_err(|fault| fault.to_string())?.bytes;
                if !String::from_utf8_lossy(&pem).contains("BEGIN CERTIFICATE") {
                    return Err(format!("{}: holds no certificate in PEM", path.display()));
                }
                ClientTlsConfig::new().ca_certificate(Certificate::from_pem(pem))
            }
        };
        let endpoint = endpoint.tls_config(tls);
        Ok((url, endpoint.map_err(|cause| format!("cannot set up TLS: {}", deepest(&cause)))?))
    }
}

fn deepest(error: &(dyn Error + 'static)) -> String {
    let causes = std::iter::successors(Some(error), |&error| error.source());
    causes.last().map(ToString::to_string).unwrap_or_default()
}

/// What to do about a failure whose own words do not say.
fn hint(cause: &str) -> &'static str {
    if cause.contains("frame with invalid size") {
        "; if it uses TLS, write https://"
    } else if cause.contains("invalid peer certificate") {
        "; check the host's name, and --tls-ca"
    } else {
        ""
    }
}

fn campaigns(transport: Transport) -> CampaignsClient<Transport> {
    CampaignsClient::new(transport).max_decoding_message_size(LARGEST_ANSWER)
}

fn workers(transport: Transport) -> WorkersClient<Transport> {
    WorkersClient::new(transport).max_decoding_message_size(LARGEST_ANSWER)
}

impl Client {
    /// Checks the address, but does not connect yet.
    pub fn new(address: &Address) -> Result<Self, String> {
        let (url, endpoint) = address.endpoint()?;
        let bearer = address.token.as_ref().and_then(|token| {
            let mut value: AsciiMetadataValue = format!("Bearer {}", token.0).parse().ok()?;
            value.set_sensitive(true);
            Some(value)
        });
        let runtime = (Builder::new_multi_thread().worker_threads(1).enable_all().build())
            .map_err(|cause| format!("cannot start the network's thread: {cause}"))?;
        let (handle, runtime) = (runtime.handle().clone(), Some(runtime));
        Ok(Self {
            url,
            endpoint,
            bearer: Bearer(bearer),
            channel: Mutex::new(None),
            handle,
            runtime,
        })
    }

    /// The coordinator's URL, in full.
    pub fn url(&self) -> &str {
        &self.url
    }

    /// The call runs on the client's own thread, so that the caller's may be in any runtime.
    fn call<T: Send + 'static, F>(
        &self,
        timeout: Duration,
        call: impl FnOnce(Transport) -> F,
    ) -> Result<T, Fault>
    where
        F: Future<Output = Result<Response<T>, Status>> + Send + 'static,
    {
        let channel = || self.channel.lock().unwrap_or_else(PoisonError::into_inner);
        let connect = || {
            let _context = self.handle.enter();
            self.endpoint.connect_lazy()
        };
        let transport = channel().get_or_insert_with(connect).clone();
        let call = call(InterceptedService::new(transport, self.bearer.clone()));
        let (sender, answer) = mpsc::channel();
        let running = self.handle.spawn(async move { drop(sender.send(call.await)) });
        let answer = answer.recv_timeout(timeout);
        running.abort();
        let cause = match answer {
            Ok(Ok(response)) => return Ok(response.into_inner()),
            Ok(Err(status)) => match (status.code(), status.source()) {
                (_, Some(cause)) => deepest(cause),
                (Code::Unavailable | Code::Unknown | Code::Cancelled | Code::Internal, _) => {
                    clip(status.message())
                }
                (Code::Unimplemented, _) => "what answers there is not one".into(),
                (Code::OutOfRange, _) => {
                    let cause = "the message is larger than the coordinator's --max-message";
                    return Err(Fault::Refused(cause.into()));
                }
                _ => return Err(Fault::Refused(clip(status.message()))),
            },
            Err(_) => "it does not answer".into(),
        };
        *channel() = None;
        let (url, hint) = (&self.url, hint(&cause));
        Err(Fault::Unreachable(format!("cannot reach a coordinator at {url}: {cause}{hint}")))
    }

    /// `Workers.Sync`.
    pub fn sync(&self, report: Report) -> Result<Orders, Fault> {
        let report = v1::Report::from(report);
        let orders = self.call(TIMEOUTS.0, |to| async { workers(to).sync(report).await })?;
        orders.try_into().map_err(Fault::Refused)
    }

    /// `Workers.Fetch`.
    pub fn fetch(&self, digest: Digest) -> Result<PackedInstance, Fault> {
        let request = v1::FetchRequest { digest: digest.0.into() };
        let answer = self.call(TIMEOUTS.1, |to| async { workers(to).fetch(request).await })?;
        Ok(PackedInstance { problem: answer.problem, file: answer.file.into() })
    }

    /// `Campaigns.Submit`. The request must list only settings that differ from their defaults. A
    /// coordinator that does not repeat them in its answer has ignored them, and that is a refusal.
    pub fn submit(&self, request: v1::SubmitRequest) -> Result<v1::Campaign, Fault> {
        let has_settings = request.options.as_ref().is_some_and(|it| !it.settings.is_empty());
        let campaign = self.call(TIMEOUTS.1, |to| async { campaigns(to).submit(request).await })?;
        if has_settings && campaign.settings.is_empty() {
            self.stop(&campaign.id)?;
            return Err(Fault::Refused(format!(
                "the coordinator is of a release that ignores --set, so campaign {} was stopped",
                campaign.id
            )));
        }
        Ok(campaign)
    }

    /// `Campaigns.List`.
    pub fn list(&self) -> Result<Vec<v1::Campaign>, Fault> {
        let call = |to| async { campaigns(to).list(v1::ListRequest {}).await };
        Ok(self.call(TIMEOUTS.0, call)?.campaigns)
    }

    /// `Campaigns.Get`.
    pub fn get(&self, id: &str) -> Result<v1::Campaign, Fault> {
        let request = v1::CampaignRequest { id: id.into() };
        self.call(TIMEOUTS.0, |to| async { campaigns(to).get(request).await })
    }

    /// `Campaigns.Download`.
    pub fn download(&self, id: &str, format: &str) -> Result<v1::DownloadResponse, Fault> {
        let request = v1::DownloadRequest { id: id.into(), format: format.into() };
        self.call(TIMEOUTS.1, |to| async { campaigns(to).download(request).await })
    }

    /// `Campaigns.Stop`.
    pub fn stop(&self, id: &str) -> Result<v1::Campaign, Fault> {
        let request = v1::CampaignRequest { id: id.into() };
        self.call(TIMEOUTS.0, |to| async { campaigns(to).stop(request).await })
    }

    /// `Campaigns.Finish`.
    pub fn finish(&self, id: &str, within: Option<Duration>) -> Result<v1::Campaign, Fault> {
        let request = v1::FinishRequest { id: id.into(), seconds: within.map(|t| t.as_secs_f64()) };
        self.call(TIMEOUTS.0, |to| async { campaigns(to).finish(request).await })
    }

    /// `Campaigns.Resume`.
    pub fn resume(&self, id: &str, more: Option<Duration>) -> Result<v1::Campaign, Fault> {
        let request = v1::ResumeRequest { id: id.into(), seconds: more.map(|t| t.as_secs_f64()) };
        self.call(TIMEOUTS.0, |to| async { campaigns(to).resume(request).await })
    }

    /// `Campaigns.Delete`.
    pub fn delete(&self, id: &str) -> Result<(), Fault> {
        let request = v1::CampaignRequest { id: id.into() };
        self.call(TIMEOUTS.0, |to| async { campaigns(to).delete(request).await }).map(drop)
    }
}

impl Drop for Client {
    /// A look-up of a name may hang, and is not waited for.
    fn drop(&mut self) {
        self.runtime.take().into_iter().for_each(Runtime::shutdown_background);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_url_may_lack_its_scheme_and_port_but_holds_nothing_else() {
        let url = |text: &str| {
            let address = Address { url: text.into(), token: None, authority: None };
            address.endpoint().ok().map(|(url, _)| url)
        };
        assert_eq!(url(" node7 ").unwrap(), "http://node7:7070");
        assert_eq!(url("HTTP://[::1]:80/").unwrap(), "http://[::1]:80");
        for wrong in ["", "ftp://a", "a/b", "a:port", "a:70700", "me:secret@a", "a b"] {
            assert_eq!(url(wrong), None, "{wrong}");
        }
    }
}
