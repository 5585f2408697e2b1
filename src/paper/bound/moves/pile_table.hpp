#pragma once

#include <vector>

#include "restow/instance.hpp"

namespace restow {

/// Numbers each different pile of destinations, so that piles are copied and compared as numbers.
class PileTable {
 public:
  using Id = char32_t;

  struct Pile {
    Id below = 0;  // the pile without its top
    int height = 0;
    Port top = 0;
    Port deadline = 0;  // aboard: the last port in which the top can come off
    int stack = -1;     // aboard: a stack of the shape that it stands in
    std::vector<Id> above{};

    /// Whether the top must be lifted before its destination.
    [[nodiscard]] bool doomed() const { return deadline < top; }
  };

  /// The empty pile of every yard stack, and of the quay.
  static constexpr Id ashore = 0;

  explicit PileTable(const Instance& instance);

  [[nodiscard]] const Pile& operator[](Id pile) const { return piles_[pile]; }
  /// The same for all ship stacks of one shape.
  [[nodiscard]] Id empty_stack(int stack) const { return empty_stacks_[stack]; }
  /// The pile that results from putting a container for `top` on `below` in `port`.
  [[nodiscard]] Id with(Id below, Port top, int port);

 private:
  const Instance& instance_;
  std::vector<Pile> piles_{Pile{}};
  std::vector<Id> empty_stacks_;
};

}  // namespace restow
