#pragma once

#include <string>
#include <vector>

#include "restow/instance.hpp"
#include "restow/plan.hpp"

namespace restow {

/// A plan that was brought up to date with its instance's cargo.
struct Replanned {
  Plan plan{};  ///< Legal.
  /// The ids in the old plan that the instance no longer has, or has with another route.
  std::vector<std::string> dropped{};
  std::vector<Container> added{};  ///< What the old plan did not carry on its present route.
  int kept = 0;                    ///< Containers that go on the same ship stacks as before.
  int moved = 0;                   ///< The others of the old plan.
};

/// Makes a legal plan that follows `old` wherever it still can, and HR1 elsewhere. `old` is as
/// read_plan() reads it for `instance`, which may since have gained or lost containers. Throws
/// InputError if it has another number of ports.
[[nodiscard]] Replanned replan(const Instance& instance, const Plan& old);

}  // namespace restow
