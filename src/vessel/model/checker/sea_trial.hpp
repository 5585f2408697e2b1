#pragma once

#include <optional>
#include <span>

#include "vessel/model/checker/checked_stack.hpp"
#include "vessel/model/seaworthy/stability_model.hpp"

namespace restow::vessel {

/// Judges the ship as it leaves each port: its balance, its stability and its dangerous goods.
class SeaTrial {
 public:
  /// All three must outlive it.
  SeaTrial(const Instance& instance, const Plan& plan, Outcome& outcome);

  /// What is wrong with the plan's ballast as a list of numbers, if anything.
  [[nodiscard]] std::optional<Violation> check_ballast() const;
  /// Adds the leg to the outcome, whose cargo ashore must be up to date.
  void sail(int leg, std::span<const CheckedStack> ship);
  /// Of the last leg: the containers that need segregation.
  [[nodiscard]] std::span<const Berth> dangerous() const { return dangerous_; }
  /// After sail(), blames stability for the cargo that was passed over and would now be aboard, if
  /// the leg is seaworthy but could not take it.
  void explain_ashore(int leg, std::span<const CheckedStack> ship);

 private:
  void explain_locked(int leg, std::span<const CheckedStack> ship);

  const Instance& instance_;
  const Plan& plan_;
  Outcome& outcome_;
  std::optional<StabilityModel> model_;
  bool segregates_;
  // On the last leg.
  Loading loading_;  // without ballast
  std::vector<Berth> dangerous_;
};

}  // namespace restow::vessel
