# Expect: accepted. Prints one line per character, and ends its output without a newline.
class Solution:
    def longestPrefix(self, s: str) -> str:
        border = [0] * len(s)
        k = 0
        for i in range(1, len(s)):
            while k and s[i] != s[k]:
                k = border[k - 1]
            if s[i] == s[k]:
                k += 1
            border[i] = k
            print("i =", i, "k =", k)
        print(border)
        sys.stdout.write("done")
        return s[:border[-1]]
