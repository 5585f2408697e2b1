#pragma once

#include <span>
#include <vector>

#include "vessel/model/balance.hpp"
#include "vessel/model/placement.hpp"

namespace restow::vessel {

/// What is aboard at one moment.
class ShipState {
 public:
  /// As the ship arrives in the first port.
  explicit ShipState(const Instance& instance);

  /// Bottom to top.
  [[nodiscard]] std::span<const Container> column(int stack, int column) const {
    return std::span(cells_).subspan(cell(stack, column), loads_[stack].tiers[column]);
  }
  /// Whether its covers are clear.
  [[nodiscard]] bool reachable(int stack) const;
  /// Whether the container may be put there, if the covers are clear.
  [[nodiscard]] bool fits(Container container, int stack, Half half) const;
  /// The part of fits() that looks only at the stack's own cargo.
  [[nodiscard]] bool has_room(const Piece& piece, int stack) const;
  /// The tier that a container in that half would get.
  [[nodiscard]] int next_tier(int stack, Half half) const {
    return loads_[stack].tiers[columns_of(half).front()];
  }
  [[nodiscard]] bool holds(Container container, Slot slot, Half half) const {
    return slot.tier < next_tier(slot.stack, half) &&
           column(slot.stack, columns_of(half).front())[slot.tier] == container;
  }
  [[nodiscard]] const Load& load(int stack) const { return loads_[stack]; }
  /// With the light ship.
  [[nodiscard]] const Mass& mass() const { return mass_; }

  /// These return the tier.
  int put(Container container, int stack, Half half);
  int take(Container container, int stack, Half half);

 private:
  [[nodiscard]] Kilograms weight_on_top(int stack, Half half) const;
  [[nodiscard]] std::size_t cell(int stack, int column) const {
    return stride_ * (2 * stack + column);
  }

  const Instance* instance_;
  std::size_t stride_ = 0;
  std::vector<Container> cells_;
  /// By cell, up to one above the top: what the cargo under it offers.
  std::vector<Column<std::uint8_t>> supports_;
  std::vector<Load> loads_;
  std::vector<int> on_cover_;  // containers
  Mass mass_;
};

}  // namespace restow::vessel
