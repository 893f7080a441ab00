# Expect: time_limit. Tries every pair of words.
class Solution:
    def countPrefixSuffixPairs(self, words: List[str]) -> int:
        return sum(b.startswith(a) and b.endswith(a) for a, b in combinations(words, 2))
