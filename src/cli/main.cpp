#include <fmt/core.h>

#include <algorithm>
#include <csignal>
#include <new>

#include "cli/console/terminal.hpp"
#include "cli/usage/arguments.hpp"
#include "cli/usage/completion.hpp"
#include "cli/usage/manuals.hpp"
#include "restow/error.hpp"
#include "restow/version.hpp"

namespace restow::cli {
namespace {

int dispatch(std::vector<std::string> words) {
  const std::vector commands{solve_command(),   check_command(),   bound_command(),
                             report_command(),  compare_command(), generate_command(),
                             convert_command(), export_command(),  import_command()};
  if (words.empty()) {
    tell(overview(commands));
    return exit_status::bad_input;
  }
  if (words[0] == "help")
    words = words.size() > 1 ? std::vector<std::string>{words[1], "--help"}
                             : std::vector<std::string>{"-h"};
  if (words[0].starts_with('-')) {
    const std::vector<std::string_view> flags{"--version", "--man-page", "--bash-completion",
                                              "--help", "-h"};
    switch (match("option", words[0], flags)) {
      case 0:
        print(fmt::format("restow {}\n", version()));
        break;
      case 1:
        print(man_page(commands));
        break;
      case 2:
        print(bash_completion(commands));
        break;
      default:
        print(overview(commands));
    }
    return exit_status::done;
  }
  std::vector<std::string_view> names(commands.size());
  std::ranges::transform(commands, names.begin(), &Command::name);
  const Command& command = commands[match("command", words[0], names)];
  const Arguments arguments(command, std::span(words).subspan(1));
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

}  // namespace
}  // namespace restow::cli

int main(int argc, char** argv) {
  namespace cli = restow::cli;
  // A closed pipe or a file size cap should fail the write, so that it is cleaned up and reported.
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  try {
    return cli::dispatch({argv + 1, argv + argc});
  } catch (const restow::InputError& error) {
    return cli::report(error.what(), cli::exit_status::bad_input);
  } catch (const std::bad_alloc&) {
    return cli::report("out of memory", cli::exit_status::failure);
  } catch (const std::exception& error) {
    return cli::report(error.what(), cli::exit_status::failure);
  }
}
