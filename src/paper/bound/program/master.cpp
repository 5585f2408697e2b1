#include "paper/bound/program/master.hpp"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace restow {
namespace {

/// Ends a solve from within, as soon as the supervisor says so.
class StopHandler : public ClpEventHandler {
 public:
  explicit StopHandler(Supervisor& supervisor) : supervisor_(&supervisor) {}
  int event(Event which) override {
    return which == endOfIteration && supervisor_->should_stop() ? 0 : -1;
  }
  [[nodiscard]] ClpEventHandler* clone() const override { return new StopHandler(*this); }

 private:
  Supervisor* supervisor_;
};

constexpr double negligible = 1e-6;      // above Clp's tolerances, far below one container
constexpr double cost_of_breach = 1000;  // lifts a stack. A lower one would only weaken the bound.

}  // namespace

Master::Master(const Relaxation& problem, Supervisor& supervisor)
    : problem_(problem), simplex_(std::make_unique<ClpSimplex>()), constraint_of_(problem.ports) {
  simplex_->setLogLevel(0);
  simplex_->scaling(0);
  const StopHandler handler(supervisor);
  simplex_->passInEventHandler(&handler);

  for_each_segment(problem.ports,
                   [&](int from, int to) { constraint_of_(from, to) = first_block_constraint_++; });
  const auto blocks = static_cast<int>(problem.blocks.size());
  first_branch_constraint_ = first_block_constraint_ + blocks;
  simplex_->resize(first_branch_constraint_, 0);
  for_each_segment(problem.ports, [&](int from, int to) {
    simplex_->setRowBounds(constraint_of_(from, to), problem.demand(from, to), COIN_DBL_MAX);
    if (to > from + 1) add_split(from, from + 1, to);
  });
  for (int block = 0; block < blocks; ++block) {
    const double copies = problem.blocks[block].copies();
    simplex_->setRowBounds(first_block_constraint_ + block, copies, copies);
    const Profile all_cut(problem.blocks[block].members().size() * problem.ports);
    add_pattern(block, all_cut, problem.effect_of(block, all_cut));
  }
  for (Column& column : columns_) column.permanent = true;
}

Master::~Master() = default;

void Master::add_entry(int constraint, double value) {
  constraints_.push_back(constraint);
  values_.push_back(value);
}

void Master::end_column(double cost, Column column) {
  starts_.push_back(static_cast<int>(constraints_.size()));
  costs_.push_back(cost);
  columns_.push_back(std::move(column));
}

void Master::add_pattern(int block, Profile profiles, const Relaxation::Effect& effect) {
  add_entry(first_block_constraint_ + block, 1);
  for (const auto& [segment, count] : effect.offers) add_entry(constraint_of_[segment], count);
  for (int constraint = first_branch_constraint_; const Branch& branch : branches_) {
    if (const int stacks = branch.window.stacks_in(problem_, block, profiles))
      add_entry(constraint, branch.sign * stacks);
    ++constraint;
  }
  end_column(effect.lifts, {.block = block, .profiles = std::move(profiles)});
}

void Master::add_split(int from, int at, int to) {
  add_entry(constraint_of_(from, to), 1);
  add_entry(constraint_of_(from, at), -1);
  add_entry(constraint_of_(at, to), -1);
  end_column(1, {.split = {from, at, to, 1}});
}

void Master::flush() {
  if (costs_.empty()) return;
  simplex_->addColumns(static_cast<int>(costs_.size()), nullptr, nullptr, costs_.data(),
                       starts_.data(), constraints_.data(), values_.data());
  starts_.resize(1);
  constraints_.clear();
  values_.clear();
  costs_.clear();
}

void Master::tidy() {
  // Each pivot prices every column, so they are kept to a few for each constraint.
  const int constraints = simplex_->numberRows();
  const double* reduced_costs = simplex_->dualColumnSolution();
  std::vector<int> idle;
  for (int column = 0; column < simplex_->numberColumns(); ++column) {
    if (!columns_[column].permanent && reduced_costs[column] > negligible) idle.push_back(column);
  }
  if (std::ssize(idle) < 2 * constraints) return;
  std::ranges::stable_sort(idle, std::greater{}, [&](int column) { return reduced_costs[column]; });
  idle.resize(idle.size() - constraints);
  simplex_->deleteColumns(static_cast<int>(idle.size()), idle.data());
  constexpr int dropped = -2;
  for (const int column : idle) columns_[column].block = dropped;
  std::erase_if(columns_, [](const Column& column) { return column.block == dropped; });
}

