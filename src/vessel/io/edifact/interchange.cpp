#include "vessel/io/edifact/interchange.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "restow/error.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"

namespace restow::vessel {
namespace {

bool has_sound_tag(std::string_view segment) {
  return segment.size() >= 3 && (segment.size() == 3 || segment[3] == '+') &&
         std::ranges::all_of(segment.substr(0, 3), [](char c) { return c >= 'A' && c <= 'Z'; });
}

/// Where the beginning of a segment that must not be missed stands within this one, or npos. Free
/// text never looks so, since its plus signs are released.
std::size_t hidden_start(std::string_view segment) {
  constexpr std::array<std::string_view, 10> starts{"EQD+CN",  "EQD+BB", "LOC+147", "LOC+11+",
                                                    "DGS+IMD", "TMP+2",  "DIM+",    "MEA+",
                                                    "FTX+HAN", "EQN+"};
  for (std::size_t plus = segment.find('+', 4); plus != std::string_view::npos;
       plus = segment.find('+', plus + 1)) {
    const std::string_view rest = segment.substr(plus - 3);
    if (rest[0] >= 'D' && rest[0] <= 'T' &&
        std::ranges::any_of(starts, [&](std::string_view start) {
          return rest.starts_with(start) && (start.size() > 4 || segment[plus - 4] == '\'');
        }))
      return plus - 3;
  }
  return std::string_view::npos;
}

}  // namespace

Interchange::Interchange(std::string_view text, const ReadOptions& options)
    : options_(options), text_(normalised(text)), segments_(segments_in(text_)) {
  look_for_damage();
  std::size_t counted_up_to = 0;
  for (auto at = segments_.begin(); at != segments_.end(); ++at) {
    if (at->tag() == "UNZ")
      check_count(*at, at->value(1),
                  std::ssize(messages_) - std::exchange(counted_up_to, messages_.size()),
                  "message");
    if (at->tag() == "EQD" || at->is_position())
      refuse(*at, fmt::format("{} lies outside any message, from UNH to UNT", quote(at->text())));
    if (at->tag() != "UNH") continue;
    const auto end = std::find_if(at + 1, segments_.end(), [](const Segment& it) {
      return it.tag() == "UNT" || it.tag() == "UNH";
    });
    if (end == segments_.end() || end->tag() != "UNT")
      refuse(*at, "this message has no UNT at its end; is the file cut off?");
    check_count(*end, end->value(1), end - at + 1, "segment");
    messages_.emplace_back(at, end);
    at = end;
  }
}

void Interchange::look_for_damage() const {
  std::vector<std::string> junk;
  bool in_message = false;
  for (const Segment& segment : segments_) {
    const std::string_view text = segment.text();
    if (const std::size_t at = hidden_start(text); at != std::string_view::npos)
      refuse(segment,
             fmt::format("{} does not begin a segment of its own; look for a stray character "
                         "before it, or a missing apostrophe",
                         quote(text.substr(at))));
    const bool sound = has_sound_tag(text);
    const bool of_equipment = segment.tag() == "EQD" || segment.tag() == "EQA";
    if (sound
            ? !of_equipment && text.substr(3).starts_with("+CN+")
            : of_equipment || segment.tag() == "DGS" || text.find("+CN+") != std::string_view::npos)
      refuse(segment, fmt::format("{} is damaged", quote(text)));
    if (!sound && in_message) junk.emplace_back(text);
    in_message = segment.tag() == "UNH" || (in_message && segment.tag() != "UNT");
  }
  if (!junk.empty())
    options_.warn(fmt::format("ignoring what is no segment, as after an apostrophe in a text: {}",
                              csv::sample_of(junk)));
}

void Interchange::refuse(const Segment& segment, std::string_view why) const {
  throw InputError(fmt::format("segment {}: {}", number_of(segment), why));
}

void Interchange::check_count(const Segment& segment, const std::string& stated, std::int64_t real,
                              std::string_view unit) const {
  if (whole_number(stated) == real) return;
  options_.warn(fmt::format("segment {}: {} gives the count as {}, but there {} {}",
                            number_of(segment), segment.tag(), quote(stated),
                            real == 1 ? "is" : "are", counted(real, unit)));
}

}  // namespace restow::vessel
