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

  void note_put(int stack, Kilograms outweighs_by);
  /// `moves` are by stack: the containers that went onto it in that port, or came off it.
  void sail(int port, std::span<const CheckedStack> ship, std::span<const int> moves);

 private:
  void survey(std::span<const CheckedStack> ship);

  const Instance& instance_;
  Workability& sums_;
  WorkMap map_;
  std::int64_t laden_blocks_ = 0;
};

}  // namespace restow::vessel
