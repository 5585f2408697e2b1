#pragma once

#include <array>
#include <span>
#include <vector>

#include "vessel/model/balance.hpp"
#include "vessel/model/placement.hpp"

namespace restow::vessel {

/// What is aboard at one moment. Even its const functions are for one thread at a time.
class ShipState {
 public:
  /// As the ship arrives in the first port.
  explicit ShipState(const Instance& instance);

  /// Bottom to top.
  [[nodiscard]] std::span<const Container> column(int stack, int column) const {
    return std::span(cells_).subspan(cell(stack, column), load(stack).tiers[column]);
  }
  /// The nearest destination in the lowest so many tiers, or the number of ports.
  [[nodiscard]] int nearest(int stack, int column, int tiers) const {
    return supports_[cell(stack, column) + tiers].nearest;
  }
  [[nodiscard]] int nearest(int stack) const {
    return std::min(nearest(stack, 0, load(stack).tiers[0]),
                    nearest(stack, 1, load(stack).tiers[1]));
  }
  /// Whether its covers are clear.
  [[nodiscard]] bool reachable(int stack) const;
  /// Whether the container may be put there, if the covers are clear.
  [[nodiscard]] bool fits(const Gist& box, int stack, Half half) const;
  /// Two parts of fits(), which look only at the stack and its own cargo.
  [[nodiscard]] Room room(int stack, Half half) const {
    Room& known = stacks_[stack].rooms[static_cast<std::size_t>(half)];
    if (known.height == unknown.height) known = find_room(stack, half);
    return known;
  }
  [[nodiscard]] bool has_free_plug(int stack, Half half) const;
  /// The tier that a container in that half would get.
  [[nodiscard]] int next_tier(int stack, Half half) const {
    return load(stack).tiers[columns_of(half).front()];
  }
  [[nodiscard]] bool holds(Container container, Slot slot, Half half) const {
    return slot.tier < next_tier(slot.stack, half) &&
           column(slot.stack, columns_of(half).front())[slot.tier] == container;
  }
  [[nodiscard]] const Load& load(int stack) const { return stacks_[stack].load; }
  /// With the light ship.
  [[nodiscard]] Mass mass() const;

  /// These return the tier.
  int put(const Gist& box, int stack, Half half);
  int take(const Gist& box, int stack, Half half);

 private:
  static constexpr Room unknown{.height = -2};

  /// One line of the cache.
  struct alignas(64) Pile {
    Load load;
    int first_cell = 0;
    int stride = 0;  // from the fore column to the aft
    mutable std::array<Room, 3> rooms{unknown, unknown, unknown};  // by half
  };

  /// What the cargo under a cell offers.
  struct alignas(4) Support {
    Column<std::uint8_t> column;
    Port nearest = 0;
  };

  [[nodiscard]] std::size_t cell(int stack, int column) const {
    return stacks_[stack].first_cell + column * stacks_[stack].stride;
  }
  [[nodiscard]] Room find_room(int stack, Half half) const;
  template <Half half>
  [[nodiscard]] Room find_room(int stack) const;
  [[nodiscard]] bool suits_neighbours(const Gist& box, int stack, Half half) const;
  template <Half half>
  int put(const Gist& box, int stack);
  template <Half half>
  int take(const Gist& box, int stack);
  void count_on_covers(int stack, int sign);

  const Instance* instance_;
  bool has_weight_order_;
  std::vector<Pile> stacks_;
  std::vector<Container> cells_;
  std::vector<Support> supports_;  // by cell, up to one above the top
  std::vector<int> on_cover_;      // stacks that are not empty
  std::int64_t raised_ = 0;  // the cargo's moment over its stacks' bases: half kilogram-millimetres
};

}  // namespace restow::vessel
