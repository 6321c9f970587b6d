//! A text or a file's bytes, and the first step with either: finding out what form it has.

use std::borrow::Cow;

use super::encoding::{decode, is_binary, narrow, note_on};
use super::error::{Fault, InputError};
use super::reading::Reading;
use super::spelling::is_among;
use super::{Kind, Options, formats, recognise};

const LONG_LINE: usize = 1 << 16;

pub struct Source<'a> {
    pub(super) text: Cow<'a, str>,
    bytes: &'a [u8],
    encoding: &'static str,
}

impl<'a> From<&'a str> for Source<'a> {
    fn from(text: &'a str) -> Self {
        Self { text: text.into(), bytes: text.as_bytes(), encoding: "UTF-8" }
    }
}

impl<'a> From<&'a [u8]> for Source<'a> {
    fn from(bytes: &'a [u8]) -> Self {
        let (text, encoding) = decode(bytes);
        Self { text, bytes, encoding }
    }
}

impl Source<'_> {
    /// Recognises the form, and has its reader read it.
    pub(super) fn read(&self, options: &Options) -> Result<(Kind, Reading), InputError> {
        if options.kind != Kind::Text {
            formats::refuse_wrapped(self.bytes).map_err(|fault| self.error(fault))?;
        }
        let name = options.file_name.as_deref();
        let extension = name.and_then(|name| name.rsplit_once('.')).unwrap_or_default().1;
        let kind = match options.kind {
            Kind::Auto => formats::recognise(self.signature(), name)
                .unwrap_or_else(|| recognise::kind(&self.text, extension)),
            // A header says more about digits in rows than any of these readers could guess.
            kind @ (Kind::Bits | Kind::Hex | Kind::Formula | Kind::Table | Kind::Picture) => {
                formats::recognise(self.signature(), None).unwrap_or(kind)
            }
            kind => kind,
        };
        let reading = match kind.is_loose() {
            true => self.read_loose(kind, extension, options),
            false => self.read_format(kind, name),
        };
        Ok((kind, reading?))
    }

    pub(super) fn error(&self, fault: Fault) -> InputError {
        fault.in_text(&self.text, None)
    }

    /// The bytes that may show a format. The start of a very long first line says as much as the
    /// whole, which each format would otherwise scan in turn.
    fn signature(&self) -> &[u8] {
        let is_one_line = |start: &&[u8]| !start.contains(&b'\n') && !start.contains(&b'\r');
        self.bytes.get(..LONG_LINE).filter(is_one_line).unwrap_or(self.bytes)
    }

    fn read_format(&self, kind: Kind, name: Option<&str>) -> Result<Reading, InputError> {
        kind.check_length(self.bytes.len()).map_err(|fault| self.error(fault))?;
        // Binary data would mislead the guess at its header's encoding.
        let (text, encoding) = formats::binary_header(kind, self.bytes)
            .map_or((Cow::Borrowed(&*self.text), self.encoding), narrow);
        let mut function = formats::read(kind, &text, self.bytes, name)
            .map_err(|fault| fault.in_text(&text, None))?;
        // The guess matters only to names, since all else that is read is ASCII.
        if function.variables.iter().chain(&function.outputs).any(|name| !name.is_ascii()) {
            function.notes.extend(note_on(encoding));
        }
        Ok(function.into())
    }

    fn read_loose(
        &self,
        kind: Kind,
        extension: &str,
        options: &Options,
    ) -> Result<Reading, InputError> {
        let text = &*self.text;
        let has_row_order = matches!(kind, Kind::Bits | Kind::Hex);
        let is_truth_file = has_row_order && is_among(extension, "truth");
        let mut reading = Reading::loose(kind, text, options.ones_first || is_truth_file)
            .map_err(|fault| self.refusal(fault, kind, options))?;

        let notes = &mut reading.function.notes;
        notes.extend(note_on(self.encoding));
        if options.kind == Kind::Auto {
            notes.extend(recognise::doubt(text, kind).map(String::from));
        }
        if is_truth_file {
            notes.push(formats::TRUTH_ORDER.into());
        } else if options.ones_first && !has_row_order {
            notes.push("The all-ones row can come first only in bits and hex.".into());
        }
        Ok(reading)
    }

    /// Why the reader of a loose `kind` refused. Its own words would mislead if the source was
    /// never meant for it.
    fn refusal(&self, fault: Fault, kind: Kind, options: &Options) -> InputError {
        let (text, limit) = (&*self.text, kind.max_bytes());
        let message = if kind != Kind::Text && is_binary(self.bytes, text) {
            "this is binary data, in none of the formats that describe a function".into()
        } else if options.kind == Kind::Auto && kind != Kind::Table && text.len() > limit {
            format!(
                "the text has no header that names its format, and its {} bytes are too many to \
                try as {kind}, for which the limit is {limit}",
                text.len()
            )
        } else {
            let likely = recognise::alternative(text, kind, &fault);
            return fault.in_text(text, likely);
        };
        self.error(Fault::new(fault.code, message))
    }
}
