//! Converts a short number literal with no loop: its eight bytes are the lanes of one `u64`.

use crate::parse::Number;

/// Times a byte, it is that byte in every lane.
const EACH: u64 = 0x0101_0101_0101_0101;

/// Does what [`Number::pack`] does for an unsigned literal of up to eight bytes, which `word` holds
/// with the first lowest. `None` for anything else.
///
/// For `12.5` the lanes go like this, from the lowest:
///
/// ```text
/// values       0  0  0  0  1  2  .  5
/// non_digits   0  0  0  0  0  0 80  0
/// digits       0  0  0  0  0  1  2  5
/// pairs           0     0     1    25
/// quads                 0         125
/// ```
#[inline(always)]
pub(super) fn pack_short(word: u64, length: u32, has_reals: bool) -> Option<Number> {
    if length > 8 {
        return None;
    }
    // With the last byte highest, the lanes below the first are leading zeros.
    let values = (word ^ (EACH * b'0' as u64)) << (64 - 8 * length);
    // Adding 0x76 sets the top bit of a lane that is over 9.
    let non_digits = (values | values.wrapping_add(EACH * 0x76)) & (EACH * 0x80);
    let point = non_digits >> 7;
    let point_lane = point.wrapping_mul(0xff);
    let is_point = values & point_lane == point.wrapping_mul(u64::from(b'.' ^ b'0'));
    let is_alone = non_digits & non_digits.wrapping_sub(1) == 0;
    let is_valid = is_point & is_alone & (word as u8 != b'.') & (has_reals | (non_digits == 0));

    // Closes the gap that the point leaves.
    let whole_lanes = point.saturating_sub(1);
    let digits = (values & whole_lanes) << 8 | values & !(whole_lanes | point_lane);
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let quads = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    let all_eight = (quads.wrapping_mul(10_000 << 32 | 1) >> 32) as u32;
    let scale = 8 - non_digits.trailing_zeros() / 8;
    is_valid.then_some(Number::unsigned(all_eight, scale))
}
