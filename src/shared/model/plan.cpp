#include "restow/plan.hpp"

#include "shared/model/actions.hpp"

namespace restow {

std::string_view to_string(Action action) {
  return action_names.at(static_cast<std::size_t>(action));
}

Relocations count_relocations(std::span<const Move> moves) {
  Relocations relocations;
  for (const Move& move : moves) {
    relocations.ship += move.action == Action::lift ? 1 : 0;
    relocations.yard += move.action == Action::relocate ? 1 : 0;
  }
  return relocations;
}

Relocations count_relocations(const Plan& plan) {
  Relocations relocations;
  for (const std::vector<Move>& moves : plan.ports) {
    const Relocations here = count_relocations(moves);
    relocations.ship += here.ship;
    relocations.yard += here.yard;
  }
  return relocations;
}

}  // namespace restow
