#include "vessel/io/assemble.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <memory>
#include <unordered_map>

#include "shared/io/files/input_file.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/amend/orders.hpp"
#include "vessel/io/amend/overrides.hpp"
#include "vessel/io/bay_plan/arrival.hpp"
#include "vessel/io/bay_plan/guesses.hpp"
#include "vessel/io/bay_plan/table.hpp"
#include "vessel/io/edifact/messages.hpp"
#include "vessel/io/formats.hpp"
#include "vessel/io/load_list/order_list.hpp"
#include "vessel/io/load_list/vessel_list.hpp"
#include "vessel/io/trade/zones.hpp"

namespace restow::vessel {
namespace {

bool is_edifact(const Source& source) {
  return vessel_format_of(source.text) == VesselFormat::edifact;
}

bool is_list(const Source& source) {
  return vessel_format_of(source.text) == VesselFormat::none && !json::looks_like(source.text) &&
         !looks_like_plan_csv(source.text) &&
         load_list::has_column(source.text, load_list::destination);
}

/// A table that restow wrote.
bool is_bay_table(const Source& source) {
  return is_list(source) && load_list::has_column(source.text, load_list::baplie);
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
    read_messages();
    if (sources_.cargo.size() == 1 && lists_.empty() && !is_list(sources_.cargo.front())) {
      read_whole(sources_.cargo.front());
    } else {
      read_lists();
    }
    if (sources_.vessel) voyage_.vessel = std::move(*sources_.vessel);
    if (arrival_) in(*sources_.arrival, [&](const ReadOptions& located) { stow_arrival(located); });
    if (voyage_.baplie.empty()) voyage_.baplie = ordered_for_;
    if (!lists_.empty()) provide_zones(voyage_.vessel, voyage_.containers);
    apply_overrides(voyage_, sources_.trimming, sources_.overrides, options_);
    if (voyage_.name.empty()) voyage_.name = first.name;
    return naming_file(first.file, options_, [&](const ReadOptions& /*options*/) {
      return Assembled{with_orders(std::move(voyage_), sources_.overrides.orders),
                       std::move(reading_)};
    });
  }

 private:
  template <class Job>
  void in(const Source& source, Job job) {
    naming_file(source.file, options_, job);
  }

  /// Takes the arrival and the load orders out of the files.
  void read_messages() {
    if (sources_.arrival) {
      const Source source = std::move(*sources_.arrival);
      sources_.arrival.reset();
      read_message(source, true);
    }
    std::vector<Source> rest;
    for (Source& source : sources_.cargo) {
      if (is_edifact(source) || is_bay_table(source)) {
        read_message(source, false);
      } else {
        rest.push_back(std::move(source));
      }
    }
    sources_.cargo = std::move(rest);
  }

  void read_message(const Source& source, bool as_arrival) {
    const Source name{source.file, source.name, ""};
    BayPlan plan;
    in(source, [&](const ReadOptions& located) {
      if (!is_edifact(source) && !is_list(source))
        throw InputError(
            "this is not a bay plan. Expected a BAPLIE, or a table with the columns position and "
            "destination (POD)");
      plan = is_edifact(source) ? parse_edifact(source.text, located)
                                : parse_bay_table(source.text, located);
      if (as_arrival && plan.only_an_order)
        throw InputError("this has no positions, so it is a load list; give it without --arrival");
      mend_halves(plan, located);
      if (plan.to_load.empty() && !plan.only_an_order) return;
      if (!plan.only_an_order)
        located.warn(fmt::format("taking the {} without a position as cargo to be loaded",
                                 counted(std::ssize(plan.to_load), "container")));
      lists_.emplace_back(&orders_.emplace_back(name),
                          std::make_unique<OrderList>(std::move(plan.to_load),
                                                      list_options_.emplace_back(located)));
    });
    if (plan.only_an_order) {
      ordered_for_ = plan.segments;
      return;
    }
    if (sources_.arrival)
      throw InputError(fmt::format("{} and {} are both bay plans; give only the one on arrival",
                                   sources_.arrival->file, source.file));
    sources_.arrival = name;
    arrival_ = std::move(plan);
  }

