//! The gRPC service `slotwright.v1.Workers`, which workers call.
//!
//! A worker always calls the coordinator and never the reverse, so it needs no open port. A report
//! reaches the state machine only if it speaks this protocol and is well formed.

use slotwright_common::{Digest, Report, clip};
use slotwright_proto::v1::workers_server::Workers;
use slotwright_proto::{PROTOCOL, v1};
use tonic::{Request, Response, Status};

use super::mailbox::Mailbox;

pub struct Service {
    pub mailbox: Mailbox,
}

#[tonic::async_trait]
impl Workers for Service {
    async fn sync(&self, request: Request<v1::Report>) -> Result<Response<v1::Orders>, Status> {
        let report = request.into_inner();
        if report.protocol != PROTOCOL {
            return Err(Status::failed_precondition(format!(
                "this worker (slotwright {}, protocol {}) cannot work for the coordinator \
                 (slotwright {}, protocol {PROTOCOL}): run the same release on both",
                clip(&report.version),
                report.protocol,
                env!("CARGO_PKG_VERSION")
            )));
        }
        let report = Report::try_from(report).map_err(Status::invalid_argument)?;
        let orders = self.mailbox.ask(|coordinator, now| coordinator.sync(now, report)).await?;
        Ok(Response::new(orders.into()))
    }

    async fn fetch(
        &self,
        request: Request<v1::FetchRequest>,
    ) -> Result<Response<v1::FetchResponse>, Status> {
        let digest = request.into_inner().digest.try_into().map(Digest);
        let digest = digest.map_err(|_| Status::invalid_argument("a digest has 16 bytes"))?;
        let packed =
            self.mailbox.ask(move |coordinator, _| coordinator.packed_instance(digest)).await?;
        Ok(Response::new(v1::FetchResponse { problem: packed.problem, file: packed.file.to_vec() }))
    }
}
