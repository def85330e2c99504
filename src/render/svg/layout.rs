//! Places the nodes of a tree along one axis, so that no two subtrees overlap.
//!
//! Each subtree gets a band of its own, and each node is centred on its children:
//!
//! ```text
//! |        a        |
//! |  b  |     c     |
//!       |  d  |  e  |
//! ```

pub(super) struct Layout {
    pub centres: Vec<f64>,
    /// Of all the bands together.
    pub length: f64,
}

/// Node `n` has the size `sizes[n]` and the parent `parents[n]`, which comes before it.
pub(super) fn spread(parents: &[Option<usize>], sizes: &[f64], gap: f64) -> Layout {
    let count = sizes.len();

    // Upward: a band holds its node, and its children's bands.
    let mut bands = vec![0.0; count];
    let mut children_bands = vec![0.0; count];
    for node in (0..count).rev() {
        bands[node] = f64::max(sizes[node] + gap, children_bands[node]);
        if let Some(parent) = parents[node] {
            children_bands[parent] += bands[node];
        }
    }

    // Downward: the children's bands stand side by side, in the middle of their parent's.
    let mut starts = vec![0.0; count];
    let mut next_child_start = vec![0.0; count];
    let mut next_root_start = 0.0;
    for node in 0..count {
        let next =
            parents[node].map_or(&mut next_root_start, |parent| &mut next_child_start[parent]);
        starts[node] = *next;
        *next += bands[node];
        next_child_start[node] = starts[node] + (bands[node] - children_bands[node]) / 2.0;
    }

    // Upward: a node stands midway between its first and last child, if its band allows.
    let mut centres = vec![0.0; count];
    let mut outer_children = vec![None::<(f64, f64)>; count];
    for node in (0..count).rev() {
        let half = (sizes[node] + gap) / 2.0;
        let wanted = match outer_children[node] {
            Some((first, last)) => first.midpoint(last),
            None => starts[node] + bands[node] / 2.0,
        };
        let centre =
            wanted.min(starts[node] + bands[node] - half).max(starts[node] + half) - gap / 2.0;
        centres[node] = centre;
        if let Some(parent) = parents[node] {
            let last = outer_children[parent].map_or(centre, |(_, last)| last);
            outer_children[parent] = Some((centre, last));
        }
    }
    Layout { centres, length: next_root_start - gap }
}
