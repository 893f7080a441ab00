//! Inputs shared by the problems about palindromes.
