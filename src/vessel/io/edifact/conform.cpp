#include "vessel/io/edifact/conform.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "shared/io/load_list/entries.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/edifact/remarks.hpp"

namespace restow::vessel {
namespace {

constexpr std::size_t longest_id = 17;
constexpr std::size_t most_repeats = 9;  // of most segments

bool is_among(std::string_view word, std::string_view words) {
  return !word.empty() &&
         fmt::format(" {} ", words).find(fmt::format(" {} ", word)) != std::string::npos;
}

/// A temperature has three digits at most.
std::optional<std::string> fitting_degrees(const std::string& text) {
  const std::optional<double> degrees = decimal_number(text);
  if (!degrees || std::abs(*degrees) >= 999) return std::nullopt;
  if (text.find_first_not_of("-.0123456789") == std::string::npos && !text.ends_with('.') &&
      std::ranges::count_if(text, [](char c) { return c >= '0'; }) <= 3)
    return text;
  return std::abs(*degrees) < 99.95
             ? fmt::format("{}{:04.1f}", *degrees < 0 ? "-" : "", std::abs(*degrees))
             : fmt::format("{:.0f}", *degrees);
}

/// Of a segment after a DGS: whether it is about that substance, and not about the container.
bool describes_goods(const Segment& segment) {
  return is_among(segment.tag(), "ATT CTA COM") ||
         (segment.tag() == "FTX" && order_in(segment).empty()) ||
         (segment.tag() == "MEA" && !weight_in(segment));
}

class Conformer {
 public:
  Conformer(std::span<const Segment> segments, Guide guide, Omissions& omissions)
      : said_(particulars_in(segments)), guide_(guide), omissions_(omissions) {
    for (auto at = segments.begin(); at != segments.end();) {
      const auto end =
          at->tag() == "DGS" ? std::find_if_not(at + 1, segments.end(), describes_goods) : at + 1;
      if (at->tag() == "DGS") {
        add_goods({at, end});
      } else {
        add_any(*at);
      }
      at = end;
    }
    add_weight();
    if (!by_tag_.contains("EQD")) add_equipment(Segment("EQD+CN"));
    if (!version_3() && !by_tag_.contains("RFF"))
      add("RFF+BM:1'");  // as SMDG asks where there is none
  }

  [[nodiscard]] std::string text(std::string_view extra) {
    constexpr std::array order_2{"GID", "GDS", "FTX", "MEA", "DIM", "TMP",
                                 "RNG", "LOC", "RFF", "EQD", "EQA", "NAD"};
    constexpr std::array order_3{"EQD", "NAD", "MEA", "HAN", "DIM", "RFF",
                                 "GDS", "FTX", "LOC", "TMP", "RNG", "EQA"};
    std::string text;
    for (const std::string_view tag : version_3() ? order_3 : order_2) {
      std::vector<std::string>& segments = by_tag_[std::string(tag)];
      const std::size_t most = is_among(tag, "GID TMP RNG NAD")
                                   ? 1
                                   : most_repeats - (tag == "RFF" && !extra.empty() ? 1 : 0);
      if (segments.size() > most) omit(fmt::format("more {} segments than the guide allows", tag));
      segments.resize(std::min(segments.size(), most));
      for (const std::string& segment : segments) text += segment;
      if (tag == "RFF") text += extra;
    }
    return text + goods_;
  }

 private:
  [[nodiscard]] bool version_3() const { return guide_ == Guide::baplie_3; }
  void omit(const std::string& what) {
    std::vector<std::string>& ids = omissions_[what];
    if (ids.empty() || ids.back() != said_.id) ids.push_back(said_.id);
  }
  std::string fitted(const std::string& text, std::size_t length) {
    std::string cut = cut_to(text, length);
    if (cut != text) omit("a field that is too long for the guide, and is cut short");
    return cut;
  }
  void add(std::string segment) { by_tag_[segment.substr(0, 3)].push_back(std::move(segment)); }
  /// The first components of an element, each within its length.
  std::vector<std::string> kept(const Segment& segment, int element,
                                std::initializer_list<std::size_t> lengths) {
    std::vector<std::string> components;
    for (const std::size_t length : lengths)
      components.push_back(
          fitted(segment.value(element, static_cast<int>(components.size())), length));
    return components;
  }
  std::string free_text(const std::string& subject, const std::string& text) {
    return segment_of("FTX", {{subject}, {}, {}, {fitted(text, version_3() ? 512 : 70)}});
  }

