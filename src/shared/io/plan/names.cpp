#include "shared/io/plan/names.hpp"

#include <fmt/core.h>

#include <array>

#include "shared/text/nearest.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

constexpr std::array all_actions{Action::load, Action::discharge, Action::lift, Action::reload,
                                 Action::relocate};

}  // namespace

std::optional<Action> parse_action(std::string_view name) {
  const std::string spelling = lower_case(trimmed(name));
  for (const Action action : all_actions) {
    if (spelling == to_string(action)) return action;
  }
  return std::nullopt;
}

std::string unknown_action(std::string_view name) {
  std::vector<std::string_view> names;
  names.reserve(all_actions.size());
  for (const Action action : all_actions) names.push_back(to_string(action));
  return fmt::format("{} is not an action; did you mean \"{}\"?", quote(name),
                     nearest(name, names));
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
  plan_.unknown_ids.emplace_back(id);
  return containers_ + static_cast<int>(plan_.unknown_ids.size()) - 1;
}

}  // namespace restow
