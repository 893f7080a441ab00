// Expect: collision. Trusts base 131 modulo 1'000'000'007 with base 137 modulo 1'000'000'009.
class Solution {
    static constexpr long long M1 = 1'000'000'007, M2 = 1'000'000'009;
    static constexpr long long B1 = 131, B2 = 137;

public:
    int minimumTimeToInitialState(string word, int k) {
        int n = word.size();
        int best = (n + k - 1) / k;
        long long f1 = 0, f2 = 0, g1 = 0, g2 = 0, p1 = 1, p2 = 1;
        for (int len = 1; len < n; len++) {
            f1 = (f1 * B1 + word[len - 1]) % M1;
            f2 = (f2 * B2 + word[len - 1]) % M2;
            g1 = (g1 + p1 * word[n - len]) % M1;
            g2 = (g2 + p2 * word[n - len]) % M2;
            p1 = p1 * B1 % M1;
            p2 = p2 * B2 % M2;
            if ((n - len) % k == 0 && f1 == g1 && f2 == g2) best = (n - len) / k;
        }
        return best;
    }
};
