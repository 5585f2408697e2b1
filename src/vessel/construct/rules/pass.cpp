#include "vessel/construct/rules/pass.hpp"

#include <mutex>
#include <utility>

#include "restow/detail/race.hpp"
#include "shared/run/supervisor.hpp"
#include "vessel/construct/ballast/provide_ballast.hpp"
#include "vessel/construct/rules/loading.hpp"
#include "vessel/construct/withholding.hpp"

namespace restow::vessel {
namespace {

struct ClosedHold {
  int cover;
  int free_teu = 0;
  int deck_teu = 0;
};

/// Those with room, the cheapest to open first.
std::vector<ClosedHold> closed_holds(const PortCall& unloaded) {
  const Instance& instance = unloaded.instance();
  const auto teu = [&](int stack) {
    return unloaded.ship().load(stack).tiers[0] + unloaded.ship().load(stack).tiers[1];
  };
  std::vector<ClosedHold> holds;
  for (int cover = 0; cover < instance.covers(); ++cover) {
    ClosedHold hold{cover};
    for (const int stack : instance.deck(cover)) hold.deck_teu += teu(stack);
    for (const int stack : instance.hold(cover))
      hold.free_teu += instance.stack(stack).tiers * instance.stack(stack).halves - teu(stack);
    if (hold.deck_teu > 0 && hold.free_teu > 0) holds.push_back(hold);
  }
  std::ranges::stable_sort(holds, {}, [](const ClosedHold& hold) {
    return static_cast<double>(hold.deck_teu) / hold.free_teu;
  });
  return holds;
}

bool leaves_less(const PortCall& first, const PortCall& second) {
  return std::pair(first.stranded(), first.waiting()) <
         std::pair(second.stranded(), second.waiting());
}

enum class Rescue : std::uint8_t { never, if_needed };

/// While `best` strands cargo, loads the ship again with lifted cargo first. What one attempt
/// strands has the first choice in the next.
void rescue(PortCall& best, const PortCall& arrival, const std::vector<Clearance>& clearances,
            Loader& loader) {
  constexpr int most_attempts = 4;  // on random voyages, later ones hardly ever succeed
  std::vector<Container> urgent;
  for (int tried = 0; tried < most_attempts && best.stranded() > 0; ++tried) {
    PortCall attempt = arrival;
    attempt.unload(clearances);
    loader.load_lifted_first(attempt, urgent);
    std::vector<Container> next;
    for (const Move& move : std::views::reverse(attempt.moves())) {
      if (move.action == Action::lift && attempt.wants(move.container))
        next.push_back(move.container);
    }
    urgent.insert(urgent.begin(), next.begin(), next.end());
    if (leaves_less(attempt, best)) best = std::move(attempt);
  }
}

/// While cargo is left over, works the port again with more covers opened, and keeps the first
/// attempt that strands the least and then leaves the least. Returns whether that needed a rescue.
bool work_port(PortCall& call, Loader& loader, Rescue allowed) {
  constexpr int teu_a_leftover = 4;  // twice a 40 ft, since not every free slot will suit
  constexpr int growth = 4;          // so that a few attempts reach every cover
  const PortCall arrival = call;
  const std::vector<Clearance> fewest = call.clearances_for_locks();
  call.unload(fewest);
  const std::vector<ClosedHold> holds = closed_holds(call);
  loader.load(call);

  std::vector<Clearance> clearances = fewest;
  std::int64_t opened_teu = 0;
  int fewest_left = call.waiting();
  for (auto next = holds.begin(); fewest_left > 0 && next != holds.end();) {
    const auto wanted = std::max<std::int64_t>(growth * opened_teu, teu_a_leftover * fewest_left);
    for (; next != holds.end() && opened_teu < wanted; opened_teu += next++->free_teu) {
      for (const int stack : call.instance().hold(next->cover))
        clearances[stack].to_be_loaded = true;
    }
    PortCall attempt = arrival;
    attempt.unload(clearances);
    loader.load(attempt);
    fewest_left = std::min(fewest_left, attempt.waiting());
    if (leaves_less(attempt, call)) call = std::move(attempt);
  }
  if (call.stranded() == 0 || allowed == Rescue::never) return false;
  rescue(call, arrival, fewest, loader);
  if (opened_teu > 0) rescue(call, arrival, clearances, loader);
  return true;
}

/// Gives up, with part of a plan, once its score reaches `cutoff`.
ScoredPlan work_ports(const Instance& instance, const Terms& terms, Loader loader,
                      Rescue rescue = Rescue::if_needed, const Score& cutoff = Score::worst()) {
  ScoredPlan made;
  PortCall call(instance, terms);
  for (int port = 0; port < instance.ports() && made.score < cutoff; ++port) {
    made.rescued |= work_port(call, loader, rescue);
    call.sail(made);
  }
  return made;
}

}  // namespace

ScoredPlan make_pass(const Instance& instance, const Rule& rule, const Random& random) {
  const Precedence precedence(instance);
  return *plan_without_stranding(instance, {}, [&](const Terms& terms) {
    return work_ports(instance, terms, {precedence, rule, random});
  });
}

// A run withholds nothing: if it did, the part of a plan would not show that it is beaten. And it
// is rescued only on a voyage where the incumbent had to be. Elsewhere, one that strands simply
// loses.
MultiStartResult race_passes(const Instance& instance, const Rule& rule, int runs,
                             const ScoredPlan* incumbent, const Control& control) {
  Supervisor clock({.time_limit = control.time_limit, .stop = control.stop});
  const Terms terms{.give_up = [&] { return clock.should_stop(); }};
  const Rescue rescue =
      incumbent != nullptr && incumbent->rescued ? Rescue::if_needed : Rescue::never;
  const Precedence precedence(instance);
  std::mutex mutex;  // taken only by a run that has beaten the leader
  ScoredPlan best{.score = Score::worst()};
  int best_run = 0;
  const auto runner = [&, rule](int run, const Score& cutoff) {
    ScoredPlan made;
    try {
      made = work_ports(instance, terms, {precedence, rule, Random(control.seed, run)}, rescue,
                        cutoff);
    } catch (const Abandoned&) {
      return Score::worst();
    }
    if (!made.unpaired.empty()) made.score.broken_locks += std::ssize(made.unpaired);
    const Score score = made.score;
    if (score >= cutoff) return score;
    const std::scoped_lock lock(mutex);
    if (std::pair(score, run) < std::pair(best.score, best_run)) {
      best = std::move(made);
      best_run = run;
    }
    return score;
  };
  std::optional<detail::Incumbent> to_beat;
  if (incumbent != nullptr) to_beat = {incumbent->score, "HR1"};
  detail::RaceResult race = detail::race(runs, to_beat, runner, control);
  if (clock.stop_reason() != StopReason::finished) race.stopped_by = clock.stop_reason();

  if (incumbent == nullptr && best.score.stranded + best.score.broken_locks > 0) {
    best = make_pass(instance, rule, Random(control.seed, best_run));
  } else if (incumbent != nullptr && !race.winner) {
    best = *incumbent;
  }
  best.plan.seed = control.seed;
  return {std::move(best.plan), race.runs, race.stopped_by};
}

Plan single_pass(const Instance& instance, const Rule& rule, const Random& random) {
  Plan plan = make_pass(instance, rule, random).plan;
  provide_ballast(instance, plan);
  return plan;
}

MultiStartResult multi_start(const Instance& instance, const Rule& rule, int runs,
                             const Control& control) {
  if (runs < 1) throw InputError("a multi-start needs at least one run");
  MultiStartResult best = race_passes(instance, rule, runs, nullptr, control);
  best.runs = std::max(best.runs, 1);
  provide_ballast(instance, best.plan);
  return best;
}

}  // namespace restow::vessel
