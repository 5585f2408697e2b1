#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "restow/plan.hpp"
#include "shared/model/actions.hpp"
#include "shared/model/id_index.hpp"
#include "shared/model/position.hpp"

namespace restow {

/// What plans need to know of an instance, whatever its ship. The instance must outlive it.
struct Manifest {
  bool for_vessel = false;
  int ports = 0;
  std::span<const std::string> port_names;  // one a port, or none
  std::span<const Port> destinations;       // one a container
  std::function<std::string(Container)> id;
  std::function<int(Container)> origin;  // -1 if it is aboard from the start
  std::function<IdIndex()> index_ids;
  bool numbered = false;  // every id is the running number
  /// Of a slot in the ship, if there is such a slot. Not set unless the vessel has positions.
  std::function<std::optional<Position>(Slot, Half)> position{};
  std::vector<std::string_view> tanks{};  // the vessel's, by their names, which may be empty

  [[nodiscard]] int containers() const { return static_cast<int>(destinations.size()); }
  [[nodiscard]] bool has(Container container) const {
    return container >= 0 && container < containers();
  }

  /// Where in the ship the move is.
  [[nodiscard]] std::optional<Position> position_of(const Move& move, Half half) const {
    if (!position || move.action == Action::relocate) return std::nullopt;
    return position(puts_aboard(move.action) ? move.to : move.from, half);
  }
  /// As id(), also for a container that only `plan` knows.
  [[nodiscard]] std::string id_in(const Plan& plan, Container container) const {
    if (has(container)) return id(container);
    const std::int64_t index = std::int64_t{container} - containers();
    const bool listed = index >= 0 && index < std::ssize(plan.unknown_ids);
    return listed ? plan.unknown_ids[index] : std::to_string(std::int64_t{container} + 1);
  }
};

}  // namespace restow
