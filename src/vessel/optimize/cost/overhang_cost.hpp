#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// Forbids a move after which a ride of its stacks would stand beside an overhang, or overhang
/// another. Few stacks are near one, so only those get a close look.
class OverhangCost : public Cost {
 public:
  static constexpr std::string_view name = "overhangs";

  explicit OverhangCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& /*notes*/) const {
    return !reaching_.empty() && clashes(change) ? impossible : 0;
  }
  void commit(const Change& change, const Notes& notes);
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  /// No move makes a clash, but locks or an earlier plan may start with one. That is no legal plan.
  void add_to(Score& score) const;

 private:
  [[nodiscard]] bool checker_objects(const Change& change, int own, int leg) const;
  [[nodiscard]] bool clashes(const Change& change) const;
  [[nodiscard]] bool clashes(const Rides& own, const Rides& other, const Neighbour& beside) const;

  /// By stack: the neighbours that any container's overhang could come between; empty if there are
  /// none at all. Those are in one hatch with it.
  std::vector<std::vector<Neighbour>> reaching_;
  std::vector<int> overhanging_;  // by stack: rides
};

/// By stack: the neighbours that an overhang could reach, or be reached from.
[[nodiscard]] std::vector<std::vector<Neighbour>> neighbours_in_reach(const Instance& instance);

}  // namespace restow::vessel
