#include "vessel/io/baplie/container_segments.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include <utility>
#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/io/load_list/port_labels.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

// BAPLIE has no flag for either, only a temperature and measurements, which a load list may not
// give.
constexpr std::string_view plug_remark = "OPERATING REEFER";
constexpr std::string_view gauge_remark = "NO OVERSTOW";

/// A gross weight, and not a tare or a net one.
bool is_weight(const Segment& segment) {
  constexpr std::array<std::string_view, 5> gross{"", "G", "VGM", "AAB", "AET"};
  return (segment.is("MEA", "WT") || segment.is("MEA", "VGM") || segment.is("MEA", "AAE")) &&
         std::ranges::count(gross, segment.code(2)) > 0;
}

std::optional<Kilograms> weight_in(const Segment& segment) {
  const std::string unit = segment.code(3);
  const std::string amount = segment.value(3, 1);
  if (amount.empty()) return std::nullopt;
  double factor = unit.empty() || unit == "KGM" || unit == "KG" ? 1 : NAN;
  if (unit == "TNE") factor = 1000;
  if (unit == "LBR") factor = kilograms_a_pound;
  const double kilograms = decimal_number(amount).value_or(NAN) * factor;
  if (kilograms >= 0 && kilograms <= 1000 * limits::container_tonnes)
    return static_cast<Kilograms>(std::lround(kilograms));
  throw InputError(
      fmt::format("{} is no weight of a container in KGM, TNE or LBR", quote(segment.text())));
}

/// The qualifiers 5 to 9 are overhangs, and 1 is the size of breakbulk.
bool overhangs(const Segment& dimensions) {
  const std::string qualifier = dimensions.code(1);
  if (qualifier.size() != 1 || std::string_view("156789").find(qualifier) == std::string_view::npos)
    return false;
  return std::ranges::any_of(std::array{1, 2, 3},
                             [&](int at) { return decimal_number(dimensions.value(2, at)) > 0; });
}

void note_equipment(const Segment& segment, Particulars& found) {
  found.out_of_gauge |= segment.code(1) == "BB";
  if (!found.id.empty() || !found.type.empty()) return;
  found.id = segment.value(2);
  found.type = segment.code(3);
  found.status = segment.code(6);
}

void note(const Segment& segment, Particulars& found) {
  const std::string_view tag = segment.tag();
  const auto first = [&](std::string& target, int element) {
    if (target.empty()) target = segment.value(element);
  };
  if (tag == "LOC") {
    const std::string qualifier = segment.code(1);
    if (qualifier == "9") first(found.origin, 2);
    if (qualifier == "11") first(found.destination, 2);
  } else if (tag == "EQD") {
    note_equipment(segment, found);
  } else if (tag == "TMP") {
    const int element =
        segment.value(2).empty() ? 3 : 2;  // after a plus sign that was not released
    first(found.temperature, element);
    found.needs_plug |= !found.temperature.empty();
    found.fahrenheit = segment.code(element, 1) == "FAH";
  } else if (tag == "RNG") {
    found.needs_plug |= !segment.value(2, 1).empty() || !segment.value(2, 2).empty();
  } else if (tag == "DGS") {
    found.dangerous = true;
    first(found.hazard_class, 2);
    first(found.un_number, 3);
  } else if (tag == "DIM") {
    found.out_of_gauge |= overhangs(segment);
  } else if (segment.is("FTX", "HAN")) {
    found.needs_plug |= segment.code(4) == plug_remark;
    found.out_of_gauge |= segment.code(4) == gauge_remark;
  } else if (segment.is("NAD", "CA")) {
    first(found.carrier, 2);
  }
}

/// Where a segment belongs among those of a position. One that has no place there comes last.
std::size_t rank_of(const Segment& segment) {
  constexpr std::array<std::string_view, 13> order{"GID", "GDS", "FTX", "MEA", "DIM", "TMP", "RNG",
                                                   "LOC", "RFF", "EQD", "EQA", "NAD", "DGS"};
  return std::ranges::find(order, segment.tag()) - order.begin();
}

}  // namespace

