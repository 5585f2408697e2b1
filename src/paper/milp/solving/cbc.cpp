#include "paper/milp/solving/cbc.hpp"

#include <fmt/core.h>

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <CbcSolver.hpp>
#include <OsiClpSolverInterface.hpp>
#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>

#include "shared/run/child_process.hpp"

namespace restow::milp {
namespace {

enum class Ending : std::uint8_t { unfinished, improved, exhausted, failed };

/// What the child tells its parent, in shared memory. The variables' values follow it.
struct Report {
  std::atomic<double> bound{0};
  std::atomic<Ending> ending{Ending::unfinished};
};

class Watcher : public CbcEventHandler {
 public:
  Watcher(Report& report, double cutoff) : report_(&report), cutoff_(cutoff) {}
  [[nodiscard]] CbcEventHandler* clone() const override { return new Watcher(*this); }

  using CbcEventHandler::event;
  CbcAction event(CbcEvent which) override {
    if (model_->parentModel() != nullptr) return noAction;  // a heuristic's own small search
    if (which == node) report_->bound = model_->getBestPossibleObjValue();
    return model_->bestSolution() != nullptr && model_->getObjValue() < cutoff_ ? stop : noAction;
  }

 private:
  Report* report_;
  double cutoff_;
};

void load(const LinearModel& model, OsiClpSolverInterface& solver) {
  std::vector<CoinBigIndex> starts{0};
  std::vector<int> columns;
  std::vector<double> values;
  std::vector<double> constraint_lower;
  std::vector<double> constraint_upper;
  model.for_each_constraint([&](const Constraint& constraint) {
    for (const auto [column, coefficient] : constraint.terms) {
      columns.push_back(column);
      values.push_back(coefficient);
    }
    starts.push_back(static_cast<CoinBigIndex>(columns.size()));
    constraint_lower.push_back(constraint.sense == Sense::at_most ? -COIN_DBL_MAX
                                                                  : constraint.bound);
    constraint_upper.push_back(constraint.sense == Sense::at_least ? COIN_DBL_MAX
                                                                   : constraint.bound);
  });
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> costs;
  for (Column column = 0; column < model.size(); ++column) {
    lower.push_back(model.lower(column));
    upper.push_back(model.upper(column));
    costs.push_back(model.cost(column));
  }
  const CoinPackedMatrix matrix(false, model.size(), static_cast<int>(constraint_lower.size()),
                                starts.back(), values.data(), columns.data(), starts.data(),
                                nullptr);
  solver.loadProblem(matrix, lower.data(), upper.data(), costs.data(), constraint_lower.data(),
                     constraint_upper.data());
  for (Column column = 0; column < model.size(); ++column) solver.setInteger(column);
}

void search(const LinearModel& model, std::int64_t to_beat, const Values* start, Report& report,
            std::span<std::int32_t> solution) {
  OsiClpSolverInterface solver;
  load(model, solver);
  CbcModel cbc(solver);
  CbcSolverUsefulData settings;
  CbcMain0(cbc, settings);
  settings.noPrinting_ = false;
  settings.useSignalHandler_ = false;
  const double cutoff = static_cast<double>(to_beat) - 0.5;
  const Watcher watcher(report, cutoff);
  cbc.passInEventHandler(&watcher);
  if (start != nullptr) {
    std::vector<std::pair<std::string, double>> named;
    named.reserve(model.size());
    for (Column column = 0; column < model.size(); ++column)
      named.emplace_back(solver.getColName(column), (*start)[column]);
    cbc.setMIPStart(named);
  }
  const std::string limit = fmt::format("{}", start != nullptr ? cutoff + 1 : cutoff);
  std::array arguments{"restow", "-cutoff", limit.c_str(), "-increment", "0.9", "-solve", "-quit"};
  CbcMain1(
      static_cast<int>(arguments.size()), arguments.data(), cbc,
      [](CbcModel* /*model*/, int /*stage*/) { return 0; }, settings);

  if (cbc.bestSolution() != nullptr && cbc.getObjValue() < cutoff) {
    for (Column column = 0; column < model.size(); ++column)
      solution[column] = static_cast<std::int32_t>(std::lround(cbc.bestSolution()[column]));
    report.ending = Ending::improved;
  } else {
    report.ending =
        cbc.isProvenOptimal() || cbc.isProvenInfeasible() ? Ending::exhausted : Ending::failed;
  }
}

}  // namespace

CbcOutcome run_cbc(const LinearModel& model, std::int64_t to_beat, const Values* start, bool log,
                   const std::function<bool()>& give_up) {
  const SharedMemory memory(sizeof(Report) + sizeof(std::int32_t) * model.size());
  Report& report = *new (memory.bytes().data()) Report;
  const std::span solution(reinterpret_cast<std::int32_t*>(&report + 1), model.size());
  const std::optional<std::string> failure =
      run_in_child([&] { search(model, to_beat, start, report, solution); }, log, give_up);

  constexpr double tolerance = 1e-3;  // far above CBC's own, and far below one relocation
  const double bound =
      std::clamp(std::ceil(report.bound - tolerance), 0.0, static_cast<double>(to_beat));
  CbcOutcome outcome{std::nullopt, static_cast<std::int64_t>(bound)};
  if (report.ending == Ending::exhausted) {
    outcome.bound = to_beat;
  } else if (report.ending == Ending::improved) {
    outcome.improved.emplace(solution.begin(), solution.end());
    outcome.bound = std::min(outcome.bound, model.objective(*outcome.improved));
    if (const auto broken = model.first_broken(*outcome.improved)) {
      outcome = {};
      outcome.failure = "gave a solution that breaks " + *broken;
    }
  } else if (report.ending == Ending::failed) {
    outcome.bound = 0;
    outcome.failure = "gave up, for numerical reasons";
  } else {
    outcome.failure = failure;
  }
  return outcome;
}

}  // namespace restow::milp
