//! Renders the overview as Prometheus metrics.
//!
//! The metrics are computed afresh for each scrape, so those of a deleted campaign vanish with it.
//! No label holds text that comes from an instance or a worker.

use std::fmt;

use prometheus_client::collector::Collector;
use prometheus_client::encoding::{DescriptorEncoder, EncodeMetric, MetricEncoder, text};
use prometheus_client::metrics::MetricType::{self, Counter, Gauge};
use prometheus_client::metrics::counter::ConstCounter;
use prometheus_client::metrics::gauge::ConstGauge;
use prometheus_client::registry::Registry;
use slotwright_proto::v1::{self, State};

use super::overview::Overview;

pub const CONTENT_TYPE: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

#[derive(Debug)]
struct Sample {
    /// Pairs of a label's name and its value.
    labels: Vec<(&'static str, String)>,
    value: f64,
}

#[derive(Debug)]
struct Metric {
    name: &'static str,
    metric_type: MetricType,
    help: &'static str,
    samples: Vec<Sample>,
}

impl Collector for Metric {
    fn encode(&self, mut encoder: DescriptorEncoder<'_>) -> fmt::Result {
        let mut family = encoder.encode_descriptor(self.name, self.help, None, self.metric_type)?;
        if let [Sample { labels, value }] = &self.samples[..]
            && labels.is_empty()
        {
            return self.put(*value, family);
        }
        self.samples.iter().try_for_each(|Sample { labels, value }| {
            self.put(*value, family.encode_family(labels)?)
        })
    }
}

impl Metric {
    fn put(&self, value: f64, encoder: MetricEncoder<'_>) -> fmt::Result {
        match self.metric_type {
            Counter => ConstCounter::new(value).encode(encoder),
            _ => ConstGauge::new(value).encode(encoder),
        }
    }
}

/// The gauges of the running coolings. Their members are those of the coordinator's own plans.
fn cooling_metrics(campaigns: &[v1::Campaign]) -> Vec<Metric> {
    let gauge = |name, help, value: fn(&v1::Cooling) -> f64| {
        let coolings =
            campaigns.iter().flat_map(|it| it.coolings.iter().map(move |cooling| (it, cooling)));
        let sample = |(campaign, cooling): (&v1::Campaign, &v1::Cooling)| Sample {
            labels: vec![("campaign", campaign.id.clone()), ("member", cooling.member.clone())],
            value: value(cooling),
        };
        Metric { name, metric_type: Gauge, help, samples: coolings.map(sample).collect() }
    };
    vec![
        gauge("cooling_progress", "How far it has come, from 0 to 1", |it| it.progress),
        gauge("temperature", "Its temperature, in points of soft cost", |it| it.temperature),
        gauge("current_hard_cost", "Its leading walker's hard cost", |it| {
            it.cost.unwrap_or_default().hard as f64
        }),
        gauge("current_soft_cost", "That walker's soft cost", |it| {
            it.cost.unwrap_or_default().soft as f64
        }),
        gauge("checkpoint_age_seconds", "The time since its last checkpoint", |it| {
            it.checkpoint_age_seconds
        }),
        gauge("walkers", "Its walkers", |it| it.walkers.into()),
        gauge("crew_worth", "How many lone threads the leading crew is worth", |it| it.crew_worth),
        gauge("resampling_gain", "The cost that resampling has taken off", |it| it.resampling_gain),
    ]
}

pub fn render(Overview { campaigns, workers, wanted_workers, unstored }: Overview) -> String {
    let one = |value: usize| vec![Sample { labels: Vec::new(), value: value as f64 }];
    let by_state = [State::Running, State::Stopped, State::Finished].map(|state| {
        let count = campaigns.iter().filter(|campaign| campaign.state() == state).count();
        Sample { labels: vec![("state", state.word().into())], value: count as f64 }
    });
    let by_campaign = |value: fn(&v1::Campaign) -> Option<f64>| {
        campaigns
            .iter()
            .filter_map(|it| {
                Some(Sample { labels: vec![("campaign", it.id.clone())], value: value(it)? })
            })
            .collect()
    };
    let by_engine = |value: fn(&v1::Contribution) -> f64| {
        let engines =
            campaigns.iter().flat_map(|it| it.engines.iter().map(move |engine| (it, engine)));
        let sample = |(campaign, engine): (&v1::Campaign, &v1::Contribution)| Sample {
            labels: vec![("campaign", campaign.id.clone()), ("engine", engine.name.clone())],
            value: value(engine),
        };
        engines.map(sample).collect()
    };
    let busy = workers.iter().flat_map(|worker| worker.tasks.values()).sum();
    let metrics: [(_, _, _, Vec<Sample>); 13] = [
        (
            "wanted_workers",
            Gauge,
            "Workers that the running campaigns could use",
            one(wanted_workers),
        ),
        ("workers", Gauge, "Workers that are reporting", one(workers.len())),
        ("threads", Gauge, "Their threads", one(workers.iter().map(|it| it.threads).sum())),
        ("busy_threads", Gauge, "Their threads that run a task", one(busy)),
        ("unstored_campaigns", Gauge, "Campaigns that the store cannot take", one(unstored)),
        ("campaigns", Gauge, "Campaigns", by_state.into()),
        ("hard_cost", Gauge, "The best hard cost", by_campaign(|it| Some(it.best().hard as f64))),
        (
            "soft_cost",
            Gauge,
            "The soft cost that goes with it",
            by_campaign(|it| Some(it.best().soft as f64)),
        ),
        (
            "bound",
            Gauge,
            "The lower bound on the soft cost",
            by_campaign(|it| Some(it.bound? as f64)),
        ),
        (
            "campaign_seconds",
            Counter,
            "The time that it has run",
            by_campaign(|it| Some(it.seconds)),
        ),
        (
            "engine_seconds",
            Counter,
            "The time of ended tasks",
            by_engine(|it| it.work.unwrap_or_default().seconds),
        ),
        (
            "moves",
            Counter,
            "The moves of ended tasks",
            by_engine(|it| it.work.unwrap_or_default().moves as f64),
        ),
        ("improvements", Counter, "New best solutions", by_engine(|it| it.improvements as f64)),
    ];
    let mut registry = Registry::with_prefix("slotwright");
    for (name, metric_type, help, samples) in metrics {
        registry.register_collector(Box::new(Metric { name, metric_type, help, samples }));
    }
    for metric in cooling_metrics(&campaigns) {
        registry.register_collector(Box::new(metric));
    }
    let mut page = String::new();
    // Writing to a string cannot fail.
    let _ = text::encode(&mut page, &registry);
    page
}
