//! The ways in which a school is searched: its list of engines, and its default portfolio.

mod annealing;
mod bound;
mod exact;
mod qaoa;
mod qea;
mod searched;

use slotwright_kit::{self as kit, Adapter, Format, Search};

pub use self::searched::Searched;

impl Search for Searched {
    const ENGINES: &'static [Adapter<Self>] = &[
        kit::annealing::adapter(),
        kit::maxsat::adapter(),
        exact::LNS,
        bound::ADAPTER,
        qea::ADAPTER,
        qaoa::ADAPTER,
    ];
    /// The configurations are the best pair that the ranking in docs/benchmarks.md picks. The outside
    /// program has a share only on workers that have one.
    const PORTFOLIO: &'static [(&'static str, f64)] = &[
        ("anneal", 84.0),
        ("lns", 4.0),
        ("bound", 4.0),
        ("auto-auto/cores/batsat", 4.0),
        ("auto-auto/boosted/cadical", 4.0),
        ("outside", 25.0),
    ];
    const EARLIER_PORTFOLIOS: &'static [&'static [(&'static str, f64)]] = &[&[
        ("anneal", 84.0),
        ("lns", 4.0),
        ("auto-auto/cores/batsat", 6.0),
        ("auto-auto/boosted/cadical", 6.0),
        ("outside", 25.0),
    ]];
    const FORMATS: &'static [Format<Self>] = &[exact::BITVECTORS];
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use school_document::generate::{self, Size};
    use slotwright_common::{Overrides, Share, Solving, Stage};
    use slotwright_kit::testing::{assert_settings_are_read, assert_walks_in_legs};
    use slotwright_kit::{Solver, roster};

    use super::*;

    fn stages(name: &str, seconds: f64) -> Vec<Stage> {
        let line = Share { strategy: roster::<Searched>().member(name).unwrap(), share: 1.0 };
        let school = Searched::new(Arc::new(generate::school(1, Size::small(6))));
        Solver::new(school).plan(&[line], Overrides::NONE, seconds).stages
    }

    #[test]
    fn every_listed_name_is_a_members_own() {
        let roster = roster::<Searched>();
        let on_request = Searched::ENGINES.iter().flat_map(|it| it.engine.members_on_request());
        let defaults = Searched::PORTFOLIO.iter().map(|(name, _)| name);
        for &name in roster.candidates().iter().chain(defaults).chain(on_request) {
            assert_eq!(roster.member(&name.to_uppercase()).unwrap().name(), name);
        }
    }

    #[test]
    fn a_search_of_any_length_has_a_cooled_timetable_within_a_second() {
        for seconds in [1.0, 60.0, 3600.0, 86400.0] {
            let stages = stages("anneal", seconds);
            let total: f64 = stages.iter().map(|stage| stage.share).sum();
            assert!(stages[0].share / total * seconds < 1.0, "{seconds} s");
            assert!(stages.iter().any(|stage| stage.share / total > 0.7), "{seconds} s");
        }
    }

    #[test]
    fn only_a_small_school_has_small_crews() {
        let largest_crew = |classes| {
            let school = Searched::new(Arc::new(crate::example::document(classes, 1)));
            Solver::new(school).plan(&[], Overrides::NONE, 60.0).cooperation.largest_crew
        };
        assert_eq!([5, 60].map(largest_crew), [4, 64]);
    }

    /// Random schools, in turn with firm wishes and with few rules on teachers and rooms.
    pub fn schools() -> impl Iterator<Item = Searched> {
        (0..40).map(|seed| {
            let mut school = generate::school(seed, Size::small(15));
            if seed % 3 == 1 {
                let wishes = school.constraints.iter_mut().filter(|it| !it.required);
                wishes.zip([100, 3, 150].into_iter().cycle()).for_each(|(it, by)| it.weight = by);
            } else if seed % 3 == 2 {
                let kinds = ["AssignTime", "AssignResource", "AvoidClashes", "SpreadEvents"];
                school.constraints.retain(|it| kinds.contains(&it.rule.kind()));
                school.constraints.iter_mut().for_each(|it| it.required = true);
            }
            Searched::new(Arc::new(school))
        })
    }

    #[test]
    fn every_setting_of_annealing_is_read() {
        // Some settings act only on a valid timetable that still has a cost, which few random schools have.
        let examples =
            (1..4).map(|classes| Searched::new(Arc::new(crate::example::document(classes, 1))));
        assert_settings_are_read(examples.chain(schools()), "anneal", &["refine"], 0.001);
    }

    #[test]
    fn a_cooling_goes_on_from_leg_to_leg_on_any_number_of_lanes() {
        schools().take(12).for_each(|school| assert_walks_in_legs(&school, 0.002));
    }

    #[test]
    fn every_annealer_leaves_out_the_part_that_the_member_names() {
        let stages = stages("Anneal-without-guide", 60.0);
        let mut members = stages.iter().flat_map(|stage| &stage.members);
        assert!(members.all(|it| it.strategy.name().ends_with("-without-guide")));
    }
}
