#pragma once

#include <memory>
#include <vector>

#include "paper/bound/guide.hpp"
#include "paper/bound/program/branch.hpp"
#include "shared/run/supervisor.hpp"

class ClpSimplex;

namespace restow {

/// In lifts, and never negative.
struct Prices {
  BySegment<double> segments;
  std::vector<double> branches{};
};

/// The linear program over the patterns and splits found so far, in Clp.
///
///     minimise   the splits, and the lifts of cargo aboard
///     such that  offered + split away - created by splits >= demand   for each segment,
///                the patterns' copies add up                          for each block,
///                the stacks in its window keep to its limit           for each branch.
///
/// It is always feasible: it starts with each block's pattern of one-leg segments and splits that
/// lead to those, and may break branches at a high cost.
class Master {
 public:
  Master(const Relaxation& problem, Supervisor& supervisor);
  ~Master();
  Master(const Master&) = delete;
  Master& operator=(const Master&) = delete;

  void add_pattern(int block, Profile profiles, const Relaxation::Effect& effect);
  void add_split(int from, int at, int to);
  /// Drops the unused columns that are furthest from being used, if there are many.
  void tidy();

  /// Replaces the branches. That is quickest where only the last few differ.
  void keep_to(std::span<const Branch> branches);
  [[nodiscard]] std::span<const Branch> branches() const { return branches_; }

  /// Makes up to `pivots` simplex steps. Returns whether the optimum is reached.
  bool improve(int pivots);
  /// Roughly how many matrix entries the last improve() went through.
  [[nodiscard]] double last_work() const;
  /// Whether the solver has given up, for numerical reasons.
  [[nodiscard]] bool failed() const;

  [[nodiscard]] double objective() const;
  [[nodiscard]] Prices prices() const;
  /// What a pattern of `block` must be worth at prices() to improve the solution.
  [[nodiscard]] double block_price(int block) const;

  [[nodiscard]] std::vector<PatternUse> patterns() const;
  /// The splits in use, rounded down.
  [[nodiscard]] std::vector<Split> splits() const;

 private:
  /// A pattern, a split, or the breach of all branches.
  struct Column {
    int block = -1;
    Profile profiles{};
    Split split{};
    bool permanent = false;
    bool breach = false;
  };

  void add_entry(int constraint, double value);
  void end_column(double cost, Column column);
  void flush();
  void add_branch(const Branch& branch);

  const Relaxation& problem_;
  std::unique_ptr<ClpSimplex> simplex_;
  BySegment<int> constraint_of_;
  int first_block_constraint_ = 0;
  int first_branch_constraint_ = 0;
  std::vector<Branch> branches_;
  bool newly_branched_ = false;
  std::vector<Column> columns_;

  // The columns that Clp has not been given yet.
  std::vector<int> starts_{0};
  std::vector<int> constraints_;
  std::vector<double> values_;
  std::vector<double> costs_;
};

}  // namespace restow
