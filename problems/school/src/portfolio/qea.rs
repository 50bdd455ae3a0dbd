//! The adapter of quantum-inspired evolution. Its boards are in [`school_search::qea`].

use slotwright_kit::Adapter;
use slotwright_qea::Qea;

use super::searched::Searched;

pub const ADAPTER: Adapter<Searched> = Adapter::new(&Qea, |searched, start, task, monitor| {
    Ok(school_search::qea::evolve(&searched.models, searched.outset(&start, task), task, monitor))
});
