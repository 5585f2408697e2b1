#pragma once

#include "restow/vessel/check.hpp"
#include "shared/model/score.hpp"

namespace restow::vessel {

/// What breaks ties between plans, in thousandths of a lift. docs/workability.md gives the reasons.
namespace effort {
inline constexpr int top_heavy = 100;
inline constexpr int tower = 300;
inline constexpr int destination = 200;  // in one block, on one leg
inline constexpr int berth_move = 20;
inline constexpr int cover_opened = 200;
inline constexpr int ballast_tonne = 1;
}  // namespace effort

struct ScoredPlan {
  Plan plan{};
  Score score{};
  bool rescued = false;  // a pass had to depart from its rule, so as not to strand cargo
  std::vector<Container> unpaired{};  // with any, it is illegal
};

[[nodiscard]] Score score_of(const Outcome& outcome);

/// A plan that has been worked port by port knows neither its seaworthiness nor its effort. This
/// gives it its ballast and its whole score.
void complete(const Instance& instance, ScoredPlan& made);

}  // namespace restow::vessel
