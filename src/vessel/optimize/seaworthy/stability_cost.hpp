#pragma once

#include <memory>

#include "vessel/optimize/cost/cost.hpp"
#include "vessel/optimize/seaworthy/leg_watch.hpp"

namespace restow::vessel {

/// How far each judged leg is past its limits of stability and stress, with the ballast that it
/// has for the round. As with the balance, an annealer sees its own moves magnified.
class StabilityCost : public Cost {
 public:
  static constexpr std::string_view name = "stability";

  struct Notes {
    struct State {
      Gauges::Needles needles;
      float cost = 0;
    };
    // By leg.
    std::vector<State> present;
    std::vector<State> proposed;
    PortSet weighed = 0;
  };

  explicit StabilityCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& notes) const {
    return watches_.empty() ? 0 : price_legs(change, notes);
  }
  static void commit(const Change& change, Notes& notes);
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  [[nodiscard]] double rounding(const Notes& notes) const;
  void press(const Round& round);
  /// Takes a leg for seaworthy if it is nearly so.
  void add_to(Score& score) const;

  /// Finds the ballast for those, and returns how many it does not mend.
  [[nodiscard]] int confirm(std::vector<std::vector<double>>& ballast) const;
  /// Whether it is worth sending cargo ashore.
  [[nodiscard]] bool sheds() const { return sheds_; }

 private:
  [[nodiscard]] float price_legs(const Change& change, Notes& notes) const;
  [[nodiscard]] std::vector<Loading> loadings() const;

  std::unique_ptr<StabilityModel> model_;
  std::vector<LegWatch> watches_;  // by leg that is judged
  float parts_ = 1;
  bool sheds_ = false;
};

}  // namespace restow::vessel
