#include "restow/exact.hpp"

#include <fmt/core.h>

#include <cmath>
#include <limits>

#include "paper/milp/files/import.hpp"
#include "paper/milp/files/model_file.hpp"
#include "paper/milp/files/start_file.hpp"
#include "paper/milp/model/encode.hpp"
#include "paper/milp/model/size_limit.hpp"
#include "shared/io/files/decode.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/files/output_file.hpp"
#include "shared/model/checker/violation.hpp"

namespace restow {
namespace {

milp::Variables variables_of(const Instance& instance, const ModelOptions& options) {
  return {
      instance,
      {.yards = options.formulation == Formulation::full, .relocations = options.yard_relocations}};
}

milp::Values whole_values(std::span<const double> values) {
  constexpr double tolerance = 1e-4;  // ten times what solvers allow by default
  milp::Values whole;
  for (const double value : values) {
    const bool near = std::abs(value - std::round(value)) <= tolerance;
    if (!near || std::abs(value) >= INT32_MAX)
      throw InputError(
          fmt::format("value {} is {}, which no solution has", whole.size() + 1, value));
    whole.push_back(static_cast<std::int32_t>(std::lround(value)));
  }
  return whole;
}

template <class Write>
void send_to(const ExactModel::Sink& sink, Write write) {
  TextWriter out(sink);
  write(out);
  out.flush();
}

}  // namespace

/// Either formulation.
class ExactModel::Program {
 public:
  Program(const Instance& instance, const ModelOptions& options) : instance_(instance) {
    const Plan* stowage = options.fixed_stowage ? &*options.fixed_stowage : nullptr;
    if (stowage != nullptr) {
      if (options.formulation != Formulation::full)
        throw InputError("a fixed stowage leaves nothing to decide in a model without yards");
      require_legal(check(instance, *stowage));
    }
    if (options.formulation == Formulation::compact) {
      compact_.emplace(instance, std::min<std::int64_t>(options.max_variables, INT32_MAX));
    } else {
      milp::Variables variables = variables_of(instance, options);
      milp::require_size(variables, options.max_variables);
      papers_.emplace(std::move(variables), stowage);
    }
  }

  [[nodiscard]] const milp::LinearModel& model() const {
    if (compact_) return *compact_;
    return *papers_;
  }
  [[nodiscard]] milp::Values encode(const Plan& plan) const {
    require_legal(check(instance_, plan));
    return compact_ ? compact_->encode(plan) : milp::encode(papers_->variables(), plan);
  }
  [[nodiscard]] Imported decode(const milp::Values& values) const {
    return compact_ ? milp::import_values(instance_, *compact_, values)
                    : milp::import_values(instance_, *papers_, values);
  }

 private:
  const Instance& instance_;
  std::optional<milp::Model> papers_;
  std::optional<milp::CompactModel> compact_;
};

ExactModel::ExactModel(const Instance& instance, const ModelOptions& options)
    : program_(std::make_shared<Program>(instance, options)) {}

ModelSize ExactModel::size() const {
  ModelSize size{.variables = program_->model().size()};
  program_->model().for_each_constraint([&](const milp::Constraint& constraint) {
    ++size.constraints;
    size.nonzeros += std::ssize(constraint.terms);
  });
  return size;
}

std::vector<std::string> ExactModel::variable_names() const {
  std::vector<std::string> names;
  program_->model().for_each_name([&](std::string_view name) { names.emplace_back(name); });
  return names;
}

ModelArrays ExactModel::arrays() const {
  const milp::LinearModel& model = program_->model();
  ModelArrays arrays{.starts = {0}};
  for (milp::Column column = 0; column < model.size(); ++column) {
    arrays.costs.push_back(model.cost(column));
    arrays.lower.push_back(model.lower(column));
    arrays.upper.push_back(model.upper(column));
  }
  model.for_each_constraint([&](const milp::Constraint& constraint) {
    for (const auto [column, coefficient] : constraint.terms) {
      arrays.variables.push_back(column);
      arrays.coefficients.push_back(coefficient);
    }
    arrays.starts.push_back(std::ssize(arrays.variables));
    constexpr double infinity = std::numeric_limits<double>::infinity();
    arrays.least.push_back(constraint.sense == milp::Sense::at_most ? -infinity : constraint.bound);
    arrays.most.push_back(constraint.sense == milp::Sense::at_least ? infinity : constraint.bound);
  });
  return arrays;
}

std::vector<double> ExactModel::encode(const Plan& plan) const {
  const milp::Values values = program_->encode(plan);
  return {values.begin(), values.end()};
}

Imported ExactModel::decode(std::span<const double> values) const {
  const milp::LinearModel& model = program_->model();
  if (std::ssize(values) != model.size())
    throw InputError(fmt::format("there are {} values for a model of {} variables", values.size(),
                                 model.size()));
  const milp::Values whole = whole_values(values);
  if (const auto broken = model.first_broken(whole))
    throw InputError(fmt::format("the values break {} of the model", *broken));
  return program_->decode(whole);
}

void ExactModel::write(ModelFormat format, const Sink& sink) const {
  send_to(sink, [&](TextWriter& out) {
    if (format == ModelFormat::lp) {
      milp::write_lp(program_->model(), out);
    } else {
      milp::write_mps(program_->model(), out);
    }
  });
}

void ExactModel::write(ModelFormat format, const std::filesystem::path& path) const {
  OutputFile(path).fill([&](TextWriter& out) { write(format, out.as_sink()); });
}

void ExactModel::write_start(const Plan& plan, SolverFormat format, const Sink& sink) const {
  const milp::Values values = program_->encode(plan);
  send_to(sink,
          [&](TextWriter& out) { milp::write_start(program_->model(), values, format, out); });
}

void ExactModel::write_start(const Plan& plan, SolverFormat format,
                             const std::filesystem::path& path) const {
  OutputFile(path).fill([&](TextWriter& out) { write_start(plan, format, out.as_sink()); });
}

double count_variables(const Instance& instance, const ModelOptions& options) {
  if (options.formulation != Formulation::compact) return variables_of(instance, options).count();
  return static_cast<double>(ExactModel(instance, options).size().variables);
}

Imported parse_solution(const Instance& instance, std::string bytes, std::int64_t max_variables) {
  return milp::import_solution(instance, decode_text(std::move(bytes), {}), max_variables);
}

Imported read_solution(const Instance& instance, const std::filesystem::path& path,
                       std::int64_t max_variables) {
  return parse_file(path, [&](std::string bytes) {
    return parse_solution(instance, std::move(bytes), max_variables);
  });
}

}  // namespace restow
