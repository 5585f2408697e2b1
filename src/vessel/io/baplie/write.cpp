#include <fmt/chrono.h>

#include <algorithm>

#include "vessel/io/baplie/baplie.hpp"
#include "vessel/io/baplie/container_segments.hpp"

namespace restow::vessel {
namespace {

/// The narrowest of EDIFACT's character sets that holds the text: level A, Latin-1 or Unicode.
std::string_view character_set(std::string_view text) {
  if (std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) > '~'; }))
    return "UNOY:3";
  constexpr std::string_view level_a =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,-()/='+:?!\"%&*;<>\n";
  return text.find_first_not_of(level_a) == std::string_view::npos ? "UNOA:2" : "UNOC:3";
}

class Message {
 public:
  /// `position` takes the place of any in the segments.
  void add(std::string_view segments, const Position& position = {}) {
    for (const Segment& segment : segments_in(segments)) {
      const std::size_t start = text_.size();
      text_ += segment.is("LOC", "147") ? fmt::format("LOC+147+{}::5", position.code())
                                        : std::string(segment.text());
      std::replace_if(
          text_.begin() + static_cast<std::ptrdiff_t>(start), text_.end(),
          [](unsigned char c) { return c < ' '; }, ' ');
      text_ += "'\n";
      ++count_;
    }
  }
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] int count() const { return count_; }

 private:
  std::string text_;
  int count_ = 0;
};

}  // namespace

void write_baplie(const BayPlan& plan, std::chrono::system_clock::time_point now, TextWriter& out) {
  const std::tm time = fmt::gmtime(std::chrono::system_clock::to_time_t(now));
  const std::string reference = fmt::format("{:%y%m%d%H%M%S}", time);
  Message message;
  message.add(fmt::format("UNH+1+BAPLIE:D:95B:UN:SMDG22'BGM++{}+9'DTM+137:{:%y%m%d%H%M}:201'",
                          reference, time));
  const std::vector<Segment> own = segments_in(plan.segments);
  const auto transport = std::ranges::find(own, "TDT", &Segment::tag);
  message.add(transport != own.end()
                  ? fmt::format("{}'", transport->text())
                  : fmt::format("TDT+20+++++++:::{}'", escaped(plan.vessel_name)));
  message.add(port_segment(5, plan.last_port));
  if (!plan.next_port.empty()) message.add(port_segment(61, plan.next_port));
  message.add("DTM+133'");  // the time of departure must be there, but is not known
  for (const Stowed& stowed : plan.cargo)
    message.add("LOC+147'" + stowed.segments, stowed.position);

  out.write(fmt::format("UNB+{}+RESTOW+TERMINAL+{:%y%m%d:%H%M}+{}'\n",
                        character_set(message.text()), time, reference),
            message.text(), "UNT+", message.count() + 1, "+1'\nUNZ+1+", reference, "'\n");
}

}  // namespace restow::vessel
