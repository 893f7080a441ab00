# Expect: runtime_error. Assumes that power has an inverse.
class Solution:
    def subStrHash(self, s: str, power: int, modulo: int, k: int, hashValue: int) -> str:
        vals = [ascii_lowercase.index(ch) + 1 for ch in s]
        h = 0
        for v in reversed(vals[:k]):
            h = (h * power + v) % modulo
        top = pow(power, k - 1, modulo)
        i = 0
        while h != hashValue:
            h = ((h - vals[i]) * pow(power, -1, modulo) + vals[i + k] * top) % modulo
            i += 1
        return s[i:i + k]
