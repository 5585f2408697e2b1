#pragma once

#include <span>

#include "vessel/model/checker/checked_stack.hpp"
#include "vessel/model/work.hpp"

namespace restow::vessel {

/// Counts the measures of workability while a plan is replayed.
class WorkTally {
 public:
  /// Both must outlive it.
  WorkTally(const Instance& instance, Workability& sums);

  /// For each container that goes onto the stack, or comes off it.
  void note_move(int stack);
  void note_put(int stack, Kilograms outweighs_by);
  void sail(int port, std::span<const CheckedStack> ship);

 private:
  void survey(std::span<const CheckedStack> ship);

  const Instance& instance_;
  Workability& sums_;
  WorkMap map_;
  std::int64_t laden_blocks_ = 0;
  // In this port.
  std::vector<int> moves_;  // by bay
  std::vector<bool> opened_;
};

}  // namespace restow::vessel
