//! Lists with exceptions: `all teachers except Ada and Ben`.

use slotwright_input::Directory;
use slotwright_input::sheets::{Cell, Findings};

const JOINTS: [&str; 3] = ["except for", "except", "but not"];

/// The things that a cell lists, and those that it takes out again. A name that has such a word in it stays whole.
pub fn list<T: Clone + PartialEq>(
    cell: &Cell<'_>,
    directory: &Directory<T>,
    separators: &[&str],
    findings: &mut Findings,
) -> [Vec<T>; 2] {
    let is_plain = || directory.split(cell.text, separators).iter().all(|it| directory.knows(it));
    let text = cell.text.replace(|it: char| it.is_whitespace() && it != '\n', " ");
    let Some(parts) = split(&text).filter(|_| !is_plain()) else {
        return [cell.list(directory, separators, findings), Vec::new()];
    };
    // Both words join exceptions: `except Ada and Ben`, `but not Ada or Ben`.
    let either = [separators, &[" and ", " or "]].concat();
    let part = |text| Cell { text, place: cell.place.clone() };
    [
        part(parts[0]).list(directory, separators, findings),
        part(parts[1]).list(directory, &either, findings),
    ]
}

/// The texts before and after the first word that begins exceptions.
fn split(text: &str) -> Option<[&str; 2]> {
    let lower = text.to_ascii_lowercase();
    let apart = |(at, joint): (usize, &str)| {
        let (before, after) = (&text[..at], &text[at + joint.len()..]);
        let is_word =
            before.ends_with([' ', '\n', '(', ',']) && after.starts_with([' ', '\n', ':']);
        let after = after.trim_start_matches(':').trim();
        let after = after.strip_suffix(')').filter(|_| before.ends_with('(')).unwrap_or(after);
        let before = before.trim_end_matches([' ', '\n', '(', ',']);
        (is_word && !before.is_empty() && !after.is_empty()).then_some([before, after])
    };
    JOINTS.iter().flat_map(|joint| lower.match_indices(joint)).find_map(apart)
}

#[cfg(test)]
mod tests {
    #[test]
    fn exceptions_follow_a_word_of_their_own() {
        for text in ["all except A", "all, EXCEPT FOR A", "all (except: A)", "all but not A"] {
            assert_eq!(super::split(text), Some(["all", "A"]), "{text}");
        }
        assert_eq!(["Exceptional A", "except A", "all except "].map(super::split), [None; 3]);
    }
}
