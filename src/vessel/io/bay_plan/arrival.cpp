#include "vessel/io/bay_plan/arrival.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include <set>
#include <utility>
#include "restow/error.hpp"
#include "shared/io/load_list/entries.hpp"
#include "shared/model/id_index.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/bay_plan/position_list.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/trade/doubts.hpp"
#include "vessel/io/trade/zones.hpp"
#include "vessel/io/units.hpp"
#include "vessel/model/load.hpp"
#include "vessel/model/neighbours.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

std::set<std::string, std::less<>> repeated_ids(const std::vector<Stowed>& cargo) {
  std::vector<std::string_view> ids;
  for (const Stowed& stowed : cargo) {
    if (!stowed.particulars.id.empty()) ids.emplace_back(stowed.particulars.id);
  }
  const auto count = static_cast<int>(ids.size());
  const IdIndex index([&](Container container) { return ids[container]; }, count);
  std::set<std::string, std::less<>> repeated;
  for (const auto& [first, second] : index.clashes()) repeated.emplace(index.given_id(second));
  return repeated;
}

class Arrival {
 public:
  Arrival(const Vessel& vessel, const std::vector<std::string>& route, const ReadOptions& options)
      : options_(options),
        vessel_(vessel),
        route_(route),
        index_(vessel),
        heights_(vessel.stacks.size()) {
    for (int port = 0; port < std::ssize(route); ++port)
      ports_.emplace(port_key(route[port]), port);
  }

  std::vector<Box> read(std::vector<Stowed> cargo) {
    // The order in the file must make no difference.
    std::vector<std::pair<Position, Stowed*>> sorted;
    sorted.reserve(cargo.size());
    for (Stowed& stowed : cargo) sorted.emplace_back(stowed.position, &stowed);
    std::ranges::sort(sorted);
    std::vector<Box> boxes;
    std::vector<std::pair<int, int>> upwards;  // tiers and boxes
    boxes.reserve(cargo.size());
    upwards.reserve(cargo.size());
    const std::set<std::string, std::less<>> repeated = repeated_ids(cargo);
    for (const auto& [position, stowed] : sorted) {
      upwards.emplace_back(position.tier, boxes.size());
      boxes.push_back(describe(*stowed, repeated.contains(stowed->particulars.id)));
      boxes.back().baplie = std::move(stowed->segments);
    }
    std::ranges::sort(upwards);
    for (const auto& [tier, index] : upwards) place(boxes[index], sorted[index].first);
    faults_.throw_if_any();
    for (std::size_t index = 0; index < boxes.size(); ++index)
      trust_the_stow(boxes[index], *sorted[index].second);
    account_for_strangers();

    untyped_.warn(
        options_,
        "no ISO type that restow knows; taking the length from the bay, and the standard height");
    odd_length_.warn(
        options_,
        "its length is not that of its slot; it fills the slot, and is pinned to its stack");
    half_height_.warn(options_,
                      "a half-height container in the odd tier below; the two tiers count as one "
                      "slot, pinned to its stack");
    weightless_.warn(options_,
                     "no weight, or less than any container's; limits and balance may be wrong");
    too_high_.warn(options_,
                   "above the top of the vessel's stack; it may stay, but nothing is put there");
    optional_.warn(options_, "a choice of ports; taking the last of them on the route");
    special_.warn(options_, "dangerous or out of gauge, so pinned to its stack");
    warn_of_reefers();
    return boxes;
  }

 private:
  void warn_of_reefers() const {
    const int count = plugged_.count() + unplugged_.count();
    if (count == 0) return;
    std::string verdict =
        fmt::format("taken as running where there is a plug, as for {}", grouped(plugged_.count()));
    if (plugged_.count() == 0) verdict = "none stands at a plug, so taken as off";
    if (unplugged_.count() == 0) verdict = "taken as running";
    options_.warn(fmt::format("{}: {} with no temperature, and no word of being off; {}",
                              (plugged_.count() > 0 ? plugged_ : unplugged_).text(),
                              counted(count, "full reefer"), verdict));
  }

  void account_for_strangers() {
    for (const auto& [port, positions] : strangers_) {
      if (port.empty()) {
        faults_.add("{}: no port of discharge is given", positions.text());
      } else if (options_.beyond_route) {
        positions.warn(options_, fmt::format("bound for {}, so it stays aboard beyond the route",
                                             quote(port)));
      } else {
        faults_.add(
            "{}: the route has no port {}; add it to --route, which is {}, or give --beyond-route "
            "to keep such cargo aboard",
            positions.text(), quote(port), printable(fmt::format("{}", fmt::join(route_, ","))));
      }
    }
    faults_.throw_if_any();
  }

  int destination_of(const Stowed& stowed) {
    const Particulars& it = stowed.particulars;
    int call = -1;
    for (const std::string& name :
         it.options.empty() ? std::span(&it.destination, 1) : std::span(it.options)) {
      if (const auto port = ports_.find(port_key(name)); port != ports_.end())
        call = std::max(call, port->second);
    }
    if (call >= 0 && !it.options.empty()) optional_.add(stowed.position);
    if (call >= 0) return call;
    strangers_[it.options.empty() ? it.destination : it.options.back()].add(stowed.position);
    return static_cast<int>(route_.size()) - 1;
  }

