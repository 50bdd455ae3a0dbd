//! From the name that a user gives a member to its strategy.
//!
//! Each engine is asked in turn whether the name's preset is one of its own. Letter case and surrounding
//! spaces do not matter. A user cannot name a scope: only the planner makes tasks for subproblems.

use slotwright_common::{BadMember, Engine, Scope, Share, Strategy};
use slotwright_input::did_you_mean;

/// The member of one of these engines that has this name.
pub fn member(engines: &[&dyn Engine], name: &str) -> Result<Strategy, BadMember> {
    let typed = name.trim();
    let Strategy { preset, without, scope, .. } = Strategy::named("", &typed.to_ascii_lowercase());
    // The engine gets the preset as it was typed, so that it can quote it.
    let word = &typed[..preset.len()];
    let claim = engines.iter().find_map(|engine| Some((engine, engine.preset(word)?)));
    let Some((engine, preset)) = claim.filter(|_| scope == Scope::Whole) else {
        let known: Vec<&str> = engines.iter().flat_map(|engine| engine.suggestions()).collect();
        let (hint, known) = (did_you_mean(typed, known.iter().copied()), known.join(", "));
        return Err(BadMember::Unknown(format!(
            "there is no member {name:?}{hint}: choose one such as {known}"
        )));
    };
    let preset = preset.map_err(BadMember::Faulty)?;
    let member = Strategy { without, ..Strategy::new(engine.name(), &preset) };
    check_part(&member, &engine.parts()).map_err(BadMember::Faulty)?;
    Ok(member)
}

/// Fails if the member is without a part that its engine does not have.
fn check_part(member: &Strategy, parts: &[&str]) -> Result<(), String> {
    let Some(wanted) = member.without.as_deref().filter(|part| !parts.contains(part)) else {
        return Ok(());
    };
    let name = |&part: &&str| Strategy { without: Some(part.into()), ..member.clone() }.name();
    let names: Vec<String> = parts.iter().map(name).collect();
    let hint = did_you_mean(&member.name(), names.iter().map(String::as_str));
    let advice = match parts {
        [] => "nothing of it can be left out".into(),
        _ => format!("choose from {}", parts.join(", ")),
    };
    Err(format!("{} has no part {wanted:?}{hint}: {advice}", member.engine))
}

/// A problem's default lines, followed by the members that its engines add on request.
pub fn default_portfolio(engines: &[&dyn Engine], lines: &[(&str, f64)]) -> Vec<Share> {
    let on_request = engines.iter().flat_map(|it| it.members_on_request()).map(|&name| (name, 0.0));
    let line = |(name, share)| Share {
        strategy: member(engines, name)
            .expect("a default member is of one of the problem's engines"),
        share,
    };
    lines.iter().copied().chain(on_request).map(line).collect()
}

#[cfg(test)]
mod tests {
    use slotwright_common::Duty;
    use slotwright_maxsat::Maxsat;

    use super::*;

    struct Tabu;

    impl Engine for Tabu {
        fn name(&self) -> &'static str {
            "tabu"
        }

        fn parts(&self) -> Vec<&'static str> {
            vec!["aspiration"]
        }

        fn duty(&self, _: &Strategy) -> Duty {
            Duty::Repair
        }
    }

    #[test]
    fn a_name_finds_its_engine_in_any_letter_case() {
        for (typed, engine, name) in [
            (" Tabu-WITHOUT-Aspiration ", "tabu", "tabu-without-aspiration"),
            ("s-c-LINEAR-batsat", "maxsat", "S-C/linear/batsat"),
            ("Outside", "maxsat", "outside"),
        ] {
            assert_eq!(member(&[&Maxsat, &Tabu], typed), Ok(Strategy::named(engine, name)));
        }
    }

    #[test]
    fn a_bad_name_is_refused_with_what_could_be_meant() {
        for (typed, is_unknown, message) in [
            ("tabo", true, "(did you mean \"tabu\"?)"),
            ("tabu-2", true, "such as outside, CN-CN/linear/cadical, tabu"),
            ("tabü-without-é", true, "there is no member"),
            ("", true, "there is no member"),
            ("tabu-without-aspiraton", false, "(did you mean \"tabu-without-aspiration\"?)"),
            ("outside-without-cores", false, "nothing of it can be left out"),
        ] {
            let fault = member(&[&Maxsat, &Tabu], typed).unwrap_err();
            assert_eq!(matches!(fault, BadMember::Unknown(_)), is_unknown, "{typed}");
            assert!(fault.to_string().contains(message), "{fault}");
        }
    }
}
