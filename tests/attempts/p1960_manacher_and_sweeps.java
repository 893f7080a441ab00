// Expect: wrong_answer. Multiplies two ints before widening.
class Solution {
    public long maxProduct(String s) {
        int n = s.length();
        int[] left = bestUpTo(s), right = bestUpTo(new StringBuilder(s).reverse().toString());
        long best = 0;
        for (int i = 0; i + 1 < n; i++) best = Math.max(best, left[i] * right[n - 2 - i]);
        return best;
    }

    private int[] bestUpTo(String s) {
        int n = s.length();
        int[] radius = new int[n], best = new int[n];
        for (int i = 0, centre = 0, edge = -1; i < n; i++) {
            int r = i > edge ? 0 : Math.min(radius[2 * centre - i], edge - i);
            while (i - r > 0 && i + r + 1 < n && s.charAt(i - r - 1) == s.charAt(i + r + 1)) r++;
            radius[i] = r;
            while (edge < i + r) {
                edge++;
                centre = i;
                best[edge] = Math.max(edge > 0 ? best[edge - 1] : 0, 2 * (edge - i) + 1);
            }
        }
        return best;
    }
}
