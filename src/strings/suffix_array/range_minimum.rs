//! The minimum of any range in O(1): a sparse table over blocks of fixed size.

const BLOCK: usize = 16;

#[derive(Clone, Debug)]
pub struct RangeMinimum {
    values: Vec<u32>,
    /// `levels[k][b]` is the minimum of the 2^k blocks from block b on.
    levels: Vec<Vec<u32>>,
}

impl RangeMinimum {
    pub fn new(values: Vec<u32>) -> Self {
        let mut level: Vec<u32> = values.chunks(BLOCK).map(least).collect();
        let mut levels = Vec::new();
        while !level.is_empty() {
            let halves = level.iter().zip(level.iter().skip(1 << levels.len()));
            let next = halves.map(|(&a, &b)| a.min(b)).collect();
            levels.push(std::mem::replace(&mut level, next));
        }
        Self { values, levels }
    }

    /// The minimum of `values[start..end]`.
    pub fn minimum(&self, start: usize, end: usize) -> u32 {
        let (first, last) = (start.div_ceil(BLOCK), end / BLOCK);
        if first >= last {
            return least(&self.values[start..end]);
        }
        let k = (last - first).ilog2() as usize;
        let head = least(&self.values[start..start + BLOCK]);
        let tail = least(&self.values[end - BLOCK..end]);
        let blocks = self.levels[k][first].min(self.levels[k][last - (1 << k)]);
        head.min(blocks).min(tail)
    }
}

fn least(values: &[u32]) -> u32 {
    values.iter().copied().fold(u32::MAX, u32::min)
}
