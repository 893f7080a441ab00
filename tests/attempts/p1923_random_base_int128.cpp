// Expect: accepted. Random base modulo (1ULL << 61) - 1, from a global mt19937_64 seeded by the clock.
using u64 = unsigned long long;
mt19937_64 rng(chrono::steady_clock::now().time_since_epoch().count());

class Solution {
    static constexpr u64 MOD = (1ULL << 61) - 1;
    u64 base = rng() % (MOD - 1'000'000) + 500'000;

    u64 mul(u64 a, u64 b) { return (unsigned __int128)a * b % MOD; }

    bool shared(vector<vector<int>>& paths, int len) {
        u64 drop = 1;
        for (int i = 0; i < len; i++) drop = mul(drop, base);
        unordered_map<u64, int> streak;
        for (int p = 0; p < (int)paths.size(); p++) {
            auto& path = paths[p];
            u64 h = 0;
            bool any = false;
            for (int i = 0; i < (int)path.size(); i++) {
                h = (mul(h, base) + path[i] + 1) % MOD;
                if (i >= len) h = (h + MOD - mul(drop, path[i - len] + 1)) % MOD;
                if (i >= len - 1 && streak[h] == p) {
                    streak[h]++;
                    any = true;
                }
            }
            if (!any) return false;
        }
        return true;
    }

public:
    int longestCommonSubpath(int n, vector<vector<int>>& paths) {
        int lo = 0, hi = INT_MAX;
        for (auto& path : paths) hi = min(hi, (int)path.size());
        while (lo < hi) {
            int mid = (lo + hi + 1) / 2;
            if (shared(paths, mid)) lo = mid;
            else hi = mid - 1;
        }
        return lo;
    }
};
