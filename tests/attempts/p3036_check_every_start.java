// Expect: time_limit. Quadratic.
class Solution {
    public int countMatchingSubarrays(int[] nums, int[] pattern) {
        int found = 0;
        for (int i = 0; i + pattern.length < nums.length; i++) {
            int j = 0;
            while (j < pattern.length && Integer.compare(nums[i + j + 1], nums[i + j]) == pattern[j]) j++;
            if (j == pattern.length) found++;
        }
        return found;
    }
}
