// Expect: collision. Trusts base 101 modulo 0x7fffffff.
class Solution {
public:
    bool rotateString(string s, string goal) {
        if (s.length() != goal.length()) return false;
        const int64_t prime = 0x7fffffff, radix = 101;
        int64_t cur = 0, want = 0, top = 1;
        for (int i = 0; i < s.length(); i++) {
            cur = (cur * radix + s[i]) % prime;
            want = (want * radix + goal[i]) % prime;
            if (i > 0) top = top * radix % prime;
        }
        for (char c : s) {
            if (cur == want) return true;
            cur = (cur - c * top % prime + prime) % prime;
            cur = (cur * radix + c) % prime;
        }
        return false;
    }
};
