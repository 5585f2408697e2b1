#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>

#include "paper/optimize/stowage/stowage.hpp"
#include "paper/optimize/yard/yard_sequencer.hpp"
#include "restow/plan.hpp"

namespace restow {

struct SequencedPlan {
  Plan plan;
  /// The lifts that the plan has beyond the stowage's, because a yard could not deliver it.
  std::int64_t repair_lifts = 0;
};

struct Effort {
  int tries;  // seeds for each yard, at most
  int repair_cost = YardSequencer::usual_repair_cost;
};

/// Turns a stowage into a legal plan, emptying each yard in the best order it finds. `hints` may
/// give one seed for each port to try first. Returns nothing if `give_up` says so.
[[nodiscard]] std::optional<SequencedPlan> sequence_yards(Stowage stowage, Effort effort,
                                                          Random& random,
                                                          std::span<const std::uint64_t> hints,
                                                          const std::function<bool()>& give_up);

/// As sequence_yards(), for a stowage that is to be kept: it tries hard, and repairs only where it
/// finds no other way. If `hurry` says so, it settles for its first attempt.
[[nodiscard]] SequencedPlan deliver(const Stowage& stowage, std::uint64_t seed,
                                    const std::function<bool()>& hurry);

}  // namespace restow
