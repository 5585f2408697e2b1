#pragma once

#include <tuple>
#include <utility>

#include "vessel/optimize/amend/change_cost.hpp"
#include "vessel/optimize/cost/balance_cost.hpp"
#include "vessel/optimize/cost/cover_cost.hpp"
#include "vessel/optimize/cost/fault_cost.hpp"
#include "vessel/optimize/cost/footing_cost.hpp"
#include "vessel/optimize/cost/lift_cost.hpp"
#include "vessel/optimize/cost/overhang_cost.hpp"
#include "vessel/optimize/cost/shore_cost.hpp"
#include "vessel/optimize/seaworthy/segregation_cost.hpp"
#include "vessel/optimize/seaworthy/stability_cost.hpp"
#include "vessel/optimize/work/block_cost.hpp"
#include "vessel/optimize/work/crane_cost.hpp"
#include "vessel/optimize/work/deck_cost.hpp"
#include "vessel/optimize/work/tower_cost.hpp"

namespace restow::vessel {

/// A stowage that is being improved, with its costs.
template <class... Costs>
class LedgerOf : public Books {
 public:
  /// One annealer's.
  using Notes = std::tuple<typename Costs::Notes...>;

  LedgerOf(const Instance& voyage, Stowage start, const Earlier* kept = nullptr)
      : Books(voyage, std::move(start), kept), costs_(Costs(*this)...) {}
  ~LedgerOf() = default;
  LedgerOf(const LedgerOf&) = delete;
  LedgerOf& operator=(const LedgerOf&) = delete;

  template <class One>
  [[nodiscard]] const One& cost() const {
    return std::get<One>(costs_);
  }

  /// Calls `visit(cost, its notes)` for each cost in turn, while that returns true.
  template <class Visit>
  bool all_of(Notes& notes, Visit visit) {
    return [&]<std::size_t... At>(std::index_sequence<At...>) {
      return (visit(std::get<At>(costs_), std::get<At>(notes)) && ...);
    }(std::index_sequence_for<Costs...>{});
  }

  void press(const Round& round) {
    progress = round.progress;
    work_weight = vessel::work_weight(round);
    (std::get<Costs>(costs_).press(round), ...);
  }

  /// If there are no faults, the plan scores no worse, but for what its yards add.
  [[nodiscard]] Score score() const {
    Score score;
    (std::get<Costs>(costs_).add_to(score), ...);
    return score;
  }

 private:
  std::tuple<Costs...> costs_;
};

/// Every cost, in the order of pricing. Those that most often find a move impossible come first.
using Ledger =
    LedgerOf<FaultCost, FootingCost, OverhangCost, LiftCost, CoverCost, BalanceCost, StabilityCost,
             SegregationCost, ShoreCost, DeckCost, BlockCost, CraneCost, TowerCost, ChangeCost>;

}  // namespace restow::vessel
