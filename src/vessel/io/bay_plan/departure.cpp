#include "vessel/io/bay_plan/departure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>
#include <set>

#include "restow/error.hpp"
#include "restow/vessel/check.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/model/actions.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

/// By container; nothing for one that is not aboard.
std::vector<std::optional<Position>> positions_after(const Instance& instance, const Plan& plan,
                                                     int last_port) {
  std::vector<std::optional<Position>> positions(instance.containers());
  for (const Container container : instance.cargo(aboard)) {
    const Box& box = instance.box(container);
    positions[container] = position_of(instance.stack(box.place.stack), box.place.tier, box.half);
  }
  for (int port = 0; port <= last_port; ++port) {
    for (std::size_t index = 0; index < plan.ports[port].size(); ++index) {
      const auto& [action, container, from, to] = plan.ports[port][index];
      const bool stows = puts_aboard(action);
      positions[container] = stows ? std::optional(position_of(instance.stack(to.stack), to.tier,
                                                               plan.half(port, index)))
                                   : std::nullopt;
    }
  }
  return positions;
}

/// Empty where the model does not know it.
std::string name_of(const Instance& instance, int call) {
  const Voyage& voyage = instance.voyage();
  if (call == aboard || call >= instance.ports() - (voyage.open_ended ? 1 : 0)) return "";
  return voyage.port_names.empty() ? std::to_string(call + 1) : voyage.port_names[call];
}

Stowed stowed_at(const Position& position, const Instance& instance, Container container) {
  const Box& box = instance.box(container);
  std::string segments =
      completed_segments(box, name_of(instance, box.origin), name_of(instance, box.destination));
  Particulars particulars = particulars_in(segments_in(segments));
  return {position, std::move(particulars), std::move(segments)};
}

/// Those at the foot of a stack that has an empty slot of another stack just under it.
std::vector<std::string> over_empty_slots(const Vessel& vessel, const std::vector<Stowed>& cargo) {
  const auto cells_of = [](const Position& at, int rise) {
    const int reach = 1 - at.bay % 2;
    return std::array{Position{at.bay - reach, at.row, at.tier + rise},
                      Position{at.bay + reach, at.row, at.tier + rise}};
  };
  std::set<Position> taken;
  for (const Stowed& stowed : cargo) {
    for (const Position& cell : cells_of(stowed.position, 0)) taken.insert(cell);
  }
  const PositionIndex index(vessel);
  const auto is_empty_slot = [&](const Position& cell) {
    const auto found = index.find(cell);
    return found && found->slot.tier < vessel.stacks[found->slot.stack].tiers &&
           !taken.contains(cell);
  };
  std::vector<std::string> found;
  for (const Stowed& stowed : cargo) {
    if (std::ranges::any_of(cells_of(stowed.position, -2), is_empty_slot))
      found.push_back(stowed.position.text());
  }
  return found;
}

}  // namespace

Departure departure_from(const Instance& instance, const Plan& plan, int port) {
  const Voyage& voyage = instance.voyage();
  if (port < 0 || port >= instance.ports())
    throw InputError(
        fmt::format("there is no port {}; the voyage has {}", port + 1, instance.ports()));
  if (voyage.open_ended && port == instance.legs())
    throw InputError(fmt::format(
        "port {} stands for all that lie beyond the route, and has no bay plan", port + 1));
  if (!instance.has_positions()) throw InputError(std::string(needs_positions));
  const Outcome outcome = assess(instance, plan, Reasons::skipped);

  Departure departure{
      {voyage.vessel.name, voyage.baplie, name_of(instance, port), name_of(instance, port + 1)},
      {}};
  std::vector<Stowed>& cargo = departure.bay_plan.cargo;
  std::vector<std::string> unset;
  std::vector<std::string> unclassed;
  std::set<std::string> uncoded;
  const auto positions = positions_after(instance, plan, port);
  for (Container container = 0; container < instance.containers(); ++container) {
    if (!positions[container]) continue;
    const Box& box = instance.box(container);
    const Particulars& it =
        cargo.emplace_back(stowed_at(*positions[container], instance, container)).particulars;
    if (box.reefer && it.temperature.empty()) unset.push_back(box.id);
    if (std::ranges::any_of(it.substances,
                            [](const Substance& each) { return each.classes.empty(); }))
      unclassed.push_back(box.id);
    if (it.options.empty() && !is_port_code(it.destination)) uncoded.insert(it.destination);
  }
  std::ranges::sort(cargo, {}, &Stowed::position);

  std::vector<std::string> left;
  for (const LeftAshore& ashore : outcome.left_ashore) {
    if (ashore.port == port) left.push_back(instance.box(ashore.container).id);
  }
  const auto warn = [&](const std::vector<std::string>& cases, std::string_view noun,
                        std::string_view what) {
    if (!cases.empty())
      departure.warnings.push_back(
          fmt::format("{} {}: {}", counted(std::ssize(cases), noun), what, csv::sample_of(cases)));
  };
  warn(left, "container", "left ashore in this port");
  std::vector<std::string> stranded;
  for (const LeftAshore& ashore : outcome.stranded) {
    if (ashore.port == port) stranded.push_back(instance.box(ashore.container).id);
  }
  warn(stranded, "container", "of those taken off the ship though bound further on");
  warn(over_empty_slots(voyage.vessel, cargo), "container",
       "over an empty 20 ft slot, where the hull steps; see that the ship has a support there");
  warn(unclassed, "dangerous container", "with no class, so with a remark and no DGS");
  warn(unset, "reefer", "with no temperature to give");
  warn({uncoded.begin(), uncoded.end()}, "port",
       "with a name that is no UN/LOCODE, which terminals expect");
  constexpr std::size_t most_reasons = 5;  // `check` has them all
  const std::vector<std::string> reasons = why_unseaworthy(instance, outcome, port);
  for (const std::string& why : reasons | std::views::take(most_reasons))
    departure.warnings.push_back("the ship is not seaworthy as it leaves: " + why);
  if (std::ranges::count(outcome.unbalanced_legs, port) > 0)
    departure.warnings.emplace_back("the ship leaves outside its balance windows");
  return departure;
}

StowageOrders orders_for(const Instance& instance, const Plan& plan, int port) {
  const auto before = positions_after(instance, plan, port - 1);
  const auto after = positions_after(instance, plan, port);
  StowageOrders orders;
  for (const Move& move : plan.ports[port]) {
    const Container container = move.container;
    if (move.action == Action::load) {
      orders.loads.push_back(stowed_at(*after[container], instance, container));
    } else if (move.action == Action::lift && after[container]) {
      orders.restows.emplace_back(stowed_at(*before[container], instance, container),
                                  *after[container]);
    } else if (move.action == Action::lift || move.action == Action::discharge) {
      orders.discharges.push_back(stowed_at(*before[container], instance, container));
    }
  }
  return orders;
}

}  // namespace restow::vessel
