#include "optimize/searcher.hpp"

#include <cmath>

#include "bound/tune.hpp"
#include "optimize/realize.hpp"

namespace restow {
namespace {

/// Making a plan takes about one iteration for this many cells, and may have a quarter of the time.
constexpr std::int64_t cells_an_iteration = 1000;
constexpr int sequencing_tries = 12;

// The annealer's stints grow by half, so that easy cases end soon and hard ones get long runs.
constexpr std::int64_t first_stint = 20;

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
  const auto patience = static_cast<std::int64_t>(
      explorer_ ? TUNE("PAT", 2000) * static_cast<double>(luby(restarts_)) : TUNE("PAT2", 10000));
  const bool newly_priced = knowledge_.program != nullptr && !priced_;
  const bool spent = stalled_ > std::max(patience, age_ / 2) && !waiting_;
  if (knowledge_.program != nullptr &&
      (explorer_ ? newly_priced || spent
                 : newly_priced && search_ && TUNE("RR", 1) > 0 && age_ < 5000)) {
    finish();
    restart(rounded_layout(knowledge_.hold, *knowledge_.program, random_));
    ++restarts_;
  } else if (!search_ || (spent && search_->to_beat() > knowledge_.best.cost)) {
    restart(knowledge_.best.layout);
  } else if (newly_priced) {
    search_->set_prices(knowledge_.program->prices());
    priced_ = true;
  }
  search_layouts();
}

void Searcher::restart(Layout start) {
  search_.emplace(knowledge_.hold, std::move(start), Random(random_.next()));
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

  const Hold& hold = knowledge_.hold;
  const bool at_bound = search_->to_beat() <= knowledge_.bound;
  const std::int64_t pause = std::int64_t{hold.rows()} * hold.ports() / cells_an_iteration;
  if (waiting_ && (at_bound || since_follow_up_ > pause)) follow_up();
  if (blocked_ && !waiting_ &&
      (at_bound || stalled_ > std::max(first_stint, stint_) * TUNE("SHARE", 1))) {
    annealer_.emplace(*std::exchange(blocked_, std::nullopt), Random(random_.next()));
    stint_ = std::clamp<std::int64_t>(stint_ * 3 / 2, first_stint,
                                      static_cast<std::int64_t>(TUNE("STINT", 5000)));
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
  blocked_.emplace(knowledge_.hold, layout, random_);
  if (offer(*blocked_, {}, "layout search") <= waiting_lifts_) blocked_.reset();
}

void Searcher::anneal() {
  const auto hot =
      static_cast<float>(1 / std::max(3.0, std::log(static_cast<double>(knowledge_.hold.rows()) *
                                                    knowledge_.hold.ports() / TUNE("HOT", 6))));
  const auto cold = hot * static_cast<float>(TUNE("COLD", 0.6));
  const float progress = static_cast<float>(stint_done_) / static_cast<float>(stint_);
  annealer_->advance(hot * std::pow(cold / hot, progress), best_cost());
  if (const auto find = annealer_->take_find()) offer(find->stowage, find->seeds, "yard annealing");
  if (++stint_done_ < stint_) return;
  if (TUNE("LOG", 0) > 0)
    fprintf(stderr, "%.2f stint %ld from %ld: %ld+%ld best %ld\n", supervisor_.elapsed().count(),
            stint_, search_->to_beat(), annealer_->lifts(), annealer_->yard_cost(), best_cost());
  annealer_.reset();
  if (explorer_ && knowledge_.program != nullptr)
    restart(rounded_layout(knowledge_.hold, *knowledge_.program, random_));
  else
    search_->aim_below(best_cost());
  stalled_ = 0;
}

std::optional<std::int64_t> Searcher::offer(const Stowage& stowage,
                                            std::span<const std::uint64_t> seeds,
                                            std::string_view found_by) {
  auto made =
      realize(stowage, sequencing_tries, random_, seeds, [&] { return supervisor_.should_stop(); });
  if (!made) return std::nullopt;
  const std::int64_t cost = count_relocations(made->plan).total();
  if (TUNE("LOG", 0) > 1)
    fprintf(stderr, "%.2f offer %ld+%ld (repair %ld)\n", supervisor_.elapsed().count(),
            count_relocations(made->plan).ship, count_relocations(made->plan).yard,
            made->repair_lifts);
  if (cost < best_cost()) {
    Layout layout = layout_of(knowledge_.hold, made->plan);
    found_ = {cost, std::move(layout), std::move(made->plan), found_by};
  }
  return cost;
}

}  // namespace restow
