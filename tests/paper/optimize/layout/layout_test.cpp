// Every search keeps its costs up to date move by move. These tests recount them from scratch.

#include "paper/optimize/layout/layout_state.hpp"
#include "restow/construct.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

std::vector<int> sorted(const detail::IndexSet& set) {
  std::vector<int> members(set.members().begin(), set.members().end());
  std::ranges::sort(members);
  return members;
}

bool same_accounts(const LayoutState& kept, const LayoutState& recounted, int ports) {
  bool same = kept.lifts() == recounted.lifts() &&
              sorted(kept.lacking()) == sorted(recounted.lacking()) &&
              sorted(kept.stack_exchanges()) == sorted(recounted.stack_exchanges());
  for_each_segment(ports, [&](int from, int to) {
    same = same && kept.shortfall(from, to) == recounted.shortfall(from, to);
  });
  return same;
}

TEST_CASE("the layout of a plan is feasible and has its lifts") {
  for_all_instances(500, smallest, modest, [](const Instance& instance) {
    const ShipSpace space(instance);
    const Plan plan = single_pass(instance, Hr1Rule{});
    const LayoutState state(space, layout_of(space, plan));
    return state.lacking().empty() && state.lifts() == count_relocations(plan).ship;
  });
}

TEST_CASE("each exchange changes a layout's accounts as a recount does") {
  for_all_instances(60, {3, 1, 2, 1, 1}, modest, [](const Instance& instance) {
    const ShipSpace space(instance);
    LayoutState state(space, layout_of(space, single_pass(instance, Hr1Rule{})));
    Random random(1);
    for (int move = 0; move < 60 && !state.stack_exchanges().empty(); ++move) {
      const Exchange exchange(state.stack_exchanges().draw(random));
      const bool splits_can =
          exchange.joins() || std::ranges::count(state.split_cuts().members(), exchange.code()) > 0;
      if (move % 4 == 0 && !exchange.only_lifts() && splits_can) {
        state.change_split(exchange);
      } else {
        state.change_stack(exchange);
      }
      if (!same_accounts(state, LayoutState(space, state.layout()), instance.ports())) return false;
    }
    return true;
  });
}

}  // namespace
}  // namespace restow::test
