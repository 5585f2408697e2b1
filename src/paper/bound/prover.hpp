#pragma once

#include <cstdint>
#include <optional>

#include "paper/bound/branching/branch_and_price.hpp"
#include "paper/bound/moves/move_search.hpp"
#include "paper/bound/program/coarse_lp.hpp"
#include "paper/bound/sweep/sweep.hpp"

namespace restow {

/// Raises a lower bound in short steps: by the linear program, and then by the exact methods that
/// suit the instance, which must outlive it.
class Prover {
 public:
  /// How much it is worth going on.
  enum class Need : std::uint8_t {
    none,      // it has no more steps
    doubtful,  // branching has long failed to raise the bound
    hopeful,
    urgent,  // the search gains from the next steps too
  };

  /// Unless `with_yards`, the bound is on the lifts alone.
  Prover(const Instance& instance, bool with_yards, Supervisor& supervisor);

  /// Returns its effort, as PatternLp::step() does. `to_beat` is the cost of the best solution
  /// known, which must never rise, and `splits` are its lifts.
  double step(std::int64_t to_beat, std::span<const Split> splits);
  /// Whether the linear program is solved.
  [[nodiscard]] bool relaxed() const { return relaxed_; }
  [[nodiscard]] Need need() const;
  [[nodiscard]] std::int64_t bound() const { return bound_; }
  /// Whether an exact method has raised that.
  [[nodiscard]] bool beyond_program() const { return relaxed_ && bound_ > relaxed_bound_; }
  [[nodiscard]] const Relaxation& problem() const { return program_.problem(); }

  /// What it has learnt since the last call, if anything.
  [[nodiscard]] std::optional<Guide> take_guide() { return std::exchange(guide_, std::nullopt); }
  /// An optimal plan, if it has found one since the last call.
  [[nodiscard]] std::optional<Plan> take_plan() { return std::exchange(plan_, std::nullopt); }

 private:
  double relax(std::int64_t to_beat);
  double relax_coarsely(std::int64_t to_beat);
  void take_bound_of_program(std::int64_t to_beat);
  double search_moves(std::int64_t to_beat);
  double sweep();
  double branch(std::int64_t to_beat);

  Supervisor& supervisor_;
  bool with_yards_;
  PatternLp program_;
  double effort_ = 0;                // of that
  std::optional<double> guided_at_;  // its value when the search last got its solution
  bool relaxed_ = false;
  std::int64_t relaxed_bound_ = 0;
  std::optional<CoarseLp> coarse_;
  int coarse_legs_ = 10;  // of the next
  double coarse_effort_ = 0;
  BySegment<double> prices_;  // of the program without branches

  // Each is there while it has work, and waits for those above it.
  std::optional<MoveSearch> moves_;
  std::optional<Sweep> sweep_;
  std::optional<BranchAndPrice> tree_;
  double effort_in_vain_ = 0;  // of the tree, since it raised the bound

  std::int64_t bound_;
  std::optional<Guide> guide_;
  std::optional<Plan> plan_;
};

}  // namespace restow