  void read_whole(const Source& source) {
    in(source, [&](const ReadOptions& located) {
      voyage_ = parse_voyage(source.text, sources_.vessel ? &*sources_.vessel : nullptr, located);
      if (voyage_.port_names.empty() && std::ssize(route_) == voyage_.ports)
        voyage_.port_names = route_;
      if ((!route_.empty() && route_ != voyage_.port_names) || options_.yard_tiers ||
          options_.empty_stacks || options_.beyond_route)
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
    if (!lists_.empty() && !sources_.vessel && !arrival_)
      in(*lists_.front().first,
         [](const ReadOptions& /*options*/) { throw InputError(std::string(needs_vessel)); });
    if (options_.beyond_route && route_.empty()) throw InputError("--beyond-route needs --route");
    if (options_.beyond_route) route_.emplace_back("beyond");
    for (std::size_t index = 0; index < sources_.cargo.size(); ++index) {
      const Source& source = sources_.cargo[index];
      in(source, [&](const ReadOptions& located) {
        if (!is_list(source))
          throw InputError("this is not a load list; only those can be given several at once");
        if (!sources_.vessel && !arrival_) throw InputError(std::string(needs_vessel));
        lists_.emplace_back(&source,
                            std::make_unique<VesselList>(source.text, origin_of(index, located),
                                                         list_options_.emplace_back(located)));
      });
    }
    if (route_.empty()) settle_route();
    const PortLabels none;
    const Route route(route_, none, {});
    if (route.ports() < 2) throw InputError("the route needs two or more ports");
    voyage_ = {.ports = route.ports(),
               .port_names = route.port_names(),
               .yards = std::vector<Yard>(route.ports() - 1),
               .open_ended = options_.beyond_route};
    ListReading reading{.stack_names = std::vector<std::vector<std::string>>(route.ports())};
    for (const auto& [source, list] : lists_) {
      in(*source, [&](const ReadOptions& /*options*/) {
        const std::size_t before = voyage_.containers.size();
        list->add_to(voyage_, route_, reading);
        claim_ids(before, *source);
        for (const auto& [container, position] : list->locks())
          sources_.overrides.orders.locks.emplace_back(voyage_.containers[container].id, position);
      });
    }
    if (!sources_.cargo.empty()) reading_ = std::move(reading);
    if (std::ranges::any_of(voyage_.containers,
                            [](const Box& box) { return is_in_zone(box, zone_dangerous); }))
      options_.warn(
          "dangerous goods keep to their zone, or else to the deck; segregation is by class alone, "
          "without a substance's own provisions");
  }

  void settle_route() {
    if (lists_.empty()) {
      in(*sources_.arrival, [&](const ReadOptions& located) {
        route_ = likely_route(*arrival_);
        located.warn(
            fmt::format("taking the route as {}, from its header and the way the cargo lies; give "
                        "--route to be sure",
                        printable(fmt::format("{}", fmt::join(route_, ",")))));
      });
      return;
    }
    in(*lists_.front().first, [&](const ReadOptions& /*options*/) {
      PortLabels labels;
      std::vector<Passage> passages;
      for (const auto& [source, list] : lists_) {
        const load_list::Entries& entries = list->entries();
        const auto number_of = [&](int label) {
          return labels.number_of(entries.labels[label].spelling, entries.labels[label].line);
        };
        for (const auto& [origin, destination, line, unit] : entries.passages)
          passages.push_back({number_of(origin), number_of(destination), line, unit});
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

  void stow_arrival(ReadOptions located) {
    located.beyond_route = voyage_.open_ended;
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

  SourceTexts sources_;
  const ReadOptions& options_;
  std::vector<std::string> route_;
  std::optional<BayPlan> arrival_;
  std::string ordered_for_;  // the segments that name the ship in a load order
  std::deque<Source> orders_;
  std::deque<ReadOptions> list_options_;  // which the lists keep
  std::vector<std::pair<const Source*, std::unique_ptr<CargoList>>> lists_;
  Voyage voyage_;
  std::optional<ListReading> reading_;
  // Of ids: file and container.
  std::unordered_map<std::string, std::pair<const Source*, std::size_t>> owners_;
};

}  // namespace

Assembled assemble(SourceTexts sources, const ReadOptions& options) {
  return Assembly(std::move(sources), options).run();
}

}  // namespace restow::vessel
