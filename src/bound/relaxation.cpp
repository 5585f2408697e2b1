#include "bound/relaxation.hpp"

#include <map>
#include <utility>

namespace restow {
namespace {

std::vector<Relaxation::Aboard> aboard_by_deadline(const Instance& instance) {
  BySegment<int> counts(instance.ports());
  auto next = instance.onboard().destinations.begin();
  for (int stack = 0; stack < std::ssize(instance.onboard().stack_sizes); ++stack) {
    int deadline = instance.legs();
    for (int level = 0; level < instance.onboard().stack_sizes[stack]; ++level) {
      const int destination = *next++;
      deadline = std::min(deadline, destination);
      for (int leg = 0; leg < deadline; ++leg) {
        if (level >= instance.capacity(stack, leg)) deadline = leg;
      }
      ++counts(deadline, destination);
    }
  }
  std::vector<Relaxation::Aboard> aboard;
  for (int destination = 1; destination < instance.ports(); ++destination) {
    for (int deadline = 0; deadline <= destination; ++deadline) {
      if (const int count = counts(deadline, destination))
        aboard.push_back({deadline, destination, count});
    }
  }
  return aboard;
}

}  // namespace

Relaxation::Relaxation(const Instance& instance)
    : ports(instance.ports()),
      demand(yard_demand(instance)),
      shape_of(instance.ship().stacks),
      aboard(aboard_by_deadline(instance)) {
  for (int leg = 0; leg < instance.legs(); ++leg)
    height_limits.push_back(instance.height_limit(leg));
  const int highest = std::ranges::max(height_limits);
  std::map<std::pair<int, int>, std::vector<int>> by_ceiling;
  for (int stack = 0; stack < instance.ship().stacks; ++stack) {
    const int ceiling = std::min(instance.ceiling(stack), highest);
    by_ceiling[{ceiling, std::min(instance.floor(stack), ceiling)}].push_back(stack);
  }
  for (auto& [hull, stacks] : by_ceiling) {
    for (const int stack : stacks) shape_of[stack] = static_cast<int>(shapes.size());
    shapes.push_back({hull.second, hull.first, std::move(stacks)});
  }
}

}  // namespace restow
