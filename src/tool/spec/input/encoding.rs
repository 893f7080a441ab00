//! Turns a saved file into text, whichever encoding the editor chose.

use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Error;

/// Decodes UTF-8, UTF-16, GBK or Windows-1252, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let (text, is_malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if is_malformed {
        let readable = text
            .split(char::REPLACEMENT_CHARACTER)
            .next()
            .unwrap_or_default();
        return Err(Error {
            line: Some(readable.matches('\n').count() + 1),
            message: format!("this is not valid {}", encoding.name()),
        });
    }
    Ok(text.into_owned())
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // Valid input is mostly ASCII, which UTF-16 pads with a zero byte on one side.
    let head = &bytes[..bytes.len().min(256)];
    let zeros = |side| {
        head.iter()
            .skip(side)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    // Curly quotes and non-breaking spaces in a Western code page would also pass for GBK.
    let is_western = |byte: &u8| matches!(byte, ..0x80 | 0x91..=0x94 | 0xA0);
    if zeros(1) * 8 > head.len() {
        UTF_16LE
    } else if zeros(0) * 8 > head.len() {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else if bytes.iter().all(is_western) || GBK.decode_without_bom_handling(bytes).1 {
        // Every valid value is ASCII, so a wrong guess can only garble prose or cause an error.
        WINDOWS_1252
    } else {
        GBK
    }
}
