#pragma once

#include <array>
#include <vector>

#include "restow/limits.hpp"
#include "vessel/optimize/cost/ledger.hpp"
#include "vessel/optimize/cost/trim.hpp"

namespace restow::vessel {

/// What a move does to one stack.
struct Edit {
  static constexpr int by_rank = -1;

  struct Addition {
    Ride ride;
    int before = by_rank;  // an index in the stack's list as it is now
  };

  int stack = 0;
  std::vector<int> removed;  // indexes
  std::vector<Addition> added;

  Edit& begin(int index) {
    stack = index;
    removed.clear();
    added.clear();
    return *this;
  }
};

/// Prices edits of one or two stacks, and makes them. Appraisers of stacks that share no cover may
/// work on one ledger at once.
class Appraiser {
 public:
  Appraiser(Ledger& ledger, Trim trim) : ledger_(ledger), trim_(std::move(trim)) {}

  /// What the edits would add to the cost, but for rides that are cut or ashore; or `impossible`,
  /// once that is sure to be more than `allowance`. The balance counts only if `weigh`.
  [[nodiscard]] float price(std::span<const Edit> edits, float allowance, bool weigh);
  /// Makes the edits that were last priced, and found possible.
  void commit();

 private:
  /// One stack as it would be.
  struct Draft {
    int stack = 0;
    PortSet touched = 0;  // legs
    std::array<StackAccount::Leg, limits::ports> legs;
    Rides rides;
    OrderCost order;
  };
  struct CoverChange {
    int cover;
    int port;
    int staying;
    int moving;
  };

  float price_loads(const Edit& edit, Draft& draft);
  [[nodiscard]] bool undermines() const;
  float price_covers(const Edit& edit);
  float price_balance();
  float price_order(const Edit& edit, Draft& draft);
  void shift_covers(int sign);

  Ledger& ledger_;
  Trim trim_;
  std::array<Draft, 2> drafts_;
  std::size_t drafted_ = 0;
  std::vector<CoverChange> cover_changes_;
  PortSet weighed_ = 0;
  std::array<Trim::Moment, limits::ports> moments_{};
  std::array<int, limits::ports> counts_{};  // all 0 between uses
};

}  // namespace restow::vessel
