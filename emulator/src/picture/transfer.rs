//! Pictures that come in base64, in one piece or in several: as a file, or as bare pixels.

use std::io::Cursor;
use std::sync::Arc;

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use tiff::ColorType;
use tiff::decoder::{Decoder, DecodingResult, Limits};

use super::Bitmap;

const MAX_BYTES: usize = 4 * Bitmap::MAX_PIXELS;
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::STANDARD,
    GeneralPurposeConfig::new()
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true),
);

/// The bytes of a picture that is on its way.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Upload {
    bytes: Arc<Vec<u8>>,
    /// A piece was no base64, or there was too much.
    is_spoiled: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Format {
    Png,
    /// A PNG, or a TIFF as chafa writes one.
    File,
    /// With the number of bytes in a pixel.
    Bare {
        width: usize,
        height: usize,
        depth: usize,
    },
}

impl Upload {
    pub fn add(&mut self, base64: &[u8]) {
        let bytes = Arc::make_mut(&mut self.bytes);
        self.is_spoiled =
            self.is_spoiled || BASE64.decode_vec(base64, bytes).is_err() || bytes.len() > MAX_BYTES;
        if self.is_spoiled {
            *bytes = Vec::new();
        }
    }

    /// Nothing, if it is damaged, cut short or too large.
    pub fn decode(self, format: Format, is_compressed: bool) -> Option<Bitmap> {
        let length = match format {
            Format::Png | Format::File => MAX_BYTES,
            Format::Bare { width, height, depth } => {
                Some(width * height).filter(|it| *it <= Bitmap::MAX_PIXELS)? * depth
            }
        };
        let inflate =
            || miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&self.bytes, length).ok();
        let bytes = if is_compressed { &inflate()? } else { &*self.bytes };
        match format {
            _ if self.is_spoiled => None,
            Format::File if !bytes.starts_with(b"\x89PNG") => from_tiff(bytes),
            Format::Png | Format::File => Bitmap::from_png(bytes, Bitmap::MAX_PIXELS).ok(),
            Format::Bare { width, depth, .. } => {
                Some(Bitmap::from_samples(width, depth, bytes.get(..length)?))
            }
        }
    }
}

/// Of eight bits a sample, in grey or RGB.
fn from_tiff(bytes: &[u8]) -> Option<Bitmap> {
    let mut limits = Limits::default();
    (limits.decoding_buffer_size, limits.intermediate_buffer_size) = (MAX_BYTES, MAX_BYTES);
    let mut decoder = Decoder::new(Cursor::new(bytes)).ok()?.with_limits(limits);
    let (width, height) = decoder.dimensions().ok().map(|it| (it.0 as usize, it.1 as usize))?;
    let pixels = width.checked_mul(height).filter(|it| *it <= Bitmap::MAX_PIXELS)?;
    let depth = match decoder.colortype().ok()? {
        ColorType::Gray(8) => 1,
        ColorType::RGB(8) => 3,
        ColorType::RGBA(8) => 4,
        _ => return None,
    };
    let DecodingResult::U8(samples) = decoder.read_image().ok()? else { return None };
    Some(Bitmap::from_samples(width, depth, samples.get(..pixels * depth)?))
}
