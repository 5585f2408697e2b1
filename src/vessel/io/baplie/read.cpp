#include <fmt/core.h>

#include <map>

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>
#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/io/load_list/port_labels.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/baplie/baplie.hpp"
#include "vessel/io/baplie/container_segments.hpp"

namespace restow::vessel {
namespace {

/// Flats, half-height containers and out-of-gauge pieces may share a position.
bool may_share(const Particulars& particulars) {
  const auto type = ContainerType::from_text(particulars.type);
  return particulars.out_of_gauge ||
         (type && (type->kind == 'P' || 2 * type->height <= standard_height));
}

class BaplieReader {
 public:
  BaplieReader(std::string_view text, const ReadOptions& options)
      : options_(options), text_(normalised(text)), segments_(segments_in(text_)) {}

  BayPlan read() {
    plan_.cargo.reserve(std::min<std::int64_t>(std::ranges::count(segments_, "EQD", &Segment::tag),
                                               limits::vessel_containers));
    std::string other_kind;
    int messages = 0;
    for (auto at = segments_.begin(); at != segments_.end(); ++at) {
      if (at->tag() == "UNZ") check_count(*at, std::exchange(messages, 0), "message");
      if (at->tag() != "UNH") continue;
      const auto end = std::find_if(at + 1, segments_.end(), [](const Segment& it) {
        return it.tag() == "UNT" || it.tag() == "UNH";
      });
      if (end == segments_.end() || end->tag() != "UNT")
        faults_.stop("segment {}: this message has no UNT at its end; is the file cut off?",
                     number_of(*at));
      check_count(*end, end - at + 1, "segment");
      ++messages;
      if (at->code(2) == "BAPLIE") {
        read_message({at, end});
      } else {
        other_kind = at->value(2);
      }
      at = end;
    }
    faults_.throw_if_any();
    if (bay_plans_ == 0)
      throw InputError(
          fmt::format("this is EDIFACT, but its message is {} and not BAPLIE", quote(other_kind)));
    if (!other_kind.empty())
      options_.warn(fmt::format("ignoring a message of the type {}", quote(other_kind)));
    if (bay_plans_ > 1)
      options_.warn(fmt::format("putting {} messages together as one bay plan", bay_plans_));
    if (bundled_ > 0)
      options_.warn(fmt::format("counting {} with another in the same position, as one bundle",
                                counted(bundled_, "container")));
    return std::move(plan_);
  }

 private:
  [[nodiscard]] std::int64_t number_of(const Segment& segment) const {
    return &segment - segments_.data() + 1;
  }

  void check_count(const Segment& trailer, std::int64_t real, std::string_view unit) const {
    if (whole_number(trailer.value(1)) == real) return;
    options_.warn(fmt::format("segment {}: {} gives the count as {}, but there {} {}",
                              number_of(trailer), trailer.tag(), quote(trailer.value(1)),
                              real == 1 ? "is" : "are", counted(real, unit)));
  }

  void read_message(std::span<const Segment> message) {
    const Segment& header = message.front();
    const std::string release = header.code(2, 2);
    if (header.code(2, 4).starts_with("SMDG3") || release == "13B")
      faults_.stop("this is BAPLIE 3 ({}), which restow does not read; ask for version 2.2",
                   quote(header.text()));
    old_ = release == "911" || header.code(2, 4).starts_with("SMDG1");
    ++bay_plans_;

    const auto is_position = [](const Segment& segment) { return segment.is("LOC", "147"); };
    auto group = std::ranges::find_if(message, is_position);
    std::for_each(message.begin(), group,
                  [&](const Segment& segment) { read_header(segment, message); });
    first_of_message_ = plan_.cargo.size();
    while (group != message.end()) {
      const auto next = std::find_if(group + 1, message.end(), is_position);
      read_position({group, next});
      group = next;
    }
  }

  void read_header(const Segment& segment, std::span<const Segment> message) {
    if (segment.is("LOC", "5")) plan_.last_port = segment.value(2);
    if (segment.is("LOC", "61")) plan_.next_port = segment.value(2);
    if (segment.tag() == "TDT") read_transport(segment);
    if (segment.tag() != "BGM") return;
    const std::string function = segment.code(3);
    if (function == "1" || function == "3")
      faults_.stop("segment {}: this message cancels or deletes; give the whole bay plan",
                   number_of(segment));
    if ((function == "2" || function == "4") && bay_plans_ == 1)
      options_.warn(
          "its first message adds to or changes another; taking it as the whole bay plan");
    if (function == "4" || function == "5") withdraw(message, function == "5");
  }

