#pragma once

#include <string_view>

#include "restow/plan.hpp"
#include "shared/model/manifest.hpp"

namespace restow {

/// The action spelled `name`, in any case.
[[nodiscard]] std::optional<Action> parse_action(std::string_view name);
/// Why `name` is no action.
[[nodiscard]] std::string unknown_action(std::string_view name);

/// Files call the fore half 1 and the aft half 2, and give a 40 ft container none.
[[nodiscard]] Half half_numbered(int number);
[[nodiscard]] std::string_view half_number(Half half);

/// Turns the ids in a plan file into containers. An id that the instance lacks is kept in the plan,
/// so that the checker can report it in its turn.
class ContainerNames {
 public:
  ContainerNames(const Manifest& manifest, Plan& plan)
      : index_(manifest.index_ids()), containers_(manifest.containers()), plan_(plan) {}

  Container operator()(std::string_view id);

 private:
  IdIndex index_;
  int containers_;
  Plan& plan_;
};

/// The largest stack or tier number that a plan file may hold; real ones are checked on replay.
inline constexpr int largest_slot_number = 1'000'000'000;

}  // namespace restow
