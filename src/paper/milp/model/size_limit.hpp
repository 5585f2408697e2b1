#pragma once

#include <cstdint>

#include "paper/milp/model/variables.hpp"

namespace restow::milp {

/// Throws InputError, with the count and the smaller models, if there are more than `most`
/// variables.
void require_size(const Variables& variables, std::int64_t most);

}  // namespace restow::milp
