// Expect: accepted. Two random bases, modulo 1_000_000_007L and 1_000_000_009L.
class Solution {
    static final long M1 = 1_000_000_007L, M2 = 1_000_000_009L;
    final Random random = new Random();
    final long b1 = 1000 + random.nextInt(900_000_000);
    final long b2 = 1000 + random.nextInt(900_000_000);

    public int findLength(int[] nums1, int[] nums2) {
        int lo = 0, hi = Math.min(nums1.length, nums2.length);
        while (lo < hi) {
            int mid = (lo + hi + 1) / 2;
            if (Collections.disjoint(windows(nums1, mid), windows(nums2, mid))) hi = mid - 1;
            else lo = mid;
        }
        return lo;
    }

    Set<Long> windows(int[] a, int len) {
        long p1 = 1, p2 = 1, h1 = 0, h2 = 0;
        for (int i = 0; i < len; i++) {
            p1 = p1 * b1 % M1;
            p2 = p2 * b2 % M2;
        }
        Set<Long> out = new HashSet<>();
        for (int i = 0; i < a.length; i++) {
            int gone = i >= len ? a[i - len] : 0;
            h1 = Math.floorMod(h1 * b1 + a[i] - gone * p1, M1);
            h2 = Math.floorMod(h2 * b2 + a[i] - gone * p2, M2);
            if (i >= len - 1) out.add(h1 << 32 | h2);
        }
        return out;
    }
}
