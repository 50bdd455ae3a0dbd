//! The adapter of quantum-inspired evolution. Its boards are in [`school_search::qea`].

use slotwright_kit::Adapter;
use slotwright_qea::Qea;

use super::searched::Searched;

pub const ADAPTER: Adapter<Searched> = Adapter::new(&Qea, |searched, start, task, monitor| {
    Ok(school_search::qea::evolve(&searched.models, searched.outset(&start, task), task, monitor))
});

#[cfg(test)]
mod tests {
    use slotwright_kit::testing::assert_settings_are_read;

    use crate::portfolio::tests::schools;

    #[test]
    fn every_setting_of_evolution_is_read() {
        assert_settings_are_read(schools(), "qea", &["qea"], 0.005);
    }
}
