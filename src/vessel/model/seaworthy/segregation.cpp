#include "vessel/model/seaworthy/segregation.hpp"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "vessel/model/neighbours.hpp"

namespace restow::vessel {
namespace {

struct SegregationRow {
  std::string_view classes;  // each between spaces
  std::string_view levels;   // for each row in turn; a dot is none
};

/// Table 7.2.4 of the IMDG Code. Between explosives it refers to their compatibility groups, which
/// restow does not know, so those get level 2.
constexpr std::array<SegregationRow, 17> segregation_table{{
    {" 1 1.1 1.2 1.5 ", "2224224444442424."},
    {" 1.3 1.6 ", "2224224334442422."},
    {" 1.4 ", "222211222222.422."},
    {" 2.1 ", "442...212222.421."},
    {" 2.2 ", "221...1.1..1.21.."},
    {" 2.3 ", "221...2.2..2.21.."},
    {" 3 ", "442212..2222.32.."},
    {" 4.1 ", "4321....1.12.321."},
    {" 4.2 ", "43221221.1221321."},
    {" 4.3 ", "4422..2.1.22.221."},
    {" 5.1 ", "4422..2122.21312."},
    {" 5.2 ", "44221222222.1322."},
    {" 6.1 ", "22......1.11.1..."},
    {" 6.2 ", "4444223332331.33."},
    {" 7 ", "222211222212.3.2."},
    {" 8 ", "4221...11122.32.."},
    {" 9 ", "................."},
}};

}  // namespace

Hazard Hazard::of(const Box& box) {
  Hazard hazard;
  if (box.limited_quantity) return hazard;
  for (const std::string& name : box.imdg) {
    const auto* const row =
        std::ranges::find_if(segregation_table, [key = " " + name + " "](const auto& it) {
          return it.classes.find(key) != std::string_view::npos;
        });
    hazard.classes |= 1U << (row - segregation_table.begin());
    for (std::size_t other = 0; other < row->levels.size(); ++other) {
      for (int given = 0; '0' + given < row->levels[other]; ++given)
        hazard.refused.at(given) |= 1U << other;
    }
  }
  return hazard;
}

int Hazard::level_needed(const Hazard& other) const {
  int level = 0;
  while (too_close(other, level)) ++level;
  return level;
}

int level_between(const Stack& first, const Stack& second) {
  // Metres. The Code counts in container spaces.

  constexpr double width = 2.44;
  constexpr double space_along = 6;
  constexpr double space_across = 2.4;
  constexpr double compartment = 24;
  constexpr double tolerance = 0.001;
  const double along = std::abs(first.base[0] - second.base[0]) -
                       half_length * (first.halves + second.halves) / 2 + tolerance;
  const double across = std::abs(first.base[1] - second.base[1]) - width + tolerance;
  if (along >= compartment) return 4;
  if (first.counts_as_deck() != second.counts_as_deck()) return 3;
  if (first.counts_as_deck() && (along >= space_along || across >= 2 * space_across)) return 3;
  return along >= space_along || across >= space_across ? 2 : 1;
}

std::vector<TooClose> find_too_close(const Instance& instance, int leg,
                                     std::vector<Berth> aboard_now, std::size_t most) {
  const auto stack_of = [&](const Berth& it) -> const Stack& {
    return instance.stack(it.slot.stack);
  };
  const auto stays_put = [&](const Berth& it) {
    return is_in_arrival_stack(instance.box(it.container), it.slot.stack);
  };
  std::ranges::stable_sort(aboard_now, std::greater{},
                           [&](const Berth& it) { return stack_of(it).base[0]; });
  std::vector<Hazard> hazards;
  hazards.reserve(aboard_now.size());
  for (const Berth& it : aboard_now) hazards.push_back(Hazard::of(instance.box(it.container)));
  std::vector<TooClose> pairs;
  for (std::size_t one = 0; one < aboard_now.size(); ++one) {
    const Berth& first = aboard_now[one];
    for (std::size_t other = one + 1; other < aboard_now.size() && pairs.size() < most; ++other) {
      const Berth& second = aboard_now[other];
      if (stack_of(first).base[0] - stack_of(second).base[0] > segregation_reach) break;
      if (hazards[one].matters(hazards[other]) &&
          hazards[one].too_close(hazards[other],
                                 level_between(stack_of(first), stack_of(second))) &&
          !(stays_put(first) && stays_put(second)))
        pairs.push_back({leg, {first, second}, hazards[one].level_needed(hazards[other])});
    }
  }
  return pairs;
}

}  // namespace restow::vessel
