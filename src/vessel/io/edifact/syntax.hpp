#pragma once

// The syntax of UN/EDIFACT (ISO 9735).

#include <string>
#include <string_view>
#include <vector>

namespace restow::vessel {

/// A message or interchange with the usual separators (: + ? and '), its tags in upper case, and
/// nothing between its segments.
[[nodiscard]] std::string normalised(std::string_view text);

/// One segment of normalised text, without its terminator.
class Segment {
 public:
  explicit Segment(std::string_view text) : text_(text) {}

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::string_view tag() const { return text_.substr(0, 3); }
  /// Elements count from 1, after the tag, and components from 0. Empty if there is none.
  [[nodiscard]] std::string value(int element, int component = 0) const;
  /// The components of an element, with spaces between them.
  [[nodiscard]] std::string words(int element) const;
  /// A value in upper case.
  [[nodiscard]] std::string code(int element, int component = 0) const;
  /// Whether it has the tag, and that code first.
  [[nodiscard]] bool is(std::string_view wanted, std::string_view qualifier) const {
    return tag() == wanted && code(1) == qualifier;
  }
  [[nodiscard]] bool is_position() const { return is("LOC", "147"); }

 private:
  std::string_view text_;
};

[[nodiscard]] std::vector<Segment> segments_in(std::string_view text);

/// Data elements, each a list of its components.
using Elements = std::vector<std::vector<std::string>>;
/// With its terminator. Empty components and elements at the end are left out.
[[nodiscard]] std::string segment_of(std::string_view tag, const Elements& elements);

/// `text` as a value in a segment.
[[nodiscard]] std::string escaped(std::string_view text);

}  // namespace restow::vessel
