// The kinds of value that a vessel's JSON has, as they are read and written.

#pragma once

#include <nlohmann/json.hpp>

#include <cmath>
#include <memory>
#include <utility>

#include "restow/vessel/instance.hpp"
#include "shared/io/json/literal.hpp"
#include "shared/io/json/shapes.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::vessel {

using Json = nlohmann::ordered_json;

/// `Target` is a double, or an optional one.
template <class Target>
json::Shape real_in(Target& target) {
  return json::real([&target](double value) { target = value; });
}

inline json::Shape name_in(std::string& target) {
  return json::label([&target](std::string& text) { target = std::move(text); });
}

/// A list of two numbers. `form` says so, in a message.
inline json::Shape two_numbers(std::function<void(double, double)> use, const char* form) {
  const auto found = std::make_shared<std::vector<double>>();
  return json::list(
      json::real([found](double value) {
        if (found->size() < 3) found->push_back(value);
      }),
      [found] { found->clear(); },
      [found, use = std::move(use), form] {
        if (found->size() != 2) throw json::BadValue(form);
        use(found->front(), found->back());
      });
}

inline json::Shape window_in(std::optional<Window>& target) {
  return two_numbers([&target](double low, double high) { target = {low, high}; },
                     "a window is two numbers: [low, high]");
}

/// Without ".0" where it is whole.
inline Json number(double value) {
  const bool whole = std::abs(value) < unlimited && value == std::floor(value);
  return whole ? Json(static_cast<int>(value)) : Json(value);
}

inline void add_window(Json& entry, const std::string& key, const std::optional<Window>& window) {
  if (window) entry[key] = {number(window->low), number(window->high)};
}

/// One entry a line.
template <class Entry>
void write_entries(std::string_view key, const std::vector<Entry>& entries,
                   Json (*entry_for)(const Entry&), TextWriter& out) {
  out.write("\"", key, "\": [");
  std::string_view separator = "\n    ";
  for (const Entry& entry : entries)
    out.write(std::exchange(separator, ",\n    "), json::on_one_line(entry_for(entry)));
  out.write("\n  ]");
}

}  // namespace restow::vessel
