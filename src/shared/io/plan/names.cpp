#include "shared/io/plan/names.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "shared/io/load_list/entries.hpp"
#include "shared/text/nearest.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {

std::optional<Action> parse_action(std::string_view name) {
  const auto* found = std::ranges::find(action_names, lower_case(trimmed(name)));
  if (found == action_names.end()) return std::nullopt;
  return static_cast<Action>(found - action_names.begin());
}

std::string unknown_action(std::string_view name) {
  return fmt::format("{} is not an action; did you mean \"{}\"?", quote(name),
                     nearest(name, action_names));
}

Half half_numbered(int number) {
  if (number == 1) return Half::fore;
  return number == 2 ? Half::aft : Half::both;
}

std::string_view half_number(Half half) {
  if (half == Half::fore) return "1";
  return half == Half::aft ? "2" : "";
}

Container ContainerNames::operator()(std::string_view id) {
  if (const auto container = index_.find(id)) return *container;
  if (const auto number = whole_number(id); number && id.ends_with(".0")) {  // as pandas writes it
    if (const auto container = index_.find(std::to_string(*number))) return *container;
  }
  // Earlier releases kept the space or dash in a bay plan's "RSTU 000001-1".
  if (const auto container = index_.find(replaced(replaced(std::string(id), " ", ""), "-", ""));
      container && load_list::is_container_number(id))
    return *container;
  plan_.unknown_ids.emplace_back(id);
  return containers_ + static_cast<int>(plan_.unknown_ids.size()) - 1;
}

}  // namespace restow
