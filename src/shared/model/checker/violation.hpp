#pragma once

#include "restow/check.hpp"

namespace restow {

/// Throws InputError if there is a violation, saying that `plan` is illegal.
void require_legal(const std::optional<Violation>& violation, std::string_view plan = "the plan");

}  // namespace restow
