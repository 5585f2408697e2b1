// Descriptions of what is expected where in a JSON document.

#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "shared/io/json/scanner.hpp"
#include "shared/text/wording.hpp"

namespace restow::json {

/// Thrown by a handler that cannot use its value. Reading goes on, to find further faults.
struct BadValue : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// As BadValue, but reading ends.
struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class Value>
struct Keyed {
  std::string_view key;  // in lower case; matched in any case
  Value shape;
  bool required = false;
};

struct Shape;
using Member = Keyed<Shape>;

/// What may stand at one place in a document, and what to do with it. A kind of value that has no
/// handler is a fault, except that null for an optional member is the same as leaving it out.
struct Shape {
  std::string_view expected{};  // for messages: "a whole number"
  std::function<void(std::int64_t)> on_integer{};
  std::function<void(std::uint64_t)> on_huge_integer{};
  std::function<void(std::string&)> on_string{};
  std::function<void(double)> on_real{};  // takes whole numbers too
  std::function<void(bool)> on_boolean{};
  std::function<void()> on_null{};

  std::vector<Shape> element{};   // one, if a list may stand here
  std::vector<Member> members{};  // up to 32, if an object may stand here
  std::function<void()> on_begin{};
  std::function<void()> on_end{};  // not called if the list or object had a fault

  /// For a long list: reads one entry in its usual form, up to Scanner::ends_entry(), and does what
  /// `element` would. If it returns false it has done nothing, and `element` gets the entry.
  std::function<bool(Scanner&)> shortcut{};
};

inline constexpr bool required = true;

/// A whole number from `least` up. Past `limit`, which is a number of `unit`, reading ends.
[[nodiscard]] Shape integer(std::function<void(int)> use, int least, int limit,
                            std::string_view unit);
[[nodiscard]] Shape real(std::function<void(double)> use);
[[nodiscard]] Shape boolean(bool& target);
[[nodiscard]] Shape text(std::function<void(std::string&)> use);
/// Text, or a whole number taken as text.
[[nodiscard]] Shape label(const std::function<void(std::string&)>& use);
[[nodiscard]] Shape list(Shape element, std::function<void()> on_begin = {},
                         std::function<void()> on_end = {});
[[nodiscard]] Shape object(std::vector<Member> members, std::function<void()> on_begin = {},
                           std::function<void()> on_end = {});
/// The "format" key, which must be `name`/`version`.
[[nodiscard]] Shape format_tag(std::string_view name, int version);

/// The "ports" key: their number, or a list of their names.
[[nodiscard]] Shape ports(int& count, std::vector<std::string>& names);

/// Adds to `list`, unless it would then hold more than `limit` of `unit`.
template <class T>
void append(std::vector<T>& list, T entry, int limit, std::string_view unit) {
  if (std::ssize(list) == limit) throw Refusal(past_limit("this entry", limit, unit));
  list.push_back(std::move(entry));
}

}  // namespace restow::json
