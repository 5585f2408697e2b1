#include "shared/io/vessel_formats.hpp"

#include <algorithm>

#include "shared/io/csv/csv.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"

namespace restow {
namespace {

/// Whether `key`, in its quotation marks, stands in `text` before a list or object with `opening`.
bool has_member(std::string_view text, std::string_view key, char opening) {
  // Quotation marks are everywhere, so a search that stops at each would be slow.
  const std::string_view rest = key.substr(1);
  for (auto at = text.find(rest, 1); at != std::string_view::npos; at = text.find(rest, at + 1)) {
    if (text[at - 1] != key.front()) continue;
    const auto value = text.find_first_not_of(": \t\r\n", at + rest.size());
    if (value != std::string_view::npos && text[value] == opening) return true;
  }
  return false;
}

/// Five counts, none of them 0, and cargo types such as "40 14.0 HC" further down. No transport
/// matrix has both.
bool is_master_planning(std::string_view text) {
  const std::string_view first = trimmed(text).substr(0, trimmed(text).find_first_of("\r\n"));
  if (first.find_first_not_of("0123456789 \t") != std::string_view::npos) return false;
  csv::Rows rows(first, ' ');
  if (!rows.next() || rows.cells().size() != 5 ||
      !std::ranges::all_of(rows.cells(), [](auto cell) { return whole_number(cell) > 0; }))
    return false;
  constexpr int longest_matrix = 20;  // lines, with five columns
  return text.find("DC") != std::string_view::npos || line_at(text, text.size()) > longest_matrix;
}

constexpr std::size_t longest_title = 2000;  // bytes

bool is_staf(std::string_view text) {
  const std::string start = upper_case(text.substr(0, longest_title));
  const std::size_t ship = start.find("*SHIP");
  return start.find("**", ship) != std::string::npos &&
         start.find_first_not_of(" \t,;|\"", ship + 5) == start.find_first_of("\r\n", ship);
}

}  // namespace

std::size_t edifact_start(std::string_view text) {
  // Line breaks may be anywhere, even within a tag.
  std::string flat;
  std::vector<std::size_t> offsets;
  for (std::size_t at = 0; at < std::min(text.size(), longest_title); ++at) {
    if (text[at] == '\n' || text[at] == '\r') continue;
    flat += text[at];
    offsets.push_back(at);
  }
  flat = upper_case(flat);
  for (std::size_t at = flat.find("UN"); at != std::string::npos; at = flat.find("UN", at + 1)) {
    const std::string_view rest = std::string_view(flat).substr(at);
    const auto is_header_at = [&](std::size_t offset) {
      if (offset + 4 > rest.size()) return false;
      return (rest.substr(offset, 3) == "UNB" || rest.substr(offset, 3) == "UNH") &&
             rest[offset + 3] == rest[4];
    };
    const bool advised =
        rest.starts_with("UNA") && rest.size() > 9 &&
        (is_header_at(8) || is_header_at(std::min(rest.find_first_not_of(' ', 9), rest.size())));
    const bool headed = (rest.starts_with("UNB+") && rest.find("UNH+") != std::string_view::npos) ||
                        rest.starts_with(
                            "UNB\x1D"
                            "UNO") ||
                        rest.starts_with("UNB+UNO");
    if (advised || headed ||
        (rest.starts_with("UNH+") &&
         std::min(rest.find("+BAPLIE"), rest.find("+COPRAR")) != std::string_view::npos))
      return offsets[at];
  }
  return std::string_view::npos;
}

VesselFormat vessel_format_of(std::string_view text) {
  if (json::looks_like(text)) {
    const bool is_labelled = text.find("restow-instance/2\"") != std::string_view::npos;
    const bool has_vessel = has_member(text, "\"vessel\"", '{');
    // Both stand near the top, which spares a search of the whole for what is not there.
    if (is_labelled && has_vessel) return VesselFormat::json;
    const bool real = !has_member(text, "\"ship\"", '{') &&
                      (is_labelled || has_vessel || has_member(text, "\"containers\"", '['));
    return real ? VesselFormat::json : VesselFormat::none;
  }
  if (edifact_start(text) != std::string_view::npos) return VesselFormat::edifact;
  if (is_staf(text)) return VesselFormat::staf;
  if (trimmed(text).starts_with('#')) {
    const std::string heading = csv::heading_key(trimmed(text).substr(0, 40));
    if (heading.starts_with("shipbays")) return VesselFormat::profile;
    if (heading.starts_with("parametersnports")) return VesselFormat::larsen_pacino;
  }
  return is_master_planning(text) ? VesselFormat::master_planning : VesselFormat::none;
}

}  // namespace restow
