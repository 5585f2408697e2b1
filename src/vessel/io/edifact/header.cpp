#include "vessel/io/edifact/header.hpp"

#include <fmt/chrono.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>

#include "restow/error.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/edifact/container_segments.hpp"

namespace restow::vessel {
namespace {

/// "2026-03-02T06:00" as "202603020600".
std::string digits_of(const std::string& time, std::string_view flag) {
  std::string digits = time;
  std::erase_if(digits,
                [](char c) { return std::string_view("-:T Z").find(c) != std::string_view::npos; });
  if (digits.size() == 14) digits.resize(12);  // seconds
  const auto part = [&](std::size_t at, std::size_t length) {
    return digits.size() == 12 ? parse_number<unsigned>(digits.substr(at, length)).value_or(99)
                               : 99;
  };
  const std::chrono::year_month_day day{std::chrono::year(static_cast<int>(part(0, 4))),
                                        std::chrono::month(part(4, 2)),
                                        std::chrono::day(part(6, 2))};
  if (!day.ok() || part(0, 4) < 1970 || part(8, 2) > 23 || part(10, 2) > 59)
    throw InputError(fmt::format("--{} needs a date and time such as 2026-03-02T06:00, not {}",
                                 flag, quote(time)));
  return digits;
}

std::string within(const std::string& text, std::size_t length, std::string_view flag) {
  if (cut_to(text, length) == text) return text;
  throw InputError(
      fmt::format("--{} may have up to {} characters, and no space at either end", flag, length));
}

/// The narrowest of EDIFACT's character sets that holds the text.
enum class Characters : std::uint8_t { level_a, latin_1, unicode };

Characters characters_in(std::string_view text) {
  constexpr std::string_view level_a = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,-()/='+:?!\"%&*;<>";
  if (text.find_first_not_of(level_a) == std::string_view::npos) return Characters::level_a;
  bool latin_1 = true;
  for_each_character(
      text, [&](const Character& it) { latin_1 = latin_1 && it.valid && it.code <= 0xFF; });
  return latin_1 ? Characters::latin_1 : Characters::unicode;
}

class Header {
 public:
  Header(const BayPlan& ship, Guide guide, const Envelope& envelope)
      : ship_(ship),
        version_3_(guide == Guide::baplie_3),
        envelope_(envelope),
        now_(envelope.written.empty()
                 ? fmt::format("{:%Y%m%d%H%M%S}", fmt::gmtime(std::chrono::system_clock::to_time_t(
                                                      std::chrono::system_clock::now())))
                 : digits_of(envelope.written, "written") + "00") {}

  [[nodiscard]] const std::string& now() const { return now_; }
  [[nodiscard]] std::string reference() const { return now_.substr(2); }
  /// The flags that would have given what is missing.
  [[nodiscard]] const std::vector<std::string>& missing() const { return missing_; }

  [[nodiscard]] std::string segments() {
    std::string text =
        fmt::format(fmt::runtime(version_3_ ? "BGM+658+{}+++38'" : "BGM++{}+9'"), reference());
    text += time_segment(137, now_.substr(0, 12));
    text += transport();
    if (envelope_.departure.empty()) missing_.emplace_back("--departure");
    const std::string departure = time_segment(
        133, envelope_.departure.empty() ? now_.substr(0, 12)
                                         : digits_of(envelope_.departure, "departure"));
    const std::string arrival =
        envelope_.next_arrival.empty()
            ? ""
            : time_segment(132, digits_of(envelope_.next_arrival, "next-arrival"));
    if (envelope_.next_port.empty() && ship_.next_port.empty())
      missing_.emplace_back("--next-port");
    const std::string next =
        place(61, envelope_.next_port.empty() ? ship_.next_port
                                              : within(envelope_.next_port, 25, "next-port"));
    return text + place(5, ship_.last_port) +
           (version_3_ ? departure + next + arrival + "UNS+D'" : next + departure + arrival);
  }

 private:
  [[nodiscard]] std::string time_segment(int qualifier, const std::string& digits) const {
    return version_3_ ? fmt::format("DTM+{}:{}:203'", qualifier, digits)
                      : fmt::format("DTM+{}:{}:201'", qualifier, digits.substr(2));
  }

