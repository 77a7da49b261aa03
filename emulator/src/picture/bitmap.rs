//! Pixels, and PNG.

use std::io::Cursor;

/// Red, green, blue, and how opaque it is.
pub type Rgba = [u8; 4];

/// Rows of pixels, from the top.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bitmap {
    width: usize,
    pixels: Vec<Rgba>,
}

impl Bitmap {
    /// A picture with more pixels than this is dropped. A 4K screen has a few less.
    pub const MAX_PIXELS: usize = 1 << 23;

    /// How far red, green or blue may be off in the same colour. Sixel's per cent round to 3, and a display of 16 bits to 8.
    pub const TOLERANCE: u8 = 8;

    /// A transparent one.
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, pixels: vec![[0; 4]; width * height] }
    }

    /// One whose pixels a function of x and y gives.
    pub fn from_fn(width: usize, height: usize, pixel: impl Fn(usize, usize) -> Rgba) -> Self {
        Self {
            width,
            pixels: (0..width * height).map(|at| pixel(at % width, at / width)).collect(),
        }
    }

    /// From grey, grey and alpha, RGB or RGBA, by the number of bytes in a pixel.
    pub(crate) fn from_samples(width: usize, depth: usize, samples: &[u8]) -> Self {
        let pixel = |samples: &[u8]| match *samples {
            [red, green, blue, alpha] => [red, green, blue, alpha],
            [red, green, blue] => [red, green, blue, u8::MAX],
            _ => [samples[0], samples[0], samples[0], samples.get(1).copied().unwrap_or(u8::MAX)],
        };
        Self { width, pixels: samples.chunks_exact(depth).map(pixel).collect() }
    }

    /// Reads a PNG of any depth and colour type, unless it has more than so many pixels.
    pub fn from_png(bytes: &[u8], max_pixels: usize) -> Result<Self, String> {
        let decode = || {
            let mut decoder = png::Decoder::new(Cursor::new(bytes));
            decoder.set_transformations(png::Transformations::normalize_to_color8());
            let mut reader = decoder.read_info()?;
            let (width, height) = reader.info().size();
            let fits = u64::from(width) * u64::from(height) <= max_pixels as u64;
            let size = reader.output_buffer_size().filter(|_| fits);
            let mut samples = vec![0; size.ok_or(png::DecodingError::LimitsExceeded)?];
            let info = reader.next_frame(&mut samples)?;
            Ok(Self::from_samples(
                info.width as usize,
                info.color_type.samples(),
                &samples[..info.buffer_size()],
            ))
        };
        decode().map_err(|cause: png::DecodingError| cause.to_string())
    }

    /// As a PNG; no bytes if it has no pixels.
    pub fn png(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width as u32, self.height() as u32);
        encoder.set_color(png::ColorType::Rgba);
        let written = encoder
            .write_header()
            .and_then(|mut it| it.write_image_data(self.pixels.as_flattened()));
        written.map_or(Vec::new(), |()| bytes)
    }

    /// In pixels.
    pub fn width(&self) -> usize {
        self.width
    }

    /// In pixels.
    pub fn height(&self) -> usize {
        self.pixels.len() / self.width.max(1)
    }

    /// Its pixels, in reading order.
    pub fn pixels(&self) -> &[Rgba] {
        &self.pixels
    }

    /// A pixel; a transparent one beyond the edge.
    pub fn get(&self, x: usize, y: usize) -> Rgba {
        if x < self.width {
            self.pixels.get(y * self.width + x).copied().unwrap_or_default()
        } else {
            [0; 4]
        }
    }

    /// Lays a pixel over the one that is there, unless that is beyond the edge.
    pub fn blend(&mut self, x: usize, y: usize, above: Rgba) {
        if let Some(below) = self.pixels.get_mut(y * self.width + x).filter(|_| x < self.width) {
            *below = over(above, *below);
        }
    }

    /// Lays another over it, from the top left.
    pub fn cover(&mut self, above: &Self) {
        let rows =
            self.pixels.chunks_mut(self.width.max(1)).zip(above.pixels.chunks(above.width.max(1)));
        for (below, above) in rows.filter(|(_, above)| !is_clear(above)) {
            below.iter_mut().zip(above).for_each(|(below, above)| *below = over(*above, *below));
        }
    }

    /// The rows in which something shows, each with its place.
    pub(crate) fn shown_rows(&self) -> impl Iterator<Item = (usize, &[Rgba])> {
        self.pixels.chunks(self.width.max(1)).enumerate().filter(|(_, row)| !is_clear(row))
    }

    pub(crate) fn row_mut(&mut self, y: usize) -> &mut [Rgba] {
        &mut self.pixels[y * self.width..][..self.width]
    }

    /// Whether none of it shows.
    pub fn is_clear(&self) -> bool {
        self.shown_rows().next().is_none()
    }
}

fn is_clear(row: &[Rgba]) -> bool {
    // Most rows are untouched, and comparing bytes is far quicker than looking at each pixel.
    const UNTOUCHED: [Rgba; 512] = [[0; 4]; 512];
    let is_untouched =
        |part: &[Rgba]| part.as_flattened() == UNTOUCHED[..part.len()].as_flattened();
    row.chunks(UNTOUCHED.len()).all(|part| is_untouched(part) || part.iter().all(|it| it[3] == 0))
}

fn over(above: Rgba, below: Rgba) -> Rgba {
    match (above[3], below[3]) {
        (0, _) => below,
        (u8::MAX, _) | (_, 0) => above,
        (top, bottom) => {
            let (top, rest) = (u32::from(top) * 255, u32::from(bottom) * u32::from(u8::MAX - top));
            let mix = |part: usize| {
                (u32::from(above[part]) * top + u32::from(below[part]) * rest) / (top + rest)
            };
            [mix(0), mix(1), mix(2), (top + rest) / 255].map(|it| it as u8)
        }
    }
}
