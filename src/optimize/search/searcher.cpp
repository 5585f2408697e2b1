#include "optimize/search/searcher.hpp"

#include <bit>
#include <cmath>

#include "optimize/layout/rounding.hpp"
#include "optimize/stowage/sequencing.hpp"

namespace restow {
namespace {

/// Making a plan takes about one iteration for this many cells, and may have a quarter of the time.
constexpr std::int64_t cells_an_iteration = 1000;
constexpr int sequencing_tries = 12;  // a yard that costs something after these is annealed

// Iterations without a gain before a fresh start. Which stacks are emptied where is settled early
// in a descent, so on wide ships several short descents beat one long one.
constexpr std::int64_t explorer_patience = 2000;  // times the Luby sequence
constexpr std::int64_t follower_patience = 10'000;

// The annealer's stints grow by half, so that easy cases end soon and hard ones get long runs.
constexpr std::int64_t first_stint = 20;
constexpr std::int64_t longest_stint = 5000;
constexpr double cooling = 0.6;  // over one stint

/// The temperature that keeps a handful of needless lifts in a ship of any size.
double starting_temperature(const ShipSpace& space) {
  constexpr double handful = 5;
  return 1 /
         std::max(3.0, std::log(static_cast<double>(space.shelves()) * space.ports() / handful));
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

void Searcher::advance() {
  if (annealer_) {
    anneal();
    return;
  }
  const bool newly_priced = knowledge_.program != nullptr && !priced_;
  const std::int64_t patience = explorer_ ? explorer_patience * luby(restarts_) : follower_patience;
  const bool spent = stalled_ > std::max(patience, age_ / 2) && !waiting_;
  // A search that has come a long way without the linear program keeps its place.
  const bool young = age_ < follower_patience / 2;
  if ((newly_priced && young) || (explorer_ && spent && priced_)) {
    finish();
    explore();
  } else if (!search_ || (spent && search_->to_beat() > knowledge_.best.cost)) {
    restart(knowledge_.best.layout);
  } else if (newly_priced) {
    search_->set_prices(knowledge_.program->prices());
    priced_ = true;
  }
  search_layouts();
}

void Searcher::explore() {
  restart(rounded_layout(knowledge_.space, *knowledge_.program, random_));
  ++restarts_;
}

void Searcher::restart(Layout start) {
  search_.emplace(knowledge_.space, std::move(start), Random(random_.next()));
  priced_ = knowledge_.program != nullptr;
  if (priced_) search_->set_prices(knowledge_.program->prices());
  age_ = stalled_ = 0;
}

void Searcher::search_layouts() {
  search_->advance();
  ++age_;
  ++stalled_;
  ++since_follow_up_;
  if (std::optional<Layout> find = search_->take_find()) {
    stalled_ = 0;
    if (search_->to_beat() < best_cost()) {
      waiting_ = std::move(find);
      waiting_lifts_ = search_->to_beat();
    }
  }

  const ShipSpace& space = knowledge_.space;
  const bool at_bound = search_->to_beat() <= knowledge_.bound;
  const std::int64_t pause = std::int64_t{space.shelves()} * space.ports() / cells_an_iteration;
  if (waiting_ && (at_bound || since_follow_up_ > pause)) follow_up();
  if (blocked_ && !waiting_ && (at_bound || stalled_ > std::max(first_stint, stint_ / 2))) {
    annealer_.emplace(*std::exchange(blocked_, std::nullopt), Random(random_.next()));
    stint_ = std::clamp(stint_ * 3 / 2, first_stint, longest_stint);
    stint_done_ = 0;
  }
}

void Searcher::finish() {
  if (waiting_) follow_up();
}

void Searcher::follow_up() {
  Layout layout = *std::exchange(waiting_, std::nullopt);
  since_follow_up_ = 0;
  if (waiting_lifts_ >= best_cost()) return;
  if (knowledge_.goal == Goal::lifts) {
    found_ = {waiting_lifts_, std::move(layout), std::nullopt, "layout search"};
    return;
  }
  blocked_.emplace(knowledge_.space, layout, random_);
  if (offer(*blocked_, {}, "layout search") <= waiting_lifts_) blocked_.reset();
}

void Searcher::anneal() {
  const double progress = static_cast<double>(stint_done_) / static_cast<double>(stint_);
  const double temperature = starting_temperature(knowledge_.space) * std::pow(cooling, progress);
  annealer_->advance(static_cast<float>(temperature), best_cost());
  if (const auto find = annealer_->take_find()) offer(find->stowage, find->seeds, "yard annealing");
  if (++stint_done_ < stint_) return;
  annealer_.reset();
  stalled_ = 0;
  if (explorer_ && knowledge_.program != nullptr) {
    explore();
  } else {
    search_->aim_below(best_cost());
  }
}

std::optional<std::int64_t> Searcher::offer(const Stowage& stowage,
                                            std::span<const std::uint64_t> seeds,
                                            std::string_view found_by) {
  auto made = sequence_yards(stowage, {sequencing_tries}, random_, seeds,
                             [&] { return supervisor_.should_stop(); });
  if (!made) return std::nullopt;
  const std::int64_t cost = count_relocations(made->plan).total();
  if (cost < best_cost()) {
    Layout layout = layout_of(knowledge_.space, made->plan);
    found_ = {cost, std::move(layout), std::move(made->plan), found_by};
  }
  return cost;
}

}  // namespace restow
