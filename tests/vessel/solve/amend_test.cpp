#include <fmt/core.h>

#include <map>

#include "restow/vessel/changes.hpp"
#include "restow/vessel/generate.hpp"
#include "shared/model/actions.hpp"
#include "vessel/io/amend/orders.hpp"
#include "vessel/optimize/amend/earlier.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

/// By container id: each port's name and the slot where it is put aboard.
std::map<std::string, std::string> stows_by_name(const vessel::Instance& instance, const Plan& plan,
                                                 const std::vector<std::string>& ports) {
  std::map<std::string, std::string> stows;
  for (int port = 0; port < instance.ports(); ++port) {
    const std::string& name = instance.voyage().port_names[port];
    for (std::size_t index = 0;
         index < plan.ports[port].size() && std::ranges::count(ports, name) > 0; ++index) {
      const auto& [action, container, from, to] = plan.ports[port][index];
      std::string& text = stows[instance.box(container).id];
      if (puts_aboard(action))
        text += fmt::format("{} {} {} {};", name, to.stack, to.tier,
                            static_cast<int>(plan.half(port, index)));
    }
  }
  return stows;
}

struct Solved {
  Solved(std::uint64_t seed, int yard_tiers)
      : instance([&] {
          vessel::Voyage made =
              vessel::generate(
                  feeder().voyage().vessel,
                  {.ports = 4, .fullness = 0.6, .yard_tiers = yard_tiers, .seed = seed})
                  .voyage();
          made.port_names = {"A", "B", "C", "D"};
          made.balance.clear();
          return made;
        }()),
        plan(solve(instance, {.iterations = 100}).plan) {}

  /// Plans again, and returns the changed slots once they have been counted afresh.
  [[nodiscard]] std::int64_t changes_for(const vessel::Instance& now,
                                         FileFormat format = FileFormat::json) const {
    const Result result =
        solve(now, {.iterations = 100,
                    .earlier = parse_earlier_plan(now, format_plan(instance, plan, format))});
    CHECK(!check(now, result.plan));
    CHECK(result.complete());
    CHECK(result.warnings.empty());
    const std::vector<std::string>& ports = now.voyage().port_names;
    const auto after = stows_by_name(now, result.plan, ports);
    CHECK(result.changed_slots ==
          std::ranges::count_if(stows_by_name(instance, plan, ports), [&](const auto& it) {
            return after.contains(it.first) && after.at(it.first) != it.second;
          }));
    return result.changed_slots.value();
  }

  vessel::Instance instance;
  Plan plan;
};

TEST_CASE("a changed slot clashes only if the yard cannot give its container in time") {
  // One yard stack gives a, b and c in turn. The first two go on one stack of the ship.
  const vessel::Instance instance(
      vessel::Voyage{.ports = 2,
                     .vessel = {.stacks = {{.tiers = 3}, {.tiers = 3}}},

                     .containers = {{.id = "a", .destination = 1, .place = {0, 2}},
                                    {.id = "b", .destination = 1, .place = {0, 1}},
                                    {.id = "c", .destination = 1, .place = {0, 0}}},
                     .yards = {{.stacks = 1, .tiers = 3}}});
  const Plan plan{.ports = {{{Action::load, 0, {0, 2}, {0, 0}},
                             {Action::load, 1, {0, 1}, {0, 1}},
                             {Action::load, 2, {0, 0}, {1, 0}}},
                            {}}};
  const vessel::Earlier earlier(instance, plan, 0.1);
  const auto ride = [&](Container it) { return vessel::Ride::of(instance, it, 0, 1); };
  const vessel::Rides on_top{ride(0), ride(1), ride(2)};
  const vessel::Rides below{ride(2), ride(0), ride(1)};
  CHECK(!earlier.timetable.clashes(0, on_top, on_top.back()));
  CHECK(earlier.timetable.clashes(0, below, below.front()));
}

