#include "shared/io/load_list/route.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/text/nearest.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

/// The one UN/LOCODE among `keys` that `label` has as a word, as "hamburg (deham)" does, or whose
/// last three letters it is. Otherwise empty.
std::string_view code_in(std::string_view label, const std::vector<std::string>& keys) {
  const auto is_letter = [](char c) { return c >= 'a' && c <= 'z'; };
  std::string words = " " + std::string(label) + " ";
  std::ranges::replace_if(
      words, [](char c) { return c == '(' || c == ')' || c == '/' || c == ','; }, ' ');
  std::string_view found;
  for (const std::string& key : keys) {
    if (key.size() != 5 || !std::ranges::all_of(key, is_letter) ||
        (key.substr(2) != label && words.find(" " + key + " ") == std::string::npos))
      continue;
    if (!found.empty() && found != key) return "";
    found = key;
  }
  return found;
}

}  // namespace

Route::Route(const std::vector<std::string>& names, const PortLabels& labels,
             const std::vector<Passage>& passages)
    : labels_(labels), names_(names) {
  if (names.empty()) {
    std::optional<int> numbered;
    std::optional<int> named;
    for (int label = labels.size() - 1; label >= 0; --label) {
      if (!labels.means_aboard(label)) (whole_number(labels[label].key) ? numbered : named) = label;
    }
    if (numbered && named) {
      throw InputError(
          fmt::format("line {} numbers a port ({}) but line {} names one ({}); use one or the "
                      "other, or give --route",
                      labels[*numbered].line, quote(labels[*numbered].spelling),
                      labels[*named].line, quote(labels[*named].spelling)));
    }
    if (named) {
      order_ports(passages);
    } else {
      count_ports();
    }
  }
  if (ports() > limits::ports)
    throw InputError(
        past_limit(fmt::format("the route, with {} calls,", ports()), limits::ports, "ports"));
  for (const std::string& name : names_) keys_.push_back(port_key(name));
}

void Route::count_ports() {
  std::int64_t last = 2;
  for (int label = 0; label < labels_.size(); ++label) {
    last = std::max(last, whole_number(labels_[label].key).value_or(0));
    if (last <= limits::ports) continue;
    throw InputError(fmt::format(
        "line {}: {}; if these numbers are codes, list them in calling order with --route",
        labels_[label].line, past_limit(fmt::format("port {}", last), limits::ports, "ports")));
  }
  for (int port = 1; port <= last; ++port) names_.push_back(std::to_string(port));
}

void Route::order_ports(const std::vector<Passage>& passages) {
  std::vector<int> left;
  for (int label = 0; label < labels_.size(); ++label) {
    if (!labels_.means_aboard(label)) left.push_back(label);
  }
  if (std::ssize(left) > limits::ports) {
    const PortLabels::Label& extra = labels_[left[limits::ports]];
    refuse_extra_port(extra.spelling, extra.line);
  }
  // The latest passage into a port from another that has not been called at yet.
  const auto inbound = [&](int label) {
    return std::ranges::find_if(passages.rbegin(), passages.rend(), [&](const Passage& passage) {
      return passage.destination == label && passage.origin != label &&
             std::ranges::count(left, passage.origin) > 0;
    });
  };
  const auto is_next = [&](int label) { return inbound(label) == passages.rend(); };
  while (!left.empty()) {
    const auto next = std::ranges::find_if(left, is_next);
    if (next == left.end()) {
      int label = left.front();
      for (std::size_t step = 0; step < left.size(); ++step)
        label = inbound(label)->origin;  // into the loop
      throw InputError(
          fmt::format("line {}: cargo goes from {} to {}, but other rows lead back; a destination "
                      "must be after its origin, so mend the row, "
                      "or give --route if the ship calls at a port twice",
                      inbound(label)->line, quote(labels_[inbound(label)->origin].spelling),
                      quote(labels_[label].spelling)));
    }
    if (const auto rival = std::find_if(next + 1, left.end(), is_next); rival != left.end()) {
      throw InputError(fmt::format(
          "the rows do not settle whether {} ({} {}) or {} ({} {}) comes first; "
          "give the calling order with --route, or mend a misspelt name",
          quote(labels_[*next].spelling), passages.front().unit, labels_[*next].line,
          quote(labels_[*rival].spelling), passages.front().unit, labels_[*rival].line));
    }
    names_.push_back(labels_[*next].spelling);
    left.erase(next);
  }
}

