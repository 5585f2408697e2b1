#include "cli/manuals.hpp"

#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "restow/version.hpp"

namespace restow::cli {
namespace {

constexpr std::string_view purpose =
    "Plans a container ship's stowage together with the order in which each yard is emptied,\n"
    "so that as few containers as possible are moved twice.\n";

std::string roff(std::string_view text) {
  std::string escaped;
  for (const char c : text) escaped += c == '-' ? std::string_view("\\-") : std::string_view(&c, 1);
  return escaped;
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
  std::string text = fmt::format(
      ".TH RESTOW 1 \"\" \"restow {}\"\n.SH NAME\nrestow \\- plan container ship stowage and yard "
      "order together\n"
      ".SH SYNOPSIS\n.B restow\n.I COMMAND\n.RI [ arguments ]\n.SH DESCRIPTION\n{}"
      "Instances may be JSON, MATLAB files, transport matrices or CSV load lists; plans JSON or "
      "CSV.\n"
      "The file name \\- is standard input or output.\n.SH COMMANDS\n",
      version(), purpose);
  for (const Command& command : commands) {
    text += fmt::format(".SS restow {} {}\n{}.\n", command.name, fmt::join(command.operands, " "),
                        roff(command.summary));
    for (const Option& option : command.options) {
      const std::vector<std::string_view> names = split(option.name, ',');
      text += fmt::format(".TP\n\\fB{}\\-\\-{}\\fR \\fI{}\\fR\n\\&{}\n",
                          names.size() > 1 ? fmt::format("\\-{}, ", names[1]) : "", roff(names[0]),
                          roff(option.value), roff(option.help));
    }
    text += fmt::format(".PP\nExample:\n.B {}\n", roff(command.example));
  }
  return text +
         ".SH EXIT STATUS\n.TP\n0\nDone.\n.TP\n1\nThe plan checked is illegal.\n.TP\n2\nBad usage "
         "or input.\n"
         ".TP\n3\nAnything else went wrong.\n.TP\n130, 143\nStopped by SIGINT or SIGTERM, with the "
         "best plan so far written.\n"
         ".SH SEE ALSO\nThe manual in share/doc/restow under the installation prefix.\n";
}

std::string bash_completion(std::span<const Command> commands) {
  std::string names;
  std::string choices;
  std::string options;
  for (const Command& command : commands) {
    names += fmt::format("{} ", command.name);
    std::string flags;
    for (const Option& option : command.options) {
      const std::string_view name = split(option.name, ',').front();
      flags += fmt::format("--{} ", name);
      const std::vector<std::string_view> values = split(option.value, '|');
      if (values.size() > 1)
        choices += fmt::format("    *:{}:--{}:*) words='{}' ;;\n", command.name, name,
                               fmt::join(values, " "));
    }
    options += fmt::format("    *:{}:*:-*) words='{}--help' ;;\n", command.name, flags);
  }
  return fmt::format(R"sh(# shellcheck shell=bash
_restow() {{
  local words='' current=${{COMP_WORDS[COMP_CWORD]}}
  case $COMP_CWORD:${{COMP_WORDS[1]}}:${{COMP_WORDS[COMP_CWORD - 1]}}:$current in
    1:*) words='{}--help --version' ;;
{}{}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _restow restow
)sh",
                     names, choices, options);
}

}  // namespace restow::cli
