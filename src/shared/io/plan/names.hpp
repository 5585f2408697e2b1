#pragma once

#include <string_view>

#include "restow/plan.hpp"
#include "shared/model/id_index.hpp"

namespace restow {

/// The action spelled `name`, in any case.
[[nodiscard]] std::optional<Action> parse_action(std::string_view name);
/// Why `name` is no action.
[[nodiscard]] std::string unknown_action(std::string_view name);

/// Turns the ids in a plan file into containers. An id that the instance lacks is kept in the plan,
/// so that the checker can report it in its turn.
class ContainerNames {
 public:
  ContainerNames(const Instance& instance, Plan& plan)
      : index_(instance.voyage()), containers_(instance.containers()), plan_(plan) {}

  Container operator()(std::string_view id);

 private:
  IdIndex index_;
  int containers_;
  Plan& plan_;
};

/// The largest stack or tier number that a plan file may hold; real ones are checked on replay.
inline constexpr int largest_slot_number = 1'000'000'000;

}  // namespace restow
