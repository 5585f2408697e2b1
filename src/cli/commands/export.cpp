#include <fmt/core.h>

#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/max_variables.hpp"
#include "cli/options/outputs.hpp"
#include "paper/milp/compact/compact_model.hpp"
#include "paper/milp/files/model_file.hpp"
#include "paper/milp/files/start_file.hpp"
#include "paper/milp/model/encode.hpp"
#include "paper/milp/model/model.hpp"
#include "paper/milp/model/size_limit.hpp"
#include "restow/error.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

enum class ModelFormat : std::uint8_t { lp, mps };

Choices<ModelFormat> model_formats() {
  return {{"lp", ModelFormat::lp}, {"mps", ModelFormat::mps}};
}

Choices<milp::SolverFormat> solver_formats() {
  using enum milp::SolverFormat;
  return {{"cplex", cplex}, {"gurobi", gurobi}, {"highs", highs}, {"cbc", cbc}};
}

void check_combination(const Arguments& arguments) {
  const auto refuse_if = [](bool wrong, const char* reason) {
    if (wrong) throw InputError(reason);
  };
  const bool sizes = arguments.has("sizes");
  const bool start = arguments.has("start");
  const bool fixed = arguments.has("fix-stowage");
  refuse_if(sizes && (arguments.has("output") || start),
            "--sizes writes no file; leave out --output and --start");
  refuse_if(!sizes && arguments.has("json"), "--json only goes with --sizes");
  refuse_if(!sizes && !start && !arguments.has("output"),
            "export needs --output, --start or --sizes; see 'restow export --help'");
  refuse_if(
      arguments.has("ship-only") && fixed,
      "--ship-only and --fix-stowage are the two stages of the hierarchical approach; give one");
  refuse_if(arguments.has("compact") && fixed,
            "--compact has no yards, so --fix-stowage would leave nothing to decide");
  refuse_if((start || fixed) && !arguments.has("plan"), "--start and --fix-stowage need --plan");
  refuse_if(arguments.has("plan") && !start && !fixed,
            "--plan is only used with --start or --fix-stowage");
  refuse_if(start && arguments.has("output") &&
                same_place(arguments.required_text("start"), arguments.required_text("output")),
            "--output and --start name the same file");
}

ModelFormat model_format(const Arguments& arguments) {
  if (const auto format = arguments.choice("format", model_formats())) return *format;
  const std::string path = arguments.text("output").value_or("-");
  if (has_extension(path, ".mps")) return ModelFormat::mps;
  if (has_extension(path, ".lp") || path == "-") return ModelFormat::lp;
  throw InputError("the model's name must end in .lp or .mps; or give --format");
}

milp::SolverFormat start_format(const Arguments& arguments) {
  if (const auto format = arguments.choice("start-format", solver_formats())) return *format;
  // CPLEX and Gurobi both call theirs .mst, and HiGHS and CBC .sol, so the name is only a hint.
  const bool mst = has_extension(arguments.required_text("start"), ".mst");
  warn(fmt::format(
      "writing the start for {}; --start-format chooses among cplex, gurobi, highs and cbc",
      mst ? "Gurobi" : "CBC"));
  return mst ? milp::SolverFormat::gurobi : milp::SolverFormat::cbc;
}

/// Constraints are counted by generating them, so only if there is a `model`.
void print_sizes(const Arguments& arguments, double variables, const milp::LinearModel* model) {
  std::optional<std::int64_t> constraints;
  std::int64_t nonzeros = 0;
  if (model != nullptr) {
    constraints = 0;
    model->for_each_constraint([&](const milp::Constraint& constraint) {
      ++*constraints;
      nonzeros += std::ssize(constraint.terms);
    });
  }
  if (arguments.has("json")) {
    print(sizes_json(variables, constraints, nonzeros));
  } else {
    print(summary_line("Variables", grouped_real(variables)) +
          summary_line("Constraints",
                       constraints ? grouped(*constraints) : "not counted past --max-variables") +
          (constraints ? summary_line("Nonzeros", grouped(nonzeros)) : ""));
  }
}

int run_export(const Arguments& arguments) {
  check_combination(arguments);
  const ModelFormat format = model_format(arguments);
  const auto solver = arguments.has("start") ? start_format(arguments) : milp::SolverFormat{};
  const auto model_file = open_output(arguments, Content::model);
  const auto start_file = open_output(arguments, Content::start, "start");
  const Input input = open_instance(arguments);
  const Instance& instance = input.on_papers_ship("export");
  std::optional<Plan> plan;
  if (const auto path = arguments.text("plan")) plan = open_legal_plan(input, *path);

  const auto hand_over = [&](const milp::LinearModel& model, const auto& encode) {
    if (arguments.has("sizes")) print_sizes(arguments, model.size(), &model);
    if (start_file) milp::write_start(model, encode(*plan), solver, start_file->writer());
    if (model_file) {
      if (format == ModelFormat::lp) {
        milp::write_lp(model, model_file->writer());
      } else {
        milp::write_mps(model, model_file->writer());
      }
      model_file->commit();
    }
    if (start_file) start_file->commit();
    return exit_status::done;
  };

  if (arguments.has("compact")) {
    const milp::CompactModel model(instance, most_variables(arguments));
    return hand_over(model, [&](const Plan& start) { return model.encode(start); });
  }
  milp::Variables variables(instance, {.yards = !arguments.has("ship-only"),
                                       .relocations = !arguments.has("no-yard-relocations")});
  if (arguments.has("sizes") &&
      variables.count() > static_cast<double>(most_variables(arguments))) {
    print_sizes(arguments, variables.count(), nullptr);
    return exit_status::done;
  }
  milp::require_size(variables, most_variables(arguments));
  const milp::Model model(std::move(variables), arguments.has("fix-stowage") ? &*plan : nullptr);
  return hand_over(model,
                   [&](const Plan& start) { return milp::encode(model.variables(), start); });
}

}  // namespace

Command export_command() {
  return {
      "export",
      "Write an exact model, and a start solution for it",
      {"INSTANCE"},
      with_instance_options({
          {"output,o", "MODEL", "The model to write: a name that ends in .lp or .mps."},
          {"format", model_formats().listed(), "The model's format, where its name does not tell."},
          {"compact", "",
           "Write the compact model of the ship alone, which suits any number of containers."},
          {"ship-only", "", "Leave out the yards: the first hierarchical stage."},
          {"fix-stowage", "", "Fix the ship's stowage as in --plan: the second stage."},
          {"no-yard-relocations", "", "Leave out relocations within yards."},
          {"plan", "PLAN", "A legal plan, for --start or --fix-stowage."},
          {"start", "FILE", "Write --plan as a start solution."},
          {"start-format", solver_formats().listed(),
           "The solver that --start is for (default: gurobi for .mst, else cbc)."},
          {"sizes", "", "Only print the model's size."},
          {"json", "", "Print --sizes as one JSON object."},
          max_variables_option(),
      }),
      "restow export voyage.json -o model.lp --plan plan.json --start start.mst --start-format "
      "gurobi",
      run_export};
}

}  // namespace restow::cli
