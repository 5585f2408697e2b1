#pragma once

#include <vector>

#include "vessel/optimize/cost/stack_cost.hpp"

namespace restow::vessel {

/// The sums behind one stack's cost.
struct StackAccount {
  struct Leg {
    Load load;
    float faults = 0;
  };

  std::vector<Leg> legs;
  /// By leg, what stays of an arrival that is past the stack's limits. Empty for other stacks.
  std::vector<Load> tolerated;
  OrderCost order;
  PortSet overloaded = 0;  // the legs with faults of their load
  float pressure = 1;      // what a fault costs here

  [[nodiscard]] float faults_on(int leg, const Load& load, const Stack& stack) const {
    return !tolerated.empty() && load == tolerated[leg] ? 0 : faults_of(load, stack);
  }
  [[nodiscard]] bool faulty() const { return overloaded != 0 || order.faults > 0; }
};

/// The sums behind one hatch cover's cost. Pricing writes to them, so no two share a cache line.
struct alignas(128) CoverAccount {
  struct Call {
    int staying = 0;  // containers on deck
    int moving = 0;   // and in the hold
    float pressure = 1;
  };

  PortSet opened = 0;
  PortSet clashing = 0;                   // opened under containers that stay
  std::array<Call, limits::ports> calls;  // by port

  void note(int port) {
    const auto set = [port](PortSet& ports, bool member) {
      ports = (ports & ~only(port)) | (member ? only(port) : 0);
    };
    set(opened, calls[port].moving > 0);
    set(clashing, calls[port].moving > 0 && calls[port].staying > 0);
  }
};

/// A stowage that is being improved, with the sums behind its cost.
struct Ledger {
  Ledger(const Instance& voyage, Stowage start);

  /// What the cover costs in one port. The true cost, all that stays if anything moves, is a cliff;
  /// this has a slope, which is steeper the less `softness` there is.
  [[nodiscard]] float cost_of(const CoverAccount::Call& call) const {
    const auto staying = static_cast<float>(call.staying);
    const auto moving = static_cast<float>(call.moving);
    return call.pressure * staying * moving / (moving + softness);
  }

  /// No fewer than the plan will have, yards apart.
  [[nodiscard]] std::int64_t lifts() const;

  const Instance* instance;
  Stowage stowage;
  std::vector<StackAccount> stacks;
  std::vector<CoverAccount> covers;
  float softness = 1;
};

/// The cargo aboard, each container cut at its deadline, and all else ashore.
[[nodiscard]] Stowage arrival_stowage(const Instance& instance);

}  // namespace restow::vessel
