#include "vessel/model/positions.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "restow/limits.hpp"

namespace restow::vessel {

bool is_labelled(const Vessel& vessel) {
  std::vector<std::pair<Position, int>> columns;  // each with its number of tiers
  for (const Stack& stack : vessel.stacks) {
    const bool as_the_trade = stack.bay >= 1 && stack.bay < Position::most_bays && stack.row >= 0 &&
                              stack.row <= Position::most_rows && stack.first_tier >= 0 &&
                              stack.first_tier <= Position::most_tiers &&
                              *stack.first_tier % 2 == 0 && *stack.bay % 2 == stack.halves % 2;
    if (!as_the_trade) return false;
    columns.emplace_back(position_of(stack, 0, Half::fore), stack.tiers);
    if (stack.halves == 2) columns.emplace_back(position_of(stack, 0, Half::aft), stack.tiers);
  }
  std::ranges::sort(columns);
  const auto overlap = [](const auto& lower, const auto& upper) {
    return upper.first <
           Position{lower.first.bay, lower.first.row, lower.first.tier + 2 * lower.second};
  };
  return std::ranges::adjacent_find(columns, overlap) == columns.end();
}

Position position_of(const Stack& stack, int tier, Half half) {
  const int side = half == Half::fore ? -1 : 1;
  return {*stack.bay + (half == Half::both || stack.halves == 1 ? 0 : side), *stack.row,
          *stack.first_tier + 2 * tier};
}

bool is_on_deck(const Stack& stack) {
  return stack.first_tier >= Position::lowest_on_deck ||
         (stack.under.empty() && (!stack.on.empty() || !stack.first_tier));
}

std::string stack_name(const Instance& instance, int stack) {
  std::string name = fmt::format("ship stack {}", stack + 1);
  if (!instance.has_positions()) return name;
  const Stack& it = instance.stack(stack);
  return fmt::format("{} (bay {:02}, row {:02}, {})", name, *it.bay, *it.row,
                     is_on_deck(it) ? "deck" : "hold");
}

std::string slot_name(const Instance& instance, Slot slot, Half half) {
  if (instance.has_positions())
    return position_of(instance.stack(slot.stack), slot.tier, half).text();
  constexpr std::array halves{"", ", fore half", ", aft half"};
  return fmt::format("stack {}, tier {}{}", slot.stack + 1, slot.tier + 1,
                     halves.at(static_cast<std::size_t>(half)));
}

PositionIndex::PositionIndex(const Vessel& vessel) {
  for (int index = 0; index < std::ssize(vessel.stacks); ++index) {
    const Stack& stack = vessel.stacks[index];
    for (const Half half : {Half::fore, Half::aft, Half::both}) {
      if (stack.halves == 2 || half == Half::fore)
        bases_.emplace(position_of(stack, 0, half), Found{{index, 0}, half});
    }
  }
}

std::optional<PositionIndex::Found> PositionIndex::find(const Position& position) const {
  const auto above = bases_.upper_bound(position);
  if (above == bases_.begin()) return std::nullopt;
  const auto& [base, found] = *std::prev(above);
  const int rise = position.tier - base.tier;
  if (base.bay != position.bay || base.row != position.row || rise % 2 != 0 ||
      rise / 2 >= limits::vessel_tiers)
    return std::nullopt;
  return Found{{found.slot.stack, rise / 2}, found.half};
}

}  // namespace restow::vessel
