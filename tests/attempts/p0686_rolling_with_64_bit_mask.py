# Expect: collision. Trusts base 1313 under the mask 0xFFFFFFFFFFFFFFFF.
class Solution:
    def repeatedStringMatch(self, a: str, b: str) -> int:
        MASK = 0xFFFFFFFFFFFFFFFF
        P = 1313
        m = len(b)
        text = a * (m // len(a) + 2)
        goal, drop = 0, 1
        for ch in b:
            goal = (goal * P + ord(ch)) & MASK
            drop = (drop * P) & MASK
        h = 0
        for i, ch in enumerate(text):
            h = h * P + ord(ch)
            if i >= m:
                h -= ord(text[i - m]) * drop
            h &= MASK
            if i >= m - 1 and h == goal:
                return ceil((i + 1) / len(a))
        return -1
