#pragma once

#include <vector>

#include "paper/bound/moves/situations.hpp"
#include "paper/construct/quay.hpp"

namespace restow {

/// Turns transitions, which know only destinations, into the moves of particular containers.
class MoveWriter {
 public:
  explicit MoveWriter(const Instance& instance) : builder_(instance) { arrive(); }

  void write(const Transition& move);
  /// In each port on the way, it takes off what cannot stay aboard.
  void sail_to(int port);
  /// The ship must be in the last port.
  [[nodiscard]] Plan finish() { return builder_.finish(); }

 private:
  void arrive();
  [[nodiscard]] Slot top_of(int stack) const {
    return {stack, static_cast<int>(yard_[stack].size()) - 1};
  }

  PlanBuilder builder_;
  Quay quay_{builder_};
  std::vector<std::vector<Container>> yard_;
};

}  // namespace restow
