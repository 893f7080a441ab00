// Expect: runtime_error. Reads past the end of nums.
class Solution {
public:
    bool canChoose(vector<vector<int>>& groups, vector<int>& nums) {
        int g = 0, i = 0;
        while (g < groups.size() && i < nums.size()) {
            int j = 0;
            while (j < groups[g].size() && nums[i + j] == groups[g][j]) j++;
            if (j == groups[g].size()) {
                i += j;
                g++;
            } else {
                i++;
            }
        }
        return g == groups.size();
    }
};