std::vector<std::string> Route::port_names() const {
  for (int port = 0; port < ports(); ++port) {
    if (names_[port] != std::to_string(port + 1)) return names_;
  }
  return {};
}

std::vector<int> Route::calls_named(std::string_view key) const {
  std::vector<int> calls;
  for (int port = 0; port < ports(); ++port) {
    if (keys_[port] == key) calls.push_back(port);
  }
  return calls;
}

/// A name means each call at that port, "name#2" the second, and "3" or "#3" the route's third
/// call.
std::vector<int> Route::calls_of(int label) const {
  const std::string_view key = labels_[label].key;
  std::vector<int> calls = calls_named(key);
  if (!calls.empty()) return calls;
  const std::size_t mark = key.rfind('#');
  if (const std::string_view code = code_in(key, keys_);
      !code.empty() && mark == std::string_view::npos)
    return calls_named(code);
  const bool among_route_codes = std::ranges::any_of(
      port_names(), [](const std::string& name) { return whole_number(name).has_value(); });
  if (mark == std::string_view::npos && among_route_codes) return {};
  const std::int64_t number = whole_number(key.substr(mark + 1)).value_or(0);
  if (mark == std::string_view::npos || mark == 0) {
    return number >= 1 && number <= ports() ? std::vector{static_cast<int>(number - 1)}
                                            : std::vector<int>{};
  }
  calls = calls_named(port_key(key.substr(0, mark)));
  return number >= 1 && number <= std::ssize(calls) ? std::vector{calls[number - 1]}
                                                    : std::vector<int>{};
}

std::optional<Route::Calls> Route::resolve(const Passage& passage, Faults& faults) const {
  std::vector<int> origins =
      labels_.means_aboard(passage.origin) ? std::vector{aboard} : calls_of(passage.origin);
  std::vector<int> destinations = calls_of(passage.destination);
  if (beyond_ == Beyond::last_port && !origins.empty() &&
      labels_[passage.destination].key != labels_[passage.origin].key &&
      (destinations.empty() || destinations.back() < origins.front()))
    destinations = {ports() - 1};
  const std::string place = fmt::format("{} {}", passage.unit, passage.line);
  const std::string& origin = labels_[passage.origin].spelling;
  const std::string& destination = labels_[passage.destination].spelling;
  if (origins.empty() || destinations.empty()) {
    const std::string& unknown = origins.empty() ? origin : destination;
    const std::vector<std::string_view> known(names_.begin(), names_.end());
    faults.add("{}: the route has no port {}; did you mean {}?{}", place, quote(unknown),
               quote(nearest(unknown, known)),
               beyond_ == Beyond::refused_with_hint && !origins.empty()
                   ? " If it lies past the route's end, give --beyond-route"
                   : "");
    return std::nullopt;
  }
  std::erase_if(origins, [&](int call) { return call >= destinations.back(); });
  if (origins.empty()) {
    faults.add("{}: the destination {} is not after the origin {}; mend the row or the route",
               place, quote(destination), quote(origin));
    return std::nullopt;
  }
  if (origins.size() > 1) {
    faults.add(
        "{0}: the origin {1} could be call {2} or call {3} of the route; write {4}#1 or {4}#2 "
        "for the first or second call there, or the call's number",
        place, quote(origin), origins[0] + 1, origins[1] + 1, printable(origin));
    return std::nullopt;
  }
  return Calls{origins[0], *std::ranges::upper_bound(destinations, origins[0])};
}

}  // namespace restow
