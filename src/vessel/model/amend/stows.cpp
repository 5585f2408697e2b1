#include "vessel/model/amend/stows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "restow/limits.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/model/actions.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {

Stows::Stows(const Instance& instance, const Plan& plan)
    : known_(instance.containers()), starts_(instance.containers() + 2) {
  const auto for_each_stow = [&](auto visit) {
    for (int port = 0; port < std::min<int>(instance.ports(), static_cast<int>(plan.ports.size()));
         ++port) {
      for (std::size_t index = 0; index < plan.ports[port].size(); ++index) {
        const Move& move = plan.ports[port][index];
        if (move.container < 0 || move.container >= instance.containers()) continue;
        known_[move.container] = true;
        if (puts_aboard(move.action))
          visit(move.container, Stow{port, move.to, plan.half(port, index)});
      }
    }
  };
  for_each_stow([&](Container container, const Stow& /*stow*/) { ++starts_[container + 2]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  stows_.resize(starts_.back());
  for_each_stow(
      [&](Container container, const Stow& stow) { stows_[starts_[container + 1]++] = stow; });
}

std::vector<Container> Stows::changed_by(const Stows& later) const {
  std::vector<Container> changed;
  for (Container container = 0; container < std::ssize(known_); ++container) {
    if (knows(container) && !std::ranges::equal(of(container), later.of(container)))
      changed.push_back(container);
  }
  return changed;
}

std::vector<SlotChange> changed_slots(const Instance& instance, const Plan& earlier,
                                      const Plan& plan) {
  const Stows before(instance, earlier);
  const Stows after(instance, plan);
  std::vector<SlotChange> changes;
  for (const Container container : before.changed_by(after))
    changes.push_back({container,
                       {before.of(container).begin(), before.of(container).end()},
                       {after.of(container).begin(), after.of(container).end()}});
  return changes;
}

std::string stows_text(const Instance& instance, std::span<const Stow> stows) {
  std::string text;
  for (const auto& [port, slot, half] : stows) {
    const bool exists = slot.stack >= 0 && slot.stack < instance.stacks() && slot.tier >= 0 &&
                        slot.tier < limits::vessel_tiers;
    text += fmt::format("{}{} in {}", text.empty() ? "" : ", then ",
                        exists ? slot_name(instance, slot, half) : "no slot of this vessel",
                        port_label(port, instance.voyage().port_names));
  }
  return text.empty() ? "not put aboard" : text;
}

std::string format_changes(const Instance& instance, const std::vector<SlotChange>& changes) {
  std::string text = "container,before,after\n";
  for (const auto& [container, before, after] : changes)
    text += fmt::format("{},{},{}\n", csv::cell(instance.box(container).id),
                        csv::cell(stows_text(instance, before)),
                        csv::cell(stows_text(instance, after)));
  return text;
}

}  // namespace restow::vessel