  void add_any(const Segment& segment) {
    const std::string_view tag = segment.tag();
    if (tag == "EQD") {
      add_equipment(segment);
    } else if (tag == "LOC") {
      add_place(segment);
    } else if (tag == "FTX" || tag == "HAN") {
      add_remark(segment);
    } else if (tag == "DIM") {
      add_dimensions(segment);
    } else if (tag == "TMP" || tag == "RNG") {
      add_cold(segment);
    } else if (tag == "RFF") {
      const bool dummy = version_3() && segment.text() == "RFF+BM:1";
      if (is_among(segment.code(1), version_3() ? "BM BN AWN AGP" : "BM BN ET ZZZ") &&
          !segment.value(1, 1).empty() && !dummy)
        add(segment_of(tag, {kept(segment, 1, {3, 35})}));
    } else if (tag == "NAD") {
      add_carrier(segment);
    } else if (tag == "EQA" && !segment.value(1).empty()) {
      add(segment_of(tag,
                     {kept(segment, 1, {3}), {fitted(plain_id(segment.value(2)), longest_id)}}));
    } else if (tag == "GDS" && !segment.value(1).empty() && guide_ != Guide::movins) {
      add(segment_of(tag, {kept(segment, 1, {3})}));
    } else if (tag == "GID" && guide_ == Guide::baplie_2) {
      add(segment_of(tag, {{}, kept(segment, 2, {8, 7})}));
    }
  }

  void add_equipment(const Segment& segment) {
    std::string id = plain_id(segment.value(2));
    const bool is_number = load_list::is_container_number(id);
    if (is_number) id = upper_case(id);
    if (cut_to(id, longest_id) != id) {
      omit("an id of more than 17 characters, which goes into a remark");
      add_remark(segments_in(long_id_segment(std::exchange(id, ""))).front());
    }
    const std::string kind = is_among(segment.code(1), "BB TE CH") ? segment.code(1) : "CN";
    std::string code = segment.code(3);
    if (const auto type = ContainerType::from_text(code); type && !ContainerType::from_iso(code))
      code = type->iso_code();
    Elements elements{{kind},           {id}, {fitted(code, 4)}, {}, kept(segment, 5, {3}),
                      {segment.code(6)}};
    if (elements[5][0] != "4" && (kind != "BB" || !elements[5][0].empty())) elements[5][0] = "5";
    for (const int element : {1, 2}) {
      if (version_3() && kind == "CN" && (element == 1 ? is_number : !code.empty()))
        elements[element].insert(elements[element].end(), {"6346", "5"});
    }
    add(segment_of("EQD", elements));
  }

  void add_weight() {
    const std::string kind = said_.verified && guide_ != Guide::movins ? "VGM" : "";
    add(version_3()
            ? fmt::format("MEA+AAE+{}+KGM:{}'", kind.empty() ? "AET" : kind,
                          said_.weight.value_or(0))
            : fmt::format("MEA+{}++KGM:{}'", kind.empty() ? "WT" : kind, said_.weight.value_or(0)));
  }

  void add_place(const Segment& segment) {
    const std::string qualifier =
        segment.code(1) == "8" ? "83" : segment.code(1);  // the place of delivery
    if (!is_among(qualifier, "9 11 13 64 68 70 76 83 97 152") || segment.value(2).empty()) return;
    // Version 2 may name the port of discharge twice. Elsewhere that reads as a lost container.
    if (qualifier == "11" && std::exchange(has_destination_, true)) return;
    add(segment_of(
        "LOC", {{qualifier}, version_3() ? kept(segment, 2, {35}) : kept(segment, 2, {25, 3, 3})}));
  }

  void add_carrier(const Segment& segment) {
    if (!is_among(segment.code(1), "CA CF") || segment.value(2) != said_.carrier ||
        said_.carrier.empty() || by_tag_.contains("NAD"))
      return;
    const std::string agency = segment.code(2, 1) == "172" ? cut_to(segment.code(2, 2), 3) : "";
    add(version_3()
            ? segment_of("NAD", {{"CF"}, {fitted(said_.carrier, 35), "LINES", "306"}})
            : segment_of(
                  "NAD",
                  {{"CA"}, {fitted(said_.carrier, 35), "172", agency.empty() ? "ZZZ" : agency}}));
  }

  void add_remark(const Segment& segment) {
    const std::string order = order_in(segment);
    const std::string subject = segment.code(1);
    if (!order.empty() && version_3()) {
      const bool is_code = order.size() <= 3;
      add(segment_of("HAN", {{is_code ? order : "ZZZ", "HANDLING", "306",
                              is_code ? "" : fitted(order, 512)}}));
    } else if (!order.empty()) {
      // Orders come first, as they matter more than any other text that there may be no room for.
      std::vector<std::string>& texts = by_tag_["FTX"];
      const bool full = texts.size() >= most_repeats;
      texts.insert(
          full ? texts.begin() : texts.end(),
          free_text(segment.tag() == "FTX" && is_among(subject, "CLR SIN") ? subject : "HAN",
                    order));
    } else if (const std::string text = segment.words(4); segment.tag() == "FTX" && !text.empty()) {
      add(free_text(
          is_among(subject, version_3() ? "AAA AAI AGK" : "AAA AAI AAY ZZZ") ? subject : "AAI",
          text));
    }
  }

