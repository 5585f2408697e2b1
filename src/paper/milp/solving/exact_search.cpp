#include "paper/milp/solving/exact_search.hpp"

#include <new>

#include "paper/milp/model/decode.hpp"
#include "paper/milp/model/encode.hpp"
#include "paper/milp/model/model.hpp"
#include "paper/milp/solving/cbc.hpp"

namespace restow::milp {
namespace {

// Shares of the time that is left. Most goes to the yards without relocations: that model is far
// smaller than the full one, and its solutions are whole plans.
constexpr double ship_alone_share = 0.3;
constexpr double no_relocations_share = 0.7;

class ExactSearch {
 public:
  ExactSearch(const Instance& instance, Plan start, bool log, Supervisor& supervisor)
      : instance_(instance), log_(log), supervisor_(supervisor), result_{std::move(start)} {}

  ExactResult run() {
    try {
      solve({.yards = false}, ship_alone_share, "CBC on the ship alone");
      solve({.relocations = false}, no_relocations_share, "CBC without yard relocations");
      solve({}, 1, "CBC");
    } catch (const std::bad_alloc&) {
      result_.failure = "ran out of memory";
    }
    return std::move(result_);
  }

 private:
  [[nodiscard]] std::int64_t best_cost() const { return count_relocations(result_.plan).total(); }

  /// Works on one model for up to `share` of the time that is left.
  void solve(Parts parts, double share, std::string_view found_by) {
    const auto remaining = supervisor_.remaining();
    const Seconds end = remaining ? supervisor_.elapsed() + *remaining * share : Seconds::max();
    const auto give_up = [&] {
      return supervisor_.should_stop() || (share < 1 && supervisor_.elapsed() > end);
    };
    if (best_cost() == result_.lower_bound || result_.failure || give_up()) return;

    const Model model{Variables(instance_, parts)};
    const bool restricted = parts.yards && !parts.relocations;  // so its bound is not the problem's
    std::optional<Values> start;
    if (!restricted || count_relocations(result_.plan).yard == 0)
      start = encode(model.variables(), result_.plan);
    std::int64_t to_beat = start ? model.objective(*start) : best_cost();
    std::int64_t bound = parts.yards ? result_.lower_bound : 0;
    // CBC hands over each improvement as it finds it, so that none is lost when time runs out.
    while (to_beat > bound && !give_up()) {
      CbcOutcome outcome = run_cbc(model, to_beat, start ? &*start : nullptr, log_, give_up);
      bound = std::max(bound, outcome.bound);
      result_.failure = std::move(outcome.failure);
      if (!outcome.improved) break;
      start = std::move(outcome.improved);
      to_beat = model.objective(*start);
      Plan plan = decode(model.variables(), *start, give_up).plan;
      if (count_relocations(plan).total() >= best_cost()) continue;
      result_.plan = std::move(plan);
      supervisor_.report_plan({.relocations = best_cost()}, found_by);
    }
    if (restricted) return;
    result_.lower_bound = std::max(result_.lower_bound, std::min(bound, to_beat));
    supervisor_.report_bound(result_.lower_bound);
  }

  const Instance& instance_;
  bool log_;
  Supervisor& supervisor_;
  ExactResult result_;
};

}  // namespace

ExactResult exact_search(const Instance& instance, Plan start, bool log, Supervisor& supervisor) {
  return ExactSearch(instance, std::move(start), log, supervisor).run();
}

}  // namespace restow::milp
