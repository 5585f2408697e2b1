#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include <cmath>
#include "restow/error.hpp"
#include "vessel/io/bay_plan/guesses.hpp"
#include "vessel/io/trade/centres.hpp"
#include "vessel/io/trade/hull_builder.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

/// The hold or the deck of one bay. Its number is odd if it takes only 20 ft.
struct Level {
  struct Row {
    std::array<std::set<int>, 2> tiers{};  // that are taken in each half
    int highest_reefer = -1;
  };

  std::map<int, Row> rows{};  // by across()
  int top = 0;
};

int row_at(int place) {
  return place < 0 ? -2 * place : std::max(0, 2 * place - 1);
}

/// The 40 ft bay that an odd bay is half of: one that is in use, or else by the usual numbering. If
/// there is none, the bay itself.
int bay_of(int bay, const std::set<int>& forty_bays) {
  if (bay % 2 == 0) return bay;
  const int step = bay % 4 == 1 ? 1 : -1;
  for (const int even : {bay + step, bay - step}) {
    if (forty_bays.contains(even)) return even;
  }
  return forty_bays.contains(bay + 3 * step) ? bay : bay + step;
}

/// Where the row's uppermost unbroken cargo begins.
int floor_of(const Level::Row& row) {
  int floor = 0;
  for (const std::set<int>& tiers : row.tiers) {
    int tier = tiers.empty() ? 0 : *tiers.rbegin();
    while (tiers.contains(tier - 2)) tier -= 2;
    floor = std::max(floor, tier);
  }
  return floor;
}

Stack stack_between(int bay, int place, int floor, int top, int highest_reefer) {
  Stack stack{.tiers = (top - floor) / 2 + 1,
              .takes_40 = bay % 2 == 0,
              .halves = 2 - bay % 2,
              .base = {NAN, NAN, NAN},
              .bay = bay,
              .row = row_at(place),
              .first_tier = floor};
  if (highest_reefer >= floor)
    stack.plugs.assign((std::min(highest_reefer, top) - floor) / 2 + 1, stack.halves);
  return stack;
}

/// One stack up to the level's top, and others under it for what lies below its floor.
void add_row(HullBuilder& hull, int bay, bool on_deck, int place, Level::Row row, int top) {
  std::vector<int> above;
  auto& [fore, aft] = row.tiers;
  while (!fore.empty() || !aft.empty()) {
    const int floor = floor_of(row);
    const int side = fore.empty() ? 1 : -1;
    const bool in_one_half = !above.empty() && bay % 2 == 0 && fore.empty() != aft.empty();
    Stack next =
        stack_between(bay + (in_one_half ? side : 0), place, floor, top, row.highest_reefer);
    next.footing = in_one_half && above.size() == 1 && (fore.contains(top) || aft.contains(top));
    const int stack = hull.add(std::move(next), on_deck);
    for (const int upper : above) hull.put_under(stack, upper);
    above.push_back(stack);
    for (std::set<int>& tiers : row.tiers) tiers.erase(tiers.lower_bound(floor), tiers.end());
    top = floor - 2;
  }
}

/// A hull is the same on both sides, and no shallower towards its middle.
void add_level(HullBuilder& hull, int bay, bool on_deck, const Level& level, bool has_centre_row) {
  std::optional<int> floor;
  for (int out = std::max(-level.rows.begin()->first, level.rows.rbegin()->first);
       out >= (has_centre_row ? 0 : 1); --out) {
    const std::set<int> places{-out, out};
    for (const int place : places) {
      if (level.rows.contains(place)) floor = floor_of(level.rows.at(place));
    }
    for (const int place : places) {
      if (level.rows.contains(place)) {
        add_row(hull, bay, on_deck, place, level.rows.at(place), level.top);
      } else if (row_at(place) <= Position::most_rows) {
        hull.add(stack_between(bay, place, *floor, level.top, -1), on_deck);
      }
    }
  }
}

}  // namespace

Vessel hull_around(const BayPlan& plan) {
  if (plan.cargo.empty())
    throw InputError("the bay plan is empty, so the vessel must be given with --vessel");
  std::array<std::set<int>, 2> forty_bays;  // in holds, and on deck
  const auto deck_of = [](const Position& position) {
    return position.tier >= Position::lowest_on_deck ? 1 : 0;
  };
  for (const Stowed& stowed : plan.cargo) {
    if (stowed.position.tier % 2 != 0)
      throw InputError(
          fmt::format("position {}: its tier is odd, but tiers are even", stowed.position.code()));
    if (stowed.position.bay % 2 == 0)
      forty_bays.at(deck_of(stowed.position)).insert(stowed.position.bay);
  }
  for (const int deck : {0, 1}) {
    std::set<int>& own = forty_bays.at(deck);
    for (const int bay : forty_bays.at(1 - deck)) {
      if (!own.contains(bay - 2) && !own.contains(bay + 2)) own.insert(bay);
    }
  }

  std::map<std::pair<int, int>, Level> levels;
  for (const Stowed& stowed : plan.cargo) {
    const auto [own_bay, own_row, tier] = stowed.position;
    const int deck = deck_of(stowed.position);
    const int bay = bay_of(own_bay, forty_bays.at(deck));
    Level& level = levels[{bay, deck}];
    Level::Row& row = level.rows[across(own_row)];
    if (own_bay <= bay) row.tiers[0].insert(tier);
    if (own_bay >= bay && bay % 2 == 0) row.tiers[1].insert(tier);
    if (stowed.particulars.needs_plug()) row.highest_reefer = std::max(row.highest_reefer, tier);
    level.top = std::max(level.top, tier);
  }

  HullBuilder hull;
  for (const auto& [key, level] : levels)
    add_level(hull, key.first, key.second == 1, level, level.rows.contains(0));
  Vessel vessel{.name = plan.vessel_name, .stacks = hull.finish({})};
  if (!is_labelled(vessel))
    throw InputError(
        "its 40 ft bays overlap, so no hull fits; mend the positions, or give --vessel");
  estimate_centres(vessel.stacks);
  return vessel;
}

}  // namespace restow::vessel