void Master::keep_to(std::span<const Branch> branches) {
  if (std::ranges::none_of(columns_, &Column::breach))
    end_column(cost_of_breach, {.permanent = true, .breach = true});
  flush();
  const std::size_t shared = std::ranges::mismatch(branches_, branches).in1 - branches_.begin();
  std::vector<int> dropped(branches_.size() - shared);
  std::iota(dropped.begin(), dropped.end(), first_branch_constraint_ + shared);
  if (!dropped.empty()) simplex_->deleteRows(static_cast<int>(dropped.size()), dropped.data());
  branches_.resize(shared);
  for (const Branch& branch : branches.subspan(shared)) add_branch(branch);
  newly_branched_ = true;
}

void Master::add_branch(const Branch& branch) {
  std::vector<int> columns;
  std::vector<double> values;
  for (int index = 0; index < std::ssize(columns_); ++index) {
    const Column& column = columns_[index];
    int value = column.breach ? 1 : 0;
    if (column.block >= 0)
      value = branch.sign * branch.window.stacks_in(problem_, column.block, column.profiles);
    if (value == 0) continue;
    columns.push_back(index);
    values.push_back(value);
  }
  simplex_->addRow(static_cast<int>(columns.size()), columns.data(), values.data(),
                   branch.sign * branch.stacks, COIN_DBL_MAX);
  branches_.push_back(branch);
}

bool Master::improve(int pivots) {
  flush();
  simplex_->setMaximumIterations(pivots);
  if (std::exchange(newly_branched_, false)) {
    simplex_->dual();
    if (simplex_->isProvenOptimal()) return true;
  }
  simplex_->primal();
  return simplex_->isProvenOptimal();
}

double Master::last_work() const {
  constexpr int start_up = 20;  // pivots
  return (start_up + simplex_->numberIterations()) *
         static_cast<double>(simplex_->getNumElements()) *
         std::sqrt(simplex_->numberRows() / 100.0);  // a fit, for the factors' fill
}

bool Master::failed() const {
  constexpr int out_of_pivots = 3;
  constexpr int stopped_by_handler = 5;
  const int status = simplex_->status();
  return status > 0 && status != out_of_pivots && status != stopped_by_handler;
}

double Master::objective() const {
  return simplex_->objectiveValue();
}

Prices Master::prices() const {
  const auto price = [&](int constraint) {
    return std::max(0.0, simplex_->dualRowSolution()[constraint]);
  };
  Prices prices{BySegment<double>(problem_.ports)};
  for_each_segment(problem_.ports, [&](int from, int to) {
    prices.segments(from, to) = price(constraint_of_(from, to));
  });
  for (int constraint = first_branch_constraint_; constraint < simplex_->numberRows(); ++constraint)
    prices.branches.push_back(price(constraint));
  return prices;
}

double Master::block_price(int block) const {
  return -simplex_->dualRowSolution()[first_block_constraint_ + block];
}

std::vector<PatternUse> Master::patterns() const {
  std::vector<PatternUse> uses;
  for (int column = 0; column < simplex_->numberColumns(); ++column) {
    const double copies = simplex_->primalColumnSolution()[column];
    if (columns_[column].block < 0 || copies < negligible) continue;
    uses.push_back({columns_[column].block, columns_[column].profiles, copies});
  }
  return uses;
}

std::vector<Split> Master::splits() const {
  std::vector<Split> splits;
  for (int column = 0; column < simplex_->numberColumns(); ++column) {
    Split split = columns_[column].split;
    split.count *=
        static_cast<int>(std::floor(simplex_->primalColumnSolution()[column] + negligible));
    if (split.count > 0) splits.push_back(split);
  }
  return splits;
}

}  // namespace restow
