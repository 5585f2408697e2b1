#pragma once

// Not part of the public interface.

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "restow/detail/index_set.hpp"
#include "restow/limits.hpp"

namespace restow::detail {

/// The ship stacks that have room, bucketed by score, so that no rule has to scan the ship.
///
/// Each score has a bitset of its stacks and a summary with one bit for each non-zero word of it.
/// `scores_` has a bit for each bucket that is not empty, and `first_` holds that bucket's lowest
/// stack.
class OpenStacks {
 public:
  static constexpr int none = limits::ship_stacks;

  OpenStacks(int stacks, int scores)
      : words_(stacks / 64 + 1),
        summaries_(words_ / 64 + 1),
        bits_(static_cast<std::size_t>(scores) * (words_ + summaries_)),
        all_(stacks) {
    first_.fill(none);
  }

  [[nodiscard]] std::uint64_t scores() const { return scores_; }
  [[nodiscard]] const int& first(int score) const { return first_[score]; }
  [[nodiscard]] std::span<const int> all() const { return all_.members(); }
  [[nodiscard]] int draw(Random& random) const { return all_.draw(random); }

  /// The lowest stack after `stack` in the bucket of `score`, or `none`.
  [[nodiscard]] int next(int score, int stack) const {
    const std::uint64_t* words = &bits_[bucket(score)];
    const int word = stack >> 6;
    if (const std::uint64_t rest = words[word] & above(stack)) return lowest(word, rest);
    const std::uint64_t* summary = words + words_;
    int group = word >> 6;
    std::uint64_t rest = summary[group] & above(word);
    while (rest == 0) {
      if (++group == summaries_) return none;
      rest = summary[group];
    }
    const int found = lowest(group, rest);
    return lowest(found, words[found]);
  }

  void clear() {
    bits_.assign(bits_.size(), 0);
    first_.fill(none);
    scores_ = 0;
    all_.clear();
  }

  void open(int stack, int score) {
    enter(stack, score);
    all_.insert(stack);
  }

  void close(int stack, int score) {
    leave(stack, score);
    all_.erase(stack);
  }

  void rescore(int stack, int from, int to) {
    leave(stack, from);
    enter(stack, to);
  }

 private:
  static_assert(limits::ports < 64, "the scores must fit in one word");

  static std::uint64_t bit(int index) { return std::uint64_t{1} << (index & 63); }
  static std::uint64_t above(int index) { return ~std::uint64_t{1} << (index & 63); }
  static int lowest(int word, std::uint64_t bits) { return word * 64 + std::countr_zero(bits); }

  [[nodiscard]] std::size_t bucket(int score) const {
    return static_cast<std::size_t>(score) * (words_ + summaries_);
  }

  void enter(int stack, int score) {
    std::uint64_t* words = &bits_[bucket(score)];
    words[stack >> 6] |= bit(stack);
    words[words_ + (stack >> 12)] |= bit(stack >> 6);
    scores_ |= bit(score);
    first_[score] = stack < first_[score] ? stack : first_[score];
  }

  void leave(int stack, int score) {
    std::uint64_t* words = &bits_[bucket(score)];
    words[stack >> 6] &= ~bit(stack);
    if (words[stack >> 6] == 0) words[words_ + (stack >> 12)] &= ~bit(stack >> 6);
    if (stack != first_[score]) return;
    first_[score] = next(score, stack);
    if (first_[score] == none) scores_ &= ~bit(score);
  }

  int words_;
  int summaries_;
  std::vector<std::uint64_t> bits_;
  std::uint64_t scores_ = 0;
  std::array<int, limits::ports + 1> first_{};
  IndexSet all_;
};

}  // namespace restow::detail
