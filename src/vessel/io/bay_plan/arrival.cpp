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
#include "vessel/io/units.hpp"
#include "vessel/model/load.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

/// The positions that share an oddity.
class Cases {
 public:
  void add(const Position& position) {
    if (count_++ == 0) first_ = position;
  }
  explicit operator bool() const { return count_ > 0; }
  [[nodiscard]] std::string text() const {
    return fmt::format("position {}{}", first_.code(),
                       count_ > 1 ? " and " + counted(count_ - 1, "other") : "");
  }

 private:
  Position first_;
  int count_ = 0;
};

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
  Arrival(const Vessel& vessel, const std::vector<std::string>& route)
      : vessel_(vessel), route_(route), index_(vessel), heights_(vessel.stacks.size()) {
    for (int port = 0; port < std::ssize(route); ++port)
      ports_.emplace(port_key(route[port]), port);
  }

  std::vector<Box> read(std::vector<Stowed> cargo, const ReadOptions& options) {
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
    let_bear(boxes);
    for (const auto& [port, cases] : strangers_) {
      if (port.empty()) faults_.add("{}: no port of discharge is given", cases.text());
      if (!port.empty())
        faults_.add("{}: the route has no port {}; add it to --route, which is {}", cases.text(),
                    quote(port), printable(fmt::format("{}", fmt::join(route_, ","))));
    }
    faults_.throw_if_any();

    const auto warn = [&](const Cases& cases, std::string_view what) {
      if (cases) options.warn(fmt::format("{}: {}", cases.text(), what));
    };
    warn(untyped_,
         "no ISO type that restow knows; taking the length from the bay, and the standard height");
    warn(odd_length_,
         "its length is not that of its slot; it fills the slot, and is pinned to its stack");
    warn(weightless_, "no weight, or less than any container's; limits and balance may be wrong");
    warn(too_high_, "above the top of the vessel's stack; it may stay, but nothing is put there");
    warn(special_,
         "dangerous or out of gauge, so pinned to its stack; segregation and overhang are not "
         "checked");
    return boxes;
  }

 private:
  Box describe(const Stowed& stowed, bool repeated) {
    const auto& [position, particulars, segments] = stowed;
    const int feet = position.bay % 2 == 0 ? 40 : 20;
    const auto type = ContainerType::from_text(particulars.type);
    Box box = box_of(particulars, type.value_or(ContainerType{feet}));
    box.origin = aboard;
    if (!type) untyped_.add(position);
    if (box.weight < lightest_container) weightless_.add(position);
    if (particulars.dangerous || particulars.out_of_gauge) special_.add(position);
    const bool odd = type && type->feet != feet && (type->feet != 45 || feet != 40);
    if (odd && box.length > feet) {
      faults_.add("position {}: {} is {} ft long, but its bay is odd", position.code(),
                  quote(box.id), type->feet);
    } else if (odd) {
      odd_length_.add(position);
    }
    box.length = feet;
    box.pinned = particulars.dangerous || particulars.out_of_gauge || odd;
    if (box.pinned) box.zone.clear();

    if (repeated && load_list::is_container_number(box.id) && !particulars.out_of_gauge)
      faults_.add("position {}: {} is in another position too", position.code(), quote(box.id));
    if (box.id.empty() || repeated) box.id = fmt::format("{}@{}", box.id, position.code());

    if (const auto port = ports_.find(port_key(particulars.destination)); port != ports_.end()) {
      box.destination = port->second;
    } else {
      strangers_[particulars.destination].add(position);
    }
    return box;
  }

  /// Out-of-gauge cargo that arrives with something on it is not too high to bear that again.
  void let_bear(std::vector<Box>& boxes) const {
    for (Box& box : boxes) {
      for (const int column : columns_of(box.half))
        box.stackable |=
            box.place.given() && heights_[box.place.stack].at(column) > box.place.tier + 1;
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

  const Vessel& vessel_;
  const std::vector<std::string>& route_;
  PositionIndex index_;
  std::map<std::string, int> ports_;         // the first call at each
  std::vector<std::array<int, 2>> heights_;  // by stack and column
  Faults faults_;
  std::map<std::string, Cases> strangers_;  // by the port that the route lacks
  Cases untyped_;
  Cases odd_length_;
  Cases weightless_;
  Cases too_high_;
  Cases special_;
};

}  // namespace

std::vector<Box> boxes_aboard(BayPlan plan, const Vessel& vessel,
                              const std::vector<std::string>& route, const ReadOptions& options) {
  if (!is_labelled(vessel)) throw InputError(std::string(needs_positions));
  if (!plan.next_port.empty() && port_key(plan.next_port) != port_key(route.front()))
    options.warn(fmt::format("its next port is {}, but it is taken as the arrival in {}",
                             quote(plan.next_port), quote(route.front())));
  return Arrival(vessel, route).read(std::move(plan.cargo), options);
}

}  // namespace restow::vessel
