#pragma once

#include "restow/vessel/construct.hpp"
#include "vessel/construct/rules/offer.hpp"

namespace restow::vessel {

/// Asks a rule. The shipped ones are asked directly, which spares a look at the container's Box and
/// a virtual call for each score.
class Chooser {
 public:
  /// `rule` must outlive it.
  explicit Chooser(const Rule& rule);

  /// A stack that fits, or `no_stack`. Throws std::logic_error if the rule names another.
  [[nodiscard]] int operator()(const Offer& offer, Random& random) const;

 private:
  using Function = int (*)(const ShipView&, const Box&, Random&);

  const Rule& rule_;
  Function function_;  // if it is a plain one
};

}  // namespace restow::vessel
