#include "vessel/optimize/search/appraiser.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace restow::vessel {

Appraiser::Appraiser(Ledger& ledger, bool audits) : ledger_(ledger), audits_(audits) {
  for (int side = 0; side < Change::most_stacks; ++side) proposals_[side].side = side;
}

double Appraiser::price(std::span<const Edit> edits, const ShoreEdit& shore, double allowance) {
  proposed_ = edits.size();
  shore_ = &shore;
  const auto proposals = std::span(proposals_).first(proposed_);
  for (Proposal& proposal : proposals) proposal.add_up(ledger_, edits[proposal.side]);

  const Change change{proposals, shore};
  constexpr double hope = 1.2;  // seldom does a move save the terminals more
  const double most = allowance + hope * ledger_.work_weight;
  double added = 0;
  ledger_.all_of(notes_, [&](auto& cost, auto& notes) {
    return cost.breaks_ties || (added += cost.price(change, notes)) != forbidden;
  });
  for (Proposal& proposal : proposals) {
    if (added > most) return forbidden;
    proposal.arrange();
    ledger_.all_of(notes_, [&](auto& cost, auto& notes) {
      return (added += cost.price_order(proposal, notes)) <= most;
    });
  }
  if (added > most) return forbidden;
  ledger_.all_of(notes_, [&](auto& cost, auto& notes) {
    if (cost.breaks_ties) added += cost.price(change, notes);
    return true;
  });
  return added <= allowance ? added : forbidden;
}

void Appraiser::commit() {
  const auto proposals = std::span(proposals_).first(proposed_);
  const Change change{proposals, *shore_};
  if (audits_) audit(change);
  ledger_.all_of(notes_, [&](auto& cost, auto& notes) {
    cost.commit(change, notes);
    return true;
  });
  for (Proposal& proposal : proposals) {
    const std::span<Load> loads = ledger_.loads(proposal.stack);
    for_each_port(proposal.legs, [&](int leg) { loads[leg] = proposal.loads[leg]; });
    PortSet& changed = ledger_.changed_legs[proposal.stack];
    changed |= proposal.legs;
    // A locked ride may have moved in the list, to keep its tier.
    for (const Ride& ride : proposal.rides) changed |= ride.locked_tier >= 0 ? ride.legs() : 0;
    std::swap(ledger_.stowage.stacks[proposal.stack], proposal.rides);
  }
}

void Appraiser::audit(const Change& change) {
  ledger_.all_of(notes_, [&](auto& cost, auto& notes) {
    const double first = cost.price(change, notes);
    double rest = 0;
    for (const Proposal& proposal : change.proposals) rest += cost.price_order(proposal, notes);
    const double counted = cost.recount(change, notes);
    // Prices are sums of floats, which round in proportion to their terms.
    if (!(std::abs(first + rest - counted) <=
          0.02 + cost.rounding(notes) + 1e-5 * (std::abs(first) + rest)))
      throw std::logic_error(fmt::format("a move was priced at {} for {}, but adds {}",
                                         first + rest, cost.name, counted));
    return true;
  });
}

}  // namespace restow::vessel
