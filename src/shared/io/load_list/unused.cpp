#include "shared/io/load_list/unused.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "shared/io/load_list/columns.hpp"
#include "shared/text/wording.hpp"

namespace restow::load_list {
namespace {

/// What a column may hold, by a word of its heading or by a part of one. Both are patterns.
struct Subject {
  std::string_view name;
  std::string_view words;
  std::string_view parts;
};

constexpr Subject ports_and_places{"",
                                   "port|pol|pod|fpod|dest|destination|disch|discharge|origin|yard|"
                                   "block|bay|row|stack|tier|level|slot|pos|"
                                   "position|location|qty|quantity|count|teu|units",
                                   ""};

// In this order, since "over height" is no size, and "stow category" or "weight class" no hazard.
constexpr std::array subjects{
    Subject{"an overhang", "oog|oh|ow|ol|ovh|ovw|ovl|over|gauge|dim|dims|protrusion",
            "overh|overw|overl|overd|oversi|dimension"},
    Subject{"a handling order",
            "deck|top|remark|remarks|note|notes|comment|comments|special|pinned",
            "stow|handl|instruct|stackab"},
    Subject{"a weight", "wt|wgt|kg|kgs|lbs|ton|tons|tonnes|gross|gw|mass",
            "weight|vgm|gewicht|peso|poids"},
    Subject{"a hazard", "imo|imdg|imco|dg|dgr|dgs|class|un|undg|unno|lq|risk|pg",
            "haz|danger|imdg|flashp|pollut|gefahr|peligr"},
    Subject{"a temperature", "rf|nor|plug|celsius|fahrenheit|degrees",
            "temp|reef|setpoint|cool|genset"},
    Subject{"a size", "iso|sz|tp|type|ft|feet|len|hgt|ht|hc|eqp", "size|height|length|sztp"},
    Subject{"a count", "qty|count|units|boxes|total|pcs|amount|nos", "quantity"}};

/// Whole headings of what never bears on a stowage.
constexpr std::array harmless{
    "|seq|sequence|serial|item|line|sl|sr|s|row |no|nr|nbr|num|number|id|n",
    "index|unnamed0",
    "booking|bkg|bl|bol|billoflading|order|job|po|customer|customs "
    "|no|nr|nbr|num|number|ref|reference|id|status",
    "|container|carrier|shipper|customs seal |no|nr|nbr|num|number|1|2|3",
    "ref|reference |no",
    "shipper|consignee|customer|client|forwarder|agent|haulier|trucker|notify|owner |party "
    "|name|code",
    "|mother|feeder vessel|ship|vsl|voyage|voy|service |name|code|no|nr|number|voyage",
    "eta|etd|ata|atd|date|time|cutoff",
    "gate|gatein|booking|load|arrival|created|updated date|time|dt",
    "tare |weight|wt |kg|kgs|t",
    "|total teu|teus",
    "vgm method|date|signature|signatory|source",
    "commodity|goods|hscode |description|desc|code",
    "|cargo|goods description"};

bool speaks_of(const Subject& subject, std::string_view heading) {
  const std::string key = csv::heading_key(heading);
  for (std::size_t start = 0, end = 0; !subject.parts.empty() && end != std::string_view::npos;
       start = end + 1) {
    end = subject.parts.find('|', start);
    if (key.find(subject.parts.substr(start, end - start)) != std::string::npos) return true;
  }
  return std::ranges::any_of(
      words_in(heading), [&](const std::string& word) { return csv::fits(word, subject.words); });
}

}  // namespace

std::vector<std::string> words_in(std::string_view heading) {
  std::vector<std::string> words;
  unsigned char last = 0;
  for (const unsigned char c : heading) {
    if (std::isalpha(c) != 0 &&
        (std::isalpha(last) == 0 || (std::isupper(c) != 0 && std::islower(last) != 0)))
      words.emplace_back();
    if (std::isalpha(c) != 0) words.back() += static_cast<char>(std::tolower(c));
    last = c;
  }
  return words;
}

void warn_of_unused(const csv::Table& table, const csv::Header& found, const ReadOptions& options,
                    std::span<const std::size_t> claimed) {
  const bool for_vessel = table.columns().size() > iso_type;
  const auto warn = [&](const std::string& text) {
    options.warn(fmt::format("line {}: {}", table.line(), text));
  };
  std::vector<std::string> telling;
  std::vector<std::string> others;
  for (std::size_t at = 0; at < found.headings.size(); ++at) {
    const std::string& heading = found.headings[at];
    if (table.uses(at) || std::ranges::count(claimed, at) > 0) continue;
    const auto beaten = std::ranges::find_if(found.matches, [&](const csv::Header::Match& match) {
      return std::ranges::count(match.rivals, at) > 0;
    });
    const auto column = static_cast<int>(beaten - found.matches.begin());
    const auto* const subject =
        std::ranges::find_if(subjects, [&](const Subject& it) { return speaks_of(it, heading); });
    const bool is_harmless =
        std::ranges::any_of(
            harmless, [&](const char* it) { return csv::fits(csv::heading_key(heading), it); }) &&
        std::ranges::all_of(heading, [](unsigned char c) { return c < 0x80; });
    if (for_vessel && is_harmless) continue;
    if (beaten != found.matches.end() && table.has(column)) {
      warn(fmt::format("taking the {} from the column {}, and ignoring {}",
                       table.columns()[column].name, quote(table.heading(column)), quote(heading)));
    } else if (for_vessel && subject != subjects.end()) {
      warn(
          fmt::format("ignoring {}, which looks as if it held {}; if so, rename it as the manual's "
                      "page on trade formats says",
                      quote(heading), subject->name));
    } else if (std::ranges::count(found.matches, at, &csv::Header::Match::position) > 0 ||
               speaks_of(ports_and_places, heading)) {
      telling.push_back(quote(heading));
    } else if (for_vessel) {
      others.push_back(quote(heading));
    }
  }
  if (!telling.empty())
    warn(
        fmt::format("ignoring {}; if that gives ports, yard places or quantities, rename it as the "
                    "manual's page on formats says",
                    fmt::join(telling, ", ")));
  if (!others.empty()) warn(fmt::format("not using {}", fmt::join(others, ", ")));
}

}  // namespace restow::load_list
