// Finds which segments of a message belong to which container. That is where damage loses one, so
// whatever does not have the message's shape is refused.

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/edifact/gatherer.hpp"
#include "vessel/io/edifact/messages.hpp"

namespace restow::vessel {
namespace {

using Segments = std::span<const Segment>;

bool is_equipment(const Segment& segment) {
  return segment.tag() == "EQD";
}

/// Of the segments that only a container has.
bool describes_cargo(const Segment& segment) {
  const std::string_view tag = segment.tag();
  return tag == "EQD" || tag == "DGS" || tag == "TMP" || tag == "DIM" ||
         (tag == "MEA" && weight_in(segment) > 0);
}

/// Calls `visit` with each run of segments from one that `opens` up to the next.
template <class Opens, class Visit>
void for_each_group(Segments segments, Opens opens, Visit visit) {
  for (auto group = std::ranges::find_if(segments, opens); group != segments.end();) {
    const auto next = std::find_if(group + 1, segments.end(), opens);
    visit(Segments(group, next));
    group = next;
  }
}

template <class Opens>
Segments before_first(Segments segments, Opens opens) {
  return {segments.begin(), std::ranges::find_if(segments, opens)};
}

class MessageReader {
 public:
  MessageReader(std::string_view text, const ReadOptions& options)
      : options_(options), interchange_(text, options), gatherer_(interchange_, options) {}

  BayPlan read() {
    std::string other_kind;
    bool any = false;
    for (const Segments message : interchange_.messages()) {
      const std::string kind = message.front().code(2);
      any = any || kind == "BAPLIE" || kind == "COPRAR";
      if (kind == "BAPLIE") {
        read_bay_plan(message);
      } else if (kind == "COPRAR") {
        read_order(message);
      } else {
        other_kind = message.front().value(2);
        others_.push_back(message);
      }
    }
    if (!any && others_.empty())
      throw InputError("this is EDIFACT, but no UNH begins a message in it");
    if (!any)
      throw InputError(fmt::format(
          "this is EDIFACT, but its message is {} and not BAPLIE or COPRAR", quote(other_kind)));
    for (const Segments message : others_) {
      std::vector<std::string> ids;
      for_each_group(message, is_equipment,
                     [&](Segments group) { ids.push_back(group.front().value(2)); });
      options_.warn(fmt::format("ignoring a message of the type {}{}{}",
                                quote(message.front().value(2)), ids.empty() ? "" : ", with ",
                                all_named(ids)));
    }
    BayPlan plan = gatherer_.finish();
    plan.only_an_order = plan.cargo.empty() && (has_order_ || !plan.to_load.empty());
    return plan;
  }

 private:
  void forbid_cargo(Segments segments, std::string_view where) const {
    if (const auto stray = std::ranges::find_if(segments, describes_cargo); stray != segments.end())
      interchange_.refuse(*stray, fmt::format("{} comes {}; a segment is missing or out of place",
                                              quote(stray->text()), where));
  }

  /// A second destination is the trace of a container whose opening segment is lost.
  void forbid_second_destination(Segments unit, bool even_the_same) const {
    const Segment* first = nullptr;
    for (const Segment& segment : unit) {
      if (!segment.text().starts_with("LOC+11+") || segment.value(2).empty()) continue;
      if (first != nullptr && (even_the_same || first->code(2) != segment.code(2)))
        interchange_.refuse(
            segment,
            "a second port of discharge for one container; a segment is missing or out of place");
      first = &segment;
    }
  }

  void read_bay_plan(Segments message) {
    const auto is_position = std::mem_fn(&Segment::is_position);
    const Segments header = before_first(message, is_position);
    forbid_cargo(header, "before any position (LOC+147)");
    if (!gatherer_.begin(message, header)) return;
    const bool version_3 =
        message.front().code(2, 4).starts_with("SMDG3") || message.front().code(2, 2) == "13B";
    for_each_group(message, is_position, [&](Segments group) {
      const std::string code = group.front().value(2);
      const std::optional<Position> position = Position::parse(code);
      if (!position && code.find_first_not_of('0') != std::string::npos)
        interchange_.refuse(
            group.front(),
            fmt::format("the position {} is not bay, row and tier, such as 0140382", quote(code)));
      if (version_3) {
        read_position_3(group, position);
      } else {
        read_position_2(group, position);
      }
    });
  }

  /// All of the group is of one container, or of flats that lie on it.
  void read_position_2(Segments group, std::optional<Position> position) {
    const Segments unit = group.subspan(1);
    const auto count = std::ranges::count_if(unit, is_equipment);
    const auto has_destination = [](const Segment& it) {
      return it.is("LOC", "11") || it.is("LOC", "12");
    };
    if (count == 0 && std::ranges::none_of(unit, describes_cargo) &&
        std::ranges::none_of(unit, has_destination))
      return;  // an empty slot
    if (count > 1) require_flats(unit);
    forbid_second_destination(unit, false);
    gatherer_.add(group.front(), position, unit);
  }

