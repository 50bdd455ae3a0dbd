//! Other people's text, made fit for messages and logs.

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
