#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "paper/model/segments.hpp"

namespace restow {

/// The ship and its cargo as the searches see them. The instance must outlive it.
class ShipSpace {
 public:
  enum class Depth : std::uint8_t {
    useful,  // to save memory, a ship far larger than its cargo is cut to a few times the peak load
    whole,
  };

  explicit ShipSpace(const Instance& instance, Depth wanted = Depth::useful);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  /// Whether every slot that the rules allow is in it.
  [[nodiscard]] bool whole() const { return whole_; }
  [[nodiscard]] int ports() const { return instance_.ports(); }
  [[nodiscard]] int stacks() const { return instance_.ship().stacks; }
  [[nodiscard]] const BySegment<int>& demand() const { return demand_; }

  /// Containers that the stack may hold on `leg`. Leg -1 brings the ship to its first port, and the
  /// one after the last port has no room.
  [[nodiscard]] int capacity(int stack, int leg) const {
    return capacities_[stack * (ports() + 1) + leg + 1];
  }
  /// The most levels that can stay undisturbed in `port`.
  [[nodiscard]] int headroom(int stack, int port) const {
    return std::min(capacity(stack, port - 1), capacity(stack, port));
  }
  /// The destinations in the stack on arrival at the first port.
  [[nodiscard]] std::span<const Port> aboard(int stack) const { return aboard_[stack]; }

  /// A *shelf* is one level of one stack, through the whole voyage.
  [[nodiscard]] int shelves() const { return first_shelf_.back(); }
  [[nodiscard]] int first_shelf(int stack) const { return first_shelf_[stack]; }

 private:
  const Instance& instance_;
  bool whole_ = true;
  BySegment<int> demand_;
  std::vector<std::span<const Port>> aboard_;
  std::vector<std::uint8_t> capacities_;
  std::vector<int> first_shelf_{0};
};

}  // namespace restow
