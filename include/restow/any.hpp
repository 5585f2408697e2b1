#pragma once

// For programs that take either kind of ship. With std::visit, an unqualified call such as
// solve(instance, options) finds the function for each.

#include <string>
#include <variant>
#include <vector>

#include "restow/instance.hpp"
#include "restow/vessel/io.hpp"

namespace restow {

struct AnyInstance {
  std::variant<Instance, vessel::Instance> instance;
  /// Of load lists, by port: the list's name for each yard stack, unless the stacks kept their
  /// numbers.
  std::vector<std::vector<std::string>> yard_stack_names{};
};

/// Reads whatever the command line reads. It is for the paper's ship if `sources` has one file of
/// cargo and nothing else, and that file is not for a vessel.
[[nodiscard]] AnyInstance read_any(const vessel::Sources& sources, const ReadOptions& options = {});

}  // namespace restow
