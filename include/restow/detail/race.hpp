#pragma once

// Not part of the public interface.

#include <functional>
#include <optional>
#include <string_view>

#include "restow/control.hpp"
#include "restow/detail/score.hpp"

namespace restow::detail {

/// Makes run number `run` and returns its score. It may give up, with any score from `cutoff` up,
/// as soon as it cannot do better than that. One that is cut short returns Score::worst().
using Runner = std::function<Score(int run, const Score& cutoff)>;

/// A plan that the runs have to beat.
struct Incumbent {
  Score score;
  std::string_view found_by;
};

struct RaceResult {
  std::optional<int> winner;  // absent if no run was made, or none beat the incumbent
  int runs = 0;
  StopReason stopped_by = StopReason::finished;
};

/// Makes `runs` runs in parallel, each thread with its own copy of `runner`. The lowest score wins;
/// on a tie the incumbent, then the lowest run.
RaceResult race(int runs, std::optional<Incumbent> incumbent, const Runner& runner,
                const Control& control);

}  // namespace restow::detail
