#include "cli/files.hpp"
#include "io/formats.hpp"

namespace restow::cli {
namespace {

int run_convert(const Arguments& arguments) {
  const auto output = require_output(arguments);
  write_instance(open_instance(arguments), *output);
  return exit_status::done;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Write an instance of any format as JSON",
          {"INSTANCE"},
          with_instance_options({{"output,o", "INSTANCE", "The file to write (required)."}}),
          "restow convert Instance_13A.mat --output 13A.json",
          run_convert};
}

}  // namespace restow::cli
