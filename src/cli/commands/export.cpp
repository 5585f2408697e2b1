#include <fmt/core.h>

#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/max_variables.hpp"
#include "cli/options/outputs.hpp"
#include "cli/options/plans.hpp"
#include "restow/exact.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

Choices<ModelFormat> model_formats() {
  return {{"lp", ModelFormat::lp}, {"mps", ModelFormat::mps}};
}

Choices<SolverFormat> solver_formats() {
  using enum SolverFormat;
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

SolverFormat start_format(const Arguments& arguments) {
  if (const auto format = arguments.choice("start-format", solver_formats())) return *format;
  // CPLEX and Gurobi both call theirs .mst, and HiGHS and CBC .sol, so the name is only a hint.
  const bool mst = has_extension(arguments.required_text("start"), ".mst");
  warn(fmt::format(
      "writing the start for {}; --start-format chooses among cplex, gurobi, highs and cbc",
      mst ? "Gurobi" : "CBC"));
  return mst ? SolverFormat::gurobi : SolverFormat::cbc;
}

ModelOptions model_options(const Arguments& arguments, const std::optional<Plan>& plan) {
  ModelOptions options{.yard_relocations = !arguments.has("no-yard-relocations"),
                       .max_variables = most_variables(arguments)};
  if (arguments.has("ship-only")) options.formulation = Formulation::ship_only;
  if (arguments.has("compact")) options.formulation = Formulation::compact;
  if (arguments.has("fix-stowage")) options.fixed_stowage = plan;
  return options;
}

void print_sizes(const Arguments& arguments, const Instance& instance,
                 const ModelOptions& options) {
  const double variables = count_variables(instance, options);
  std::optional<std::int64_t> constraints;
  std::int64_t nonzeros = 0;
  if (variables <= static_cast<double>(options.max_variables)) {
    const ModelSize size = ExactModel(instance, options).size();
    constraints = size.constraints;
    nonzeros = size.nonzeros;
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
  const auto solver = arguments.has("start") ? start_format(arguments) : SolverFormat{};
  const auto model_file = open_output(arguments, Content::model);
  const auto start_file = open_output(arguments, Content::start, "start");
  const Input input = open_instance(arguments);
  const Instance& instance = input.on_papers_ship("export");
  std::optional<Plan> plan;
  if (const auto path = arguments.text("plan")) plan = open_legal_plan(input, *path);

  const ModelOptions options = model_options(arguments, plan);
  if (arguments.has("sizes")) {
    print_sizes(arguments, instance, options);
    return exit_status::done;
  }
  const ExactModel model(instance, options);
  if (start_file) model.write_start(*plan, solver, start_file->writer().as_sink());
  if (model_file) model_file->fill([&](TextWriter& out) { model.write(format, out.as_sink()); });
  if (start_file) start_file->commit();
  return exit_status::done;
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
