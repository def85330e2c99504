//! Speed: tests many bytes at a time.

/// The same as `!bytes.iter().copied().any(is_sought)`. It has no early exit within a block, so the
/// compiler vectorizes it.
pub(super) fn has_none(bytes: &[u8], is_sought: impl Fn(u8) -> bool) -> bool {
    bytes.chunks(4096).all(|block| block.iter().fold(true, |none, &byte| none & !is_sought(byte)))
}
