//! Other people's text, made fit for messages and logs, and for comparing.

use unicode_normalization::UnicodeNormalization;

/// The most characters of a text from the network that are kept.
const LONGEST: usize = 400;

/// The text on one line, with nothing in it that a terminal would obey.
pub fn plain(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// The same, cut to a bounded length.
pub fn clip(text: &str) -> String {
    plain(&text.chars().take(LONGEST).collect::<String>())
}

/// A name without stray spaces and invisible characters, and with its accents composed.
pub fn tidy(text: &str) -> String {
    if is_tidy_ascii(text) {
        return text.into();
    }
    let is_invisible =
        |c: &char| "\u{ad}\u{200b}\u{200e}\u{200f}\u{feff}\u{fffe}\u{ffff}".contains(*c);
    let visible: String = if text.is_ascii() {
        text.into()
    } else {
        text.chars().filter(|c| !is_invisible(c)).nfc().collect()
    };
    plain(&visible).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Whether the text is ASCII words with one space between them, as nearly every cell of a workbook is.
fn is_tidy_ascii(text: &str) -> bool {
    let mut before = b' ';
    let goes_on = |byte: u8| {
        let last = std::mem::replace(&mut before, byte);
        byte.is_ascii_graphic() || (byte == b' ' && last != b' ')
    };
    text.bytes().all(goes_on) && !text.ends_with(' ')
}

/// What all spellings of a name have in common, whatever an editor did to its case, dashes and quotes.
pub fn fold(text: &str) -> String {
    let straight = |c| match c {
        '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
        '‘' | '’' => '\'',
        '“' | '”' | '„' => '"',
        other => other,
    };
    let mut text = tidy(text);
    if text.is_ascii() {
        text.make_ascii_lowercase();
        return text;
    }
    text.nfkc().map(straight).collect::<String>().to_uppercase().to_lowercase()
}

/// A key that sorts `7A` before `10A`.
pub fn natural(name: &str) -> Vec<(Option<u64>, String)> {
    let letters: Vec<char> = name.to_lowercase().chars().collect();
    let runs =
        letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter);
    runs.map(|run| (run.parse().ok(), run)).collect()
}

/// `1 gap`, `2 gaps`.
pub fn count(number: impl ToString, noun: &str) -> String {
    let number = number.to_string();
    format!("{number} {}", if number == "1" { noun.into() } else { plural(noun) })
}

/// `Rooms`, `Classes`. A word that looks plural already stays as it is.
pub fn plural(noun: &str) -> String {
    match noun {
        _ if noun.ends_with("ss") => format!("{noun}es"),
        _ if noun.ends_with('s') => noun.into(),
        _ if noun.ends_with("ty") => format!("{}ies", &noun[..noun.len() - 1]),
        _ => format!("{noun}s"),
    }
}

/// The first few names, and how many more there are.
pub fn some_of(names: &[impl AsRef<str>]) -> String {
    const SHOWN: usize = 3;
    let shown: Vec<String> = names.iter().take(SHOWN).map(|name| plain(name.as_ref())).collect();
    match names.len().saturating_sub(SHOWN) {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

/// `Class 7A`, or just `Room 12` if the name says what it is.
pub fn titled(kind: &str, name: &str) -> String {
    let says_it = name.to_lowercase().contains(&kind.to_lowercase());
    if says_it { name.into() } else { format!("{kind} {name}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_that_look_alike_fold_alike() {
        assert_eq!(fold(" O’Neil–GROSS\u{a0} e\u{301}\u{200b}\n"), fold("o'neil-Groß É"));
        assert_ne!(fold("é"), fold("e"));
        assert_eq!(["a b", " a b", "a  b", "a b ", "a\tb"].map(tidy), ["a b"; 5]);
    }
}
