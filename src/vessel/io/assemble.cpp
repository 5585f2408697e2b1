#include "vessel/io/assemble.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <unordered_map>

#include "shared/io/files/input_file.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/baplie/baplie.hpp"
#include "vessel/io/bay_plan/arrival.hpp"
#include "vessel/io/bay_plan/guesses.hpp"
#include "vessel/io/bay_plan/table.hpp"
#include "vessel/io/formats.hpp"
#include "vessel/io/load_list/vessel_list.hpp"

namespace restow::vessel {
namespace {

bool is_baplie(const Source& source) {
  return vessel_format_of(source.text) == VesselFormat::edifact;
}

bool is_list(const Source& source) {
  return vessel_format_of(source.text) == VesselFormat::none && !json::looks_like(source.text) &&
         !looks_like_plan_csv(source.text) &&
         load_list::has_column(source.text, load_list::destination);
}

/// A BAPLIE, or a table that restow wrote.
bool is_bay_plan(const Source& source) {
  return is_baplie(source) ||
         (is_list(source) && load_list::has_column(source.text, load_list::baplie));
}

class Assembly {
 public:
  Assembly(SourceTexts sources, const ReadOptions& options)
      : sources_(std::move(sources)), options_(options), route_(options.route) {}

  Assembled run() {
    if (sources_.cargo.empty() && !sources_.arrival) throw InputError("no file of cargo is given");
    const Source first{(sources_.cargo.empty() ? *sources_.arrival : sources_.cargo.front()).file,
                       (sources_.cargo.empty() ? *sources_.arrival : sources_.cargo.front()).name,
                       ""};
    read_arrival();
    if (sources_.cargo.size() == 1 && !is_list(sources_.cargo.front())) {
      read_whole(sources_.cargo.front());
    } else {
      read_lists();
    }
    if (sources_.vessel) voyage_.vessel = std::move(*sources_.vessel);
    if (arrival_) in(*sources_.arrival, [&](const ReadOptions& located) { stow_arrival(located); });
    if (reading_) provide_zones(voyage_.vessel, voyage_.containers);
    trim();
    if (voyage_.name.empty()) voyage_.name = first.name;
    return naming_file(first.file, options_, [&](const ReadOptions& /*options*/) {
      return Assembled{Instance(std::move(voyage_)), std::move(reading_)};
    });
  }

 private:
  template <class Job>
  void in(const Source& source, Job job) {
    naming_file(source.file, options_, job);
  }

  void read_arrival() {
    for (auto source = sources_.cargo.begin(); source != sources_.cargo.end();) {
      if (!is_bay_plan(*source)) {
        ++source;
        continue;
      }
      if (sources_.arrival)
        throw InputError(fmt::format("{} and {} are both bay plans; give only the one on arrival",
                                     sources_.arrival->file, source->file));
      sources_.arrival = std::move(*source);
      source = sources_.cargo.erase(source);
    }
    if (!sources_.arrival) return;
    const Source& source = *sources_.arrival;
    in(source, [&](const ReadOptions& located) {
      if (is_baplie(source)) {
        arrival_ = parse_baplie(source.text, located);
      } else if (is_list(source)) {
        arrival_ = parse_bay_table(source.text, located);
      } else {
        throw InputError(
            "this is not a bay plan. Expected a BAPLIE, or a table with the columns position and "
            "destination (POD)");
      }
    });
  }

  void read_whole(const Source& source) {
    in(source, [&](const ReadOptions& located) {
      voyage_ = parse_voyage(source.text, sources_.vessel ? &*sources_.vessel : nullptr, located);
      if (voyage_.port_names.empty() && std::ssize(route_) == voyage_.ports)
        voyage_.port_names = route_;
      if ((!route_.empty() && route_ != voyage_.port_names) || options_.yard_tiers ||
          options_.empty_stacks)
        located.warn("it has its own route and yards; ignoring the options for load lists");
    });
    route_ = voyage_.port_names;
    while (std::ssize(route_) < std::max(voyage_.ports, 1))
      route_.push_back(std::to_string(route_.size() + 1));
  }

  /// For a list without a column of origins: the first port in its sheet's or file's name, or else
  /// the one whose turn it is.
  [[nodiscard]] std::string origin_of(std::size_t index, const ReadOptions& located) const {
    const Source& source = sources_.cargo[index];
    if (route_.empty() || load_list::has_column(source.text, load_list::origin)) return "";
    const std::string name = port_key(source.sheet + " " + source.name);
    const auto mention = [&](const std::string& port) {
      return port.size() > 2 ? name.find(port_key(port)) : std::string::npos;
    };
    const auto first = std::ranges::min_element(route_, {}, mention);
    const bool named =
        mention(*first) != std::string::npos && std::ranges::count(route_, *first) == 1;
    const std::size_t port = named ? first - route_.begin() : index;
    if (port + 1 >= route_.size()) return "";
    located.warn(fmt::format("no column gives the origin; taking it as the list of {}",
                             port_label(static_cast<int>(port), route_)));
    return fmt::format("#{}", port + 1);
  }

