#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// The pairs of rides whose dangerous goods are too close. A pair costs the pressures of its two
/// containers, and those rise for as long as they are in one.
///
/// An annealer sees the other annealers' rides where they were as the round began. If two of them
/// make a pair between them, the next round finds it.
class SegregationCost : public Cost {
 public:
  static constexpr std::string_view name = "segregation";

  /// A ride that needs segregation.
  struct Risk {
    PortSet legs = 0;
    std::uint32_t classes = 0;
    Container container = 0;
    int stack = 0;

    bool operator==(const Risk&) const = default;
  };
  /// By stretch of the ship. Only those in the same stretch or the next can be too close.
  using Risks = std::vector<std::vector<Risk>>;

  struct Notes {
    Risks risks;
    std::vector<Risk> removed;
    std::vector<Risk> added;
  };

  explicit SegregationCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& notes) const {
    return hazards_.empty() ? 0 : price_risks(change, notes);
  }
  void commit(const Change& change, Notes& notes) const;
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  void press(const Round& round);
  void add_to(Score& score) const;

  /// Whether it was in a pair as the round began.
  [[nodiscard]] bool blames(const Ride& ride) const {
    return ride.dangerous && !blamed_.empty() && blamed_[ride.container];
  }

 private:
  [[nodiscard]] std::optional<Risk> risk_of(const Ride& ride, int stack) const;
  [[nodiscard]] Risks find_risks() const;
  [[nodiscard]] bool clash(const Risk& first, const Risk& second) const;
  /// Calls `visit(other)` for each of `risks` that is too close to `risk`.
  template <class Visit>
  void for_each_clash(const Risks& risks, const Risk& risk, Visit visit) const;
  [[nodiscard]] float price_risks(const Change& change, Notes& notes) const;

  // By container; empty if no two could be too close.
  std::vector<Hazard> hazards_;
  std::vector<float> pressures_;
  std::vector<bool> blamed_;
  std::vector<int> stretches_;  // by stack, from 1
  Risks risks_;                 // as the round began
};

}  // namespace restow::vessel
