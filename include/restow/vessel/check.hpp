#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "restow/check.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// Replays `plan` and returns the first rule it breaks, or nothing if it is legal.
[[nodiscard]] std::optional<Violation> check(const Instance& instance, const Plan& plan);

/// Why a container is ashore, judged by the ship as it leaves that port.
enum class Reason : std::uint8_t {
  unsuited,     ///< No stack could take it even if it were empty.
  no_room,      ///< No stack has room for it within its limits.
  no_plug,      ///< One has, but lacks a free plug.
  passed_over,  ///< One could take it, if the covers and the yard were cleared for that.
};

/// Words that follow "a container left ashore".
[[nodiscard]] std::string_view to_string(Reason reason);

struct LeftAshore {
  Container container = 0;
  int port = 0;
  std::optional<Reason> reason{};
};

/// What a legal plan achieves.
struct Outcome {
  Relocations relocations{};
  /// The lifts from a hatch cover that is opened in that port. The others are within stacks.
  std::int64_t cover_lifts = 0;
  std::vector<LeftAshore> left_ashore{};
  /// The centre of gravity on each leg, where there is any weight.
  std::vector<std::optional<Point>> centres{};
  std::vector<int> unbalanced_legs{};
  /// Those of `left_ashore` that were lifted in a port that is not theirs, and not put back.
  std::vector<LeftAshore> stranded{};
};

/// Finding a reason takes a look at every stack.
enum class Reasons : std::uint8_t { found, skipped };

/// Throws InputError if the plan is illegal.
[[nodiscard]] Outcome assess(const Instance& instance, const Plan& plan,
                             Reasons reasons = Reasons::found);

}  // namespace restow::vessel
