#pragma once

#include <array>

#include "vessel/optimize/search/ledger.hpp"

namespace restow::vessel {

/// Prices edits of one or two stacks, and makes them. Appraisers of stacks that share no cover may
/// work on one ledger at once, for one round.
class Appraiser {
 public:
#ifdef NDEBUG
  static constexpr bool audits_by_default = false;
#else
  static constexpr bool audits_by_default = true;
#endif

  /// With `audits`, commit() throws std::logic_error if a cost's price is not its recount.
  explicit Appraiser(Ledger& ledger, bool audits = audits_by_default);

  /// What the edits would add to the cost; or `impossible`, once that is sure to be more than
  /// `allowance`.
  [[nodiscard]] double price(std::span<const Edit> edits, const ShoreEdit& shore, double allowance);
  /// Makes the edits that were last priced, and found possible. They must not have changed.
  void commit();

 private:
  void audit(const Change& change);

  Ledger& ledger_;
  Ledger::Notes notes_;
  std::array<Proposal, Change::most_stacks> proposals_;
  std::size_t proposed_ = 0;
  const ShoreEdit* shore_ = nullptr;
  bool audits_;
};

}  // namespace restow::vessel
