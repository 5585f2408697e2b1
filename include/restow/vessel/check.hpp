#pragma once

#include <optional>
#include <string>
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
  stability,    ///< One could, but a leg of its trip would then pass a limit of stability.
  segregation,  ///< Every slot that could is too close to other dangerous goods.
  locked,       ///< The slot that it is locked to cannot take it.
  unpaired,     ///< It would be alone in any cell that could.
};

/// Words that follow "a container left ashore".
[[nodiscard]] std::string_view to_string(Reason reason);

struct LeftAshore {
  Container container = 0;
  int port = 0;
  std::optional<Reason> reason{};
};

/// A container in its slot.
struct Berth {
  Container container = 0;
  Slot slot{};
  Half half = Half::both;
};

/// Dangerous goods that are not far enough apart.
struct TooClose {
  int leg = 0;
  std::array<Berth, 2> pair{};
  int level = 0;  ///< Of segregation, which they need: 2, 3 or 4.
};

/// What a plan asks of the terminals; docs/workability.md defines each measure.
struct Workability {
  std::int64_t put_on_deck = 0;
  std::int64_t top_heavy = 0;
  std::int64_t towers = 0;
  double destinations_a_block = 0;
  std::int64_t further_destinations = 0;  ///< Beyond the first in each of those blocks.
  std::int64_t long_crane = 0;
  std::int64_t berth_moves = 0;
  std::int64_t covers_opened = 0;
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

  std::vector<Condition> conditions{};  ///< By leg, if the vessel has stability data.
  std::vector<TooClose> too_close{};    ///< Up to 10,000 pairs on each leg.
  std::vector<int> unseaworthy_legs{};
  double ballast = 0;  ///< Tonnes, summed over the legs.
  Workability workability{};

  /// Whether all cargo is delivered, on legs that are seaworthy and balanced.
  [[nodiscard]] bool complete() const {
    return left_ashore.empty() && unbalanced_legs.empty() && unseaworthy_legs.empty();
  }
};

/// Why the leg is unseaworthy: a sentence for each limit that it passes, at the worst frame of
/// each stretch, and for each pair that is too close.
[[nodiscard]] std::vector<std::string> why_unseaworthy(const Instance& instance,
                                                       const Outcome& outcome, int leg);

/// Finding a reason takes a look at every stack.
enum class Reasons : std::uint8_t { found, skipped };

/// Throws InputError if the plan is illegal.
[[nodiscard]] Outcome assess(const Instance& instance, const Plan& plan,
                             Reasons reasons = Reasons::found);

}  // namespace restow::vessel
