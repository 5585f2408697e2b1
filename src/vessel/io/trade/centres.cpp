#include "vessel/io/trade/centres.hpp"

#include <algorithm>
#include <cmath>

#include "shared/model/position.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

std::vector<Point> usual_centres(const std::vector<Stack>& stacks) {
  // Metres.
  constexpr double bay_pitch = 3.6;  // for each number, of which a 40 ft bay has four
  constexpr double row_pitch = 2.5;
  constexpr double tier_pitch = 1.3;  // likewise
  constexpr double double_bottom = 2;
  constexpr double coaming = 2;

  const auto [foremost, aftmost] = std::ranges::minmax(stacks, {}, &Stack::bay);
  const bool has_centre_row = std::ranges::count(stacks, 0, &Stack::row) > 0;
  int above_holds = 2;
  int lowest_on_deck = Position::most_tiers;
  for (const Stack& stack : stacks) {
    if (*stack.first_tier >= Position::lowest_on_deck) {
      lowest_on_deck = std::min(lowest_on_deck, *stack.first_tier);
    } else {
      above_holds = std::max(above_holds, *stack.first_tier + 2 * stack.tiers);
    }
  }

  std::vector<Point> centres;
  for (const Stack& stack : stacks) {
    const int row = across(*stack.row);
    const bool high = *stack.first_tier >= Position::lowest_on_deck;
    centres.push_back(
        {bay_pitch * ((*foremost.bay + *aftmost.bay) / 2.0 - *stack.bay),
         row_pitch * (row - (has_centre_row ? 0 : std::copysign(0.5, row))),
         double_bottom + (high ? coaming : 0) +
             tier_pitch * (*stack.first_tier - 2 + (high ? above_holds - lowest_on_deck : 0))});
  }
  return centres;
}

void estimate_along(int axis, std::vector<Stack>& stacks, const std::vector<Point>& usual) {
  std::vector<std::size_t> known;
  for (std::size_t index = 0; index < stacks.size(); ++index) {
    if (!std::isnan(stacks[index].base.at(axis))) known.push_back(index);
  }
  // A file's axis may point either way.
  double agreement = 0;
  for (const std::size_t index : known)
    agreement += (stacks[index].base.at(axis) - stacks[known[0]].base.at(axis)) *
                 (usual[index].at(axis) - usual[known[0]].at(axis));

  for (std::size_t index = 0; index < stacks.size(); ++index) {
    double& value = stacks[index].base.at(axis);
    if (std::isnan(value) && known.empty()) {
      value = usual[index].at(axis);
    } else if (std::isnan(value)) {
      const auto offset = [&](std::size_t other) {
        return usual[index].at(axis) - usual[other].at(axis);
      };
      const std::size_t nearest = std::ranges::min(known, {}, [&](std::size_t other) {
        return std::pair(std::abs(offset(other)),
                         std::abs(*stacks[index].bay - *stacks[other].bay));
      });
      value = stacks[nearest].base.at(axis) + (agreement < 0 ? -offset(nearest) : offset(nearest));
    }
    value = thousandths(value) / 1000.0;
  }
}

}  // namespace

void estimate_centres(std::vector<Stack>& stacks) {
  if (stacks.empty()) return;
  const std::vector<Point> usual = usual_centres(stacks);
  for (int axis = 0; axis < 3; ++axis) estimate_along(axis, stacks, usual);
}

}  // namespace restow::vessel
