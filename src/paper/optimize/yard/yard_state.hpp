#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "paper/optimize/layout/queues.hpp"
#include "restow/instance.hpp"
#include "restow/limits.hpp"
#include "shared/search/port_set.hpp"

namespace restow {

/// A yard that is being emptied, with its stacks queued by the destination on top.
/// Containers are numbered as in the yard's cargo. Loose cargo counts as an empty yard.
class YardState {
 public:
  static constexpr int none = -1;

  void reset(const Yard& yard);

  [[nodiscard]] int stacks() const { return static_cast<int>(stacks_.size()); }
  [[nodiscard]] int height(int stack) const { return stacks_[stack].height; }
  [[nodiscard]] int room(int stack) const { return tiers_ - height(stack); }
  [[nodiscard]] int room_outside(int stack) const {
    return stacks() * tiers_ - containers_ - room(stack);
  }
  [[nodiscard]] int top(int stack) const { return stacks_[stack].top; }
  [[nodiscard]] int under(int container) const { return under_[container]; }
  /// The destinations in a stack that is not empty, but for its top.
  [[nodiscard]] PortSet buried(int stack) const { return buried_[top(stack)]; }
  [[nodiscard]] int destination(int container) const { return destinations_[container]; }

  [[nodiscard]] int count(int destination) const { return counts_[destination]; }
  [[nodiscard]] PortSet present() const { return present_; }
  [[nodiscard]] PortSet on_top() const { return on_top_; }
  [[nodiscard]] const Queues& by_top() const { return by_top_; }

  /// Takes the top container of `stack` out of the yard, and returns it.
  int take(int stack) {
    const int container = pop(stack);
    --containers_;
    if (--counts_[destination(container)] == 0) present_ &= ~only(destination(container));
    return container;
  }

  /// Moves the top container of one stack to another, and returns it.
  int relocate(int from, int to) {
    const int container = pop(from);
    unlist(to);
    put_on(top(to), container);
    stacks_[to] = {container, height(to) + 1};
    list(to);
    return container;
  }

 private:
  struct Stack {
    int top = none;
    int height = 0;
  };

  void put_on(int below, int container) {
    under_[container] = below;
    buried_[container] = below == none ? 0 : buried_[below] | only(destination(below));
  }

  int pop(int stack) {
    const int container = top(stack);
    unlist(stack);
    stacks_[stack] = {under(container), height(stack) - 1};
    list(stack);
    return container;
  }

  void list(int stack) {
    if (height(stack) == 0) return;
    by_top_.push_back(destination(top(stack)), stack);
    on_top_ |= only(destination(top(stack)));
  }

  void unlist(int stack) {
    if (height(stack) == 0) return;
    by_top_.remove(stack);
    const int leaving = destination(top(stack));
    if (by_top_.front(leaving) == Queues::none) on_top_ &= ~only(leaving);
  }

  const Port* destinations_ = nullptr;
  int tiers_ = 0;
  int containers_ = 0;
  std::vector<Stack> stacks_;
  std::vector<int> under_;
  std::vector<PortSet> buried_;
  std::array<int, limits::ports> counts_{};
  PortSet present_ = 0;
  PortSet on_top_ = 0;
  Queues by_top_;
};

}  // namespace restow
