# Expect: accepted. Recursion 10,000 deep through @cache.
class Solution:
    def isSubsequence(self, s: str, t: str) -> bool:
        @cache
        def go(i, j):
            if i == len(s):
                return True
            if j == len(t):
                return False
            if s[i] == t[j]:
                return go(i + 1, j + 1)
            return go(i, j + 1)

        return go(0, 0)