  void add_dimensions(const Segment& segment) {
    std::string qualifier = segment.code(1);
    if (!is_among(qualifier, "1 5 6 7 8 9 13")) return;
    const std::array<Millimetres, 3> measures = measures_in(segment);
    const auto add_one = [&](std::string_view as, std::array<Millimetres, 3> own) {
      std::vector<std::string> components{"CMT"};
      for (const Millimetres measure : own)
        components.push_back(measure > 0 ? std::to_string((measure + 9) / 10) : "");
      if (std::ranges::max(own) > 0) add(segment_of("DIM", {{std::string(as)}, components}));
    };
    if (qualifier == "1") add_one("1", measures);
    if (qualifier == "1" || std::exchange(measured_, true)) return;
    add_one("5", {said_.overhang.fore, 0, 0});
    add_one("6", {said_.overhang.aft, 0, 0});
    add_one("7", {0, said_.overhang.starboard, 0});
    add_one("8", {0, said_.overhang.port, 0});
    add_one(version_3() ? "13" : "9", {0, 0, said_.over_height});
  }

  void add_cold(const Segment& segment) {
    const auto degrees = fitting_degrees(said_.temperature);
    if (segment.tag() == "TMP" && degrees) {
      if (!by_tag_.contains("TMP"))
        add(segment_of("TMP", {{"2"}, {*degrees, said_.fahrenheit ? "FAH" : "CEL"}}));
    } else if (segment.tag() == "RNG" && (degrees || !version_3()) &&
               !(segment.value(2, 1) + segment.value(2, 2)).empty()) {
      add(segment_of("RNG", {{"4"}, kept(segment, 2, {3, 18, 18})}));
    } else if (said_.handling.plug == Plug::on && !degrees &&
               (segment.tag() == "RNG" || !said_.temperature.empty())) {
      omit("a temperature that the guide has no form for");
      add_remark(Segment(fmt::format("FTX+HAN+++{}", remark::runs)));
    }
  }

  /// One DGS for each substance.
  void add_goods(std::span<const Segment> group) {
    const std::vector<Substance> substances = substances_in(group);
    for (const Substance& substance : substances) {
      const std::string plain = segments_of(substance);
      for (const Segment& segment : segments_in(plain)) {
        if (substance.classes.empty()) add_remark(segment);
        if (segment.tag() != "DGS") continue;
        Elements elements{
            {"IMD"}, {segment.value(2)},          {segment.value(3)}, {}, {}, {}, {}, {},
            {},      kept(segment, 10, {4, 4, 4})};
        if (substances.size() == 1) add_details(group.front(), elements);
        goods_ +=
            segment_of("DGS", elements) + texts_on(group.subspan(1), substance.limited_quantity);
      }
    }
  }

  /// The flashpoint, packing group, emergency schedule and the like.
  void add_details(const Segment& goods, Elements& elements) {
    if (const auto flashpoint = fitting_degrees(goods.value(4)))
      elements[3] = {*flashpoint, goods.code(4, 1).starts_with('F') ? "FAH" : "CEL"};
    if (is_among(goods.code(5), "1 2 3 I II III")) elements[4] = {goods.code(5)};
    elements[5] = kept(goods, 6, {version_3() ? 8U : 6U});
    elements[6] = kept(goods, 7, {4});
    elements[8] = kept(goods, 9, {4, 4});
  }

  /// Version 2 has room for one text.
  std::string texts_on(std::span<const Segment> notes, bool limited_quantity) {
    std::string segments;
    std::string subject = "AAC";
    std::string text;
    for (const Segment& note : notes.first(std::min(notes.size(), most_repeats - 1))) {
      if (note.tag() == "ATT" && version_3())
        segments += segment_of("ATT", {kept(note, 1, {3}), kept(note, 2, {17, 17, 3}),
                                       kept(note, 3, {17, 17, 3, 256})});
      std::string words = note.tag() == "FTX" ? note.words(4) : "";
      if (note.tag() == "ATT" && !version_3()) words = note.value(3, 3);
      if (words.empty()) continue;
      if (text.empty() && (note.tag() == "ATT" || note.code(1) == "AAD")) subject = "AAD";
      text.append(text.empty() ? "" : "; ").append(words);
    }
    if (limited_quantity && !says_limited_quantity(segments + " " + cut_to(text, 70)))
      text = fmt::format("{}{}{}", remark::limited_quantity, text.empty() ? "" : " ", text);
    return segments + (text.empty() ? "" : free_text(version_3() ? "AAC" : subject, text));
  }

  Particulars said_;
  Guide guide_;
  Omissions& omissions_;
  std::map<std::string, std::vector<std::string>, std::less<>> by_tag_;
  std::string goods_;
  bool measured_ = false;
  bool has_destination_ = false;
};

}  // namespace

std::string cut_to(std::string_view text, std::size_t length) {
  std::size_t bytes = text.size();
  if (bytes > length) {
    bytes = 0;
    std::size_t characters = 0;
    for_each_character(
        text, [&](const Character& it) { bytes += characters++ < length ? it.bytes.size() : 0; });
  }
  return std::string(trimmed(text.substr(0, bytes)));
}

std::string conforming(std::span<const Segment> segments, Guide guide, Omissions& omissions,
                       std::string_view extra) {
  return Conformer(segments, guide, omissions).text(extra);
}

}  // namespace restow::vessel
