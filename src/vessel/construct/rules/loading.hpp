#pragma once

#include <span>

#include "restow/vessel/construct.hpp"
#include "vessel/construct/port_call.hpp"
#include "vessel/construct/rules/precedence.hpp"
#include "vessel/construct/rules/rules.hpp"

namespace restow::vessel {

/// Loads the ship by a rule, port after port.
class Loader {
 public:
  /// The first two must outlive it.
  Loader(const Precedence& precedence, const Rule& rule, const Random& random)
      : precedence_(precedence), choose_(rule), random_(random) {}

  /// Loads what waits, wherever the rule says and the covers allow.
  void load(PortCall& call);
  /// The same, for a call that has only been unloaded, with lifted cargo put first. Those in
  /// `urgent` choose by HR1, in that order. Then the others go back where they stood, if they fit.
  void load_lifted_first(PortCall& call, std::span<const Container> urgent);

 private:
  void sweep(PortCall& call, Offer::Stacks stacks, std::span<const Container> lifted = {});

  const Precedence& precedence_;
  Chooser choose_;
  Random random_;
};

}  // namespace restow::vessel