  /// A replacement withdraws all that came before, and a change the containers that it names.
  void withdraw(std::span<const Segment> message, bool all) {
    std::set<std::string> named;
    for (const Segment& segment : message) {
      if (segment.tag() == "EQD" && !segment.value(2).empty()) named.insert(segment.value(2));
    }
    std::erase_if(plan_.cargo, [&](const Stowed& stowed) {
      return all || named.contains(stowed.particulars.id);
    });
    by_position_.clear();
    for (const Stowed& stowed : plan_.cargo)
      by_position_.emplace(stowed.position, by_position_.size());
  }

  /// Version 1.5 has the ship in element 4 and its carrier in 6.
  void read_transport(const Segment& transport) {
    const bool old = old_ && transport.value(8, 3).empty();
    const std::string name = transport.value(old ? 4 : 8, 3);
    if (!name.empty() && !plan_.vessel_name.empty() && name != plan_.vessel_name)
      faults_.stop(
          "segment {}: this message is for {}, but an earlier one for {}; give one ship's bay plan",
          number_of(transport), quote(name), quote(plan_.vessel_name));
    if (!name.empty()) plan_.vessel_name = name;
    plan_.segments =
        old ? fmt::format("TDT+20+{}+++{}:172:20+++{}:103:ZZZ:{}'", escaped(transport.value(2)),
                          escaped(transport.value(6)), escaped(transport.value(4)), escaped(name))
            : fmt::format("{}'", transport.text());
  }

  /// Version 1.5 has other qualifiers for the ports of loading and discharge, which some later
  /// files keep.
  [[nodiscard]] static std::string in_version_2(std::span<const Segment> group) {
    const auto has = [&](std::string_view qualifier) {
      return std::ranges::any_of(
          group, [&](const Segment& segment) { return segment.is("LOC", qualifier); });
    };
    std::string text;
    text.reserve(
        std::transform_reduce(group.begin(), group.end(), group.size(), std::plus{},
                              [](const Segment& segment) { return segment.text().size(); }));
    for (const Segment& segment : group) {
      std::string_view rest = segment.text();
      for (const auto& [old, current] :
           {std::pair<std::string_view, std::string_view>{"LOC+6+", "9"}, {"LOC+12+", "11"}}) {
        if (!rest.starts_with(old) || has(current)) continue;
        text += fmt::format("LOC+{}+", current);
        rest.remove_prefix(old.size());
      }
      text.append(rest) += '\'';
    }
    return text;
  }

  void read_position(std::span<const Segment> group) {
    const std::string code = group.front().value(2);
    const auto position = Position::parse(code);
    if (!position) {
      faults_.add("segment {}: the position {} is not bay, row and tier, such as 0140382",
                  number_of(group.front()), quote(code));
      return;
    }
    try {
      Stowed stowed{*position, {}, in_version_2(group.subspan(1))};
      stowed.particulars = particulars_in(segments_in(stowed.segments));
      const bool is_empty_slot = std::ranges::count(group, "EQD", &Segment::tag) == 0 &&
                                 stowed.particulars.destination.empty();
      if (!is_empty_slot) add(std::move(stowed));
    } catch (const InputError& error) {
      faults_.stop("position {}: {}", position->code(), error.what());
    }
  }

  void add(Stowed stowed) {
    const auto [known, added] = by_position_.try_emplace(stowed.position, plan_.cargo.size());
    if (added) {
      if (std::ssize(plan_.cargo) == limits::vessel_containers)
        throw InputError(
            past_limit("this one", limits::vessel_containers, "containers for a vessel"));
      plan_.cargo.push_back(std::move(stowed));
      return;
    }
    constexpr std::size_t longest_bundle = 20'000;  // bytes
    Stowed& there = plan_.cargo[known->second];
    if (known->second < first_of_message_ && there.particulars.id == stowed.particulars.id) {
      there = std::move(stowed);
    } else if (may_share(there.particulars) && may_share(stowed.particulars) &&
               port_key(there.particulars.destination) ==
                   port_key(stowed.particulars.destination) &&
               there.segments.size() < longest_bundle) {
      there.segments += "LOC+147'" + stowed.segments;
      ++bundled_;
      there.particulars = particulars_in(segments_in(there.segments));
    } else {
      throw InputError(
          fmt::format("both {} and {} are there; only flats for one port can share a position",
                      quote(there.particulars.id), quote(stowed.particulars.id)));
    }
  }

  const ReadOptions& options_;
  std::string text_;
  std::vector<Segment> segments_;
  Faults faults_;
  BayPlan plan_;
  std::map<Position, std::size_t> by_position_;
  int bay_plans_ = 0;
  int bundled_ = 0;
  // Of the message in hand.
  bool old_ = false;
  std::size_t first_of_message_ = 0;
};

}  // namespace

BayPlan parse_baplie(std::string_view text, const ReadOptions& options) {
  return BaplieReader(text, options).read();
}

}  // namespace restow::vessel
