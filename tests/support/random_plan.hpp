#pragma once

#include <cstdint>

#include "restow/plan.hpp"

namespace restow::test {

/// A legal plan made of random legal moves: needless lifts and relocations, reloads among the
/// loads.
Plan random_plan(const Instance& instance, std::uint64_t seed);

}  // namespace restow::test
