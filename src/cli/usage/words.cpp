#include "cli/usage/words.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "restow/error.hpp"
#include "shared/text/nearest.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {

std::vector<std::string_view> split(std::string_view list, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = list.find(separator); end != std::string_view::npos;
       end = list.find(separator)) {
    parts.push_back(list.substr(0, end));
    list.remove_prefix(end + 1);
  }
  parts.push_back(list);
  return parts;
}

std::size_t match(std::string_view what, std::string_view word,
                  std::span<const std::string_view> known) {
  const auto found = std::ranges::find(known, lower_case(word));
  if (found != known.end()) return found - known.begin();
  throw InputError(fmt::format("unknown {} {}; did you mean {}? The choices are {}", what,
                               quote(word), nearest(word, known), fmt::join(known, ", ")));
}

}  // namespace restow::cli