TEST_CASE("a plan is mended for each kind of change with few changed slots and a true count") {
  for (int seed = 0; seed < trials(2); ++seed) {
    CAPTURE(seed);
    const Solved old(seed, 0);
    const auto changes_after = [&](const std::function<void(vessel::Voyage&)>& change,
                                   const vessel::Orders& orders = {}) {
      vessel::Voyage voyage = old.instance.voyage();
      change(voyage);
      return old.changes_for(with_orders(voyage, orders),
                             seed == 0 ? FileFormat::json : FileFormat::csv);
    };
    const auto nothing = [](vessel::Voyage& /*voyage*/) {};
    const Container first = old.plan.ports[0][20].container;  // it has others on it
    CHECK(changes_after(nothing) == 0);
    CHECK(changes_after([&](auto& it) { it.containers.erase(it.containers.begin() + first); }) <=
          5);
    CHECK(changes_after([&](auto& it) {
            it.containers.push_back({.id = "new", .destination = 2, .weight = 9000});
          }) <= 2);
    CHECK(changes_after([&](auto& it) { it.containers[first].weight = 48'000; }) <= 8);
    CHECK(changes_after([&](auto& it) {
            it.containers[first].length = 60 - it.containers[first].length;
          }) <= 10);
    CHECK(changes_after([&](auto& it) {
            it.containers[first].destination = it.containers[first].destination % 3 + 1;
          }) <= 10);
    CHECK(changes_after(nothing, {.closed_plugs = {"06-01-82"}}) <= 10);
    CHECK(changes_after(nothing, {.closed = {"18"}}) <= 220);
    CHECK(changes_after(nothing, {.reserved = {{"14-deck", "D"}}}) <= 150);
    CHECK(changes_after([](vessel::Voyage& it) {
            it.port_names = {"A", "X", "B", "C", "D"};
            it.yards.resize(it.ports++);
            for (vessel::Box& each : it.containers) {
              each.origin += each.origin > 0 ? 1 : 0;
              ++each.destination;
            }
          }) == 0);
    CHECK(changes_after([](vessel::Voyage& it) {
            it.port_names = {"A", "B", "D"};
            it.yards.resize(--it.ports - 1);
            std::erase_if(it.containers, [](const vessel::Box& each) { return each.origin == 2; });
            for (vessel::Box& each : it.containers)
              each.destination = std::min(each.destination, 2);
          }) == 0);
  }
}

TEST_CASE("the next call keeps the plan with the departure as its arrival") {
  const Solved old(3, 4);
  vessel::Voyage next = old.instance.voyage();
  next.port_names = {"B", "C", "D"};
  next.yards.erase(next.yards.begin());
  --next.ports;
  for (vessel::Box& it : next.containers) {
    --it.origin;
    --it.destination;
  }
  for (std::size_t index = 0; index < old.plan.ports[0].size(); ++index) {
    const Move& move = old.plan.ports[0][index];
    if (move.action != Action::load) continue;
    next.containers[move.container].place = move.to;
    next.containers[move.container].half = old.plan.half(0, index);
  }
  CHECK(old.changes_for(vessel::Instance(next)) <= 10 * old.plan.ports.size());
}

TEST_CASE("a locked port keeps every slot even when changes are free") {
  const Solved old(4, 0);
  const vessel::Instance locked = with_ports_locked(old.instance, old.plan, 0);
  const Result result = solve(
      locked, {.control = {.seed = 1}, .iterations = 100, .earlier = old.plan, .change_cost = 0});
  CHECK(result.complete());
  for (const vessel::SlotChange& change : changed_slots(locked, old.plan, result.plan))
    CHECK(locked.box(change.container).origin > 0);
}

TEST_CASE("an order that cannot hold is refused with both sides") {
  vessel::Voyage voyage{.ports = 3,
                        .port_names = {"A", "B", "C"},
                        .vessel = feeder().voyage().vessel,
                        .yards = {{}, {}}};
  voyage.containers = {{.id = "dry", .destination = 1},
                       {.id = "cold", .destination = 2, .reefer = true},
                       {.id = "short", .destination = 2, .length = 20}};
  const auto refusal_of = [&](const vessel::Orders& orders) {
    return refusal([&] { static_cast<void>(with_orders(voyage, orders)); });
  };
  CHECK(refusal_of({.locks = {{"dry", "06-01-82"}, {"short", "05-01-82"}}}) ==
        Has(R"("short" cannot be locked to 05-01-82: "dry" is locked there)"));
  CHECK(refusal_of({.locks = {{"dry", "06-01-82"}, {"short", "0050184"}}}) ==
        Has(R"(over "dry", which is locked too, a 20 ft may not)"));
  CHECK(refusal_of({.locks = {{"dry", "06-01-84"}}, .closed = {"05"}}) ==
        Has(R"("05" is to be closed, but "dry" is locked to 06-01-84)"));
  CHECK(refusal_of({.locks = {{"cold", "06-01-82"}}, .closed_plugs = {"06-deck"}}) ==
        Has("it is a reefer, and that cell has no plug"));
  CHECK(refusal_of({.locks = {{"dry", "06-01-82"}}, .reserved = {{"6", "c"}}}) ==
        Has("is reserved for port 3 (C)"));
  CHECK(refusal_of({.reserved = {{"6", "C"}, {"06-01", "2"}}}) ==
        Has("but is reserved for port 3 (C)"));
  CHECK(refusal_of({.locks = {{"dry", "05-01-82"}}}) == Has("needs an even bay"));
  CHECK(refusal_of({.locks = {{"wet", "06-01-82"}}}) == Has("no such container"));
  CHECK(refusal_of({.closed = {"98"}}) == Has(R"(no slot in "98")"));
  CHECK(refusal_of({.closed = {"fore"}}) == Has("is no area"));

  const vessel::Instance instance = with_orders(voyage, {.closed = {"06-01-86", "10-hold"}});
  for (const vessel::Stack& stack : instance.voyage().vessel.stacks) {
    if (stack.bay == 6 && stack.row == 1 && stack.counts_as_deck()) CHECK(stack.tiers == 2);
    CHECK((stack.tiers == 0) == (stack.bay == 10 && !stack.counts_as_deck()));
  }
}

}  // namespace
}  // namespace restow::test
