#pragma once

#include "vessel/construct/port_call.hpp"
#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

/// Whether a container may take the place of another that is like it: never, only to spare
/// digging, or freely. `hold_by_hold` spends its stand-ins on finishing one hold after another, so
/// that the decks open early, whatever that does to the weights.
enum class Identities : std::uint8_t { kept, mostly_kept, exchanged, hold_by_hold };

struct Sequenced {
  ScoredPlan made;
  /// The plan first departs from the stowage because a rule forbids one of its rides.
  bool rejected = false;
};

/// A plan, with its ballast and whole score, that follows `stowage` as far as the rules and the
/// yards allow, and HR1 elsewhere; or nothing, if `give_up` says so before there is one.
[[nodiscard]] std::optional<Sequenced> sequence(const Instance& instance, const Stowage& stowage,
                                                Identities identities,
                                                const std::function<bool()>& give_up = {});

}  // namespace restow::vessel
