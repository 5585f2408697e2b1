#pragma once

#include "vessel/optimize/cost/cost.hpp"
#include "vessel/optimize/cost/moments.hpp"

namespace restow::vessel {

/// How far each leg's centre of gravity is outside its windows. Moves to and from the shore are not
/// weighed, since nothing is left ashore for the sake of the balance.
///
/// Each of the annealers that run at once may use its share of the room in a window, so it sees its
/// own moves magnified by their number.
class BalanceCost : public Cost {
 public:
  static constexpr std::string_view name = "balance";

  /// By leg.
  struct Notes {
    std::array<Moment, limits::ports> shifted{};  // in this round
    std::array<Moment, limits::ports> proposed{};
    PortSet weighed = 0;
  };

  explicit BalanceCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& notes) const;
  void commit(const Change& change, Notes& notes) const;
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  /// Takes the true masses, and presses harder on each window that they miss.
  void press(const Round& round);
  void add_to(Score& score) const;

 private:
  /// Moments are counted from where the round began.
  struct Axis {
    float least = 0;
    float most = 0;
    float per_moment = 0;  // 1 over the moment of a usual move; 0 where there is no window
    float pressure = 0;

    [[nodiscard]] float outside(float moment) const {
      return std::max({0.0F, least - moment, moment - most});
    }
  };

  std::vector<std::array<Axis, 3>> legs_;  // none if there are no windows
  float parts_ = 1;
  // In this cycle.
  PortSet once_balanced_ = 0;  // legs
  double first_progress_ = 0;
  double progress_ = 1;
};

}  // namespace restow::vessel
