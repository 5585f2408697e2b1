#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <utility>

#include "paper/bound/sweep/tail.hpp"

namespace restow {

/// Walks through the ways to cut the stacks of a departure so that what is due can come off.
class Cuts {
 public:
  static constexpr int most_stacks = 12;

  /// Nothing is due yet. `tail` and `departure` must last as long as it is used.
  void reset(const Tail& tail, const Departure& departure, int leg);
  /// Makes the containers for `port` due as well, and returns how many they are.
  int add_due(int port);

  /// Whether cutting no more than `cells` could free all that is due.
  [[nodiscard]] bool can_free_with(int cells);
  /// Calls `visit()` for each way to cut exactly `cells` in the port after the leg, until that
  /// returns true. Of stacks that are alike, the first is cut deepest.
  template <class Visit>
  bool for_each(int cells, Visit visit) {
    return walk<true>(0, cells, visit);
  }

  // During a visit:
  [[nodiscard]] int kept(int stack) const { return stacks_[stack].kept; }
  /// The group's cut cells, less its containers due.
  [[nodiscard]] int surplus(int group) const { return groups_[group].slack - groups_[group].out; }

  /// The cells that it has weighed since the last call.
  [[nodiscard]] std::int64_t take_work() { return std::exchange(work_, 0); }

 private:
  struct Group {
    int in = 0;  // credits
    int out = 0;
    int slack = 0;     // cut cells and credits out, less containers due
    int may_stay = 0;  // what `slack` would be with all cut that is not yet kept
  };
  struct Stack {
    const char* cells = nullptr;
    int height = 0;
    int headroom = 0;
    int twin = -1;  // the last stack before it with the same row
    int above = 0;  // the cells of the stacks after it
    int kept = 0;
  };

  template <bool Exactly, class Visit>
  bool walk(int index, int cells, Visit& visit);
  /// Whether the credits that leave the first so many groups always make up for what those lack.
  [[nodiscard]] bool credits_suffice() const;
  [[nodiscard]] Group& group_at(const Stack& stack, int level) {
    return groups_[static_cast<std::uint8_t>(stack.cells[level])];
  }

  const Tail* tail_ = nullptr;
  int group_count_ = 0;
  int stack_count_ = 0;
  std::array<Group, 2 * limits::ports> groups_;
  std::array<Stack, most_stacks> stacks_;
  int lacking_ = 0;  // the negative slacks together
  std::int64_t work_ = 0;
};

template <bool Exactly, class Visit>
bool Cuts::walk(int index, int cells, Visit& visit) {
  if (index == stack_count_) return visit();
  Stack& stack = stacks_[index];
  const int least = std::max(stack.height - cells, stack.twin < 0 ? 0 : stacks_[stack.twin].kept);
  const int most =
      Exactly ? std::min(stack.headroom, stack.height + stack.above - cells) : stack.height;
  work_ += stack.height + 1;

  // Cuts the whole stack, and then keeps one more cell at a time.
  for (int level = 0; level < stack.height; ++level)
    lacking_ -= group_at(stack, level).slack++ < 0 ? 1 : 0;
  bool found = false;
  for (stack.kept = 0;; ++stack.kept) {
    const int left = cells - (stack.height - stack.kept);
    if (stack.kept >= least && stack.kept <= most && lacking_ <= left) {
      // Where fewer cells will do, the lowest that is cut must be of use.
      const Group* lowest = stack.kept < stack.height ? &group_at(stack, stack.kept) : nullptr;
      if (Exactly || lowest == nullptr || lowest->slack <= lowest->in + lowest->out)
        found = walk<Exactly>(index + 1, left, visit);
    }
    if (found || stack.kept >= most || group_at(stack, stack.kept).may_stay <= 0) break;
    Group& group = group_at(stack, stack.kept);
    --group.may_stay;
    lacking_ += --group.slack < 0 ? 1 : 0;
  }
  for (int level = 0; level < stack.kept; ++level) ++group_at(stack, level).may_stay;
  for (int level = stack.kept; level < stack.height; ++level)
    lacking_ += --group_at(stack, level).slack < 0 ? 1 : 0;
  return found;
}

}  // namespace restow