  void read_lists() {
    std::deque<ReadOptions> options;  // which the lists keep
    std::deque<VesselList> lists;
    for (const Source& source : sources_.cargo) {
      in(source, [&](const ReadOptions& located) {
        if (!is_list(source))
          throw InputError("this is not a load list; only those can be given several at once");
        if (!sources_.vessel && !arrival_) throw InputError(std::string(needs_vessel));
        lists.emplace_back(source.text, origin_of(lists.size(), located),
                           options.emplace_back(located));
      });
    }
    if (route_.empty()) settle_route(lists);
    const PortLabels none;
    const Route route(route_, none, {});
    if (route.ports() < 2) throw InputError("the route needs two or more ports");
    voyage_ = {.ports = route.ports(),
               .port_names = route.port_names(),
               .yards = std::vector<Yard>(route.ports() - 1)};
    if (lists.empty()) return;
    reading_.emplace().stack_names.resize(route.ports());
    for (std::size_t index = 0; index < lists.size(); ++index) {
      in(sources_.cargo[index], [&](const ReadOptions& /*options*/) {
        const std::size_t before = voyage_.containers.size();
        lists[index].add_to(voyage_, route_, *reading_);
        claim_ids(before, sources_.cargo[index]);
      });
    }
    if (std::ranges::any_of(voyage_.containers, [](const Box& box) {
          return box.zone.starts_with(zone_dangerous) || !box.stackable;
        }))
      options_.warn(
          "dangerous goods keep to their zone, or else to the deck, and out-of-gauge cargo bears "
          "nothing; segregation and overhang are not checked");
  }

  void settle_route(std::deque<VesselList>& lists) {
    if (lists.empty()) {
      in(*sources_.arrival, [&](const ReadOptions& located) {
        route_ = likely_route(*arrival_);
        located.warn(
            fmt::format("taking the route as {}, from its header and the way the cargo lies; give "
                        "--route to be sure",
                        printable(fmt::format("{}", fmt::join(route_, ",")))));
      });
      return;
    }
    in(sources_.cargo.front(), [&](const ReadOptions& /*options*/) {
      PortLabels labels;
      std::vector<Passage> passages;
      for (VesselList& list : lists) {
        const auto number_of = [&](int label) {
          return labels.number_of(list.entries().labels[label].spelling,
                                  list.entries().labels[label].line);
        };
        for (const auto& [origin, destination, line] : list.entries().passages)
          passages.push_back({number_of(origin), number_of(destination), line});
      }
      for (const Stowed& stowed : arrival_ ? std::span(arrival_->cargo) : std::span<Stowed>()) {
        if (!stowed.particulars.destination.empty())
          labels.number_of(stowed.particulars.destination, 1);
      }
      if (arrival_ && !arrival_->next_port.empty()) {
        const int next = labels.number_of(arrival_->next_port, 1);
        for (int label = 0; label < labels.size(); ++label) passages.push_back({next, label, 1});
      }
      route_ = Route({}, labels, passages).names();
    });
  }

  /// Of the containers from `first` on. One that leaves the ship may come back, under a further id.
  void claim_ids(std::size_t first, const Source& source) {
    Faults faults;
    for (std::size_t index = first; index < voyage_.containers.size(); ++index) {
      Box& box = voyage_.containers[index];
      const auto [owner, added] = owners_.try_emplace(box.id, &source, index);
      if (added) continue;
      const auto [other_source, other_index] = owner->second;
      Box& other = voyage_.containers[other_index];
      if (box.origin >= other.destination || other.origin >= box.destination) {
        Box& later = box.origin > other.origin ? box : other;
        later.id = fmt::format("{}@{}", later.id, later.origin + 1);
      } else {
        faults.add("the id {} is {}; a container cannot be aboard twice at once", quote(box.id),
                   other_source == &source ? "there twice" : "also in " + other_source->file);
      }
    }
    faults.throw_if_any();
  }

  void stow_arrival(const ReadOptions& located) {
    if (voyage_.vessel.stacks.empty()) {
      voyage_.vessel = hull_around(*arrival_);
      located.warn(
          "there is no --vessel; taking the smallest plausible hull around these positions, with "
          "one hatch cover a bay, "
          "no limits of weight or height, and plugs where there are reefers");
    }
    voyage_.baplie = arrival_->segments;
    std::vector<Box> boxes = boxes_aboard(std::move(*arrival_), voyage_.vessel, route_, located);
    provide_zones(voyage_.vessel, boxes);
    voyage_.containers.insert(voyage_.containers.end(), std::make_move_iterator(boxes.begin()),
                              std::make_move_iterator(boxes.end()));
    if (!owners_.empty()) claim_ids(voyage_.containers.size() - boxes.size(), *sources_.arrival);
    std::ranges::rotate(voyage_.containers, voyage_.containers.end() - std::ssize(boxes));
  }

  void trim() {
    const auto& [light, balance] = sources_.trimming;
    if (light)
      std::tie(voyage_.vessel.light_weight, voyage_.vessel.light_centre) =
          std::tie(light->weight, light->centre);
    if (balance.empty()) return;
    voyage_.balance = balance;
    if (balance.size() == 1)
      voyage_.balance.resize(std::max(voyage_.ports - 1, 0), balance.front());
    if (voyage_.vessel.light_weight == 0)
      options_.warn(
          "the vessel has no light weight, so the windows hold the cargo alone; see --light");
  }

  SourceTexts sources_;
  const ReadOptions& options_;
  std::vector<std::string> route_;
  std::optional<BayPlan> arrival_;
  Voyage voyage_;
  std::optional<ListReading> reading_;
  std::unordered_map<std::string, std::pair<const Source*, std::size_t>>
      owners_;  // of ids: file and container
};

}  // namespace

Assembled assemble(SourceTexts sources, const ReadOptions& options) {
  return Assembly(std::move(sources), options).run();
}

}  // namespace restow::vessel
