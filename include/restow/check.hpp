#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "restow/instance.hpp"
#include "restow/plan.hpp"

namespace restow {

/// The kinds of rule that a plan can break. Later releases may add some.
enum class ViolationCode : std::uint8_t {
  port_count,  ///< The plan has another number of ports than the instance.
  misstated,   ///< Its stated relocations, or what it says it leaves ashore.
  unknown_container,
  malformed_move,  ///< A slot or a half is missing, or is given where there is none.
  no_such_stack,
  not_there,  ///< The container is not in the yard, or on the quay, that the move needs.
  not_on_top,
  wrong_tier,
  stack_full,
  late_unloading,       ///< After loading has begun.
  wrong_port,           ///< Discharged before its destination, or not discharged there.
  needless_relocation,  ///< A yard move that does not uncover the next container to be loaded.
  left_behind,          ///< On the paper's ship, where all cargo must sail.
  height_limit,         ///< On the paper's ship.
  cover_closed,         ///< This and what follows are for vessels.
  unsuited_stack,       ///< For its length, half, zone, pin or destination.
  unsupported,          ///< What lies under the container may not bear it.
  stack_height,
  stack_weight,
  no_plug,
  overhang,  ///< Cargo would reach into a cell that is taken.
  weight_order,
  unpaired,  ///< A 20 ft sails alone in its cell.
  locked,    ///< A container does not sail in the slot that it is locked to.
  ballast,   ///< It does not fit the vessel's tanks.
};

/// As it is spelled above.
[[nodiscard]] std::string_view to_string(ViolationCode code);

/// A broken rule, and where a plan breaks it.
struct Violation {
  std::optional<int> port{};  ///< Absent if the fault is in the plan as a whole.
  std::optional<int> move{};  ///< Index in the port's moves; absent for a fault on departure.
  std::string container{};    ///< The id of the container concerned, if one is.
  std::string rule{};         ///< What is wrong.
  std::string message{};      ///< All of the above in one line, counting from 1.
  ViolationCode code{};       ///< For programs: the wording of the texts may change.
};

/// Replays `plan` and returns the first rule it breaks, or nothing if it is legal.
[[nodiscard]] std::optional<Violation> check(const Instance& instance, const Plan& plan);

}  // namespace restow
