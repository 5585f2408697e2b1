#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "paper/optimize/layout/layout.hpp"
#include "restow/plan.hpp"

namespace restow {

/// What a search minimises.
enum class Goal : std::uint8_t {
  relocations,
  lifts,  // the ship alone, as if the yards could deliver anything
};

/// A candidate, and what it costs by the goal.
struct Candidate {
  std::int64_t cost = 0;
  Layout layout{};
  std::optional<Plan> plan{};  // only where the goal is relocations
  std::string_view found_by{};
};

}  // namespace restow
