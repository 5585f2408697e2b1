#include "restow/vessel/generate.hpp"

#include <fmt/core.h>

#include <cmath>
#include <numeric>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "restow/random.hpp"
#include "shared/model/route_checks.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/balance.hpp"
#include "vessel/model/validate.hpp"

namespace restow::vessel {
namespace {

// The mix, in shares of the containers.
constexpr double twenties = 0.35;
constexpr double high_cubes = 0.55;  // of the 40 ft
constexpr double reefers = 0.1;      // of the 40 ft, and a third as many of the 20 ft
constexpr double empties = 0.15;     // of the dry boxes
constexpr double plugs_used = 0.8;   // at most

Box draw_box(Random& random, double share_20) {
  Box box{.length = random.fraction() < share_20 ? 20 : 40};
  const bool twenty = box.length == 20;
  box.reefer = random.fraction() < (twenty ? reefers / 3 : reefers);
  if (!twenty && (box.reefer || random.fraction() < high_cubes)) box.height = high_cube_height;
  box.weight = twenty ? 2200 : 3800;  // the tare
  if (!box.reefer && random.fraction() < empties) return box;
  const int first = random.below(130);
  box.weight += 100 * (10 + first + random.below(120));
  return box;
}

/// `decay` is a factor on a destination's weight for each port of distance.
int draw_destination(const Recipe& recipe, int origin, double decay, Random& random) {
  std::array<double, limits::ports> sums{};
  double factor = 1;
  for (int distance = 1; origin + distance < recipe.ports; ++distance, factor *= decay) {
    double weight = factor;
    if (recipe.traffic == Traffic::long_haul) weight *= distance;
    if (recipe.traffic == Traffic::short_haul) weight /= distance;
    sums[distance] = sums[distance - 1] + weight;
  }
  const double drawn = random.fraction() * sums[recipe.ports - 1 - origin];
  return origin +
         static_cast<int>(
             std::lower_bound(sums.begin() + 1, sums.begin() + (recipe.ports - 1 - origin), drawn) -
             sums.begin());
}

/// Each port loads until the ship is as full as asked.
std::vector<Box> draw_cargo(const Vessel& vessel, const Recipe& recipe, double decay) {
  double teu = 0;
  double plugs = 0;
  for (const Stack& stack : vessel.stacks) {
    teu += stack.tiers * stack.halves;
    for (int tier = 0; tier < stack.tiers; ++tier) plugs += std::min(1, stack.plugs_in(tier));
  }
  double share_20 = std::ranges::any_of(vessel.stacks, &Stack::takes_20) ? twenties : 0;
  if (std::ranges::none_of(vessel.stacks, &Stack::takes_40)) share_20 = 1;

  Random random(recipe.seed);
  std::vector<Box> cargo;
  std::vector<int> teu_due(recipe.ports);
  std::vector<int> reefers_due(recipe.ports);
  const auto aboard_after = [](const std::vector<int>& due, int port) {
    return std::reduce(due.begin() + port + 1, due.end());
  };
  for (int port = 0; port + 1 < recipe.ports; ++port) {
    while (std::ssize(cargo) <= limits::vessel_containers) {
      Box box = draw_box(random, share_20);
      if (aboard_after(teu_due, port) + (box.length == 20 ? 1 : 2) > recipe.fullness * teu) break;
      box.reefer = box.reefer && aboard_after(reefers_due, port) + 1 <= plugs_used * plugs;
      box.origin = port;
      box.destination = draw_destination(recipe, port, decay, random);
      teu_due[box.destination] += box.length / 20;
      reefers_due[box.destination] += box.reefer ? 1 : 0;
      cargo.push_back(std::move(box));
    }
  }
  return cargo;
}

/// Finds trips that are short enough for that many, and drops the few that are over.
std::vector<Box> draw_exactly(const Vessel& vessel, const Recipe& recipe, int containers,
                              Random& random) {
  constexpr int halvings = 24;
  double low = 0;
  double high = 50;
  std::vector<Box> cargo = draw_cargo(vessel, recipe, low);
  const auto fewest = std::ssize(draw_cargo(vessel, recipe, high));
  if (containers > std::ssize(cargo) || containers < fewest) {
    throw InputError(fmt::format("at this fullness, {} ports give from {} to {} containers, not {}",
                                 recipe.ports, grouped(fewest), grouped(std::ssize(cargo)),
                                 grouped(containers)));
  }
  for (int step = 0; step < halvings; ++step) {
    const double decay = (low + high) / 2;
    std::vector<Box> drawn = draw_cargo(vessel, recipe, decay);
    (std::ssize(drawn) >= containers ? low : high) = decay;
    if (std::ssize(drawn) >= containers && drawn.size() < cargo.size()) cargo = std::move(drawn);
  }
  while (std::ssize(cargo) > containers)
    cargo.erase(cargo.begin() + random.below(static_cast<int>(cargo.size())));
  return cargo;
}

/// In thousandths: mostly flammable liquids, corrosives and class 9, and hardly any explosives.
void add_dangerous_goods(std::span<Box> cargo, double share, Random random) {
  constexpr std::array<std::pair<std::string_view, int>, 15> mix{{{"3", 300},
                                                                  {"9", 240},
                                                                  {"8", 160},
                                                                  {"2.1", 70},
                                                                  {"6.1", 60},
                                                                  {"2.2", 50},
                                                                  {"5.1", 40},
                                                                  {"4.1", 30},
                                                                  {"2.3", 10},
                                                                  {"4.2", 10},
                                                                  {"4.3", 10},
                                                                  {"1.4", 8},
                                                                  {"5.2", 7},
                                                                  {"1.3", 3},
                                                                  {"7", 2}}};
  for (Box& box : cargo) {
    if (random.fraction() >= share) continue;
    const auto* kind = mix.begin();
    for (int drawn = random.below(1000); drawn >= kind->second; ++kind) drawn -= kind->second;
    box.imdg = {std::string(kind->first)};
  }
}

/// At random, three quarters full, with one length to a stack.
Yard stack_up(std::span<Box> cargo, int tiers, Random& random) {
  Yard yard{0, tiers};
  for (const int length : {20, 40}) {
    const auto count = static_cast<int>(std::ranges::count(cargo, length, &Box::length));
    std::vector<Slot> open((4 * count + 3 * tiers - 1) / (3 * tiers));
    for (Slot& slot : open) slot = {yard.stacks++, 0};
    for (Box& box : cargo) {
      if (box.length != length) continue;
      Slot& slot = open[random.below(static_cast<int>(open.size()))];
      box.place = slot;
      if (++slot.tier < tiers) continue;
      slot = open.back();
      open.pop_back();
    }
  }
  return yard;
}

/// Around where the centre would be if the cargo were spread evenly over the stacks.
std::vector<Windows> windows_for(const Voyage& voyage, double fullness) {
  constexpr Point leeway{0.5, 0.1, 0};
  constexpr double tier_height = 2.7;
  Mass cells;
  for (const Stack& stack : voyage.vessel.stacks)
    cells.add(Mass::at(
        {stack.base[0], stack.base[1], stack.base[2] + fullness * stack.tiers * tier_height / 2},
        stack.tiers * stack.halves));
  std::vector<Windows> balance;
  for (int leg = 0; leg + 1 < voyage.ports; ++leg) {
    double weight = 0;
    for (const Box& box : voyage.containers)
      weight += box.origin <= leg && leg < box.destination ? box.weight : 0;
    Mass mass = Mass::of_light_ship(voyage.vessel);
    mass.add(Mass::at(cells.centre().value_or(Point{}), weight));
    Windows& windows = balance.emplace_back();
    for (int axis = 0; axis < 3; ++axis) {
      const double centre = (*mass.centre())[axis];
      const auto rounded = [](double metres) { return std::round(metres * 100) / 100 + 0.0; };
      windows[axis] = {axis == 2 ? std::min(0.0, rounded(centre)) : rounded(centre - leeway[axis]),
                       rounded(centre + leeway[axis])};
    }
  }
  return balance;
}

}  // namespace

Instance generate(const Vessel& vessel, const Recipe& recipe) {
  validate(vessel);
  Faults faults;
  check_count(faults, "the voyage", recipe.ports, 2, limits::ports, "port");
  check_count(faults, "a yard", recipe.yard_tiers, 0, limits::tiers, "tier");
  check_count(faults, "the voyage", recipe.containers.value_or(0), 0, limits::vessel_containers,
              "container");
  if (std::isnan(recipe.fullness) || recipe.fullness <= 0 || recipe.fullness > 1)
    faults.add("the fullness must be above 0 and at most 100%");
  if (std::isnan(recipe.dangerous) || recipe.dangerous < 0 || recipe.dangerous > 1)
    faults.add("the share of dangerous goods must be from 0 to 100%");
  faults.throw_if_any();

  Random random(recipe.seed, 1);
  Voyage voyage{.name = recipe.name, .ports = recipe.ports, .vessel = vessel};
  voyage.containers = recipe.containers ? draw_exactly(vessel, recipe, *recipe.containers, random)
                                        : draw_cargo(vessel, recipe, 1);
  for (std::size_t index = 0; index < voyage.containers.size(); ++index)
    voyage.containers[index].id = std::to_string(index + 1);
  for (int port = 0; port + 1 < recipe.ports; ++port) {
    const auto cargo = std::ranges::equal_range(voyage.containers, port, {}, &Box::origin);
    voyage.yards.push_back(recipe.yard_tiers == 0 ? Yard{}
                                                  : stack_up(cargo, recipe.yard_tiers, random));
  }
  add_dangerous_goods(voyage.containers, recipe.dangerous, Random(recipe.seed, 2));
  if (vessel.light_weight > 0) voyage.balance = windows_for(voyage, recipe.fullness);
  if (voyage.name.empty())
    voyage.name = fmt::format("{}-p{}-n{}-s{}", vessel.name, recipe.ports, voyage.containers.size(),
                              recipe.seed);
  return Instance(std::move(voyage));
}

}  // namespace restow::vessel
