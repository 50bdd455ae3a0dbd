//! Reading the values of flags. An error says what to write.

use std::time::Duration;

pub fn duration(text: &str) -> Result<Duration, &'static str> {
    let parsed = match text.trim().parse() {
        Ok(seconds) => Duration::try_from_secs_f64(seconds).ok(),
        Err(_) => humantime::parse_duration(text).ok(),
    };
    parsed.ok_or("write a time such as 90, 90s, 10m or 8h")
}

pub fn amount(text: &str) -> Result<f64, &'static str> {
    text.trim()
        .parse()
        .ok()
        .filter(|n: &f64| n.is_finite() && *n >= 0.0)
        .ok_or("write a number, 0 or more")
}

pub fn positive(text: &str) -> Result<usize, &'static str> {
    text.trim()
        .parse()
        .ok()
        .filter(|n| (1..1 << 30).contains(n))
        .ok_or("write a whole number, 1 or more")
}

/// Reads `NAME=VALUE`. Whether there is such a setting depends on the problem, and is checked later.
pub fn assignment(text: &str) -> Result<(String, f64), &'static str> {
    let read = |(name, value): (&str, &str)| Some((name.trim().into(), value.trim().parse().ok()?));
    text.split_once('=')
        .and_then(read)
        .ok_or("write a name and a number, such as temperature.hot=0.3")
}

pub fn bytes(text: &str) -> Result<u64, &'static str> {
    let size = text.trim().parse::<bytesize::ByteSize>().ok().map(|size| size.as_u64());
    size.filter(|&bytes| bytes >= 1 << 10).ok_or("write a size such as 512MiB or 4GiB")
}
