#include "cli/usage/manuals.hpp"

#include <fmt/format.h>

#include "restow/version.hpp"
#include "shared/text/strings.hpp"

namespace restow::cli {
namespace {

constexpr std::string_view purpose =
    "Plans a container ship's stowage together with the order in which each yard is emptied,\n"
    "so that as few containers as possible are moved twice.\n";

constexpr std::string_view man_page_head = R"(.TH RESTOW 1 "" "restow {}"
.SH NAME
restow \- plan container ship stowage and yard order together
.SH SYNOPSIS
.B restow
.I COMMAND
.RI [ arguments ]
.SH DESCRIPTION
{}Instances may be JSON, MATLAB files, transport matrices or CSV load lists; plans JSON or CSV.
The file name \- is standard input or output.
.SH COMMANDS
)";

constexpr std::string_view man_page_foot = R"(.SH EXIT STATUS
.TP
0
Done.
.TP
1
The plan checked is illegal.
.TP
2
Bad usage or input.
.TP
3
Anything else went wrong.
.TP
4
The plan is legal, but leaves cargo ashore or a leg unbalanced.
.TP
129, 130, 143
Stopped by SIGHUP, SIGINT or SIGTERM, with the best plan so far written.
.SH SEE ALSO
The manual in share/doc/restow under the installation prefix.
)";

std::string roff(std::string_view text) {
  return replaced(std::string(text), "-", "\\-");
}

}  // namespace

std::string overview(std::span<const Command> commands) {
  std::string text = fmt::format("Usage: restow COMMAND [arguments]\n\n{}\nCommands:\n", purpose);
  for (const Command& command : commands)
    text += fmt::format("  {:<10}{}\n", command.name, command.summary);
  return text +
         "\n'restow COMMAND --help' describes a command; 'restow --version' prints the version.\n"
         "The file name - is standard input or output.\n\n"
         "Example:\n  restow solve voyage.json --output plan.json\n";
}

std::string man_page(std::span<const Command> commands) {
  std::string text = fmt::format(man_page_head, version(), purpose);
  for (const Command& command : commands) {
    text += fmt::format(".SS restow {} {}\n{}.\n", command.name, fmt::join(command.operands, " "),
                        roff(command.summary));
    for (const Option& option : command.options) {
      const std::string_view letter = option.short_name();
      text += fmt::format(".TP\n\\fB{}\\-\\-{}\\fR \\fI{}\\fR\n\\&{}\n",
                          letter.empty() ? "" : fmt::format("\\-{}, ", letter),
                          roff(option.long_name()), roff(option.value), roff(option.help));
    }
    text += fmt::format(".PP\nExample:\n.B {}\n", roff(command.example));
  }
  return text.append(man_page_foot);
}

}  // namespace restow::cli
