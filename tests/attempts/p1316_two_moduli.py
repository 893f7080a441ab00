# Expect: collision. Trusts base 31 modulo 1_000_000_007 with base 37 modulo 998_244_353.
class Solution:
    def distinctEchoSubstrings(self, text: str) -> int:
        B1, M1 = 31, 1_000_000_007
        B2, M2 = 37, 998_244_353
        n = len(text)
        h1, h2 = [0], [0]
        for ch in text:
            h1.append((h1[-1] * B1 + ord(ch) - ord('a') + 1) % M1)
            h2.append((h2[-1] * B2 + ord(ch) - ord('a') + 1) % M2)
        total = 0
        for half in range(1, n // 2 + 1):
            p1, p2 = pow(B1, half, M1), pow(B2, half, M2)
            keys = [((h1[i + half] - h1[i] * p1) % M1, (h2[i + half] - h2[i] * p2) % M2)
                    for i in range(n - half + 1)]
            total += len({x for x, y in zip(keys, keys[half:]) if x == y})
        return total
