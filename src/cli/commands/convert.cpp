#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"

namespace restow::cli {
namespace {

int run_convert(const Arguments& arguments) {
  const auto output = require_output(arguments, Content::instance);
  save_instance(open_instance(arguments), *output);
  return exit_status::done;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Write an instance of any format as JSON, or as a CSV load list",
          {"INSTANCE..."},
          with_instance_options(
              {{"output,o", "INSTANCE",
                "The file to write (required): CSV if the name ends in .csv, else JSON."}}),
          "restow convert Instance_13A.mat --output 13A.json",
          run_convert};
}

}  // namespace restow::cli
