#include "vessel/construct/ballast/provide_ballast.hpp"

#include "vessel/construct/ballast/least_ballast.hpp"
#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

void provide_ballast(const Instance& instance, Plan& plan) {
  std::vector<std::vector<double>> ballast;
  if (instance.judged_legs() > 0) {
    const StabilityModel model(instance.voyage().vessel);
    for (const Loading& loading : loadings_of(instance, model, stowage_of(instance, plan)))
      ballast.push_back(least_ballast(model, loading, plan.ballast_on(ballast.size())).tonnes);
  }
  while (!ballast.empty() && ballast.back().empty()) ballast.pop_back();
  plan.ballast = std::move(ballast);
}

}  // namespace restow::vessel
