#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cli/usage/choices.hpp"
#include "cli/usage/command.hpp"
#include "restow/control.hpp"

namespace restow::cli {

/// A command's parsed arguments. Every fault in them throws InputError, with the likely fix.
class Arguments {
 public:
  Arguments(const Command& command, std::span<const std::string> words);

  [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
  /// Those that stand for the command's first operand.
  [[nodiscard]] std::span<const std::string> first_operands() const;
  [[nodiscard]] bool has(const std::string& option) const { return values_.contains(option); }

  [[nodiscard]] std::optional<std::string> text(const std::string& option) const;
  [[nodiscard]] std::string required_text(const std::string& option) const;
  [[nodiscard]] std::optional<int> count(const std::string& option, int least) const;
  [[nodiscard]] std::optional<std::uint64_t> large_count(const std::string& option) const;
  [[nodiscard]] std::optional<Seconds> seconds(const std::string& option) const;

  template <class Value>
  [[nodiscard]] std::optional<Value> choice(const std::string& option,
                                            const Choices<Value>& choices) const {
    const auto word = text(option);
    if (!word) return std::nullopt;
    return choices.named("--" + option, *word);
  }

 private:
  void check_operands() const;

  const Command& command_;
  std::vector<std::string> operands_;
  std::map<std::string, std::string> values_;
};

[[nodiscard]] std::string help_text(const Command& command);

}  // namespace restow::cli