  Box describe(const Stowed& stowed, bool repeated) {
    const auto& [position, particulars, segments] = stowed;
    const int feet = position.bay % 2 == 0 ? 40 : 20;
    const std::optional<ContainerType>& type = particulars.type;
    Box box = box_of(particulars, type.value_or(ContainerType{feet}));
    box.origin = aboard;
    box.destination = destination_of(stowed);
    if (!type) untyped_.add(position);
    if (box.weight < lightest_container) weightless_.add(position);
    if (particulars.dangerous() || particulars.out_of_gauge) special_.add(position);
    const bool odd = type && type->feet != feet && (type->feet != 45 || feet != 40);
    if (odd && type->feet >= 2 * feet) {
      faults_.add("position {}: {} is {} ft long, but its bay is odd", position.code(),
                  quote(box.id), type->feet);
    } else if (odd) {
      odd_length_.add(position);
    }
    const bool halved =
        type && type->is_half_height() && segments.find(a_tier_lower) != std::string::npos;
    if (halved) {
      half_height_.add(position);
      const bool alone =
          segments.starts_with(a_tier_lower) && segments.find(next_in_bundle) == std::string::npos;
      box.height += alone ? 0 : type->height;
    }
    box.length = feet;
    box.pinned = particulars.dangerous() || particulars.out_of_gauge || odd || halved;
    if (box.pinned) box.zone.clear();

    if (repeated && load_list::is_container_number(box.id) && !particulars.out_of_gauge)
      faults_.add("position {}: {} is in another position too", position.code(), quote(box.id));
    if (box.id.empty() || repeated) box.id = fmt::format("{}@{}", box.id, position.code());
    doubts_.note(particulars, box.id);
    return box;
  }

  /// Where the file says one thing and the ship shows another, the ship is right: what arrives with
  /// something on it or beside it can have that again, and a reefer without a plug is not running.
  void trust_the_stow(Box& box, const Stowed& stowed) {
    const Particulars& said = stowed.particulars;
    const auto [stack, tier] = box.place;
    for (const int column : columns_of(box.half))
      box.stackable |= heights_[stack].at(column) > tier + 1;
    if (box.overhang.any() && neighbours_.empty()) neighbours_ = neighbours_of(vessel_);
    for (const Neighbour& it :
         box.overhang.any() ? std::span(neighbours_[stack]) : std::span<Neighbour>()) {
      if (std::ranges::count(columns_of(box.half), it.own_column) > 0 &&
          (it.stack != stack || box.length == 20) && tier + it.rise >= 0 &&
          tier + it.rise < heights_[it.stack].at(it.column))
        box.overhang.on(it.side) = std::min(box.overhang.on(it.side), it.gap);
    }
    if (said.may_run()) {
      box.reefer = vessel_.stacks[stack].plugs_in(tier, box.half) > 0;
      (box.reefer ? plugged_ : unplugged_).add(stowed.position);
    }
    if (const Handling& orders = said.handling;
        is_on_deck(vessel_.stacks[stack]) ? orders.under_deck : orders.on_deck) {
      doubts_.note_unapplied(orders.on_deck ? "on deck, for what arrives in a hold"
                                            : "under deck, for what arrives on deck");
      if (!box.pinned) box.zone = zone_of({}, said.type.value_or(ContainerType{}));
    }
  }

  /// Lower tiers come first.
  void place(Box& box, const Position& position) {
    const auto found = index_.find(position);
    int gap = 0;
    if (found) {
      box.place = found->slot;
      box.half = found->half;
      for (const int column : columns_of(box.half)) {
        const int next = std::exchange(heights_[box.place.stack].at(column), box.place.tier + 1);
        if (next != box.place.tier) gap = box.place.tier - next;
      }
    }
    const bool too_high = found && box.place.tier >= vessel_.stacks[box.place.stack].tiers;
    if (!found || (too_high && gap > 0)) {
      faults_.add("position {}: the vessel has no slot {} for {}; is the bay plan for this vessel?",
                  position.code(), position.text(), quote(box.id));
    } else if (gap != 0) {
      faults_.add("position {}: {} {}", position.code(), quote(box.id),
                  gap < 0 ? "shares its slot with another container" : "stands over an empty slot");
    } else if (too_high) {
      too_high_.add(position);
    }
  }

  const ReadOptions& options_;
  const Vessel& vessel_;
  const std::vector<std::string>& route_;
  PositionIndex index_;
  std::map<std::string, int> ports_;         // the first call at each
  std::vector<std::array<int, 2>> heights_;  // by stack and column
  Faults faults_;
  std::map<std::string, PositionList> strangers_;  // by the port that the route lacks
  PositionList untyped_;
  PositionList odd_length_;
  PositionList weightless_;
  PositionList too_high_;
  PositionList special_;
  PositionList half_height_;
  PositionList optional_;
  PositionList plugged_;
  PositionList unplugged_;
  Doubts doubts_;
  std::vector<std::vector<Neighbour>> neighbours_;  // once they are needed
};

}  // namespace

std::vector<Box> boxes_aboard(BayPlan plan, const Vessel& vessel,
                              const std::vector<std::string>& route, const ReadOptions& options) {
  if (!is_labelled(vessel)) throw InputError(std::string(needs_positions));
  if (!plan.next_port.empty() && port_key(plan.next_port) != port_key(route.front()))
    options.warn(fmt::format("its next port is {}, but it is taken as the arrival in {}",
                             quote(plan.next_port), quote(route.front())));
  return Arrival(vessel, route, options).read(std::move(plan.cargo));
}

}  // namespace restow::vessel
