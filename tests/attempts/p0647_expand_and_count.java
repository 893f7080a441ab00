// Expect: wrong_answer. The static counter is never reset.
class Solution {
    static int found = 0;

    public int countSubstrings(String s) {
        for (int i = 0; i < s.length(); i++) {
            expand(s, i, i);
            expand(s, i, i + 1);
        }
        return found;
    }

    static void expand(String s, int l, int r) {
        while (l >= 0 && r < s.length() && s.charAt(l--) == s.charAt(r++)) found++;
    }
}
