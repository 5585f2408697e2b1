#include "vessel/io/load_list/order_list.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <ranges>

#include "shared/text/wording.hpp"

namespace restow::vessel {
namespace {

/// The last of its options that the route has, or else the last that it names.
const std::string& destination_of(const Particulars& it, const std::vector<std::string>& route) {
  for (const std::string& port : std::views::reverse(route)) {
    const auto option = std::ranges::find(it.options, port_key(port), port_key);
    if (option != it.options.end()) return *option;
  }
  return it.options.empty() ? it.destination : it.options.back();
}

}  // namespace

OrderList::OrderList(std::vector<Booking> bookings, const ReadOptions& options)
    : CargoList(options), bookings_(std::move(bookings)) {
  Faults faults;
  std::map<std::pair<int, int>, int> known;
  int without_origin = 0;
  int with_options = 0;
  for (const auto& [segment, it, segments] : bookings_) {
    const std::string& destination = destination_of(it, options.route);
    if (destination.empty())
      faults.add("segment {}: {} has no port of discharge (LOC+11)", segment, quote(it.id));
    if (it.origin.empty() && options.route.empty())
      faults.add("segment {}: {} has no port of loading (LOC+9); give --route", segment,
                 quote(it.id));
    if (!it.type || !it.type->is_usual_length())
      faults.add("segment {}: {} has the type {}, which is no container of 20, 40 or 45 ft",
                 segment, quote(it.id), quote(it.code));
    without_origin += it.origin.empty() ? 1 : 0;
    with_options += it.options.empty() ? 0 : 1;
    const int from = entries_.labels.number_of(it.origin.empty() ? "#1" : it.origin, segment);
    const int to = entries_.labels.number_of(destination, segment);
    const auto [passage, added] = known.try_emplace({from, to}, std::ssize(entries_.passages));
    if (added) entries_.passages.push_back({from, to, segment, "segment"});
    passages_.push_back(passage->second);
  }
  faults.throw_if_any();
  if (without_origin > 0)
    options.warn(fmt::format("{} with no port of loading; taking the first port",
                             counted(without_origin, "container")));
  if (with_options > 0)
    options.warn(fmt::format("{} with a choice of ports; taking the last of them on the route",
                             counted(with_options, "container")));
}

void OrderList::add_containers(Voyage& voyage, const Route& route, ListReading& /*reading*/) {
  Faults faults;
  std::vector<Route::Calls> calls;
  for (const Passage& passage : entries_.passages) {
    calls.push_back(route.resolve(passage, faults).value_or(Route::Calls{}));
    if (calls.back().origin == Route::aboard)
      faults.add("segment {}: what is aboard needs a position", passage.line);
  }
  faults.throw_if_any();
  for (std::size_t index = 0; index < bookings_.size(); ++index) {
    Booking& booking = bookings_[index];
    add(voyage, std::move(booking.particulars), entries_.passages[passages_[index]],
        calls[passages_[index]], std::move(booking.segments));
  }
}

}  // namespace restow::vessel
