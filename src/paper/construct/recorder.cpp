#include "restow/detail/recorder.hpp"

#include <array>
#include <utility>

#include "paper/construct/plan_builder.hpp"
#include "paper/construct/yard_sort.hpp"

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

struct Stored {
  Container container = 0;
  Slot slot{};
};

std::vector<Stored> yard_slots(const Instance& instance, int port) {
  const Cargo& cargo = instance.yard(port).cargo;
  std::vector<Stored> yard(cargo.destinations.size());
  for (int index = 0; index < std::ssize(yard); ++index) {
    yard[index].container = instance.first_container(port) + index;
  }
  auto next = yard.begin();
  for (int stack = 0; stack < std::ssize(cargo.stack_sizes); ++stack) {
    for (int tier = 0; tier < cargo.stack_sizes[stack]; ++tier) (next++)->slot = {stack, tier};
  }
  return yard;
}

}  // namespace

void Recorder::arrived(const ShipState& ship) {
  const Instance& instance = ship.instance();
  std::vector<std::uint8_t>& kept = kept_.emplace_back(instance.ship().stacks);
  int stowed = instance.load(ship.port());
  for (int stack = 0; stack < instance.ship().stacks; ++stack) {
    kept[stack] = static_cast<std::uint8_t>(ship.stack(stack).height);
    stowed -= kept[stack];
  }
  choices_.emplace_back().reserve(stowed);
}

Plan Recorder::plan(const Instance& instance) const {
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
    auto choice = choices_[port].begin();
    for (const Container container : in_reload_order(instance, lifted)) {
      builder.stow_from_quay(container, *choice++);
    }
    for (const auto& [container, from] :
         in_loading_order(instance, port, yard_slots(instance, port))) {
      builder.load(container, from, *choice++);
    }
    builder.sail();
  }
  return builder.finish();
}

}  // namespace restow::detail