Particulars particulars_in(std::span<const Segment> segments) {
  Particulars found;
  Kilograms own = -1;  // of the container in hand, once it has a weight
  bool verified = false;
  const auto add_up = [&] {
    if (own >= 0)
      found.weight = std::min(unlimited, found.weight.value_or(0) + std::exchange(own, -1));
    found.verified |= std::exchange(verified, false);
  };
  for (const Segment& segment : segments) {
    if (segment.is("LOC", "147")) add_up();
    if (!is_weight(segment)) {
      note(segment, found);
      continue;
    }
    const bool is_vgm = segment.code(1) == "VGM" || segment.code(2) == "VGM";
    const auto weight = weight_in(segment);
    if (!weight || (own > 0 && (verified || !is_vgm || weight == 0))) continue;
    own = *weight;
    verified = is_vgm;
  }
  add_up();
  return found;
}

bool is_port_code(std::string_view port) {
  return port.size() == 5 && std::ranges::all_of(port, [](char c) {
           return (c >= 'A' && c <= 'Z') || (c >= '2' && c <= '9');
         });
}

std::string port_segment(int qualifier, std::string_view port) {
  return fmt::format("LOC+{}+{}{}'", qualifier, escaped(port), is_port_code(port) ? ":139:6" : "");
}

std::string segments_of(const Particulars& particulars) {
  const Particulars& it = particulars;
  std::string text;
  const auto add = [&](bool said, std::string segment) {
    // Empty elements at the end are left out.
    while (segment.ends_with('+') && !segment.ends_with("?+")) segment.pop_back();
    if (said) text.append(segment) += '\'';
  };
  add(it.needs_plug && it.temperature.empty(), fmt::format("FTX+HAN+++{}", plug_remark));
  add(it.out_of_gauge, fmt::format("FTX+HAN+++{}", gauge_remark));
  add(it.weight.has_value(),
      fmt::format("MEA+{}++KGM:{}", it.verified ? "VGM" : "WT", it.weight.value_or(0)));
  add(!it.temperature.empty(),
      fmt::format("TMP+2+{}:{}", escaped(it.temperature), it.fahrenheit ? "FAH" : "CEL"));
  if (!it.origin.empty()) text += port_segment(9, it.origin);
  if (!it.destination.empty()) text += port_segment(11, it.destination);
  add(!it.id.empty(),
      fmt::format("EQD+CN+{}+{}+++{}", escaped(it.id), escaped(it.type), escaped(it.status)));
  add(!it.carrier.empty(), fmt::format("NAD+CA+{}:172:ZZZ", escaped(it.carrier)));
  add(it.dangerous, fmt::format("DGS+IMD+{}+{}", escaped(it.hazard_class), escaped(it.un_number)));
  return text;
}

std::string completed_segments(const Box& box, const std::string& origin,
                               const std::string& destination) {
  std::vector<Segment> segments = segments_in(box.baplie);
  std::erase_if(segments, [](const Segment& segment) { return segment.tag().starts_with("UN"); });
  const Particulars said = particulars_in(segments);

  Particulars wanted = particulars_of(box);
  const auto has = [&](std::string_view tag) {
    return std::ranges::count(segments, tag, &Segment::tag) > 0;
  };
  // An id that is blank or repeated in a bay plan is made unique with its position.
  if (has("EQD") && box.id.starts_with(said.id)) wanted.id.clear();
  if (said.weight == box.weight) wanted.weight.reset();
  if (said.origin.empty()) wanted.origin = origin;
  if (port_key(said.destination) != port_key(destination)) wanted.destination = destination;
  wanted.needs_plug &= !said.needs_plug;
  wanted.dangerous &= !said.dangerous;
  wanted.out_of_gauge &= !said.out_of_gauge;
  std::erase_if(segments, [&](const Segment& segment) {
    return (wanted.weight && is_weight(segment)) ||
           (!wanted.id.empty() && segment.tag() == "EQD") ||
           (!wanted.destination.empty() && segment.is("LOC", "11"));
  });

  const std::string added =
      segments_of(wanted) +
      (has("RFF") ? "" : "RFF+BM:1'");  // as SMDG asks where there is no reference
  for (const Segment& segment : segments_in(added))
    segments.insert(
        std::ranges::find_if(
            segments, [&](const Segment& other) { return rank_of(other) > rank_of(segment); }),
        segment);
  std::string text;
  for (const Segment& segment : segments) text.append(segment.text()) += '\'';
  return text;
}

}  // namespace restow::vessel
