#include "vessel/optimize/master/routes.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace restow::vessel {
namespace {

bool is_ordinary(const Box& box) {
  return box.origin != aboard && box.zone.empty() && box.stackable && !box.overhang.any() &&
         !box.slot.given();
}

Routes::Room room_in(const Stack& stack, float mean_weight) {
  // Stacks that take one more standard container than high cubes can do so only now and then.
  constexpr float standard_share = 0.3F;
  const int most = std::min(stack.tiers, stack.max_height / standard_height);
  const int least = std::min(stack.tiers, stack.max_height / high_cube_height);
  // Likewise, few can have cargo that is much lighter than the mean.
  constexpr float light_share = 0.8F;
  const float by_weight =
      static_cast<float>(stack.takes_40 ? stack.max_weight_40 : 2 * stack.max_weight_20) /
      (light_share * mean_weight);
  Routes::Room room{
      std::min(static_cast<float>(least) + standard_share * static_cast<float>(most - least),
               by_weight) *
      static_cast<float>(stack.halves) / 2};
  for (int tier = 0; tier < most && stack.plugs_in(tier) > 0; ++tier) {
    ++room.plugs;
    room.second_plugs += stack.plugs_in(tier) > 1 && stack.takes_20 && stack.halves == 2 ? 1.0F : 0;
  }
  return stack.takes_20 || stack.takes_40 ? room : Routes::Room{};
}

}  // namespace

std::optional<Routes> Routes::of(const Instance& instance) {
  constexpr double least_ordinary = 0.85;  // the rest comes last, and must find room
  constexpr float low_share = 0.4F;        // about what holds have of a ship
  constexpr int least_stacks_a_route = 8;  // on one leg; with fewer, too much is lost to rounding
  const auto ordinary = std::ranges::count_if(instance.voyage().containers, is_ordinary);
  if (static_cast<double>(ordinary) <= least_ordinary * instance.containers()) return std::nullopt;

  Routes routes{&instance, WorkMap(instance)};
  routes.all.resize(routes.index_of(0, instance.ports()));
  double weight = 1;
  double cells = 0;
  for (Container container = 0; container < instance.containers(); ++container) {
    const Box& box = instance.box(container);
    if (!is_ordinary(box)) continue;
    Route& route = routes.all[routes.index_of(box.origin, box.destination)];
    route.from = box.origin;
    route.to = box.destination;
    route.cargo.push_back(container);
    route.cells += static_cast<float>(box.length) / 40;
    route.reefers += box.reefer ? 1 : 0;
    route.reefer_pairs += box.reefer && box.length == 20 ? 0.5F : 0;
    weight += box.weight * 20.0 / (60 - box.length);  // as a stack's limit for 40 ft counts it
    cells += box.length / 40.0;
  }
  for (Route& route : routes.all) {
    std::vector<float> halves;
    for (const Container container : route.cargo) {
      const Box& box = instance.box(container);
      halves.insert(halves.end(), box.length / 20,
                    static_cast<float>(box.weight) * 20 / static_cast<float>(box.length));
    }
    std::ranges::sort(halves, std::greater{});
    std::partial_sum(halves.begin(), halves.end(), std::back_inserter(route.weights));
    route.reefer_pairs = std::floor(route.reefer_pairs);
    if (instance.voyage().yards[route.from].stacks > 0) route.low_cells = low_share * route.cells;
  }
  for (int leg = 0; leg < instance.legs(); ++leg) {
    const auto sails = [leg](const Route& it) { return it.from <= leg && leg < it.to; };
    if (least_stacks_a_route * std::ranges::count_if(routes.all, sails) > instance.stacks())
      return std::nullopt;
  }
  float offered = 1;
  for (const Stack& stack : instance.voyage().vessel.stacks)
    offered += routes.rooms.emplace_back(room_in(stack, static_cast<float>(weight / cells))).cells;
  routes.usual_cells = offered / static_cast<float>(instance.stacks());
  return routes;
}

}  // namespace restow::vessel
