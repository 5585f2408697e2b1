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

/// The stack-pattern bound of docs/optimiser.md. Only the time limit and the stop token of
/// `control` apply.
[[nodiscard]] Bound lower_bound(const Instance& instance, const Control& control = {});

}  // namespace restow
