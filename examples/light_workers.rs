//! A load on a coordinator: workers that take a task, report once a second, and search nothing.
//!
//! `cargo run --release --example light_workers -- http://127.0.0.1:7070 WORKERS SECONDS`
//!
//! Each has its own connection. When a task's time is over, it hands back the task's start, which
//! the coordinator has to score.

use std::error::Error;
use std::time::{Duration, Instant};

use slotwright_common::{
    Ability, Cost, Found, Identity, Message, Orders, Outcome, Report, Work, WorkerId,
};
use slotwright_proto::v1;
use slotwright_proto::v1::workers_client::WorkersClient;
use tonic::transport::Endpoint;

type Fault = Box<dyn Error + Send + Sync>;

/// Returns how long each of its reports took.
async fn work(endpoint: Endpoint, number: u64, until: Instant) -> Result<Vec<Duration>, Fault> {
    let mut client = WorkersClient::new(endpoint.connect().await?);
    let worker = Identity {
        id: WorkerId(number),
        name: format!("light-{number}"),
        threads: 1,
        abilities: Ability::of_this_release(false),
    };
    let (mut held, mut delays) = (None, Vec::new());
    let mut report = Report { worker, leaving: false, holding: Vec::new(), deliveries: Vec::new() };
    let mut seconds = tokio::time::interval(Duration::from_secs(1));
    while Instant::now() < until {
        seconds.tick().await;
        if let Some((end, start)) = held.take_if(|(end, _)| *end <= Instant::now()) {
            let found = Option::map(start, |solution| Found { solution, claimed: Cost::ZERO });
            let work = Work { time: Instant::elapsed(&end), ..Work::default() };
            let message = found.map(|found| Message::Ended(Ok(Outcome::new(found, work))));
            report.deliveries.extend(report.holding.pop().zip(message));
        }
        let asked = Instant::now();
        let orders =
            Orders::try_from(client.sync(v1::Report::from(report.clone())).await?.into_inner())?;
        delays.push(asked.elapsed());
        report.deliveries.clear();
        for (lease, task) in orders.grants {
            held = Some((asked + task.budget.time.unwrap_or_default(), task.start));
            report.holding.push(lease);
        }
    }
    Ok(delays)
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Fault> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [url, workers, seconds] = &arguments[..] else {
        return Err("give URL WORKERS SECONDS".into());
    };
    let (endpoint, workers): (Endpoint, u32) = (url.parse()?, workers.parse()?);
    let until = Instant::now() + Duration::from_secs(seconds.parse()?);
    let mut all = tokio::task::JoinSet::new();
    for number in 0..workers {
        let endpoint = endpoint.clone();
        all.spawn(async move {
            tokio::time::sleep(Duration::from_secs(1) * number / workers).await;
            work(endpoint, number.into(), until).await
        });
    }
    let mut delays = all.join_all().await.into_iter().collect::<Result<Vec<_>, _>>()?.concat();
    delays.sort();
    let [median, high] = [50, 99].map(|percent| delays.get(delays.len() * percent / 100));
    println!(
        "{} reports; the median took {median:?}, and the 99th percentile {high:?}",
        delays.len()
    );
    Ok(())
}
