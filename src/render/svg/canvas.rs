//! The measures, colours and frame that every drawing shares.

use unicode_width::UnicodeWidthStr;

/// In pixels, for a 13 px monospace font.
const CHARACTER: f64 = 7.85;
pub(super) const LINE: f64 = 17.0;
pub(super) const PADDING: f64 = 9.0;
const MARGIN: f64 = 12.0;

/// Presentation attributes, so that every viewer shows them and a page's own styles still win.
pub(super) const BOX: &str = r##"rx="6" fill="#f4f7fb" stroke="#5b6b82""##;
pub(super) const FAULTY_BOX: &str = r##"rx="6" fill="#fdecec" stroke="#c62828" stroke-width="2""##;
pub(super) const WIRE: &str = r##"fill="none" stroke="#5b6b82""##;
pub(super) const FAINT: &str = r##"class="faint" fill="#566176""##;

pub(super) fn text_width(text: &str) -> f64 {
    text.width() as f64 * CHARACTER
}

pub(super) fn document(width: f64, height: f64, body: &str) -> String {
    let width = (width + 2.0 * MARGIN).ceil();
    let height = (height + 2.0 * MARGIN).ceil();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"13\" fill=\"#172033\">\n\
         <rect class=\"paper\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
         <g transform=\"translate({MARGIN} {MARGIN})\">\n{body}</g>\n</svg>\n"
    )
}

/// For a page, where an SVG needs no namespace, and no address should stand.
pub(crate) fn without_namespace(svg: &str) -> String {
    svg.replacen(" xmlns=\"http://www.w3.org/2000/svg\"", "", 1)
}
