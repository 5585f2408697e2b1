#include <fmt/core.h>

#include <algorithm>
#include <csignal>
#include <exception>
#include <new>

#include "cli/console/terminal.hpp"
#include "cli/process/heap.hpp"
#include "cli/usage/arguments.hpp"
#include "cli/usage/completion.hpp"
#include "cli/usage/manuals.hpp"
#include "restow/error.hpp"
#include "restow/version.hpp"

namespace restow::cli {
namespace {

int dispatch(std::vector<std::string> words) {
  const std::vector commands{
      solve_command(),   check_command(),    bound_command(),   report_command(), bayplan_command(),
      compare_command(), generate_command(), convert_command(), export_command(), import_command()};
  if (words.empty()) {
    tell(overview(commands));
    return exit_status::bad_input;
  }
  if (words[0] == "help")
    words = words.size() > 1 ? std::vector<std::string>{words[1], "--help"}
                             : std::vector<std::string>{"-h"};
  if (words[0].starts_with('-')) {
    using Page = std::string (*)(std::span<const Command>);
    const Choices<Page> pages{
        {"--version",
         [](std::span<const Command>) { return fmt::format("restow {}\n", version()); }},
        {"--man-page", man_page},
        {"--bash-completion", bash_completion},
        {"--help", overview},
        {"-h", overview}};
    print(pages.named("option", words[0])(commands));
    return exit_status::done;
  }
  std::vector<std::string_view> names(commands.size());
  std::ranges::transform(commands, names.begin(), &Command::name);
  const Command& command = commands[match("command", words[0], names)];
  const Arguments arguments(command, std::span(words).subspan(1));
  fill_closed_streams(arguments.text("output").value_or("-") != "-");
  if (!arguments.has("help")) return command.run(arguments);
  print(help_text(command));
  return exit_status::done;
}

int report(std::string_view problem, int status) {
  tell("restow: ");
  tell(problem);
  tell("\n");
  return status;
}

/// Tells of the exception in hand, and returns the exit status for it.
int report_failure() {
  try {
    throw;
  } catch (const InputError& error) {
    return report(error.what(), exit_status::bad_input);
  } catch (const std::bad_alloc&) {
    return report("out of memory", exit_status::failure);
  } catch (const std::exception& error) {
    return report(error.what(), exit_status::failure);
  } catch (...) {
    return report("an internal error", exit_status::failure);
  }
}

}  // namespace
}  // namespace restow::cli

int main(int argc, char** argv) {
  // A closed pipe or a file size cap should fail the write, so that it is cleaned up and reported.
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  restow::cli::prepare_heap();
  try {
    return restow::cli::dispatch({argv + 1, argv + argc});
  } catch (...) {
    return restow::cli::report_failure();
  }
}
