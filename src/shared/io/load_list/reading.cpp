#include "shared/io/load_list/reading.hpp"

#include <algorithm>
#include <map>

#include "shared/text/numbers.hpp"

namespace restow {

bool ListReading::renumbered() const {
  return std::ranges::any_of(stack_names, [](const auto& names) { return !names.empty(); });
}

Plan with_stacks_renumbered(Plan plan, const ListReading& list) {
  for (std::size_t port = 0; port < std::min(plan.ports.size(), list.stack_names.size()); ++port) {
    const std::vector<std::string>& names = list.stack_names[port];
    if (names.empty()) continue;
    std::map<std::int64_t, int> by_number;
    for (int stack = 0; stack < std::ssize(names); ++stack) {
      if (const auto number = whole_number(names[stack])) by_number[*number - 1] = stack;
    }
    const auto translate = [&](Slot& slot) {
      const auto found = by_number.find(slot.stack);
      slot.stack = found == by_number.end() ? static_cast<int>(names.size()) : found->second;
    };
    for (Move& move : plan.ports[port]) {
      if (move.action == Action::load || move.action == Action::relocate) translate(move.from);
      if (move.action == Action::relocate) translate(move.to);
    }
  }
  return plan;
}

}  // namespace restow
