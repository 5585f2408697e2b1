#pragma once

#include "vessel/construct/port_call.hpp"
#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

/// Whether a container may take the place of another that is like it.
enum class Identities : std::uint8_t { kept, exchanged };

struct Sequenced {
  ScoredPlan made;
  /// The plan first departs from the stowage because a rule forbids one of its rides.
  bool rejected = false;
};

/// A legal plan that follows `stowage` as far as the rules and the yards allow, and HR1 elsewhere;
/// or nothing, if `give_up` says so before there is one.
[[nodiscard]] std::optional<Sequenced> sequence(const Instance& instance, Stowage stowage,
                                                Identities identities,
                                                std::function<bool()> give_up = {});

}  // namespace restow::vessel
