#include "cli/usage/completion.hpp"

#include <fmt/format.h>

#include <vector>

namespace restow::cli {

std::string bash_completion(std::span<const Command> commands) {
  std::string names;
  std::string choices;
  std::string options;
  for (const Command& command : commands) {
    names += fmt::format("{} ", command.name);
    std::string flags;
    for (const Option& option : command.options) {
      const std::string_view name = option.long_name();
      flags += fmt::format("--{} ", name);
      const std::vector<std::string_view> values = option.choices();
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