  void require_flats(Segments unit) const {
    std::vector<std::string> ids;
    int boxes = 0;
    for_each_group(unit, is_equipment, [&](Segments rest) {
      const auto type = ContainerType::from_text(rest.front().code(3));
      ids.push_back(rest.front().value(2));
      boxes +=
          rest.front().code(1) == "BB" || (type && (type->kind == 'P' || type->is_half_height()))
              ? 0
              : 1;
    });
    const auto weights = std::ranges::count_if(
        unit, [](const Segment& it) { return it.is("MEA", "WT") || it.is("MEA", "VGM"); });
    const bool with_breakbulk =
        std::ranges::any_of(unit, [](const Segment& it) { return it.is("EQD", "BB"); });
    if (boxes > (with_breakbulk ? 1 : 0) || weights >= std::ssize(ids))
      interchange_.refuse(
          unit.front(),
          fmt::format("{} follow one position; a LOC+147 is missing or damaged", all_named(ids)));
  }

  /// Each container begins with its EQD, and a CNT ends the position.
  void read_position_3(Segments group, std::optional<Position> position) {
    const Segments units = before_first(group, [](const Segment& it) { return it.tag() == "CNT"; });
    forbid_cargo(before_first(units, is_equipment), "before its container's EQD");
    forbid_cargo(group.subspan(units.size()), "after the CNT that ends a position");
    for_each_group(units, is_equipment, [&](Segments unit) {
      forbid_second_destination(unit, true);
      gatherer_.add(unit.front(), position, unit);
    });
  }

  void read_order(Segments message) {
    has_order_ = true;
    const Segments header = before_first(message, is_equipment);
    forbid_cargo(header, "before any container (EQD)");
    std::vector<Segment> common;  // what the header says of every container
    for (const Segment& segment : header) {
      if (segment.is("BGM", "43") || segment.is("BGM", "118"))
        interchange_.refuse(segment,
                            "this COPRAR orders discharge, not loading; what is discharged follows "
                            "from the arrival bay plan");
      if (segment.is("LOC", "9") || segment.is("LOC", "11") || segment.is("NAD", "CA") ||
          segment.is("NAD", "CF"))
        common.push_back(segment);
    }
    if (!gatherer_.begin(message, header)) return;
    std::int64_t groups = 0;
    std::int64_t containers = 0;
    for_each_group(message, is_equipment, [&](Segments unit) {
      ++groups;
      containers += read_booking(unit, common);
    });
    for (const Segment& segment : message) {
      if (segment.is("CNT", "16") && whole_number(segment.value(1, 1)) != containers)
        interchange_.check_count(segment, segment.value(1, 1), groups, "container");
    }
  }

  /// Returns the number of containers.
  int read_booking(Segments unit, Segments common) {
    const std::string kind = unit.front().code(1);
    if (kind == "CH" || kind == "RG") {
      gatherer_.pass_over(unit.front());
      return 0;
    }
    std::vector<Segment> own;
    std::int64_t count = 1;
    bool on_other_ship = false;
    for (const Segment& segment : unit) {
      const std::string_view tag = segment.tag();
      // A TDT of its own, with the places and times after that, is of the carriage before or after.
      on_other_ship = (tag == "TDT" && segment.code(1) != "20") ||
                      (on_other_ship && (tag == "LOC" || tag == "DTM" || tag == "RFF"));
      if (tag == "EQN") count = whole_number(segment.value(1)).value_or(-1);
      if (count < 1 || count > limits::vessel_containers)
        interchange_.refuse(segment,
                            fmt::format("{} is no number of containers", quote(segment.text())));
      if (!on_other_ship && tag != "TDT" && tag != "EQN" && tag != "CNT") own.push_back(segment);
    }
    const auto its_ship =
        std::ranges::find_if(unit, [](const Segment& it) { return it.tag() == "TDT"; });
    forbid_second_destination({unit.begin(), its_ship}, true);
    for (const Segment& segment : common) {
      const auto says_so = [&](const Segment& it) {
        return it.tag() == segment.tag() && !it.value(2).empty() &&
               (it.tag() == "NAD" ? it.code(1) == "CF" || it.code(1) == "CA"
                                  : it.code(1) == segment.code(1));
      };
      if (std::ranges::none_of(own, says_so)) own.insert(own.begin() + 1, segment);
    }
    gatherer_.add(unit.front(), std::nullopt, own, static_cast<int>(count));
    return static_cast<int>(count);
  }

  const ReadOptions& options_;
  Interchange interchange_;
  Gatherer gatherer_;
  std::vector<Segments> others_;  // messages
  bool has_order_ = false;
};

}  // namespace

BayPlan parse_edifact(std::string_view text, const ReadOptions& options) {
  return MessageReader(text, options).read();
}

}  // namespace restow::vessel
