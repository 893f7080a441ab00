// Expect: collision. Trusts String.hashCode; neither 31 nor 2^32 is in the source.
class Solution {
    public int longestDecomposition(String text) {
        int n = text.length();
        for (int len = 1; 2 * len <= n; len++) {
            if (text.substring(0, len).hashCode() == text.substring(n - len).hashCode()) {
                return 2 + longestDecomposition(text.substring(len, n - len));
            }
        }
        return n == 0 ? 0 : 1;
    }
}
