#include "vessel/io/staf/staf.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "shared/io/csv/header.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/staf/headroom.hpp"
#include "vessel/io/staf/profile.hpp"
#include "vessel/io/trade/centres.hpp"
#include "vessel/model/capacity.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

using Pairs = std::map<Profile::Key, std::array<CellColumn, 2>>;  // by their 40 ft bay

/// A column of no pair has a pair to itself, in which it takes no 40 ft.
std::vector<Stack> stacks_of(const Profile& profile) {
  HullBuilder hull;
  Pairs pairs;
  for (const auto& [key, column] : profile.columns) {
    if (column.bay_40 > 0)
      pairs[{column.bay_40, key.on_deck, key.row}].at(key.bay < column.bay_40 ? 0 : 1) = column;
  }
  for (const auto& [key, column] : profile.columns) {
    if (column.bay_40 > 0) continue;
    if (const auto aft = pairs.find({key.bay + 1, key.on_deck, key.row}); aft != pairs.end()) {
      aft->second[0] = column;
    } else if (const auto fore = pairs.find({key.bay - 1, key.on_deck, key.row});
               fore != pairs.end()) {
      fore->second[1] = column;
    } else {
      std::array<CellColumn, 2> alone{column, {}};
      for (auto& [tier, cell] : alone[0].cells) cell.takes_40 = false;
      add_stacks(hull, alone, key.bay + 1, key.row, key.on_deck);
    }
  }
  for (const auto& [key, pair] : pairs) add_stacks(hull, pair, key.bay, key.row, key.on_deck);
  std::vector<Stack> stacks = hull.finish(profile.lids);
  std::ranges::sort(stacks, {}, [](const Stack& stack) {
    return std::tuple(*stack.bay, across(*stack.row), *stack.first_tier);
  });
  return stacks;
}

/// Keeps the limits for 45 ft only on stacks that take them, and says what they cost.
void settle_45ft_limits(Vessel& vessel, const ReadOptions& options) {
  std::int64_t count = 0;
  for (Stack& stack : vessel.stacks) {
    const bool takes_45 =
        vessel.lists_45ft ? !stack.zones.empty() : *stack.first_tier >= Position::lowest_on_deck;
    if (!takes_45) stack.max_weight_45 = unlimited;
    count += stack.max_weight_45 == unlimited ? 0 : 1;
  }
  if (count > 0)
    options.warn(
        fmt::format("STACK WT 45 is below STACK WT 40 on {}; in a voyage with any 45 ft, it limits "
                    "their 40 ft too",
                    counted(count, "stack")));
}

/// The room for 20 ft, or half a 40 ft, and the plugs in it.
std::pair<int, int> teu_and_plugs(const Profile& profile) {
  std::set<Position> cells;
  int plugs = 0;
  for (const auto& [key, column] : profile.columns) {
    for (const auto& [tier, cell] : column.cells) {
      if (cell.takes_20 || cell.takes_40) cells.insert({key.bay, key.row, tier});
      if (cell.takes_40 && column.bay_40 > 0)
        cells.insert({2 * column.bay_40 - key.bay, key.row, tier});
      plugs += cell.plug ? 1 : 0;
    }
  }
  return {static_cast<int>(cells.size()), plugs};
}

