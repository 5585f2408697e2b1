#include "paper/bound/prover.hpp"

#include <algorithm>
#include <cmath>

namespace restow {
namespace {

// A linear program that takes long is interrupted by coarse ones, with ever more legs.
constexpr double effort_before_coarse = 2000;  // an easy program has ended by then
constexpr double coarse_share = 4;             // times the whole program's effort
constexpr double most_coarse_legs = 0.7;       // of all
constexpr int more_coarse_legs = 3;            // each time, which about doubles the time

// The program's last few per cent take long, so the search gets its solutions on the way: each that
// closes most of the gap, while that is wide.
constexpr double gap_left = 0.4;
constexpr double wide_gap = 0.03;  // of the bound

}  // namespace

Prover::Prover(const Instance& instance, bool with_yards, Supervisor& supervisor)
    : supervisor_(supervisor),
      with_yards_(with_yards),
      program_(instance, supervisor),
      prices_(instance.ports()),
      bound_(program_.bound()) {}

double Prover::step(std::int64_t to_beat, std::span<const Split> splits) {
  if (!relaxed_ && !coarse_ && !program_.ascending() &&
      coarse_effort_ < coarse_share * (effort_ - effort_before_coarse) &&
      coarse_legs_ <= most_coarse_legs * problem().instance.legs()) {
    coarse_.emplace(problem(), coarse_legs_, splits, supervisor_);
    coarse_legs_ += more_coarse_legs;
  }
  if (coarse_) return relax_coarsely(to_beat);
  if (!relaxed_) return relax(to_beat);
  if (moves_) return search_moves(to_beat);
  return sweep_ ? sweep() : branch(to_beat);
}

Prover::Need Prover::need() const {
  constexpr double patience = 60'000;  // about two seconds
  if (!relaxed_ || moves_) return Need::urgent;
  if (!sweep_ && !tree_) return Need::none;
  return effort_in_vain_ < patience ? Need::hopeful : Need::doubtful;
}

double Prover::relax(std::int64_t to_beat) {
  const double effort = program_.step();
  if (!program_.ascending()) effort_ += effort;
  take_bound_of_program(to_beat);
  if (!program_.done()) return effort;
  relaxed_ = true;
  relaxed_bound_ = bound_;
  guide_ = program_.guide();
  prices_ = guide_->prices;
  const Instance& instance = problem().instance;
  if (with_yards_ && MoveSearch::suits(instance)) moves_.emplace(instance);
  if (Sweep::suits(instance)) sweep_.emplace(problem(), supervisor_);
  tree_.emplace(program_);
  return effort;
}

double Prover::relax_coarsely(std::int64_t to_beat) {
  const double effort = coarse_->step();
  coarse_effort_ += effort;
  if (coarse_->done()) {
    program_.try_prices(coarse_->prices());
    take_bound_of_program(to_beat);
    coarse_.reset();
  }
  return effort;
}

void Prover::take_bound_of_program(std::int64_t to_beat) {
  const bool risen = program_.bound() > std::exchange(bound_, program_.bound());
  const auto bound = static_cast<double>(bound_);
  const double gap = std::min(static_cast<double>(to_beat), guided_at_.value_or(HUGE_VAL)) - bound;
  const double value = program_.master().objective();
  if (effort_ > effort_before_coarse && gap > wide_gap * bound && value >= bound &&
      value - bound < gap_left * gap) {
    guided_at_ = value;
    guide_ = program_.guide();
  } else if (std::optional<Guide> mean = program_.take_ascent_guide()) {
    guided_at_ = value;
    guide_ = std::move(mean);
  } else if (risen && !guided_at_) {
    guide_ = {Guide::Kind::prices, program_.prices()};
  }
}

double Prover::search_moves(std::int64_t to_beat) {
  const double effort = moves_->step(to_beat);
  bound_ = std::max(bound_, moves_->bound());
  if (moves_->done()) {
    plan_ = moves_->plan();
    moves_.reset();
  }
  return effort;
}

double Prover::sweep() {
  const double effort = sweep_->step();
  bound_ = std::max(bound_, sweep_->bound());
  if (!sweep_->done()) return effort;
  if (std::optional<Guide> solution = sweep_->solution()) {
    guide_ = std::move(solution);
    guide_->prices = prices_;
    tree_.reset();
  }
  sweep_.reset();
  return effort;
}

double Prover::branch(std::int64_t to_beat) {
  const double effort = tree_->step(to_beat);
  effort_in_vain_ = tree_->bound() > bound_ ? 0 : effort_in_vain_ + effort;
  bound_ = std::max(bound_, tree_->bound());
  if (std::optional<Guide> guide = tree_->take_guide()) {
    guide_ = std::move(guide);
    guide_->prices = prices_;
  }
  if (tree_->done()) tree_.reset();
  return effort;
}

}  // namespace restow
