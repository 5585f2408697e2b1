#include "restow/detail/recorder.hpp"

#include <array>
#include <numeric>
#include <utility>

#include "paper/construct/plan_builder.hpp"

namespace restow::detail {
namespace {

/// `lifted` with the farthest destination first, and otherwise in the order given.
std::vector<Container> in_reload_order(const Instance& instance,
                                       const std::vector<Container>& lifted) {
  std::array<int, limits::ports> next{};
  for (const Container container : lifted) ++next[instance.destination(container)];
  int placed = 0;
  for (int port = instance.legs(); port >= 0; --port) placed += std::exchange(next[port], placed);
  std::vector<Container> ordered(lifted.size());
  for (const Container container : lifted) {
    ordered[next[instance.destination(container)]++] = container;
  }
  return ordered;
}

/// `choice` points at the ship stack of each container in turn.
void load_yard(PlanBuilder& builder, const YardOrder::Sequence& sequence, const int* choice) {
  const Yard& yard = builder.instance().yard(builder.port());
  const Container first = builder.instance().first_container(builder.port());
  if (yard.loose()) {
    for (const YardOrder::Burst burst : sequence.bursts)
      builder.stow_from_quay(first + burst.top, *choice++);
    return;
  }
  // The stack of a container is the number of stacks that end at or below it.
  std::vector<int> stacks(yard.cargo.destinations.size() + 1);
  std::vector<int> bottoms{0};
  for (const int size : yard.cargo.stack_sizes)
    ++stacks[bottoms.emplace_back(bottoms.back() + size)];
  std::partial_sum(stacks.begin(), stacks.end(), stacks.begin());
  for (const auto [top, size] : sequence.bursts) {
    const int stack = stacks[top];
    const int bottom = bottoms[stack];
    for (int index = top; index > top - size; --index)
      builder.load(first + index, {stack, index - bottom}, *choice++);
  }
}

}  // namespace

bool Recorder::arrived(const ShipState& ship, const Tally& /*lifted*/) {
  const Instance& instance = ship.instance();
  std::vector<std::uint8_t>& kept = kept_.emplace_back(instance.ship().stacks);
  int stowed = instance.load(ship.port());
  for (int stack = 0; stack < instance.ship().stacks; ++stack) {
    kept[stack] = static_cast<std::uint8_t>(ship.height(stack));
    stowed -= kept[stack];
  }
  next_choice_ = choices_.emplace_back(stowed).data();
  return true;
}

Plan Recorder::plan(const Instance& instance, const YardOrder& order) const {
  PlanBuilder builder(instance);
  std::vector<Container> lifted;
  for (int port = 0; port < instance.legs(); ++port) {
    const int aboard = port == 0 ? instance.first_container(0) : instance.load(port - 1);
    const std::size_t staying = instance.load(port) - choices_[port].size();
    builder.expect_moves(aboard - staying + choices_[port].size());

    lifted.clear();
    for (int stack = 0; stack < instance.ship().stacks; ++stack) {
      builder.unload(stack, kept_[port][stack], lifted);
    }
    const int* choice = choices_[port].data();
    for (const Container container : in_reload_order(instance, lifted))
      builder.stow_from_quay(container, *choice++);
    load_yard(builder, order.in(port), choice);
    builder.sail();
  }
  return builder.finish();
}

}  // namespace restow::detail
