#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <string_view>

namespace restow {

using Seconds = std::chrono::duration<double>;

enum class StopReason : std::uint8_t {
  finished,  ///< The runs or iterations are used up, or the method has no more to do.
  optimal,   ///< The plan meets the lower bound.
  time_limit,
  interrupt,  ///< Through Control::stop.
  stalled,    ///< A vessel's search that was given no limit has stopped gaining.
};

[[nodiscard]] std::string_view to_string(StopReason reason);

/// The state of a search.
struct Progress {
  Seconds elapsed{};
  std::int64_t relocations = 0;  ///< Of the best plan so far.
  std::optional<std::int64_t> lower_bound{};
  /// What found that plan, if this report announces it; else empty. The wording is for people, and
  /// the text lasts only until the callback returns.
  std::string_view found_by{};
  std::int64_t work_done = 0;  ///< Runs or iterations.
  /// Of that plan, on a vessel.
  std::int64_t left_ashore = 0;
  std::int64_t unbalanced_legs = 0;
  std::int64_t stranded = 0;
  std::int64_t unseaworthy_legs = 0;
};

/// How a search is seeded, spread over threads, stopped and watched.
struct Control {
  std::uint64_t seed = 0;
  /// 0: one for each core, within any CPU quota. There are never more than cores. Only the
  /// optimiser's result depends on it, and not if that has a budget of iterations.
  int threads = 0;
  std::optional<Seconds> time_limit{};  ///< Wall-clock time from the call.
  std::stop_token stop{};               ///< Ends the search with the best result so far.
  /// Called on each improvement and a few times a second, from any thread, one call at a time.
  /// An exception from it ends the search on all threads, and reaches the caller.
  std::function<void(const Progress&)> on_progress{};
};

}  // namespace restow
