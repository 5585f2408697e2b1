#pragma once

// HR1 written the obvious way: cached scores, and for each container a linear scan of the yard's
// tops and the ship's stacks. It is the tests' oracle and the benchmarks' baseline.

#include <cstdint>

#include "restow/plan.hpp"

namespace restow::test {

Plan plain_hr1(const Instance& instance);

/// The same pass without writing down its moves.
std::int64_t plain_hr1_cost(const Instance& instance);

}  // namespace restow::test
