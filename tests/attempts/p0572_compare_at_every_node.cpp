// Expect: accepted. Tree problem; TreeNode appears only in a comment.
/**
 * Definition for a binary tree node.
 * struct TreeNode {
 *     int val;
 *     TreeNode *left;
 *     TreeNode *right;
 * };
 */
class Solution {
public:
    bool twins(TreeNode* x, TreeNode* y) {
        if (x == NULL || y == NULL) return x == y;
        return x->val == y->val && twins(x->left, y->left) && twins(x->right, y->right);
    }

    bool isSubtree(TreeNode* root, TreeNode* subRoot) {
        queue<TreeNode*> todo;
        todo.push(root);
        while (!todo.empty()) {
            TreeNode* node = todo.front();
            todo.pop();
            if (twins(node, subRoot)) return true;
            if (node->left) todo.push(node->left);
            if (node->right) todo.push(node->right);
        }
        return false;
    }
};
