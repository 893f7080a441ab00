// Expect: accepted. Sorts the suffixes by doubling, and may choose another of the longest repeats.
impl Solution {
    pub fn longest_dup_substring(s: String) -> String {
        let (b, n) = (s.as_bytes(), s.len());
        let mut rank: Vec<usize> = b.iter().map(|&c| c as usize).collect();
        let mut sa: Vec<usize> = (0..n).collect();
        let mut k = 1;
        while k < n {
            let keys: Vec<_> = (0..n)
                .map(|i| (rank[i], rank.get(i + k).copied()))
                .collect();
            sa.sort_by_key(|&i| keys[i]);
            rank[sa[0]] = 0;
            for w in sa.windows(2) {
                rank[w[1]] = rank[w[0]] + usize::from(keys[w[0]] != keys[w[1]]);
            }
            k *= 2;
        }
        let (mut h, mut best) = (0, "");
        for i in 0..n {
            if rank[i] == 0 {
                h = 0;
                continue;
            }
            let j = sa[rank[i] - 1];
            while i.max(j) + h < n && b[i + h] == b[j + h] {
                h += 1;
            }
            if h > best.len() {
                best = &s[i..i + h];
            }
            h = h.saturating_sub(1);
        }
        best.to_string()
    }
}
