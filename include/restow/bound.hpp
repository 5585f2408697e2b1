#pragma once

#include <cstdint>

#include "restow/control.hpp"
#include "restow/instance.hpp"

namespace restow {

struct Bound {
  std::int64_t lower_bound = 0;  ///< No legal plan has fewer relocations.
  /// Unless `finished`, the bound is valid but may be weaker than more time would make it.
  StopReason stopped_by = StopReason::finished;
};

/// Ample up to about 30 ports. Far beyond that, the linear program could run for hours.
inline constexpr Seconds default_time_for_bound{60};

/// The lower bound of docs/optimiser.md. The seed and the callback of `control` do not apply.
/// With a time limit, exact methods go on raising it until they can do no more.
/// Without, the work ends with the linear program, and after default_time_for_bound at the latest.
[[nodiscard]] Bound lower_bound(const Instance& instance, const Control& control = {});

}  // namespace restow
