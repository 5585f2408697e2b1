#include "vessel/construct/scoring.hpp"

#include <cmath>
#include <stdexcept>

#include "restow/error.hpp"
#include "vessel/construct/ballast/provide_ballast.hpp"

namespace restow::vessel {

Score score_of(const Outcome& outcome) {
  const Workability& work = outcome.workability;
  return {.stranded = std::ssize(outcome.stranded),
          .unseaworthy_legs = std::ssize(outcome.unseaworthy_legs),
          .left_ashore = std::ssize(outcome.left_ashore),
          .unbalanced_legs = std::ssize(outcome.unbalanced_legs),
          .relocations = outcome.relocations.total(),
          .effort = effort::top_heavy * work.top_heavy + effort::tower * work.towers +
                    effort::destination * work.further_destinations +
                    effort::berth_move * work.berth_moves +
                    effort::cover_opened * work.covers_opened +
                    effort::ballast_tonne * std::llrint(outcome.ballast)};
}

void complete(const Instance& instance, ScoredPlan& made) {
  if (made.score.broken_locks > 0) return;
  provide_ballast(instance, made.plan);
  try {
    made.score = score_of(assess(instance, made.plan, Reasons::skipped));
  } catch (const InputError& error) {
    throw std::logic_error(std::string("the method failed: ") + error.what());
  }
}

}  // namespace restow::vessel
