#include "paper/bound/branching/branch_and_price.hpp"

#include <algorithm>

namespace restow {
namespace {

/// For one part. The right window matters far more than the time spent on finding it.
constexpr int most_trials = 60;

}  // namespace

/// The branches of one part that have been tried.
struct BranchAndPrice::Trials {
  const Part& whole;
  std::vector<Part> tried{};

  [[nodiscard]] Part result_of(const Branch& branch) const {
    const auto found =
        std::ranges::find(tried, branch, [](const Part& trial) { return trial.branches.back(); });
    if (found != tried.end()) return *found;
    Part narrower = whole;
    narrower.branches.push_back(branch);
    return narrower;
  }

  [[nodiscard]] bool suffice_for(const WindowChoice::Fork* fork) const {
    const auto gains = [&](const Branch& branch) { return result_of(branch).bound > whole.bound; };
    return fork != nullptr &&
           (std::ssize(tried) >= most_trials || std::ranges::all_of(fork->branches, gains));
  }
};

BranchAndPrice::BranchAndPrice(PatternLp& program) : program_(program), bound_(program.bound()) {
  add({.bound = bound_});
}

double BranchAndPrice::step(std::int64_t to_beat) {
  to_beat_ = to_beat;
  return steps_.next();
}

void BranchAndPrice::add(Part part) {
  part.age = -++made_;
  parts_.push(std::move(part));
}

Steps BranchAndPrice::search() {
  while (!stuck_ && bound_ < to_beat_) {
    Part part = parts_.top();
    parts_.pop();
    for (Steps steps = solve(part); !steps.done();) co_yield steps.next();
    if (part.bound > bound_) {
      add(std::move(part));
    } else {
      for (Steps steps = divide(std::move(part)); !steps.done();) co_yield steps.next();
    }
    if (!stuck_) bound_ = parts_.top().bound;
  }
}

Steps BranchAndPrice::solve(Part& part) {
  program_.keep_to(part.branches, part.value, to_beat_);
  while (!program_.done()) co_yield program_.step();
  part.bound = std::max(part.bound, program_.bound());
  part.value = std::clamp(program_.master().objective(), 0.0, static_cast<double>(to_beat_));
}

Steps BranchAndPrice::divide(Part part) {
  guide_ = program_.guide();
  WindowChoice choice({program_.problem(), guide_->patterns}, history_);
  Trials trials{part};
  while (!trials.suffice_for(choice.best())) {
    const std::optional<Branch> branch = choice.next_trial();
    if (!branch) break;
    Part& trial = trials.tried.emplace_back(trials.result_of(*branch));
    for (Steps steps = solve(trial); !steps.done();) co_yield steps.next();
    choice.note(std::max(0.0, trial.value - part.value),
                {program_.problem(), program_.master().patterns()});
  }
  stuck_ = choice.best() == nullptr;
  if (stuck_) {
    guide_->kind = Guide::Kind::whole;
  } else {
    add(trials.result_of(choice.best()->branches[1]));
    add(trials.result_of(choice.best()->branches[0]));
  }
}

}  // namespace restow
