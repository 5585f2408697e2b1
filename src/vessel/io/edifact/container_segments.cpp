// From segments to particulars.

#include "vessel/io/edifact/container_segments.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/io/load_list/entries.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/edifact/remarks.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

bool is_one_of(std::string_view code, std::initializer_list<std::string_view> codes) {
  return std::ranges::count(codes, code) > 0;
}

void widen(Millimetres& measure, Millimetres other) {
  measure = std::max(measure, other);
}

/// Nothing if the segment has no weight in a unit of mass.
std::optional<Kilograms> kilograms_in(const Segment& segment) {
  const std::string unit = segment.code(3);
  double factor = is_one_of(unit, {"", "KGM", "KG"}) ? 1 : NAN;
  if (unit == "TNE") factor = 1000;
  if (unit == "LBR") factor = kilograms_a_pound;
  const double kilograms = decimal_number(segment.value(3, 1)).value_or(NAN) * factor;
  if (std::isnan(kilograms) || kilograms < 0 || kilograms > 1000 * limits::container_tonnes)
    return std::nullopt;
  return static_cast<Kilograms>(std::lround(kilograms));
}

class ParticularsReader {
 public:
  Particulars read(std::span<const Segment> segments) {
    for (auto at = segments.begin(); at != segments.end(); ++at) {
      const std::string_view tag = at->tag();
      if (tag == "LOC") {
        note_place(*at);
      } else if (tag == "MEA") {
        note_weight(*at);
      } else if (tag == "EQD") {
        note_equipment(*at);
      } else if (tag == "DGS") {
        past_goods_ = true;
        std::ranges::move(substances_in({at, segments.end()}),
                          std::back_inserter(found_.substances));
      } else if (tag == "DIM") {
        note_dimensions(*at);
      } else if (tag == "FTX" || tag == "HAN") {
        note_remark(*at);
      } else if (tag == "NAD") {
        if (found_.carrier.empty() && is_one_of(at->code(1), {"CA", "CF"}))
          found_.carrier = at->value(2);
      } else {
        note_cold(*at);
      }
    }
    add_up();
    if (found_.id.empty()) found_.id = long_id_;
    if (is_no_port(found_.origin)) found_.origin.clear();
    if (is_no_port(found_.destination) ||
        (found_.destination.ends_with("OPT") && !found_.options.empty()))
      found_.destination.clear();
    if (!found_.destination.empty()) found_.options.clear();
    return std::move(found_);
  }

 private:
  void add_up() {
    if (own_weight_ <= 0 && tare_ > 0 && (net_ > 0 || found_.status == "4"))
      own_weight_ = tare_ + net_;
    tare_ = net_ = 0;
    if (own_weight_ >= 0)
      found_.weight =
          std::min(unlimited, found_.weight.value_or(0) + std::exchange(own_weight_, -1));
    found_.verified |= std::exchange(verified_, false);
    past_goods_ = false;
  }

  void note_place(const Segment& segment) {
    const std::string qualifier = segment.code(1);
    if (qualifier == "147") add_up();
    if (qualifier == "9" && found_.origin.empty()) found_.origin = segment.value(2);
    if (qualifier == "11" && found_.destination.empty()) found_.destination = segment.value(2);
    if (is_one_of(qualifier, {"97", "64", "68", "70"}) && !is_no_port(segment.value(2)))
      found_.options.push_back(segment.value(2));
  }

  /// A VGM beats any other. After a DGS, a gross weight is that substance's.
  void note_weight(const Segment& segment) {
    if (own_weight_ <= 0 && !past_goods_ && is_one_of(segment.code(2), {"T", "AAL", "N"}))
      (segment.code(2) == "T" ? tare_ : net_) = kilograms_in(segment).value_or(0);
    const std::optional<Kilograms> weight = weight_in(segment);
    const bool is_vgm = weight && is_verified(segment);
    if (!weight || (own_weight_ > 0 && (verified_ || !is_vgm || weight == 0)) ||
        (past_goods_ && !is_vgm && segment.code(1) == "AAE" && segment.code(2) != "AET"))
      return;
    own_weight_ = *weight;
    verified_ = is_vgm;
  }

