// A container that was loaded on this voyage need never be stranded: it can stay in its own port.
// One that the ship arrived with has no such choice, so other cargo must leave room for it.

#include "vessel/construct/withholding.hpp"

#include <utility>

#include "shared/model/actions.hpp"

namespace restow::vessel {
namespace {

/// Each attempt makes room in this many times as many stacks as the last. With the number of
/// attempts, that reaches every stack of the largest ships.
constexpr int widening = 4;
constexpr int most_attempts = 8;

/// Where a container last left the ship.
struct Exit {
  int port = -1;
  int stack = 0;
};

/// By stack: the last port in which it is to have room for cargo that `plan` strands, or -1. Each
/// container claims `reach` stacks that could take it, from the one that it was lifted off.
std::vector<int> claims_of(const Instance& instance, const Plan& plan, int reach) {
  std::vector<Exit> exits(instance.containers());
  for (int port = 0; port < instance.ports(); ++port) {
    for (const Move& move : plan.ports[port]) {
      if (move.action == Action::lift) exits[move.container] = {port, move.from.stack};
    }
  }
  std::vector<int> claimed_until(instance.stacks(), -1);
  for (const Container container : *plan.left_ashore) {
    const Box& box = instance.box(container);
    const auto [port, home] = exits[container];
    if (box.origin != aboard) continue;
    const Half half = box.length == 40 ? Half::both : Half::fore;
    for (int step = 0, claims = 0; step < instance.stacks() && claims < reach; ++step) {
      const int stack = (home + step) % instance.stacks();
      if (!instance.admits(stack, container) ||
          !is_within(Piece::of(instance.gist(container), half).load(), instance.stack(stack)))
        continue;
      claimed_until[stack] = std::max(claimed_until[stack], port);
      ++claims;
    }
  }
  return claimed_until;
}

/// Adds to `withheld` what `plan` leaves ashore, and what it has on stacks that are claimed.
/// Returns whether any of that is cargo that the plan loads.
bool withhold(const Instance& instance, const Plan& plan, int reach, std::vector<bool>& withheld) {
  withheld.resize(instance.containers());
  for (const Container container : *plan.left_ashore)
    withheld[container] = instance.box(container).origin != aboard;
  const std::vector<int> claimed_until = claims_of(instance, plan, reach);
  bool changed = false;
  for (int port = 0; port < instance.ports(); ++port) {
    for (const Move& move : plan.ports[port]) {
      const Box& box = instance.box(move.container);
      if (!puts_aboard(move.action) || box.origin == aboard) continue;
      if (port <= claimed_until[move.to.stack]) withheld[move.container] = true;
      changed = changed || withheld[move.container];
    }
  }
  return changed;
}

}  // namespace

std::optional<ScoredPlan> plan_without_stranding(
    const Instance& instance, Terms terms, const std::function<ScoredPlan(const Terms&)>& attempt) {
  const auto attempt_in_pairs = [&] {
    ScoredPlan made = attempt(terms);
    for (; !made.unpaired.empty(); made = attempt(terms)) {
      terms.withheld.resize(instance.containers());
      for (const Container container : made.unpaired) terms.withheld[container] = true;
    }
    return made;
  };
  std::optional<ScoredPlan> best;
  try {
    best = attempt_in_pairs();
    std::optional<ScoredPlan> latest;  // unless it is the best
    for (int tried = 1, reach = 1; tried < most_attempts && best->score.stranded > 0;
         ++tried, reach *= widening) {
      if (!withhold(instance, (latest ? latest : best)->plan, reach, terms.withheld)) continue;
      latest = attempt_in_pairs();
      latest->rescued = true;
      if (latest->score < best->score) best = std::exchange(latest, std::nullopt);
    }
  } catch (const Abandoned&) {
    return best;
  }
  return best;
}

}  // namespace restow::vessel
