#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <string_view>

#include "shared/model/score.hpp"
#include "vessel/optimize/cost/books.hpp"

namespace restow::vessel {

/// `impossible`, among sums of costs.
inline constexpr double forbidden = std::numeric_limits<double>::infinity();

/// One round of a cycle, in which `parts` annealers run at once.
struct Round {
  /// From here on, breaking a limit comes to cost more than anything that it could gain. That
  /// leaves some twenty rounds to mend what is broken.
  static constexpr double closing_from = 0.85;
  /// From here on, cargo goes ashore for a leg that is not seaworthy. By then few faults are left,
  /// so a stowage without that loss has had its chance.
  static constexpr double shedding_from = 0.93;

  double progress = 0;  // from 0, where it is hot and faults are cheap, to 1
  int parts = 1;
  /// In mending an earlier plan, what a changed slot costs, up to a lift. The heat and all that
  /// only breaks ties must stay well below that.
  std::optional<float> mending{};
  /// Few lifts are left to save, so the cycle is mostly for the terminals' sake.
  bool is_for_work = false;
};

/// A setting that goes from `first` to `last` by equal factors, between two points of a cycle.
struct Glide {
  double first;
  double last;
  double from = 0;
  double until = 1;

  [[nodiscard]] float at(const Round& round) const {
    const double share = std::clamp((round.progress - from) / (until - from), 0.0, 1.0);
    return static_cast<float>(first * std::pow(last / first, share));
  }
};

/// One thing that the search minimises, in units of a lift. docs/extending.md has an example.
///
/// A cost derives from this, is listed in ledger.hpp, and has:
///
///   name                    for messages.
///   price(change, notes)    what the change would add, from running sums; or `impossible`.
///   recount(change, notes)  the same from the rides alone, by plain code that shares nothing with
///                           price(). Debug builds hold every move that is made to it.
///
/// It hides whichever of the members below it needs. Annealers that run at once work on stacks that
/// share no cover, so a cost may keep sums by stack or by cover. All else goes in its `Notes`.
class Cost {
 public:
  /// One annealer's own, for a round. They carry what price() found to commit().
  struct Notes {};

  /// One that only breaks ties is priced last, and only for a move that the others nearly allow.
  /// By then the rides have been arranged.
  static constexpr bool breaks_ties = false;

  explicit Cost(const Books& books) : books_(books) {}

  /// The rest of the price, for a cost that needs the stack's rides in their order. It is never
  /// negative, so that most moves are turned down before their rides are arranged.
  static float price_order(const Proposal& /*proposal*/, auto& /*notes*/) { return 0; }
  /// Brings its sums up to date with the change that was last priced, before the books change.
  static void commit(const Change& /*change*/, auto& /*notes*/) {}
  /// How far rounding may take a price from its recount, beyond what the price's own size explains.
  static double rounding(const auto& /*notes*/) { return 0; }
  /// Sets its weights for the round.
  static void press(const Round& /*round*/) {}
  /// Adds its part of what the stowage's plan will score.
  static void add_to(Score& /*score*/) {}

 protected:
  [[nodiscard]] const Books& books() const { return books_; }
  [[nodiscard]] const Instance& instance() const { return books_.instance; }

 private:
  const Books& books_;
};

/// What the terminals' work counts for beside a lift. It shapes the stowage while that is hot, and
/// in the end gives way to every lift. Where lifts are still to be saved it would only get in their
/// way, and waits for the closing stretch.
[[nodiscard]] inline float work_weight(const Round& round) {
  if (round.mending) return *round.mending / 10;
  if (!round.is_for_work && round.progress < Round::closing_from) return 0;
  return Glide{1, 0.3, 0.5}.at(round);
}

/// What a lift of the ride counts for. One that could not be put back should be cut instead, so it
/// costs more than a cut with a lift or two.
[[nodiscard]] inline int lift_cost(const Ride& ride) {
  return ride.misplaced ? 4 : 1;
}

}  // namespace restow::vessel