  void note_equipment(const Segment& segment) {
    found_.out_of_gauge |= segment.code(1) == "BB";
    if (!found_.id.empty() || !found_.code.empty()) return;
    found_.id = plain_id(segment.value(2));
    found_.code = segment.code(3);
    found_.type = ContainerType::from_text(found_.code);
    found_.status = segment.code(6);
  }

  /// The qualifiers 5 to 8 are overhangs, 9 and 13 over-height, 10 the outer size, 12 a wide body,
  /// and 1 breakbulk.
  void note_dimensions(const Segment& segment) {
    const std::string qualifier = segment.code(1);
    if (!is_one_of(qualifier, {"1", "5", "6", "7", "8", "9", "10", "12", "13"})) return;
    const auto [length, width, height] = measures_in(segment);
    if (qualifier == "10") {
      constexpr Millimetres widest = 2600;
      found_.out_of_gauge |= width > widest || height > high_cube_height + 50;
      return;
    }
    const Millimetres any = std::max({length, width, height});
    found_.out_of_gauge |= any > 0 && qualifier != "12";
    if (qualifier == "5") widen(found_.overhang.fore, any);
    if (qualifier == "6") widen(found_.overhang.aft, any);
    if (qualifier == "7") widen(found_.overhang.starboard, any);
    if (qualifier == "8") widen(found_.overhang.port, any);
    if (qualifier != "9" && qualifier != "13") return;
    widen(found_.over_height, height > 0 || length + width > any ? height : any);
    if (height == 0 && length + width == any) return;  // one measure, wherever it stands
    for (const Side side : {Side::fore, Side::aft}) widen(found_.overhang.on(side), length);
    for (const Side side : {Side::port, Side::starboard}) widen(found_.overhang.on(side), width);
  }

  void note_remark(const Segment& segment) {
    if (segment.is("FTX", "AAI") && segment.value(4).starts_with(remark::long_id))
      long_id_ = segment.value(4).substr(remark::long_id.size());
    const std::string order = order_in(segment);
    if (order == remark::out_of_gauge) {
      found_.out_of_gauge = true;
    } else if (order.starts_with(remark::unclassed)) {
      const std::string rest = order.substr(remark::unclassed.size());
      const auto numbers = substances_in("", rest).value_or(std::vector<Substance>{});
      found_.substances.push_back(
          {{}, numbers.empty() ? "" : numbers[0].un_number, says_limited_quantity(rest)});
    } else if (!order.empty()) {
      found_.handling.read(order);
    }
  }

  void note_cold(const Segment& segment) {
    if (segment.tag() == "RNG" && (!segment.value(2, 1).empty() || !segment.value(2, 2).empty()))
      found_.handling.plug = Plug::on;
    if (segment.tag() != "TMP" || !found_.temperature.empty()) return;
    auto [degrees, unit] = temperature_in(segment);
    if (degrees.empty()) return;
    found_.handling.plug = Plug::on;
    found_.temperature = std::move(degrees);
    found_.fahrenheit = unit == "FAH";
  }

  Particulars found_;
  std::string long_id_;
  // Of the container in hand.
  Kilograms own_weight_ = -1;
  Kilograms tare_ = 0;
  Kilograms net_ = 0;
  bool verified_ = false;
  bool past_goods_ = false;
};

}  // namespace

Particulars particulars_in(std::span<const Segment> segments) {
  return ParticularsReader().read(segments);
}

bool is_verified(const Segment& weight) {
  return weight.code(1) == "VGM" || weight.code(2) == "VGM";
}

std::optional<Kilograms> weight_in(const Segment& segment) {
  if (segment.tag() != "MEA" || !is_one_of(segment.code(1), {"WT", "VGM", "AAE"}) ||
      !is_one_of(segment.code(2), {"", "G", "WT", "VGM", "AAB", "AET"}))
    return std::nullopt;
  if (segment.value(3, 1).empty()) return std::nullopt;
  if (const auto kilograms = kilograms_in(segment)) return kilograms;
  throw InputError(
      fmt::format("{} is no weight of a container in KGM, TNE or LBR", quote(segment.text())));
}

