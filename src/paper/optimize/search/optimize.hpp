#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "paper/optimize/search/candidate.hpp"
#include "shared/run/supervisor.hpp"

namespace restow {

struct Optimized {
  Candidate best;
  std::int64_t lower_bound = 0;
  std::int64_t iterations = 0;
  bool beyond_program = false;  // an exact method raised the bound
};

/// Improves on `start`, which must have a layout, until it meets a lower bound, the
/// supervisor calls a halt, or `iterations` are used up. Without a halt, the result
/// depends only on the seed and, unless there are `iterations`, the number of threads.
/// `on_improvement` is told of each new best.
[[nodiscard]] Optimized optimize(const ShipSpace& space, Goal goal, Candidate start,
                                 std::optional<std::int64_t> iterations, Supervisor& supervisor,
                                 const std::function<void(const Candidate&)>& on_improvement);

}  // namespace restow
