#pragma once

// The integer programs of the paper's ship, for MIP solvers; docs/exact-model.md and
// docs/compact-model.md define them. They minimise, and all their variables are whole numbers.

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "restow/instance.hpp"
#include "restow/limits.hpp"
#include "restow/plan.hpp"

namespace restow {

enum class Formulation : std::uint8_t {
  full,       ///< The paper's model.
  ship_only,  ///< The same without the yards.
  compact,    ///< The ship alone, in counts of stacks. It suits any number of containers.
};

struct ModelOptions {
  Formulation formulation = Formulation::full;
  bool yard_relocations = true;  ///< Whether the full model allows them.
  /// For the full model: a legal plan whose stowage is kept, so that only the yards are left.
  std::optional<Plan> fixed_stowage{};
  std::int64_t max_variables = limits::default_variables;  ///< A larger model is refused.
};

enum class ModelFormat : std::uint8_t { lp, mps };
enum class SolverFormat : std::uint8_t { cplex, gurobi, highs, cbc };

struct ModelSize {
  std::int64_t variables = 0;
  std::int64_t constraints = 0;
  std::int64_t nonzeros = 0;
};

/// Minimise costs * x, such that lower <= x <= upper and least <= A * x <= most.
struct ModelArrays {
  std::vector<double> costs{};
  std::vector<double> lower{};
  std::vector<double> upper{};
  /// A, as compressed sparse rows: constraint i has the terms from starts[i] up to starts[i + 1].
  std::vector<std::int64_t> starts{};
  std::vector<std::int32_t> variables{};
  std::vector<double> coefficients{};
  /// Infinite where a constraint has only one side.
  std::vector<double> least{};
  std::vector<double> most{};
};

/// The plan in a solution of a model.
struct Imported {
  Plan plan{};  ///< Legal.
  /// The solution was for the ship alone, so the yards were sequenced to deliver its stowage. The
  /// plan may then cost more than the solution.
  bool ship_only = false;
  std::int64_t repair_lifts = 0;  ///< As in Result.
};

/// Immutable, and cheap to copy. The instance must outlive it. Bad arguments throw InputError.
class ExactModel {
 public:
  /// Gets a text piece by piece, since a model may be larger than memory.
  using Sink = std::function<void(std::string_view)>;

  explicit ExactModel(const Instance& instance, const ModelOptions& options = {});
  explicit ExactModel(const Instance&& instance, const ModelOptions& options = {}) = delete;

  /// It generates every constraint to count them.
  [[nodiscard]] ModelSize size() const;
  [[nodiscard]] std::vector<std::string> variable_names() const;
  [[nodiscard]] ModelArrays arrays() const;

  /// A value for each variable, from a legal plan.
  [[nodiscard]] std::vector<double> encode(const Plan& plan) const;
  /// The reverse. `values` must be a solution, within a solver's usual tolerance.
  [[nodiscard]] Imported decode(std::span<const double> values) const;

  void write(ModelFormat format, const Sink& sink) const;
  void write(ModelFormat format, const std::filesystem::path& path) const;
  /// Writes a legal plan as a start for that solver.
  void write_start(const Plan& plan, SolverFormat format, const Sink& sink) const;
  void write_start(const Plan& plan, SolverFormat format, const std::filesystem::path& path) const;

 private:
  class Program;
  std::shared_ptr<const Program> program_;
};

/// Also of a full or ship-only model that is far too large to be made.
[[nodiscard]] double count_variables(const Instance& instance, const ModelOptions& options = {});

/// Reads a solution of any of the models, as CPLEX, Gurobi, HiGHS or CBC writes it. Throws
/// InputError if it is none for this instance.
[[nodiscard]] Imported read_solution(const Instance& instance, const std::filesystem::path& path,
                                     std::int64_t max_variables = limits::default_variables);
[[nodiscard]] Imported parse_solution(const Instance& instance, std::string bytes,
                                      std::int64_t max_variables = limits::default_variables);

}  // namespace restow
