#pragma once

#include <array>
#include <optional>
#include <vector>

#include "vessel/model/seaworthy/stability_model.hpp"
#include "vessel/optimize/cost/moments.hpp"
#include "vessel/optimize/master/routes.hpp"

namespace restow::vessel {

/// Steers a master plan into the balance windows and the hull's limits. Each limit has a *toll*,
/// which grows while the plan passes it and shrinks while there is room. The tolls put a price on
/// weight in each stack on each leg, so a ship that is down by the head makes forward stacks dear.
///
/// It expects of plan_slots() that a route's heaviest cargo fills its holds, and that the rest is
/// spread over its decks.
class WeightPrices {
 public:
  /// `routes` must outlive it.
  explicit WeightPrices(const Routes& routes);

  void revise(const MasterPlan& plan);
  /// What it adds to give the route that stack too, which takes weight from its others.
  [[nodiscard]] float of(int route, int stack) const {
    const Level& level = spreads_[route][level_of(stack)];
    return routes_.rooms[stack].cells * (level.weight * on_the_way(route, stack) + level.relief);
  }

 private:
  /// A route's holds, or its decks.
  struct Level {
    float cells = 0;
    float weight = 0;      // kilograms a cell
    float mean_price = 0;  // of a kilogram
    float relief = 0;      // what one more cell here changes the price of the others by
  };
  struct Limit {
    std::vector<double> slopes;  // by the levers of Slopes, in usual moves
    double unit = 1;             // what a usual move changes its reading by
    double share = 1;            // less for one of many that tell much the same
    double toll = 0;             // negative at its lower end
  };

  [[nodiscard]] int level_of(int stack) const { return stacks_[stack].on_deck ? 1 : 0; }
  [[nodiscard]] float on_the_way(int route, int stack) const {
    const float* const sums = &prices_[static_cast<std::size_t>(stack) * ports_];
    return sums[routes_.all[route].to] - sums[routes_.all[route].from];
  }
  [[nodiscard]] std::vector<Loading> spread(const MasterPlan& plan);
  [[nodiscard]] std::vector<double> revise_tolls(int leg, const Loading& loading);
  void find_reliefs(const MasterPlan& plan);

  struct Site {
    Point centre;  // of its cargo
    bool on_deck;
    int frame;
  };

  const Routes& routes_;
  const Instance& instance_;
  int ports_;
  UsualMove usual_;
  std::optional<StabilityModel> model_;
  std::vector<Site> stacks_;
  std::vector<std::vector<Limit>> limits_;     // by leg
  std::vector<std::array<Level, 2>> spreads_;  // by route
  std::vector<float> prices_;  // by stack and port: of a kilogram, over the legs up to there
};

}  // namespace restow::vessel