std::array<Millimetres, 3> measures_in(const Segment& dimensions) {
  const std::string unit = dimensions.code(2);
  const double factor = unit.empty() ? 10 : millimetres_in(unit).value_or(NAN);
  const double most = is_one_of(dimensions.code(1), {"1", "10"}) ? unlimited : farthest_overhang;
  std::array<Millimetres, 3> measures{};
  for (int index = 0; index < 3; ++index) {
    const std::string text = dimensions.value(2, index + 1);
    const double amount = text.empty() ? 0 : decimal_number(text).value_or(NAN) * factor;
    if (std::isnan(amount) || amount < 0 || amount > most)
      throw InputError(
          fmt::format("{} is no measure of cargo in CMT, MTR or INH", quote(dimensions.text())));
    measures.at(index) = static_cast<Millimetres>(std::lround(amount));
  }
  return measures;
}

std::pair<std::string, std::string> temperature_in(const Segment& segment) {
  const int element = segment.value(2).empty() ? 3 : 2;  // after a plus sign that was not released
  return {segment.value(element), segment.code(element, 1).starts_with('F') ? "FAH" : "CEL"};
}

std::vector<Substance> substances_in(std::span<const Segment> group) {
  constexpr int labels = 10;  // the element with the subsidiary risks
  const Segment& goods = group.front();
  // What cannot be read is still dangerous.
  std::vector<Substance> found =
      substances_in(goods.value(2), goods.value(3))
          .value_or(substances_in(goods.value(2), "").value_or(std::vector<Substance>{}));
  if (found.empty()) found = substances_in("", goods.value(3)).value_or(found);
  if (found.empty()) found.emplace_back();
  std::vector<std::string>& classes = found.front().classes;
  for (const std::string& text :
       {goods.value(2, 1), goods.value(labels), goods.value(labels, 1), goods.value(labels, 2)}) {
    for (const Substance& risk : text.empty()
                                     ? std::vector<Substance>{}
                                     : substances_in(text, "").value_or(std::vector<Substance>{})) {
      std::ranges::copy_if(risk.classes, std::back_inserter(classes), [&](const std::string& name) {
        return std::ranges::count(classes, name) == 0;
      });
    }
  }
  const auto ends = [](const Segment& it) {
    return !is_one_of(it.tag(), {"FTX", "ATT", "MEA", "CTA", "COM"});
  };
  const bool limited =
      std::any_of(group.begin() + 1, std::find_if(group.begin() + 1, group.end(), ends),
                  [](const Segment& it) { return says_limited_quantity(it.text()); });
  for (Substance& substance : found) substance.limited_quantity = limited;
  return found;
}

std::string order_in(const Segment& segment) {
  if (segment.tag() == "HAN") {
    const std::string code = segment.code(1);
    return code.empty() || code == "ZZZ" ? segment.code(1, 3) : code;
  }
  if (segment.is("FTX", "OSI")) {  // any other information, which may be an order
    Handling said;
    said.read(segment.words(4));
    return said.others.empty() ? upper_case(segment.words(4)) : "";
  }
  if (segment.tag() != "FTX" || !is_one_of(segment.code(1), {"HAN", "CLR", "LOI", "SIN"}))
    return "";
  Handling coded;
  coded.read(segment.code(3));
  const std::string text = upper_case(segment.words(4));
  return coded == Handling{} || (!coded.others.empty() && !text.empty()) ? text : segment.code(3);
}

bool is_port_code(std::string_view port) {
  return port.size() == 5 && std::ranges::all_of(port, [](char c) {
           return (c >= 'A' && c <= 'Z') || (c >= '2' && c <= '9');
         });
}

std::string plain_id(std::string id) {
  if (id.find_first_of(" -") != std::string::npos && load_list::is_container_number(id))
    std::erase_if(id, [](char c) { return c == ' ' || c == '-'; });
  return id;
}

}  // namespace restow::vessel
