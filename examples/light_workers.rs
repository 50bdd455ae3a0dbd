//! A load on a coordinator: workers that take tasks, report as real ones do, and search nothing.
//!
//! `cargo run --release --example light_workers -- http://127.0.0.1:7070 WORKERS SECONDS`
//!
//! Each has its own connection. When a task's time is over, it hands back the solution and the
//! checkpoint that it was given. So that there is a checkpoint, a real worker has to begin the cooling.

use std::error::Error;
use std::time::{Duration, Instant};

use slotwright_common::{
    Ability, Cost, Found, Identity, Message, Orders, Outcome, Report, Solution, Task, Work,
    WorkerId,
};
use slotwright_proto::v1;
use slotwright_proto::v1::workers_client::WorkersClient;
use tonic::transport::Endpoint;

type Fault = Box<dyn Error + Send + Sync>;

/// The end of a task that has changed nothing, if it had anything to begin from.
fn echo(task: Task) -> Option<Outcome> {
    let checkpoint = task.leg.and_then(|leg| leg.checkpoint);
    let best = match checkpoint.as_ref().and_then(|it| it.open().ok()) {
        Some(it) => Found { solution: Solution::from_bytes(it.solution), claimed: it.reading.cost },
        None => Found { solution: task.start?, claimed: Cost::ZERO },
    };
    let work = Work { time: task.budget.time.unwrap_or_default(), ..Work::default() };
    Some(Outcome { checkpoint: checkpoint.map(Ok), ..Outcome::new(best, work) })
}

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
    while Instant::now() < until {
        if let Some((_, task)) = held.take_if(|(end, _)| *end <= Instant::now()) {
            let message = echo(task).map(|outcome| Message::Ended(Ok(outcome)));
            report.deliveries.extend(report.holding.pop().zip(message));
        }
        let asked = Instant::now();
        let orders =
            Orders::try_from(client.sync(v1::Report::from(report.clone())).await?.into_inner())?;
        delays.push(asked.elapsed());
        report.deliveries.clear();
        for (lease, task) in orders.grants {
            held = Some((Instant::now() + task.budget.time.unwrap_or_default(), task));
            report.holding.push(lease);
        }
        let due = Instant::now() + orders.pause;
        tokio::time::sleep_until(held.as_ref().map_or(due, |(end, _)| due.min(*end)).into()).await;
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
