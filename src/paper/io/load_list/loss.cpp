#include "paper/io/load_list/loss.hpp"

#include "paper/io/load_list/load_list.hpp"

namespace restow {

LoadListLoss lost_in_load_list(const Instance& instance) {
  const Ship& ship = instance.ship();
  LoadListLoss loss{{.stacks = ship.stacks,
                     .tiers = ship.tiers,

                     .route = route_of(instance)},
                    {}};
  if (ship.height_limit == HeightLimit::none) loss.restore.height_limit = HeightLimit::none;
  bool heights_differ = false;
  bool ends_empty = false;
  for (const Yard& yard : instance.voyage().yards) {
    if (yard.loose() || yard.cargo.destinations.empty()) continue;
    heights_differ |= loss.restore.yard_tiers.value_or(yard.tiers) != yard.tiers;
    loss.restore.yard_tiers = yard.tiers;
    ends_empty |= yard.cargo.stack_sizes.back() == 0;
  }
  if (heights_differ) {
    loss.restore.yard_tiers.reset();
    loss.for_good.emplace_back(
        "the yards' heights, which differ (each becomes that of its tallest stack)");
  }
  if (ends_empty) loss.for_good.emplace_back("the empty stacks at the end of a yard");
  if (!ship.floor.empty() || !ship.ceiling.empty())
    loss.for_good.emplace_back(
        "the hull's floors and ceilings (tiers on board count from the floor)");
  if (ship.rows > 0) loss.for_good.emplace_back("the width of the bays");
  return loss;
}

}  // namespace restow
