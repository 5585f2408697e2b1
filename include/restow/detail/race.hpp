#pragma once

// Not part of the public interface.

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "restow/control.hpp"

namespace restow::detail {

/// Makes run number `run` and returns its cost. It may give up, with any cost from `cutoff` up, as
/// soon as it cannot cost less than that.
using Runner = std::function<std::int64_t(int run, std::int64_t cutoff)>;

/// A plan that the runs have to beat.
struct Incumbent {
  std::int64_t cost;
  std::string_view found_by;
};

struct RaceResult {
  std::optional<int> winner;  // absent if no run was made, or none beat the incumbent
  int runs = 0;
  StopReason stopped_by = StopReason::finished;
};

/// Makes `runs` runs in parallel, each thread with its own copy of `runner`. The lowest cost wins;
/// on a tie the incumbent, then the lowest run.
RaceResult race(int runs, std::optional<Incumbent> incumbent, const Runner& runner,
                const Control& control);

}  // namespace restow::detail
