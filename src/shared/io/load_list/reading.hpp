#pragma once

#include <string>
#include <vector>

#include "restow/plan.hpp"

namespace restow {

/// How a load list was read, beyond what its instance shows.
struct ListReading {
  std::string columns{};  // those that were used, for people
  /// By port: the list's name for each yard stack. Empty where the stacks kept their numbers.
  std::vector<std::vector<std::string>> stack_names{};

  /// On the paper's ship: the columns that only a vessel has a use for.
  std::vector<std::string> vessel_headings{};

  [[nodiscard]] bool renumbered() const;
};

/// Translates a plan that calls the yard stacks by the list's own numbers, as the first release
/// did, to the numbers of the instance.
[[nodiscard]] Plan with_stacks_renumbered(Plan plan, const ListReading& list);

}  // namespace restow
