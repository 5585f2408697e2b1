#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cli/usage/command.hpp"
#include "restow/control.hpp"

namespace restow::cli {

/// A command's parsed arguments. Every fault in them throws InputError, with the likely fix.
class Arguments {
 public:
  Arguments(const Command& command, std::span<const std::string> words);

  [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
  [[nodiscard]] bool has(const std::string& option) const { return values_.contains(option); }

  [[nodiscard]] std::optional<std::string> text(const std::string& option) const;
  [[nodiscard]] std::string required_text(const std::string& option) const;
  [[nodiscard]] std::optional<int> count(const std::string& option, int least) const;
  [[nodiscard]] std::optional<std::uint64_t> large_count(const std::string& option) const;
  [[nodiscard]] std::optional<Seconds> seconds(const std::string& option) const;

  /// The enumerator whose position the value has among the option's choices.
  template <class Enum>
  [[nodiscard]] std::optional<Enum> choice(const std::string& option) const {
    const auto value = text(option);
    if (!value) return std::nullopt;
    return static_cast<Enum>(choice_index(option, *value));
  }

 private:
  [[nodiscard]] std::size_t choice_index(const std::string& option, const std::string& value) const;
  void check_operands() const;

  const Command& command_;
  std::vector<std::string> operands_;
  std::map<std::string, std::string> values_;
};

[[nodiscard]] std::string help_text(const Command& command);

}  // namespace restow::cli
