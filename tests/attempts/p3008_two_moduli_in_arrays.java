// Expect: collision. Trusts bases {53, 97} modulo {1_000_000_007L, 998_244_353L}, held in arrays.
class Solution {
    private static final long[] MODS = {1_000_000_007L, 998_244_353L};
    private static final long[] BASES = {53, 97};

    public List<Integer> beautifulIndices(String s, String a, String b, int k) {
        List<Integer> others = starts(s, b), res = new ArrayList<>();
        int j = 0;
        for (int i : starts(s, a)) {
            while (j < others.size() && others.get(j) < i - k) j++;
            if (j < others.size() && others.get(j) <= i + k) res.add(i);
        }
        return res;
    }

    private List<Integer> starts(String s, String word) {
        int m = word.length();
        long[] want = new long[2], have = new long[2], drop = {1, 1};
        for (char c : word.toCharArray()) {
            for (int t = 0; t < 2; t++) {
                want[t] = (want[t] * BASES[t] + c) % MODS[t];
                drop[t] = drop[t] * BASES[t] % MODS[t];
            }
        }
        List<Integer> out = new ArrayList<>();
        for (int i = 0; i < s.length(); i++) {
            int gone = i >= m ? s.charAt(i - m) : 0;
            for (int t = 0; t < 2; t++) {
                have[t] = Math.floorMod(have[t] * BASES[t] + s.charAt(i) - gone * drop[t], MODS[t]);
            }
            if (i >= m - 1 && Arrays.equals(have, want)) out.add(i - m + 1);
        }
        return out;
    }
}
