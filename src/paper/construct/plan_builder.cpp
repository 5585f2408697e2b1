#include "paper/construct/plan_builder.hpp"

#include <algorithm>
#include <utility>

#include "paper/model/aboard.hpp"

namespace restow {

PlanBuilder::PlanBuilder(const Instance& instance)
    : instance_(instance),
      stride_(instance.ship().tiers),
      cells_(stride_ * instance.ship().stacks),
      heights_(heights_aboard(instance)) {
  Container next = 0;
  for (int stack = 0; stack < instance.ship().stacks; ++stack) {
    for (int level = 0; level < heights_[stack]; ++level) cells_[cell(stack, level)] = next++;
  }
  plan_.instance = instance.name();
  plan_.ports.resize(instance.ports());
}

void PlanBuilder::unload(int stack, int kept, std::vector<Container>& lifted) {
  const int port = port_;
  const int floor = instance_.floor(stack);
  const std::span<const Port> destinations = instance_.destinations();
  for (int level = heights_[stack] - 1; level >= kept; --level) {
    const Container container = at(stack, level);
    const bool due = destinations[container] == port;
    note(due ? Action::discharge : Action::lift, container, {stack, floor + level}, {});
    if (!due) lifted.push_back(container);
  }
  heights_[stack] = std::min(heights_[stack], kept);
}

Plan PlanBuilder::finish() {
  expect_moves(instance_.load(instance_.legs() - 1));
  std::vector<Container> lifted;
  for (int stack = 0; stack < instance_.ship().stacks; ++stack) unload(stack, 0, lifted);
  sail();
  return std::move(plan_);
}

}  // namespace restow
