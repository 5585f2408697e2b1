#pragma once

#include "vessel/optimize/cost/cost.hpp"

namespace restow::vessel {

/// In re-planning: the rides that do not begin in a slot where the earlier plan put their
/// containers. One ride more or fewer in a stack changes the tiers of all above it. A change that
/// would need digging counts for several.
class ChangeCost : public Cost {
 public:
  static constexpr std::string_view name = "changed slots";

  using Notes = std::array<int, Change::most_stacks>;

  explicit ChangeCost(const Books& books);

  [[nodiscard]] float price(const Change& change, Notes& /*notes*/) const {
    int changes = 0;
    for (const Proposal& it : change.proposals) changes -= in(it.stack);
    return weight_ * static_cast<float>(changes);
  }
  [[nodiscard]] float price_order(const Proposal& proposal, Notes& notes) const {
    if (counts_.empty()) return 0;
    notes[proposal.side] = changes_in(proposal.stack, proposal.rides);
    return weight_ * static_cast<float>(notes[proposal.side]);
  }
  void commit(const Change& change, const Notes& notes);
  [[nodiscard]] double recount(const Change& change, const Notes& notes) const;
  /// After the relocations have been counted.
  void add_to(Score& score) const;

  [[nodiscard]] int in(int stack) const { return counts_.empty() ? 0 : counts_[stack]; }

 private:
  [[nodiscard]] int changes_in(int stack, const Rides& rides) const;

  std::vector<int> counts_;  // by stack; empty without an earlier plan
  float weight_ = 0;
};

}  // namespace restow::vessel