void warn_of_losses(const Profile& profile, const Vessel& vessel, const ReadOptions& options) {
  const auto [teu, plugs] = teu_and_plugs(profile);
  const Capacity kept = capacity_of(vessel);
  if (kept.teu < teu || kept.plugs < plugs) {
    options.warn(
        fmt::format("using {} of the profile's {} TEU and {} of its {}: a stack ends at a blocked "
                    "slot, and where either half does",
                    grouped(kept.teu), grouped(teu), grouped(kept.plugs), counted(plugs, "plug")));
  }
  const auto count_45 = [](const auto& column) {
    return std::ranges::count_if(column.second.cells,
                                 [](const auto& cell) { return cell.second.takes_45; });
  };
  std::int64_t slots_45 = 0;
  std::int64_t kept_45 = 0;
  for (const auto& column : profile.columns) slots_45 += count_45(column);
  for (const Stack& stack : vessel.stacks) kept_45 += stack.zones.empty() ? 0 : stack.tiers;
  if (2 * kept_45 < slots_45)
    options.warn(fmt::format("45 ft go only on stacks that take them in every tier, which have {}",
                             counted(kept_45, "slot")));
  if (!profile.unknown_parts.empty())
    options.warn("ignoring " + csv::sample_of(profile.unknown_parts));
  if (!profile.stray_joins.empty())
    options.warn("ignoring joins to lids that no other bay has: " +
                 csv::sample_of(profile.stray_joins));
  if (!profile.doubtful_slots.empty())
    options.warn(
        fmt::format("taking the slots {} as in tiers from 100 up; write them as 01-01-102 or "
                    "010-11-02 to leave no doubt",
                    csv::sample_of(profile.doubtful_slots)));
  if (profile.stray_slots > 0)
    options.warn(
        fmt::format("ignoring {} that no stack reaches", counted(profile.stray_slots, "slot")));
}

/// Fills in the centres that are not known, and says so.
void warn_of_gaps(const Profile& profile, Vessel& vessel, const ReadOptions& options) {
  std::vector<std::string> gaps;
  const auto note = [&](std::string_view what, std::string_view assumed, auto lacks) {
    const std::int64_t count = std::ranges::count_if(vessel.stacks, lacks);
    const bool in_all = std::ranges::all_of(
        vessel.stacks, [&](const Stack& stack) { return stack.footing || lacks(stack); });
    if (count > 0)
      gaps.push_back(fmt::format("no {}{}: {}", what,
                                 in_all ? "" : " for " + counted(count, "stack"), assumed));
  };
  if (profile.lids.empty()) gaps.emplace_back("no lids: taking one hatch cover a bay");
  note("weight limit", "taking none", [](const Stack& stack) {
    return (stack.takes_20 && stack.max_weight_20 == unlimited) ||
           (stack.takes_40 && stack.max_weight_40 == unlimited);
  });
  constexpr std::array<std::pair<const char*, const char*>, 3> axes{
      {{"LCG", "estimating x from the bay"},
       {"TCG", "estimating y from the row"},
       {"VCG", "estimating z from the tier"}}};
  for (int axis = 0; axis < 3; ++axis) {
    note(axes.at(axis).first, axes.at(axis).second,
         [&](const Stack& stack) { return std::isnan(stack.base.at(axis)); });
  }
  // With no VCG in the holds or none on deck, the room between them would be a guess.
  const auto has_vcg = [&](bool on_deck) {
    return std::ranges::any_of(profile.columns, [&](const auto& column) {
      return column.first.on_deck == on_deck && column.second.z;
    });
  };
  estimate_centres(vessel.stacks);
  if (const int holds = has_vcg(false) && has_vcg(true) ? limit_holds_by_covers(vessel.stacks) : 0)
    gaps.push_back(
        fmt::format("no height limit for {}: taking the room up to the deck stacks above",
                    counted(holds, "hold")));
  note("height limit", "any number of high cubes will fit",
       [](const Stack& stack) { return stack.max_height == unlimited; });
  if (!profile.speaks_of_45ft) gaps.emplace_back("no word on 45 ft: taking them anywhere on deck");
  if (!gaps.empty()) options.warn(fmt::format("the profile has\n  {}", fmt::join(gaps, "\n  ")));
}

}  // namespace

Vessel parse_staf(std::string_view text, const ReadOptions& options) {
  const Profile profile = profile_of(parse_records(text));
  Vessel vessel{
      .name = profile.name, .stacks = stacks_of(profile), .lists_45ft = profile.speaks_of_45ft};
  if (profile.imperial)
    options.warn(
        "taking the profile's units as feet and long tons; restow works in metres and tonnes");
  settle_45ft_limits(vessel, options);
  warn_of_losses(profile, vessel, options);
  warn_of_gaps(profile, vessel, options);
  return vessel;
}

}  // namespace restow::vessel
