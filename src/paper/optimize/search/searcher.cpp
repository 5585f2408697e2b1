#include "paper/optimize/search/searcher.hpp"

#include <bit>
#include <cmath>

#include "paper/optimize/layout/rounding.hpp"
#include "paper/optimize/stowage/sequencing.hpp"

namespace restow {
namespace {

/// Making a plan takes about one iteration for this many cells, and may have a quarter of the time.
constexpr std::int64_t cells_an_iteration = 1000;
constexpr int sequencing_tries = 12;  // a yard that costs something after these is annealed

// What takes one unit of effort: an iteration over this many ports, or sequencing these containers.
constexpr double ports_a_unit = 12;
constexpr double sequenced_a_unit = 1000;

// Iterations without a gain before a fresh start. Which stacks are emptied where is settled early
// in a descent, so on wide ships several short descents beat one long one.
constexpr std::int64_t explorer_patience = 2000;  // times the Luby sequence
constexpr std::int64_t follower_patience = 10'000;

// The annealer's stints grow by half, so that easy cases end soon and hard ones get long runs.
constexpr std::int64_t first_stint = 20;
constexpr std::int64_t longest_stint = 5000;
constexpr double cooling = 0.6;  // over one stint

std::int64_t follow_up_pause(const ShipSpace& space) {
  return std::int64_t{space.shelves()} * space.ports() / cells_an_iteration;
}

/// The temperature that keeps a handful of needless lifts in a ship of any size.
double starting_temperature(const ShipSpace& space) {
  constexpr double handful = 5;
  return 1 /
         std::max(3.0, std::log(static_cast<double>(space.shelves()) * space.ports() / handful));
}

bool is_near(std::int64_t lifts, std::int64_t bound) {
  constexpr int usual_gap = 20;  // of the linear program itself
  return lifts <= bound + bound / 10 + usual_gap;
}

/// 1, 1, 2, 1, 1, 2, 4, ...: the restart lengths of Luby, Sinclair and Zuckerman.
std::int64_t luby(std::int64_t index) {
  auto number = static_cast<std::uint64_t>(index) + 1;
  while (!std::has_single_bit(number + 1)) number -= std::bit_floor(number) - 1;
  return static_cast<std::int64_t>((number + 1) / 2);
}

}  // namespace

Searcher::Searcher(const Knowledge& knowledge, Supervisor& supervisor, Random random, bool explorer)
    : knowledge_(knowledge), supervisor_(supervisor), random_(random), explorer_(explorer) {}

/// Descends through layouts, and makes a plan of each better one. Once the descent stalls on a
/// layout whose yards cost relocations, it anneals those away for a stint, and then descends again.
Steps Searcher::search() {
  Descent descent =
      knowledge_.fresh_starts > 0 ? descent_from_rounding() : descent_from(knowledge_.best.layout);
  for (std::int64_t stint = 0;;) {
    descend(descent);
    const bool at_bound = descent.walk.to_beat() <= knowledge_.bound;
    if (waiting_ && (at_bound || since_follow_up_ > follow_up_pause(knowledge_.space))) follow_up();

    const bool stalled = at_bound || descent.stalled > std::max(first_stint, stint / 2);
    if (stalled && blocked_ && !waiting_) {
      YardAnnealer annealer(*std::exchange(blocked_, std::nullopt), Random(random_.next()));
      stint = std::clamp(stint * 3 / 2, first_stint, longest_stint);
      for (std::int64_t done = 0; done < stint; ++done) {
        co_yield std::exchange(effort_, 0);
        anneal(annealer, static_cast<double>(done) / static_cast<double>(stint));
      }
      if (explorer_ && knowledge_.fresh_starts > 0) {
        descent = descent_from_rounding();
      } else {
        descent.stalled = 0;
        descent.walk.aim_below(best_cost());
      }
    }

    co_yield std::exchange(effort_, 0);
    steer(descent);
  }
}

Searcher::Descent Searcher::descent_from(Layout start) {
  Descent descent{{knowledge_.space, std::move(start), Random(random_.next())},
                  knowledge_.guides,
                  knowledge_.fresh_starts};
  if (knowledge_.guide) descent.walk.set_prices(knowledge_.guide->prices);
  return descent;
}

Searcher::Descent Searcher::descent_from_rounding() {
  ++roundings_;
  return descent_from(
      rounded_layout(knowledge_.space, knowledge_.problem, *knowledge_.guide, random_));
}

void Searcher::descend(Descent& descent) {
  descent.walk.advance();
  ++descent.age;
  ++descent.stalled;
  ++since_follow_up_;
  effort_ += std::max(1.0, knowledge_.space.ports() / ports_a_unit);
  std::optional<Layout> find = descent.walk.take_find();
  if (!find) return;
  descent.stalled = 0;
  const std::int64_t lifts = descent.walk.to_beat();
  if (lifts < best_cost()) waiting_ = {lifts, std::move(*find), std::nullopt, "layout search"};
}

/// Starts afresh if the descent is spent, and takes up a new guide.
void Searcher::steer(Descent& descent) {
  const bool newly_guided = descent.fresh_starts < knowledge_.fresh_starts;
  const std::int64_t patience =
      explorer_ ? explorer_patience * luby(roundings_) : follower_patience;
  const bool spent = descent.stalled > std::max(patience, descent.age / 2) && !waiting_;
  // A descent that has come a long way, and near the bound, keeps its place.
  const bool established =
      descent.age >= follower_patience / 2 && is_near(descent.walk.to_beat(), knowledge_.bound);
  if ((newly_guided && (!established || knowledge_.guide->kind == Guide::Kind::whole)) ||
      (explorer_ && spent && descent.fresh_starts > 0)) {
    finish();
    descent = descent_from_rounding();
  } else if (spent && descent.walk.to_beat() > knowledge_.best.cost) {
    descent = descent_from(knowledge_.best.layout);
  } else if (descent.guides < knowledge_.guides) {
    descent.walk.set_prices(knowledge_.guide->prices);
    descent.guides = knowledge_.guides;
    descent.fresh_starts = knowledge_.fresh_starts;
  }
}

void Searcher::finish() {
  if (waiting_) follow_up();
}

void Searcher::follow_up() {
  Candidate find = *std::exchange(waiting_, std::nullopt);
  since_follow_up_ = 0;
  if (find.cost >= best_cost()) return;
  if (knowledge_.goal == Goal::lifts) {
    found_ = std::move(find);
    return;
  }
  if (supervisor_.should_stop()) return;
  const Seconds start = supervisor_.elapsed();
  blocked_.emplace(knowledge_.space, find.layout, random_);
  if (offer(*blocked_, {}, find.found_by) <= find.cost) blocked_.reset();
  longest_follow_up_ = std::max(longest_follow_up_, supervisor_.elapsed() - start);
}

void Searcher::anneal(YardAnnealer& annealer, double progress) {
  const double temperature = starting_temperature(knowledge_.space) * std::pow(cooling, progress);
  annealer.advance(static_cast<float>(temperature), best_cost());
  effort_ += 1 + static_cast<double>(annealer.sequenced()) / sequenced_a_unit;
  if (const auto find = annealer.take_find()) offer(find->stowage, find->seeds, "yard annealing");
}

std::optional<std::int64_t> Searcher::offer(const Stowage& stowage,
                                            std::span<const std::uint64_t> seeds,
                                            std::string_view found_by) {
  auto made = sequence_yards(stowage, {sequencing_tries}, random_, seeds,
                             [&] { return supervisor_.should_stop(); });
  if (!made) return std::nullopt;
  effort_ += static_cast<double>(follow_up_pause(knowledge_.space));
  const std::int64_t cost = count_relocations(made->plan).total();
  if (cost < best_cost()) {
    Layout layout = layout_of(knowledge_.space, made->plan);
    found_ = {cost, std::move(layout), std::move(made->plan), found_by};
  }
  return cost;
}

}  // namespace restow
