// Expect: time_limit. Quadratic.
class Solution {
public:
    int minimumTimeToInitialState(string word, int k) {
        int n = word.size(), steps = 1;
        for (int shift = k; shift < n; shift += k, steps++) {
            int j = 0;
            while (shift + j < n && word[j] == word[shift + j]) j++;
            if (shift + j == n) break;
        }
        return steps;
    }
};
