// Not part of the public interface.

#pragma once

#include <cstdint>
#include <vector>

#include "restow/detail/pass.hpp"
#include "restow/plan.hpp"

namespace restow::detail {

/// The watcher that notes a pass's decisions and turns them into a plan.
class Recorder {
 public:
  static constexpr bool wants_moves = true;

  bool arrived(const ShipState& ship, const Tally& lifted);
  bool allow(const ShipState& /*ship*/, Placement placement) {
    next_choice_ = std::fill_n(next_choice_, placement.count, placement.stack);
    return true;
  }

  [[nodiscard]] Plan plan(const Instance& instance, const YardOrder& order) const;

 private:
  std::vector<std::vector<std::uint8_t>> kept_;  // by port and stack: the height after unloading
  std::vector<std::vector<int>> choices_;        // by port: the stack of each reload and load
  int* next_choice_ = nullptr;
};

}  // namespace restow::detail
