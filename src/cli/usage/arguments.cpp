#include "cli/usage/arguments.hpp"

#include <fmt/format.h>
#include <boost/program_options.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "restow/error.hpp"
#include "shared/text/nearest.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

namespace po = boost::program_options;

po::options_description describe(const Command& command) {
  constexpr unsigned line_length = 100;
  constexpr unsigned description_length = 66;
  po::options_description description("Options", line_length, description_length);
  for (const Option& option : command.options) {
    const std::string name(option.name);
    const std::string help(option.help);
    if (option.value.empty()) {
      description.add_options()(name.c_str(), help.c_str());
    } else {
      description.add_options()(name.c_str(), po::value<std::string>()->value_name(option.value),
                                help.c_str());
    }
  }
  description.add_options()("help,h", "Show this help.");
  return description;
}

[[noreturn]] void reject_option(const Command& command, std::string_view word) {
  std::vector<std::string_view> names{"help"};
  std::ranges::transform(command.options, std::back_inserter(names), &Option::long_name);
  word = word.substr(0, word.find('='));
  const std::string_view bare = word.substr(std::min(word.find_first_not_of('-'), word.size()));
  const auto begun =
      std::ranges::find_if(names, [&](std::string_view name) { return name.starts_with(bare); });
  const std::string_view meant = begun != names.end() ? *begun : nearest(bare, names);
  throw InputError(fmt::format("{} has no option {}; {}", command.name, printable(word),
                               begun != names.end() || resembles(bare, meant)
                                   ? fmt::format("did you mean --{}?", meant)
                                   : fmt::format("see 'restow {} --help'", command.name)));
}

bool is_option(const Command& command, std::string_view word) {
  return word.starts_with("--") || word == "-h" ||
         std::ranges::any_of(command.options, [&](const Option& option) {
           return word.size() == 2 && word[0] == '-' && word.substr(1) == option.short_name();
         });
}

/// Boost takes any next word as a value, and keeps the sign in "-o=plan.json".
std::string value_of(const Command& command, const po::option& option) {
  if (option.value.empty()) return "";
  const std::string& value = option.value.front();
  if (option.position_key >= 0) return value;
  if (option.original_tokens.size() > 1 && is_option(command, value)) {
    throw InputError(fmt::format(
        "--{0} needs a value, but the option {1} follows it; if that is the value, write --{0}={1}",
        option.string_key, printable(value)));
  }
  const std::string& word = option.original_tokens.front();
  if (word.starts_with("--") || word.find('=') != 2) return value;
  if (value.size() == 1) throw InputError(fmt::format("--{} needs a value", option.string_key));
  return value.substr(1);
}

}  // namespace

Arguments::Arguments(const Command& command, std::span<const std::string> words)
    : command_(command) {
  const po::options_description description = describe(command);
  try {
    // No abbreviations: a script that used one would break when an option is added.
    const po::parsed_options parsed =
        po::command_line_parser({words.begin(), words.end()})
            .options(description)
            .style(po::command_line_style::default_style ^ po::command_line_style::allow_guessing)
            .run();
    for (const po::option& option : parsed.options) {
      const std::string value = value_of(command, option);
      if (option.position_key >= 0) {
        operands_.push_back(value);
      } else if (!values_.emplace(option.string_key, value).second) {
        throw InputError(fmt::format("--{} is given twice", option.string_key));
      }
    }
  } catch (const po::unknown_option& unknown) {
    reject_option(command, unknown.get_option_name());
  } catch (const po::invalid_syntax& error) {
    const bool needless = error.kind() == po::invalid_syntax::extra_parameter;
    throw InputError(fmt::format("{} {}; see 'restow {} --help'",
                                 printable(error.get_option_name()),
                                 needless ? "takes no value" : "needs a value", command.name));
  } catch (const po::error&) {
    throw InputError(
        fmt::format("the options cannot be read; see 'restow {} --help'", command.name));
  }
  if (!has("help")) check_operands();
}

void Arguments::check_operands() const {
  const std::vector<std::string_view>& wanted = command_.operands;
  if (operands_.size() < wanted.size()) {
    throw InputError(
        fmt::format("{0} needs {1}; see 'restow {0} --help'", command_.name,
                    replaced(fmt::format("{}", fmt::join(wanted, " and ")), "...", "")));
  }
  if (operands_.size() > wanted.size() && (wanted.empty() || !wanted.front().ends_with("..."))) {
    throw InputError(fmt::format("unexpected argument {}; see 'restow {} --help'",
                                 quote(operands_[wanted.size()]), command_.name));
  }
}

std::span<const std::string> Arguments::first_operands() const {
  return std::span(operands_).first(operands_.size() + 1 - command_.operands.size());
}

std::optional<std::string> Arguments::text(const std::string& option) const {
  const auto found = values_.find(option);
  return found == values_.end() ? std::nullopt : std::optional(found->second);
}

std::string Arguments::required_text(const std::string& option) const {
  if (auto value = text(option)) return *value;
  throw InputError(fmt::format("{0} needs --{1}; see 'restow {0} --help'", command_.name, option));
}

std::optional<int> Arguments::count(const std::string& option, int least) const {
  const auto value = text(option);
  if (!value) return std::nullopt;
  const auto number = parse_number<int>(*value);
  if (number && *number >= least) return number;
  const bool huge = parse_number<double>(*value) > std::numeric_limits<int>::max();
  throw InputError(fmt::format("--{} needs a whole number from {} up, not {}{}", option, least,
                               quote(*value), huge ? ", which is past its limit" : ""));
}

std::optional<std::uint64_t> Arguments::large_count(const std::string& option) const {
  const auto value = text(option);
  if (!value) return std::nullopt;
  if (const auto number = parse_number<std::uint64_t>(*value)) return number;
  throw InputError(
      fmt::format("--{} needs a whole number from 0 up, not {}", option, quote(*value)));
}

std::optional<Seconds> Arguments::seconds(const std::string& option) const {
  const auto value = text(option);
  if (!value) return std::nullopt;
  const auto number = parse_number<double>(*value);
  if (number && *number >= 0 && std::isfinite(*number)) return Seconds(*number);
  throw InputError(
      fmt::format("--{} needs a number of seconds, such as 2.5, not {}", option, quote(*value)));
}

std::string help_text(const Command& command) {
  std::ostringstream options;
  options << describe(command);
  return fmt::format("Usage: restow {}{}{} [options]\n\n{}.\n\n{}\nExample:\n  {}\n", command.name,
                     command.operands.empty() ? "" : " ", fmt::join(command.operands, " "),
                     command.summary, options.str(), command.example);
}

}  // namespace restow::cli
