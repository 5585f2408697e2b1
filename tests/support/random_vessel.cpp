#include "support/random_vessel.hpp"

#include "restow/random.hpp"
#include "vessel/model/load.hpp"

namespace restow::test {
namespace {

vessel::Stack random_stack(int most_tiers, int covers, Random& random) {
  vessel::Stack stack{.tiers = 1 + random.below(most_tiers)};
  const auto rarely = [&] { return random.below(6) == 0; };
  if (rarely()) stack.tiers_20 = random.below(stack.tiers + 1);
  if (random.below(2) == 0) stack.max_height = 2591 * stack.tiers + 305 * random.below(2);
  if (random.below(3) == 0) stack.max_weight_20 = 15'000 * stack.tiers;
  if (random.below(3) == 0) stack.max_weight_40 = 20'000 * stack.tiers;
  if (rarely()) stack.takes_20 = false;
  if (stack.takes_20 && rarely()) {
    stack.takes_40 = false;
    stack.halves = rarely() ? 2 : 1;
  }
  for (int tier = random.below(stack.tiers + 1); tier > 0; --tier)
    stack.plugs.push_back(random.below(3));
  if (random.below(3) == 0) stack.plug_half = random.below(2) == 0 ? Half::fore : Half::aft;
  if (random.below(2) == 0) stack.zones = {"deck"};
  // Only higher numbers lie over lower ones, so there is no loop.
  const int cover = random.below(covers + 1);
  const bool on_deck = random.below(2) == 0;
  if (cover < covers) (on_deck ? stack.on : stack.under) = {cover};
  if (on_deck && cover + 1 < covers && rarely())
    (rarely() ? stack.under : stack.on).push_back(cover + 1);
  stack.base = {5.0 * random.below(5) - 10, random.below(5) - 2.0, on_deck ? 9.0 : 1.0};
  return stack;
}

/// Gives each stack a row of its own, and makes some the footing of the stack before them.
void label(std::vector<vessel::Stack>& stacks, Random& random) {
  constexpr int rows = 20;
  constexpr int first_tier = 12;
  for (int index = 0; index < std::ssize(stacks); ++index) {
    vessel::Stack& stack = stacks[index];
    stack.bay = 4 * (index / rows) + stack.halves;
    stack.row = index % rows;
    stack.first_tier = first_tier;
    if (index == 0 || stacks[index - 1].on.empty() || random.below(2) == 0) continue;
    const vessel::Stack& above = stacks[index - 1];
    const int tiers = 1 + random.below(2);
    stack = {.tiers = tiers,
             .takes_40 = false,
             .halves = 1,
             .under = {above.on.front()},
             .base = stack.base,
             .bay = *above.bay + (above.halves == 2 ? 2 * random.below(2) - 1 : 0),
             .row = above.row,
             .first_tier = first_tier - 2 * tiers,
             .footing = true};
  }
}

/// In a random stack, if the container would not float there. Aboard, it may break any limit.
void place(vessel::Box& box, std::vector<std::array<int, 2>>& heights, int tiers, Random& random) {
  if (heights.empty()) return;
  const int stack = random.below(static_cast<int>(heights.size()));
  const Half side = random.below(2) == 0 ? Half::fore : Half::aft;
  const Half half = box.origin == vessel::aboard && box.length == 20 ? side : Half::both;
  const int tier = heights[stack][vessel::columns_of(half).front()];
  if (tier >= tiers || (half == Half::both && heights[stack][1] != tier)) return;
  box.half = half;
  box.place = {stack, tier};
  for (const int column : vessel::columns_of(half)) ++heights[stack][column];
}

/// For a light ship of 100 t, with limits that `cargo` tonnes can pass.
vessel::Stability random_stability(double cargo, Random& random) {
  const double deepest = 200 + cargo;
  vessel::Stability data{.gm = vessel::Window{0.5 * random.below(3), 9},
                         .y = vessel::Window{-0.3, 0.3}};
  const bool has_windows = random.below(2) == 0;
  for (const double tonnes : {90.0, 140.0, deepest}) {
    vessel::HydrostaticRow& row =
        data.hydrostatics.emplace_back(tonnes, 6.0 + 100 / tonnes, tonnes / 100);
    if (has_windows) {
      row.x = {-200 / tonnes, 1};
    } else {
      row.lcb = 0;
      row.mct = 5;
      data.trim = {-0.4, 0.6};
    }
  }
  for (const double x : {10.0, 0.0, -10.0})
    data.frames.push_back({x,
                           100 / 3.0,
                           {30, 140 / 3.0, deepest / 3},
                           vessel::Window{-cargo / 8, cargo / 8},
                           vessel::Window{-cargo, cargo}});
  for (int count = random.below(3); count > 0; --count)
    data.tanks.push_back({"",
                          5.0 + random.below(20),
                          20.0 * random.below(2) - 10,
                          random.below(5) - 2.0,
                          {0, 1},
                          10.0 * random.below(2)});
  return data;
}

}  // namespace

vessel::Voyage random_vessel_voyage(const VesselSize& size, std::uint64_t seed) {
  Random random(seed);
  vessel::Voyage voyage{.name = "random",
                        .ports = 2 + random.below(size.ports - 1),
                        .vessel = {"hull", 100'000, {0, 0, 3}}};
  const int stacks = (size.stacks + 1) / 2 + random.below(size.stacks / 2 + 1);
  while (std::ssize(voyage.vessel.stacks) < stacks)
    voyage.vessel.stacks.push_back(random_stack(size.tiers, 1 + stacks / 4, random));
  if (random.below(2) == 0) label(voyage.vessel.stacks, random);
  voyage.vessel.lists_45ft = random.below(4) == 0;
  std::vector<std::vector<std::array<int, 2>>> heights{std::vector<std::array<int, 2>>(stacks)};
  const bool overhangs = random.below(3) == 0;
  const bool balanced = random.below(4) == 0;
  for (int port = 0; port + 1 < voyage.ports; ++port) {
    voyage.yards.push_back(
        random.below(2) == 0
            ? vessel::Yard{}
            : vessel::Yard{1 + random.below(1 + size.containers / 3), 2 + random.below(2)});
    heights.emplace_back(voyage.yards.back().stacks);
    if (balanced)
      voyage.balance.push_back({vessel::Window{-2, 2},
                                port % 2 == 0 ? std::optional(vessel::Window{-1, 1}) : std::nullopt,
                                vessel::Window{0, 6}});
  }
  for (int count = size.containers / 2 + random.below(size.containers / 2 + 1); count > 0;
       --count) {
    vessel::Box box{.id = std::to_string(count),
                    .origin = random.below(voyage.ports) - 1,
                    .length = random.below(3) == 0 ? 20 : 40,
                    .height = random.below(3) == 0 ? 2896 : 2591,
                    .weight = 1000 * (2 + random.below(25)),
                    .reefer = random.below(8) == 0,
                    .stackable = random.below(15) > 0};
    if (random.below(15) == 0) box.zone = "deck";
    if (overhangs && random.below(6) == 0)
      box.overhang.on(static_cast<vessel::Side>(random.below(4))) = 300;
    place(box, heights[box.origin + 1],
          box.origin == vessel::aboard ? size.tiers : voyage.yards[box.origin].tiers, random);
    if (box.origin == vessel::aboard && !box.place.given()) box.origin = 0;
    box.pinned = box.origin == vessel::aboard && random.below(8) == 0;
    box.destination = box.origin + 1 + random.below(voyage.ports - box.origin - 1);
    voyage.containers.push_back(box);
  }
  return voyage;
}

vessel::Voyage random_strict_voyage(const VesselSize& size, std::uint64_t seed) {
  vessel::Voyage voyage = random_vessel_voyage(size, seed);
  Random random(seed, 1);
  const auto sometimes = [&] { return random.below(3) == 0; };
  const auto stacks = static_cast<int>(voyage.vessel.stacks.size());
  if (random.below(2) == 0)
    voyage.vessel.stability = random_stability(30.0 * size.containers, random);
  if (sometimes()) voyage.weight_order.deck = 5000 * random.below(2);
  if (sometimes()) voyage.weight_order.hold = 10'000;
  voyage.paired_20ft = sometimes();
  if (sometimes()) voyage.vessel.stacks[random.below(stacks)].reserved_for = voyage.ports - 1;
  const bool dangerous = sometimes();
  const bool locks = sometimes();
  for (vessel::Box& box : voyage.containers) {
    constexpr std::array classes{"3", "5.1", "2.1", "6.2", "1.1", "8"};
    if (dangerous && random.below(2 + size.containers / 10) == 0)
      box.imdg = {classes.at(random.below(classes.size()))};
    if (!locks || random.below(6) > 0) continue;
    const bool stays = box.origin == vessel::aboard && !sometimes();
    box.slot = stays ? box.place : Slot{random.below(stacks), random.below(2)};
    const Half half = random.below(2) == 0 ? Half::fore : Half::aft;
    if (box.length == 20) box.slot_half = stays ? box.half : half;
  }
  return voyage;
}

}  // namespace restow::test
