//! A shared secret.

use std::fmt;

use subtle::ConstantTimeEq;

/// Long enough for any generated secret, and short enough for a header.
const LONGEST: usize = 1024;

/// It cannot be printed, and is compared in constant time.
#[derive(Clone)]
pub struct Token(pub(crate) String);

impl Token {
    /// Space around the text does not count, nor does a byte order mark. The error never quotes it.
    pub fn new(text: &str) -> Result<Self, String> {
        let text = text.trim_start_matches('\u{feff}').trim();
        if !(1..=LONGEST).contains(&text.len()) || !text.bytes().all(|b| b.is_ascii_graphic()) {
            return Err(format!(
                "a token is one word of 1 to {LONGEST} ASCII letters, digits and signs"
            ));
        }
        Ok(Self(text.into()))
    }

    /// Whether this is what was offered. The time tells only whether the lengths agree.
    pub fn admits(&self, offered: &[u8]) -> bool {
        self.0.as_bytes().ct_eq(offered).into()
    }
}

impl PartialEq for Token {
    fn eq(&self, other: &Self) -> bool {
        self.admits(other.0.as_bytes())
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Token(..)")
    }
}