  [[nodiscard]] std::string place(int qualifier, const std::string& port) const {
    const std::string name = port.empty() ? "ZZZZZ" : cut_to(port, 25);
    return version_3_ ? segment_of("LOC", {{std::to_string(qualifier)}, {name}})
                      : port_segment(qualifier, name);
  }

  std::string transport() {
    const std::vector<Segment> own = segments_in(ship_.segments);
    const auto found = std::ranges::find(own, "TDT", &Segment::tag);
    const Segment known = found != own.end() ? *found : Segment("TDT");
    const auto field = [&](const std::string& given, int element, std::size_t length,
                           std::string_view flag) {
      if (!given.empty()) return within(given, length, flag);
      if (!known.value(element).empty() && known.value(element) != "UNKNOWN")
        return cut_to(known.value(element), length);
      missing_.push_back(fmt::format("--{}", flag));
      return std::string("UNKNOWN");
    };
    const std::string voyage = field(envelope_.voyage, 2, 17, "voyage");
    const std::string carrier = field(envelope_.carrier, 5, 17, "carrier");
    const std::string id = field(envelope_.ship_id, 8, 9, "ship-id");
    const std::string name =
        cut_to(known.value(8, 3).empty() ? ship_.vessel_name : known.value(8, 3), 35);
    const bool is_imo_number = id.size() == 7 && parse_number<unsigned>(id);
    const std::string agency =
        known.code(5, 1) == "172" && envelope_.carrier.empty() ? cut_to(known.code(5, 2), 3) : "";
    using Element = std::vector<std::string>;
    const Element line = version_3_ ? Element{carrier, "LINES", "306"}
                                    : Element{carrier, "172", agency.empty() ? "ZZZ" : agency};
    Element ship = is_imo_number ? Element{id, "146", "11", name} : Element{id, "103", "ZZZ", name};
    if (version_3_)
      ship = is_imo_number ? Element{id, "IMO", "11", name} : Element{id, "CALLSIGN", "296", name};
    return segment_of("TDT", {{"20"}, {voyage}, {}, {}, line, {}, {}, ship});
  }

  const BayPlan& ship_;
  bool version_3_;
  const Envelope& envelope_;
  std::string now_;  // in 14 digits
  std::vector<std::string> missing_;
};

}  // namespace

BayPlanText enveloped(const std::string& body, const BayPlan& ship, Guide guide,
                      const Envelope& envelope) {
  constexpr std::array types{"BAPLIE:D:95B:UN:SMDG22", "BAPLIE:D:13B:UN:SMDG31",
                             "MOVINS:D:95B:UN:SMDG20"};
  Header header(ship, guide, envelope);
  std::string message = fmt::format("UNH+1+{}'{}{}", types.at(static_cast<std::size_t>(guide)),
                                    header.segments(), body);
  message += fmt::format("UNT+{}+1'", segments_in(message).size() + 1);
  const std::string sender =
      envelope.sender.empty() ? "RESTOW" : within(envelope.sender, 35, "sender");
  const std::string receiver =
      envelope.receiver.empty() ? "TERMINAL" : within(envelope.receiver, 35, "receiver");

  // Unicode needs version 4 of the syntax, which has longer dates, and the asterisk as a separator.
  const Characters characters = characters_in(message + sender + receiver);
  const bool unicode = characters == Characters::unicode;
  constexpr std::array sets{"UNOA", "UNOC", "UNOY"};
  constexpr std::array versions{"2", "3", "4"};
  const auto set = static_cast<std::size_t>(characters);
  std::string whole = segment_of("UNB", {{sets.at(set), versions.at(set)},
                                         {sender},
                                         {receiver},
                                         {header.now().substr(unicode ? 0 : 2, unicode ? 8 : 6),
                                          header.now().substr(8, 4)},
                                         {header.reference()}}) +
                      message + fmt::format("UNZ+1+{}'", header.reference());
  if (unicode) whole = replaced(std::move(whole), "*", "?*");

  BayPlanText made{.encoding = characters == Characters::latin_1 ? "ISO-8859-1" : "UTF-8"};
  for (const Segment& segment : segments_in(whole)) made.text.append(segment.text()) += "'\n";
  if (!header.missing().empty())
    made.warnings.push_back(fmt::format("the header has placeholders for what only {} can give",
                                        fmt::join(header.missing(), ", ")));
  return made;
}

}  // namespace restow::vessel
