#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/usage/words.hpp"

namespace restow::cli {

/// The words that an option takes, each with its meaning. The help and the parser both read it.
template <class Value>
class Choices {
 public:
  Choices(std::initializer_list<std::pair<std::string_view, Value>> choices) {
    for (const auto& [name, value] : choices) {
      names_.push_back(name);
      values_.push_back(value);
    }
  }

  /// As the help shows them: "a|b|c".
  [[nodiscard]] std::string listed() const {
    std::string list;
    for (const std::string_view name : names_) list.append(list.empty() ? "" : "|").append(name);
    return list;
  }

  /// Throws InputError, with the nearest choice, if `word` is none.
  [[nodiscard]] Value named(std::string_view what, std::string_view word) const {
    return values_[match(what, word, names_)];
  }

 private:
  std::vector<std::string_view> names_;
  std::vector<Value> values_;
};

}  // namespace restow::cli
