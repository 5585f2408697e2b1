// From particulars, and from the model, to segments.

#include <fmt/core.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "restow/error.hpp"
#include "shared/io/load_list/port_labels.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/edifact/remarks.hpp"

namespace restow::vessel {
namespace {

std::string order_segment(std::string_view order) {
  return segment_of("FTX", {{"HAN"}, {}, {}, {std::string(order)}});
}

std::string orders_of(const Particulars& it) {
  const Handling& handling = it.handling;
  const bool measured = it.over_height > 0 || it.overhang.any();
  std::string text;
  for (const auto& [said, order] :
       {std::pair{handling.plug == Plug::on && it.temperature.empty(), remark::runs},
        {handling.plug == Plug::off && it.type && it.type->kind == 'R' && it.status != "4", "NOR"},
        {it.out_of_gauge && !measured, remark::out_of_gauge},
        {handling.on_deck, "OND"},
        {handling.under_deck, "UND"},
        {handling.top_stow && !it.out_of_gauge, "TOP"}}) {
    if (said) text += order_segment(order);
  }
  for (const std::string& order : handling.others) text += order_segment(order);
  return text;
}

std::string dimensions_of(const Particulars& it) {
  std::string text;
  for (const auto& [start, measure] : {std::pair{"5+CMT:", it.overhang.fore},
                                       {"6+CMT:", it.overhang.aft},
                                       {"7+CMT::", it.overhang.starboard},
                                       {"8+CMT::", it.overhang.port},
                                       {"9+CMT:::", it.over_height}}) {
    if (measure > 0) text += fmt::format("DIM+{}{}'", start, (measure + 9) / 10);
  }
  return text;
}

/// What the model knows of the box, and `said` does not say.
Particulars additions_to(const Particulars& said, const Box& box) {
  Particulars wanted = particulars_of(box);
  if (said.weight == box.weight) wanted.weight.reset();
  if (said.handling.plug == Plug::on || (said.may_run() && box.origin == aboard))
    wanted.handling.plug = Plug::unsaid;
  const bool same_goods =
      (box.imdg.empty() ||
       (classes_of(said.substances) == box.imdg &&
        box.limited_quantity ==
            std::ranges::all_of(said.substances, &Substance::limited_quantity))) &&
      (box.un_numbers.empty() || un_numbers_of(said.substances) == box.un_numbers);
  if (said.dangerous() && same_goods) wanted.substances.clear();
  if (said.over_height > 0 || !said.code.empty()) {
    const Millimetres rise = box.height - said.type.value_or(*wanted.type).height;
    wanted.over_height = said.over_height == 0 && wanted.over_height > 0 ? std::max(rise, 0) : 0;
  }
  for (const Side side : {Side::fore, Side::aft, Side::port, Side::starboard}) {
    if (said.overhang.on(side) >= box.overhang.on(side)) wanted.overhang.on(side) = 0;
  }
  wanted.out_of_gauge = wanted.over_height > 0 || wanted.overhang.any();
  wanted.handling.on_deck &= !said.handling.on_deck;
  wanted.handling.under_deck &= !said.handling.under_deck;
  wanted.handling.top_stow &= !said.bears_nothing();
  return wanted;
}

}  // namespace

std::string port_segment(int qualifier, std::string_view port) {
  return fmt::format("LOC+{}+{}{}'", qualifier, escaped(port), is_port_code(port) ? ":139:6" : "");
}

std::string long_id_segment(std::string_view id) {
  return segment_of("FTX", {{"AAI"}, {}, {}, {std::string(remark::long_id).append(id)}});
}

std::string segments_of(const Substance& substance) {
  const auto& [classes, un_number, limited_quantity] = substance;
  if (classes.empty())
    return order_segment(
        fmt::format("{}{}{}{}{}", remark::unclassed, un_number.empty() ? "" : " UN ", un_number,
                    limited_quantity ? " " : "", limited_quantity ? remark::limited_quantity : ""));
  constexpr std::size_t most_labels = 3;
  const auto risks = std::span(classes).subspan(1, std::min(classes.size() - 1, most_labels));
  std::string text = segment_of(
      "DGS",
      {{"IMD"}, {classes[0]}, {un_number}, {}, {}, {}, {}, {}, {}, {risks.begin(), risks.end()}});
  if (limited_quantity) text += fmt::format("FTX+AAC+++{}'", remark::limited_quantity);
  if (classes.size() <= 1 + most_labels) return text;
  return text +
         segments_of(
             {{classes.begin() + 1 + most_labels, classes.end()}, un_number, limited_quantity});
}

std::string segments_of(const Particulars& particulars) {
  const Particulars& it = particulars;
  std::string text = orders_of(it);
  for (const Substance& substance : it.substances)
    text += substance.classes.empty() ? segments_of(substance) : "";
  if (it.weight) text += fmt::format("MEA+{}++KGM:{}'", it.verified ? "VGM" : "WT", *it.weight);
  text += dimensions_of(it);
  if (!it.temperature.empty())
    text += fmt::format("TMP+2+{}:{}'", escaped(it.temperature), it.fahrenheit ? "FAH" : "CEL");
  if (!it.origin.empty()) text += port_segment(9, it.origin);
  if (!it.destination.empty()) text += port_segment(11, it.destination);
  if (!it.id.empty())
    text += fmt::format("EQD+CN+{}+{}{}{}'", escaped(it.id), escaped(it.code),
                        it.status.empty() ? "" : "+++", escaped(it.status));
  if (!it.carrier.empty()) text += fmt::format("NAD+CA+{}:172:ZZZ'", escaped(it.carrier));
  for (const Substance& substance : it.substances)
    text += substance.classes.empty() ? "" : segments_of(substance);
  return text;
}

Specials specials_of(const Box& box) {
  const bool ordinary = box.stackable && !box.pinned && box.zone.empty() && box.imdg.empty() &&
                        box.un_numbers.empty() && !box.overhang.any() &&
                        box.height <= high_cube_height;
  if (ordinary) return {};
  const Particulars known = particulars_of(box);
  Specials specials{known.dangerous(), known.out_of_gauge};
  try {
    const Particulars said = particulars_in(segments_in(box.baplie));
    specials = {specials.dangerous || said.dangerous(), specials.out_of_gauge || said.out_of_gauge};
  } catch (const InputError&) {
    return specials;  // Only a bay plan needs the segments, and that will say what is wrong with
                      // them.
  }
  return specials;
}

std::string completed_segments(const Box& box, const std::string& origin,
                               const std::string& destination) {
  std::vector<Segment> segments = segments_in(box.baplie);
  const Particulars said = particulars_in(segments);
  Particulars wanted = additions_to(said, box);
  // An id that is blank or repeated in a bay plan is made unique with its position.
  if (std::ranges::count(segments, "EQD", &Segment::tag) > 0 &&
      plain_id(box.id).starts_with(said.id)) {
    wanted.id.clear();
  } else if (said.type && (said.type->feet <= 20) == (box.length == 20)) {
    std::tie(wanted.code, wanted.status) = std::tie(said.code, said.status);
  }
  if (said.origin.empty()) wanted.origin = origin;
  if (!destination.empty() && port_key(said.destination) != port_key(destination) &&
      std::ranges::count(said.options, port_key(destination), port_key) == 0)
    wanted.destination = destination;

  bool past_goods = false;
  std::erase_if(segments, [&](const Segment& segment) {
    past_goods = segment.tag() == "DGS" ||
                 (past_goods && (segment.tag() == "FTX" || segment.tag() == "ATT"));
    return (wanted.weight && weight_in(segment)) ||
           (!wanted.id.empty() && segment.tag() == "EQD") ||
           (!wanted.destination.empty() && segment.is("LOC", "11")) ||
           (wanted.dangerous() && (past_goods || order_in(segment).starts_with(remark::unclassed)));
  });
  // What is added belongs to the first container of a bundle, and not to any substance of it.
  std::string text;
  std::string added = segments_of(wanted);
  for (const Segment& segment : segments) {
    if (segment.tag() == "DGS" || (segment.is_position() && !text.empty()))
      text += std::exchange(added, "");
    text.append(segment.text()) += '\'';
  }
  return text + added;
}

}  // namespace restow::vessel
