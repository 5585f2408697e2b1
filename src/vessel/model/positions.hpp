#pragma once

// Between a vessel's slots and the trade's names for them.

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "restow/vessel/instance.hpp"
#include "shared/model/position.hpp"

namespace restow::vessel {

/// Whether the stacks' labels give each slot a position of its own.
[[nodiscard]] bool is_labelled(const Vessel& vessel);

/// In a vessel that is labelled.
[[nodiscard]] Position position_of(const Stack& stack, int tier, Half half);

[[nodiscard]] bool is_on_deck(const Stack& stack);

/// "ship stack 7", and its bay and row if the vessel has positions.
[[nodiscard]] std::string stack_name(const Instance& instance, int stack);

/// Its position if the vessel has them, or else "stack 7, tier 2".
[[nodiscard]] std::string slot_name(const Instance& instance, Slot slot, Half half);

/// Finds slots by position.
class PositionIndex {
 public:
  struct Found {
    Slot slot;
    Half half;
  };

  /// The vessel must be labelled.
  explicit PositionIndex(const Vessel& vessel);

  /// The tier may be above the stack's highest.
  [[nodiscard]] std::optional<Found> find(const Position& position) const;

 private:
  std::map<Position, Found> bases_;  // the lowest slots
};

}  // namespace restow::vessel
