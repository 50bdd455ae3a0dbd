//! From bytes to text, whichever way the file was saved.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use slotwright_common::{InputError, Source};

/// A decoded file. All its line ends are `\n`.
#[derive(Debug)]
pub struct Text {
    /// The text.
    pub content: String,
    /// Says which encoding was assumed, if the file left that open.
    pub warning: Option<String>,
}

/// Decodes a file by its byte order mark, its UTF-16 pattern or its XML declaration. An unmarked
/// file is UTF-8; if nothing in it looks like UTF-8, it is Windows-1252, with a warning.
pub fn decode(source: &Source) -> Result<Text, InputError> {
    let (mut encoding, body) = detect(&source.bytes).map_err(|label| {
        let cause = format!("the encoding {label:?} is not known: save the file as UTF-8");
        InputError::new(&source.path, cause).on_line(1)
    })?;
    let mut warning = None;
    if encoding == UTF_8 && body.len() == source.bytes.len() && is_single_byte_text(body) {
        encoding = WINDOWS_1252;
        warning = Some(format!(
            "{}: is not UTF-8, and was read as Latin-1 (Windows-1252); if names look wrong, \
             save it as UTF-8",
            source.path.display()
        ));
    }
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let capacity = decoder.max_utf8_buffer_length_without_replacement(body.len());
    let mut content = String::with_capacity(capacity.unwrap_or(body.len()));
    let (result, _) = decoder.decode_to_string_without_replacement(body, &mut content, true);
    if content.contains('\r') {
        content = content.replace("\r\n", "\n").replace('\r', "\n");
    }
    if result != DecoderResult::InputEmpty {
        let cause = format!("this line is not valid {}: save the file as UTF-8", encoding.name());
        return Err(InputError::new(&source.path, cause).on_line(content.split('\n').count()));
    }
    Ok(Text { content, warning })
}

/// The first few thousand characters, decoded leniently: enough to recognise a format.
pub fn preview(source: &Source) -> String {
    let start = &source.bytes[..source.bytes.len().min(1 << 16)];
    let (encoding, body) = detect(start).unwrap_or((UTF_8, start));
    encoding.decode_without_bom_handling(body).0.into_owned()
}

/// The encoding and the bytes after its mark, or the label that names no encoding.
fn detect(bytes: &[u8]) -> Result<(&'static Encoding, &[u8]), String> {
    if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        return Ok((encoding, &bytes[mark..]));
    }
    let encoding = match (bytes, declared_label(bytes)) {
        ([1..=127, 0, ..], _) => UTF_16LE,
        ([0, 1..=127, ..], _) => UTF_16BE,
        (_, None) => UTF_8,
        // A declaration that reads as ASCII is not in UTF-16, whatever it says.
        (_, Some(label)) => Encoding::for_label_no_replacement(label.as_bytes())
            .or_else(|| Encoding::for_label_no_replacement(label.replace('-', "").as_bytes()))
            .ok_or(label)?
            .output_encoding(),
    };
    Ok((encoding, bytes))
}

fn declared_label(bytes: &[u8]) -> Option<String> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(256)]);
    let (declaration, _) = start.trim_start().strip_prefix("<?xml")?.split_once("?>")?;
    let (_, value) = declaration.split_once("encoding")?;
    Some(value.split(['"', '\'']).nth(1)?.trim().to_owned())
}

/// Whether there are bytes beyond ASCII and none of them form a UTF-8 character. A mixture is a
/// damaged UTF-8 file rather than an old encoding.
fn is_single_byte_text(bytes: &[u8]) -> bool {
    !bytes.is_ascii() && bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8]) -> Result<Text, InputError> {
        decode(&Source::new("f", bytes.to_vec()))
    }

    #[test]
    fn utf16_reads_with_and_without_a_mark() {
        for text in ["\u{feff}<a>é\r\nΩ</a>", "<a>é\rΩ</a>"] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
                assert_eq!(read(&bytes).unwrap().content, "<a>é\nΩ</a>");
            }
        }
    }

    #[test]
    fn a_declared_code_page_is_followed() {
        let text = read(b"<?xml version='1.0' encoding='ISO-8859-7'?><a>\xd9</a>").unwrap();
        assert!(text.content.ends_with("<a>Ω</a>"));
        assert_eq!(text.warning, None);
    }

    #[test]
    fn undeclared_latin1_is_read_with_a_warning() {
        let text = read(b"<a>\xe9</a>").unwrap();
        assert_eq!(text.content, "<a>é</a>");
        assert!(text.warning.unwrap().contains("Latin-1"));
    }

    #[test]
    fn damaged_utf8_is_refused_with_its_line() {
        assert_eq!(read(b"<a>\xc3\xa9\n\n\xff</a>").unwrap_err().line, Some(3));
    }
}
