#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cli/usage/words.hpp"

namespace restow::cli {

class Arguments;

namespace exit_status {
inline constexpr int done = 0;
inline constexpr int illegal_plan = 1;
inline constexpr int bad_input = 2;
inline constexpr int failure = 3;
inline constexpr int short_plan = 4;     // legal, but with cargo ashore or a leg unbalanced
inline constexpr int signal_base = 128;  // plus the signal's number
}  // namespace exit_status

struct Option {
  std::string_view name;  // "seed", or "output,o" with a short form
  std::string value;      // "N"; "a|b" lists the choices; empty for a switch
  std::string_view help;

  [[nodiscard]] std::string_view long_name() const { return name.substr(0, name.find(',')); }
  /// Empty if it has none.
  [[nodiscard]] std::string_view short_name() const {
    return name == long_name() ? "" : name.substr(long_name().size() + 1);
  }
  [[nodiscard]] std::vector<std::string_view> choices() const { return split(value, '|'); }
};

/// One command: all that the parser and the help need to know, and what it does.
struct Command {
  std::string_view name;
  std::string_view summary;
  std::vector<std::string_view> operands;  // a first one that ends in "..." may be repeated
  std::vector<Option> options;
  std::string_view example;
  int (*run)(const Arguments&);
};

[[nodiscard]] Command solve_command();
[[nodiscard]] Command check_command();
[[nodiscard]] Command bound_command();
[[nodiscard]] Command generate_command();
[[nodiscard]] Command convert_command();
[[nodiscard]] Command export_command();
[[nodiscard]] Command import_command();
[[nodiscard]] Command report_command();
[[nodiscard]] Command bayplan_command();
[[nodiscard]] Command compare_command();

}  // namespace restow::cli
