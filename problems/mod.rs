//! The problems, one module each.
//!
//! A module has one `Solution` per approach, with LeetCode's signature, and
//! re-exports the default one: the exact approach with the best worst case.
//! `taught` is the approach to learn, and `brute_force` follows the definition.
//! Like a submission, a solution trusts its input to be within the problem's limits.
//!
//! ```
//! use needlework::problems::p1392_longest_happy_prefix::{Solution, rolling_hash};
//!
//! assert_eq!(Solution::longest_prefix("ababab".into()), "abab");
//! assert_eq!(rolling_hash::Solution::longest_prefix("level".into()), "l");
//! ```

// An approach file is documented at its top, and is otherwise as LeetCode wants it.
#![allow(missing_docs)]

pub mod p0005_longest_palindromic_substring;
pub mod p0028_find_the_index_of_the_first_occurrence_in_a_string;
pub mod p0187_repeated_dna_sequences;
pub mod p0214_shortest_palindrome;
pub mod p0392_is_subsequence;
pub mod p0459_repeated_substring_pattern;
pub mod p0572_subtree_of_another_tree;
pub mod p0647_palindromic_substrings;
pub mod p0686_repeated_string_match;
pub mod p0718_maximum_length_of_repeated_subarray;
pub mod p0792_number_of_matching_subsequences;
pub mod p0796_rotate_string;
pub mod p1023_camelcase_matching;
pub mod p1044_longest_duplicate_substring;
pub mod p1147_longest_chunked_palindrome_decomposition;
pub mod p1316_distinct_echo_substrings;
pub mod p1392_longest_happy_prefix;
pub mod p1397_find_all_good_strings;
pub mod p1408_string_matching_in_an_array;
pub mod p1455_check_if_a_word_occurs_as_a_prefix_of_any_word_in_a_sentence;
pub mod p1461_check_if_a_string_contains_all_binary_codes_of_size_k;
pub mod p1668_maximum_repeating_substring;
pub mod p1764_form_array_by_concatenating_subarrays_of_another_array;
pub mod p1923_longest_common_subpath;
pub mod p1960_maximum_product_of_the_length_of_two_palindromic_substrings;
pub mod p2156_find_substring_with_given_hash_value;
pub mod p2185_counting_words_with_a_given_prefix;
pub mod p2223_sum_of_scores_of_built_strings;
pub mod p2261_k_divisible_elements_subarrays;
pub mod p2301_match_substring_after_replacement;
pub mod p2430_maximum_deletions_on_a_string;
pub mod p2565_subsequence_with_the_minimum_score;
pub mod p2851_string_transformation;
pub mod p3006_p3008_find_beautiful_indices;
pub mod p3029_p3031_minimum_time_to_revert_word_to_initial_state;
pub mod p3034_p3036_number_of_subarrays_that_match_a_pattern;
pub mod p3042_p3045_count_prefix_and_suffix_pairs;
pub mod p3213_construct_string_with_minimum_cost;
pub mod p3291_p3292_minimum_number_of_valid_strings_to_form_target;
pub mod p3303_find_the_occurrence_of_first_almost_equal_substring;
pub mod p3407_substring_matching_pattern;
pub mod p3455_shortest_matching_substring;
pub mod p3474_lexicographically_smallest_generated_string;
pub mod p3529_count_cells_in_overlapping_horizontal_and_vertical_substrings;
pub mod p3934_smallest_unique_subarray;
pub mod similar_subarray;
