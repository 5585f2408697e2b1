#include "vessel/io/edifact/gatherer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/io/load_list/port_labels.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/edifact/container_segments.hpp"

namespace restow::vessel {
namespace {

/// Flats, half-height containers and out-of-gauge pieces may share a position.
bool may_share(const Particulars& particulars) {
  return particulars.out_of_gauge || (particulars.type && (particulars.type->kind == 'P' ||
                                                           particulars.type->is_half_height()));
}

bool may_share(const Stowed& first, const Stowed& second) {
  const auto is_breakbulk = [](const Stowed& it) {
    return it.segments.find("EQD+BB") != std::string::npos;
  };
  constexpr std::size_t longest_bundle = 20'000;  // bytes
  return (is_breakbulk(first) || is_breakbulk(second) ||
          (may_share(first.particulars) && may_share(second.particulars))) &&
         port_key(first.particulars.destination) == port_key(second.particulars.destination) &&
         first.segments.size() < longest_bundle;
}

/// Version 1.5 has other qualifiers for the ports of loading and discharge, which some later files
/// keep. Returns whether it changed any.
bool join(std::span<const Segment> group, std::string& text) {
  const auto has = [&](std::string_view start) {
    return std::ranges::any_of(group,
                               [&](const Segment& it) { return it.text().starts_with(start); });
  };
  std::size_t size = 0;
  for (const Segment& segment : group) size += segment.text().size() + 1;
  text.reserve(size);
  bool changed = false;
  for (const Segment& segment : group) {
    std::string_view rest = segment.text();
    for (const auto& [old, current] :
         {std::pair<std::string_view, std::string_view>{"LOC+6+", "LOC+9+"},
          {"LOC+12+", "LOC+11+"}}) {
      if (!rest.starts_with(old) || has(current)) continue;
      text += current;
      rest.remove_prefix(old.size());
      changed = true;
    }
    text.append(rest) += '\'';
  }
  return changed;
}

}  // namespace

std::string all_named(std::span<const std::string> ids) {
  std::vector<std::string> named;
  for (const std::string& id : ids) named.push_back(id.empty() ? "one without an id" : quote(id));
  return fmt::format("{}", fmt::join(named, ", "));
}

bool Gatherer::begin(Interchange::Message message, std::span<const Segment> header) {
  ++messages_;
  const bool old =
      message.front().code(2, 2) == "911" || message.front().code(2, 4).starts_with("SMDG1");
  std::string function;
  for (const Segment& segment : header) {
    if (segment.is("LOC", "5")) plan_.last_port = segment.value(2);
    if (segment.is("LOC", "61"))
      plan_.next_port = is_no_port(segment.value(2)) ? "" : segment.value(2);
    if (segment.is("TDT", "20")) read_transport(segment, old);
    if (segment.tag() == "BGM") function = segment.code(3);
    if (segment.is("BGM", "659"))
      options_.warn("it is marked as a partial bay plan; taking it as all that is aboard");
  }
  const bool deletes = function == "1" || function == "3";
  if (deletes && messages_ == 1)
    interchange_.refuse(message.front(),
                        "this message cancels or deletes; give the whole bay plan or order");
  if ((function == "2" || function == "4") && messages_ == 1)
    options_.warn("its first message adds to or changes another; taking it as the whole");
  if (deletes || function == "4" || function == "5")
    withdraw(message, function == "1" || function == "5");
  first_of_message_ = plan_.cargo.size();
  return !deletes;
}

/// A replacement withdraws all that came before, and a change the containers that it names.
void Gatherer::withdraw(Interchange::Message message, bool all) {
  std::set<std::string> named;
  for (const Segment& segment : message) {
    if (segment.tag() == "EQD" && !segment.value(2).empty())
      named.insert(plain_id(segment.value(2)));
  }
  const auto goes = [&](const auto& it) {
    const bool gone = all || named.contains(it.particulars.id);
    if (gone) withdrawn_.push_back(it.particulars.id);
    return gone;
  };
  std::erase_if(plan_.cargo, goes);
  std::erase_if(plan_.to_load, goes);
  by_position_.clear();
  for (const Stowed& stowed : plan_.cargo)
    by_position_.emplace(stowed.position, by_position_.size());
}

/// Version 1.5 has the ship in element 4 and its carrier in 6.
void Gatherer::read_transport(const Segment& transport, bool old) {
  old = old && transport.value(8, 3).empty();
  const std::string name = transport.value(old ? 4 : 8, 3);
  if (!name.empty() && !plan_.vessel_name.empty() && name != plan_.vessel_name)
    interchange_.refuse(
        transport,
        fmt::format("this message is for {}, but an earlier one for {}; give one ship's messages",
                    quote(name), quote(plan_.vessel_name)));
  if (!name.empty()) plan_.vessel_name = name;
  plan_.segments =
      old ? fmt::format("TDT+20+{}+++{}:172:20+++{}:103:ZZZ:{}'", escaped(transport.value(2)),
                        escaped(transport.value(6)), escaped(transport.value(4)), escaped(name))
          : fmt::format("{}'", transport.text());
}

void Gatherer::add(const Segment& opening, std::optional<Position> position,
                   std::span<const Segment> segments, int count) {
  try {
    if (std::ssize(plan_.cargo) + std::ssize(plan_.to_load) + count > limits::vessel_containers)
      throw InputError(
          past_limit("this one", limits::vessel_containers, "containers for a vessel"));
    Stowed stowed{position.value_or(Position{})};
    stowed.particulars = join(segments, stowed.segments)
                             ? particulars_in(segments_in(stowed.segments))
                             : particulars_in(segments);
    bool first = true;
    for (const Segment& segment : segments) {
      if (segment.is("EQA", "CN") || (segment.tag() == "EQD" && !std::exchange(first, false)))
        bundled_.push_back(plain_id(segment.value(2)));
    }
    if (position) {
      stow(std::move(stowed));
    } else {
      plan_.to_load.insert(plan_.to_load.end(), count,
                           {interchange_.number_of(opening), std::move(stowed.particulars),
                            std::move(stowed.segments)});
    }
  } catch (const InputError& error) {
    if (!position) interchange_.refuse(opening, error.what());
    throw InputError(fmt::format("position {}: {}", position->code(), error.what()));
  }
}

void Gatherer::stow(Stowed stowed) {
  if (stowed.position.tier % 2 != 0 && stowed.particulars.type &&
      stowed.particulars.type->is_half_height()) {
    ++stowed.position.tier;
    stowed.segments.insert(0, a_tier_lower);
  }
  const auto [known, added] = by_position_.try_emplace(stowed.position, plan_.cargo.size());
  if (added) {
    plan_.cargo.push_back(std::move(stowed));
    return;
  }
  Stowed& there = plan_.cargo[known->second];
  if (known->second < first_of_message_ && there.particulars.id == stowed.particulars.id) {
    there = std::move(stowed);
  } else if (may_share(there, stowed)) {
    if (!there.particulars.type && stowed.particulars.type)
      std::swap(there, stowed);  // the container leads
    there.segments.append(stowed.segments.starts_with(a_tier_lower) ? "" : next_in_bundle)
        .append(stowed.segments);
    bundled_.push_back(stowed.particulars.id);
    there.particulars = particulars_in(segments_in(there.segments));
  } else {
    throw InputError(
        fmt::format("both {} and {} are there; only flats for one port can share a position",
                    quote(there.particulars.id), quote(stowed.particulars.id)));
  }
}

BayPlan Gatherer::finish() {
  if (messages_ > 1) options_.warn(fmt::format("putting {} messages together", messages_));
  const auto tell = [&](const std::vector<std::string>& ids, std::string_view noun,
                        std::string_view what) {
    if (!ids.empty())
      options_.warn(fmt::format("{} {}: {}", counted(std::ssize(ids), noun), what, all_named(ids)));
  };
  tell(bundled_, "container", "in one position with another, and counted with it as one bundle");
  tell(passed_over_, "item", "of equipment that is no cargo, and is ignored");
  std::set<std::string> gone(withdrawn_.begin(), withdrawn_.end());
  for (const Stowed& it : gone.empty() ? std::span<Stowed>() : std::span(plan_.cargo))
    gone.erase(it.particulars.id);
  for (const Booking& it : plan_.to_load) gone.erase(it.particulars.id);
  tell({gone.begin(), gone.end()}, "container", "withdrawn by a later message");
  if (plan_.cargo.empty() && plan_.to_load.empty()) options_.warn("it has no containers");
  return std::move(plan_);
}

}  // namespace restow::vessel
