#include "restow/vessel/instance.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <cmath>
#include <map>
#include <ranges>
#include <utility>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/neighbours.hpp"
#include "vessel/model/positions.hpp"
#include "vessel/model/validate.hpp"

namespace restow::vessel {
namespace {

/// A 45 ft is a 40 ft whose zone says so, and a stack has one limit for both.
void apply_45ft_limits(Voyage& voyage) {
  const auto is_long = [](const Box& box) { return box.zone.find("45ft") != std::string::npos; };
  if (std::ranges::none_of(voyage.containers, is_long)) return;
  for (Stack& stack : voyage.vessel.stacks)
    stack.max_weight_40 = std::min(stack.max_weight_40, stack.max_weight_45);
}

Gist gist_of(const Box& box, Container container) {
  return {.container = container,
          .place = box.place,
          .weight = box.weight,
          .height = static_cast<std::int16_t>(box.height),
          .origin = static_cast<std::int8_t>(box.origin),
          .destination = static_cast<Port>(box.destination),
          .length = static_cast<std::uint8_t>(box.length),
          .zone = box.zone.empty() ? std::uint8_t{0}
                                   : std::uint8_t{1},  // index_zones() tells them apart
          .reefer = box.reefer,
          .stackable = box.stackable,
          .overhangs = box.overhang.any(),
          .dangerous = !box.imdg.empty(),
          .pinned = box.pinned,

          .locked = box.slot.given()};
}

}  // namespace

Instance::Instance(Voyage voyage) : voyage_(std::move(voyage)) {
  validate(voyage_);
  apply_45ft_limits(voyage_);
  has_positions_ = is_labelled(voyage_.vessel);
  index_cargo();
  validate_places(*this);
  for (int port = 0; port < legs(); ++port) {
    std::vector<Container> tops(voyage_.yards[port].stacks, -1);
    for (const Container container : cargo(port)) {
      Gist& it = gists_[container];
      if (it.place.given()) it.under = std::exchange(tops[it.place.stack], container);
    }
  }
  index_zones();
  index_covers();
  order_stacks();
  index_footings();
  index_locks();
  if (std::ranges::any_of(gists_, &Gist::overhangs)) neighbours_ = neighbours_of(voyage_.vessel);
}

void Instance::index_cargo() {
  std::vector<std::vector<Container>> by_tier(limits::tiers + 1);
  gists_.reserve(containers());
  destinations_.reserve(containers());
  for (const Box& it : voyage_.containers) {
    const auto container = static_cast<Container>(gists_.size());
    by_tier[it.place.tier + 1].push_back(container);
    destinations_.push_back(gists_.emplace_back(gist_of(it, container)).destination);
    loading_legs_ = std::max(loading_legs_, it.origin + 1);
  }
  cargo_.resize(ports() + 1);
  for (const Container container : std::views::join(by_tier))
    cargo_[gist(container).origin + 1].push_back(container);
}

int Instance::judged_legs() const {
  if (!voyage_.vessel.stability.given()) return 0;
  return std::min(voyage_.stability_legs.value_or(loading_legs_), legs());
}

int Instance::cranes(int port) const {
  constexpr double metres_a_crane = 60;
  const std::vector<int>& given = voyage_.cranes;
  if (!given.empty()) return given[given.size() > 1 ? port : 0];
  const auto [aftmost, foremost] = std::ranges::minmax_element(
      voyage_.vessel.stacks, {}, [](const Stack& it) { return it.base[0]; });
  return std::max(
      1, static_cast<int>(std::lrint((foremost->base[0] - aftmost->base[0]) / metres_a_crane)));
}

void Instance::index_locks() {
  locked_.resize(ports());
  std::vector<int> turn(stacks());
  for (int index = 0; index < stacks(); ++index) turn[upwards_[index]] = index;
  for (Container container = 0; container < containers(); ++container) {
    const Gist& it = gist(container);
    if (it.locked && it.destination > 0) locked_[std::max<int>(it.origin, 0)].push_back(container);
  }
  for (std::vector<Container>& some : locked_)
    std::ranges::stable_sort(some, {}, [&](Container container) {
      return std::pair(turn[box(container).slot.stack], box(container).slot.tier);
    });
}

void Instance::index_footings() {
  steps_.resize(stacks());
  std::optional<PositionIndex> positions;
  for (int index = 0; index < stacks(); ++index) {
    const Stack& it = stack(index);
    if (!it.footing) continue;
    if (!positions && has_positions_) positions.emplace(voyage_.vessel);
    const auto over = positions && it.halves == 1
                          ? positions->find(position_of(it, it.tiers, Half::fore))
                          : std::nullopt;
    if (!over || over->slot.tier > 0 ||
        std::ranges::find_first_of(above_[index], below_[over->slot.stack]) == above_[index].end())
      throw InputError(
          fmt::format("vessel stack {}: a footing has one half, and another stack in the next tier "
                      "up, on one of its covers",
                      index + 1));
    steps_[index].over = over->slot.stack;
    steps_[over->slot.stack].footings.at(over->half == Half::aft ? 1 : 0) = index;
  }
}

void Instance::index_zones() {
  std::map<std::string_view, std::size_t> numbers{{"", 0}};
  for (Gist& it : gists_) {
    if (it.zone == 0) continue;
    const Box& zoned = box(it.container);
    it.zone =
        static_cast<std::uint8_t>(numbers.try_emplace(zoned.zone, numbers.size()).first->second);
    if (it.zone > limits::zones)
      throw InputError(fmt::format("container {}: {}", quote(zoned.id),
                                   past_limit("its zone", limits::zones, "zones")));
  }
  for (const Stack& it : voyage_.vessel.stacks) {
    std::bitset<64> offer;
    offer.set(0).set(bit_for(20), it.takes_20).set(bit_for(40), it.takes_40);
    for (const std::string& zone : it.zones) {
      if (const auto found = numbers.find(zone); found != numbers.end()) offer.set(found->second);
    }
    offers_.push_back(offer.to_ullong());
  }
  if (std::ranges::none_of(voyage_.vessel.stacks,
                           [](const Stack& it) { return it.reserved_for.has_value(); }))
    return;
  for (const Stack& it : voyage_.vessel.stacks)
    reserved_.push_back(it.reserved_for ? std::uint64_t{1} << *it.reserved_for : ~std::uint64_t{0});
}

void Instance::index_covers() {
  std::map<int, Cover> numbered;
  const auto add_once = [](std::vector<int>& list, int index) {
    if (list.empty() || list.back() != index) list.push_back(index);
  };
  for (int index = 0; index < stacks(); ++index) {
    for (const int number : stack(index).on) add_once(numbered[number].deck, index);
    for (const int number : stack(index).under) add_once(numbered[number].hold, index);
  }
  below_.resize(stacks());
  above_.resize(stacks());
  for (auto& [number, cover] : numbered) {
    if (cover.deck.empty() || cover.hold.empty()) continue;
    for (const int index : cover.deck) below_[index].push_back(covers());
    for (const int index : cover.hold) above_[index].push_back(covers());
    covers_.push_back(std::move(cover));
  }
}

void Instance::order_stacks() {
  std::vector<std::size_t> holds_done(covers());
  std::vector<std::size_t> covers_done(stacks());
  for (int index = 0; index < stacks(); ++index) {
    if (below_[index].empty()) upwards_.push_back(index);
  }
  for (std::size_t next = 0; next < upwards_.size(); ++next) {
    for (const int cover : above_[upwards_[next]]) {
      if (++holds_done[cover] < hold(cover).size()) continue;
      for (const int index : deck(cover)) {
        if (++covers_done[index] == below_[index].size()) upwards_.push_back(index);
      }
    }
  }
  for (int index = 0; index < stacks(); ++index) {
    if (covers_done[index] == below_[index].size() || above_[index].empty()) continue;
    throw InputError(fmt::format(
        R"(vessel stack {}: its hatch covers form a loop, so it could never be emptied; mend "on" and "under")",
        index + 1));
  }
}

}  // namespace restow::vessel
