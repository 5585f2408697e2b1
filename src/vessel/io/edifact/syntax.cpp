#include "vessel/io/edifact/syntax.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "shared/io/vessel_formats.hpp"
#include "shared/text/strings.hpp"

namespace restow::vessel {
namespace {

bool is_line_end(char c) {
  return c == '\n' || c == '\r';
}

struct Marks {
  char component = ':';
  char element = '+';
  char release = '?';
  char terminator = '\'';
};

/// Takes any UNA off the front of `text`. Its characters too may have line breaks between them.
Marks take_marks(std::string_view& text) {
  constexpr std::size_t length = 9;
  std::string advice;
  std::size_t at = 0;
  for (; at < text.size() && advice.size() < length; ++at) {
    if (!is_line_end(text[at])) advice += text[at];
  }
  if (advice.starts_with("UNB\x1D")) return {'\x1F', '\x1D', '\0', '\x1C'};  // those of level B
  if (advice.size() < length || !upper_case(advice).starts_with("UNA"))
    return {.terminator = std::ranges::count(text, '\'') * 1000 < std::ssize(text) ? '\n' : '\''};
  const bool ends_in_line_break = advice[8] == 'U' || advice[8] == 'u';
  text.remove_prefix(at - (ends_in_line_break ? 1 : 0));
  return {advice[3], advice[4], advice[6] == ' ' ? '\0' : advice[6],
          ends_in_line_break ? '\n' : advice[8]};
}

void append_literal(std::string& text, char c) {
  if (c == ':' || c == '+' || c == '?' || c == '\'') text += '?';
  text += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
}

}  // namespace

std::string normalised(std::string_view text) {
  text.remove_prefix(std::min(edifact_start(text), text.size()));
  const Marks marks = take_marks(text);
  std::string out;
  out.reserve(text.size());
  std::size_t start = 0;  // of the segment in hand
  bool released = false;
  const auto end_segment = [&] {
    if (out.size() == start) return;
    for (char& c : std::span(out).subspan(start, std::min<std::size_t>(3, out.size() - start)))
      c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    start = (out += '\'').size();
  };
  for (const char c : text) {
    if (is_line_end(c) && marks.terminator != '\n') continue;
    const bool is_mark = !std::exchange(released, false);
    if (is_mark && c == marks.release) {
      released = true;
    } else if (is_line_end(c) || (is_mark && c == marks.terminator)) {
      end_segment();
    } else if (is_mark && (c == marks.element || c == marks.component)) {
      out += c == marks.element ? '+' : ':';
    } else if (out.size() > start || static_cast<unsigned char>(c) > ' ') {
      append_literal(out, c);
    }
  }
  end_segment();
  return out;
}

std::string Segment::value(int element, int component) const {
  std::pair place{0, 0};
  const std::pair wanted{element, component};
  std::size_t start = 0;
  std::size_t end = 0;
  bool releases = false;
  for (; end < text_.size(); ++end) {
    if (text_[end] == '?' && end + 1 < text_.size()) {
      releases = true;
      ++end;
    } else if (text_[end] == '+' || text_[end] == ':') {
      if (place >= wanted) break;
      place = text_[end] == '+' ? std::pair(place.first + 1, 0)
                                : std::pair(place.first, place.second + 1);
      start = end + 1;
    }
  }
  if (place != wanted) return {};
  const std::string_view raw = text_.substr(start, end - start);
  if (!releases) return std::string(trimmed(raw));
  std::string found;
  for (std::size_t at = 0; at < raw.size(); ++at)
    found += raw[raw[at] == '?' && at + 1 < raw.size() ? ++at : at];
  return std::string(trimmed(found));
}

std::string Segment::words(int element) const {
  constexpr int most_components = 5;  // of free text
  std::string text = value(element);
  for (int component = 1; component < most_components && text_.find(':') != std::string_view::npos;
       ++component) {
    if (const std::string more = value(element, component); !more.empty())
      text.append(text.empty() ? "" : " ").append(more);
  }
  return text;
}

std::string Segment::code(int element, int component) const {
  return upper_case(value(element, component));
}

std::vector<Segment> segments_in(std::string_view text) {
  std::vector<Segment> segments;
  segments.reserve(std::ranges::count(text, '\''));
  for (std::size_t start = 0, at = 0; at < text.size(); ++at) {
    if (text[at] == '?') {
      ++at;
    } else if (text[at] == '\'') {
      if (at > start) segments.emplace_back(text.substr(start, at - start));
      start = at + 1;
    }
  }
  return segments;
}

std::string segment_of(std::string_view tag, const Elements& elements) {
  std::string text(tag);
  std::size_t kept = text.size();
  for (const std::vector<std::string>& element : elements) {
    std::size_t end = (text += '+').size();
    for (const std::string& component : element) {
      if (!component.empty()) kept = end = (text += escaped(component)).size();
      text += ':';
    }
    text.resize(end);
  }
  text.resize(kept);
  return text += '\'';
}

std::string escaped(std::string_view text) {
  std::string out;
  for (const char c : text) append_literal(out, c);
  return out;
}

}  // namespace restow::vessel
