//! Guesses at what a misspelt name should have been.

/// Longer names are not compared, since comparing takes quadratic time.
const LONGEST: usize = 200;

/// ` (did you mean "x"?)` if one of the candidates is close to `wrong`, and otherwise nothing.
pub fn did_you_mean<'a>(wrong: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    if wrong.len() > LONGEST {
        return String::new();
    }
    let wrong = wrong.to_lowercase();
    let tolerance = wrong.chars().count().div_ceil(4).min(3);
    // Of equally close names, one that differs only in its spaces wins.
    let distance = |name: &str| {
        (strsim::osa_distance(&wrong, name), name.replace(' ', "") != wrong.replace(' ', ""))
    };
    candidates
        .into_iter()
        .filter(|candidate| candidate.len() <= LONGEST)
        .map(|candidate| (distance(&candidate.to_lowercase()), candidate))
        .filter(|&((distance, _), _)| distance <= tolerance)
        .min()
        .map(|(_, candidate)| format!(" (did you mean {candidate:?}?)"))
        .unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_close_name_is_suggested() {
        assert_eq!(did_you_mean("lab2", ["Gym", "Lab 2"]), " (did you mean \"Lab 2\"?)");
        assert_eq!(did_you_mean("Library", ["Gym", "Lab 2"]), "");
    }
}
