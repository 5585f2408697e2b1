#include "restow/instance.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "paper/model/validate.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

/// Element i is the number of slots in the lowest i tiers.
std::vector<int> slots_by_level(const Instance& instance) {
  std::vector<int> slots(instance.ship().tiers + 2);
  for (int stack = 0; stack < instance.ship().stacks; ++stack) {
    ++slots[instance.floor(stack) + 1];
    --slots[instance.ceiling(stack) + 1];
  }
  slots.pop_back();
  std::partial_sum(slots.begin(), slots.end(), slots.begin());  // slots in each tier
  std::partial_sum(slots.begin(), slots.end(), slots.begin());
  return slots;
}

void require_fit(const Instance& instance, int slots) {
  Faults faults;
  const std::vector<std::string>& names = instance.voyage().port_names;
  for (int leg = 0; leg < instance.legs(); ++leg) {
    if (instance.load(leg) <= slots) continue;
    faults.add(
        "the ship is too small on the leg from {} to {}: {} for {}, {} too many; "
        "give it more stacks or tiers",
        port_label(leg, names), port_label(leg + 1, names),
        counted(instance.load(leg), "container"), counted(slots, "slot"),
        grouped(instance.load(leg) - slots));
  }
  faults.throw_if_any();
}

}  // namespace

Instance::Instance(Voyage voyage) : voyage_(std::move(voyage)) {
  validate(*this);

  std::vector<int> arrivals(ports());
  const auto take = [&](Cargo& cargo) {
    for (std::size_t index = 0; index < cargo.ids.size(); ++index) {
      if (cargo.ids[index].empty()) {
        cargo.ids[index] = std::to_string(destinations_.size() + index + 1);
      }
    }
    destinations_.insert(destinations_.end(), cargo.destinations.begin(), cargo.destinations.end());
    for (const Port destination : cargo.destinations) ++arrivals[destination];
    first_container_.push_back(containers());
  };
  take(voyage_.onboard);
  int delivered = 0;
  for (int port = 0; port < legs(); ++port) {
    take(voyage_.yards[port].cargo);
    delivered += arrivals[port];
    loads_.push_back(containers() - delivered);
  }

  const std::vector<int> slots = slots_by_level(*this);
  require_fit(*this, slots.back());
  for (const int load : loads_) {
    const auto level = static_cast<int>(std::ranges::lower_bound(slots, load) - slots.begin());
    height_limits_.push_back(ship().height_limit == HeightLimit::level ? level : ship().tiers);
  }
}

std::string Instance::port_name(int port) const {
  return voyage_.port_names.empty() ? std::to_string(port + 1) : voyage_.port_names[port];
}

int Instance::origin(Container container) const {
  const auto next = std::ranges::upper_bound(first_container_, container);
  return static_cast<int>(next - first_container_.begin()) - 1;
}

std::string Instance::id(Container container) const {
  const int port = origin(container);
  const Cargo& cargo = port < 0 ? onboard() : yard(port).cargo;
  if (cargo.ids.empty()) return std::to_string(container + 1);
  return cargo.ids[container - (port < 0 ? 0 : first_container(port))];
}

}  // namespace restow
