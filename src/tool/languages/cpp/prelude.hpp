// What comes before every C++ attempt: the standard headers, and the harness's interface.

#if defined(__GLIBCXX__) || __has_include(<bits/c++config.h>)
#include <bits/stdc++.h>
#else
#include <algorithm>
#include <array>
#include <bit>
#include <bitset>
#include <cassert>
#include <chrono>
#include <climits>
#include <cmath>
#include <complex>
#include <cstring>
#include <deque>
#include <functional>
#include <iomanip>
#include <iostream>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <queue>
#include <random>
#include <ranges>
#include <regex>
#include <set>
#include <span>
#include <sstream>
#include <stack>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <variant>
#include <vector>
#endif
#include <cassert>

using namespace std;

// These are in harness.cpp, which is compiled once. `null` is read as LLONG_MIN.
void needlework_read(long long &);
void needlework_read(int &);
void needlework_read(string &);
void needlework_read(vector<long long> &);
void needlework_read(vector<int> &);
void needlework_read(vector<string> &);
void needlework_read(vector<vector<int>> &);
void needlework_read(vector<vector<char>> &);
void needlework_start();
void needlework_reply(const bool &);
void needlework_reply(const int &);
void needlework_reply(const long long &);
void needlework_reply(const string &);
void needlework_reply(const vector<bool> &);
void needlework_reply(const vector<int> &);
void needlework_reply(const vector<string> &);

// Reads a level-order list into whichever node type the attempt uses.
template <class Node> void needlework_read(Node *&root) {
    vector<long long> values;
    needlework_read(values);
    root = nullptr;
    vector<Node **> slots{&root};
    for (size_t at = 0; at < values.size(); at++) {
        if (values[at] == LLONG_MIN)
            continue;
        Node *node = *slots[at] = new Node(int(values[at]));
        slots.insert(slots.end(), {&node->left, &node->right});
    }
}
