// Expect: accepted. Uses java.util.function and java.util.stream without import; answers in another order.
class Solution {
    public List<String> stringMatching(String[] words) {
        Predicate<String> inside = w -> Stream.of(words).anyMatch(o -> o.length() > w.length() && o.contains(w));
        return Arrays.stream(words)
                .filter(inside)
                .sorted(Comparator.reverseOrder())
                .collect(Collectors.toList());
    }
}
