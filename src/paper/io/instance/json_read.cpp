#include <fmt/core.h>

#include <utility>

#include "paper/io/instance/instance_json.hpp"
#include "restow/limits.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

using json::append;

/// Reads the destinations and ids of one yard, or of the ship. They may come in either order.
class CargoReader {
 public:
  explicit CargoReader(int& containers) : containers_(containers) {}

  void restart() {
    cargo_ = {};
    id_counts_.clear();
    stacked_ = loose_ = flat_ids_ = false;
  }
  [[nodiscard]] bool stacked() const { return stacked_; }
  [[nodiscard]] bool loose() const { return loose_; }

  json::Shape stacks(int limit, std::string_view unit) {
    json::Shape shape =
        json::list(json::list(destination(),
                              [this, limit, unit] { append(cargo_.stack_sizes, 0, limit, unit); }),
                   [this] { stacked_ = true; });
    shape.shortcut = [this, limit](json::Scanner& in) {
      return std::ssize(cargo_.stack_sizes) < limit && scan_stack(in);
    };
    return shape;
  }

  json::Shape loose_cargo() {
    json::Shape shape = json::list(destination(), [this] { loose_ = true; });
    shape.shortcut = [this](json::Scanner& in) {
      if (!scan_destination(in)) return false;
      ++containers_;
      return true;
    };
    return shape;
  }

  /// A list of ids, or a list of such lists. Null stands for running numbers.
  json::Shape ids() {
    const auto add_id = [this](std::string& id) {
      append(cargo_.ids, std::move(id), limits::containers, "containers");
    };
    json::Shape in_stack = json::label([this, add_id](std::string& id) {
      add_id(id);
      ++id_counts_.back();
    });
    in_stack.on_null = [add = in_stack.on_string] {
      std::string none;
      add(none);
    };
    json::Shape entry = json::label([this, add_id](std::string& id) {
      flat_ids_ = true;
      add_id(id);
      id_counts_.push_back(1);
    });
    entry.expected = "an id or a list of ids";
    entry.element.push_back(std::move(in_stack));
    entry.on_begin = [this] { append(id_counts_, 0, limits::containers, "containers"); };
    entry.on_null = entry.on_begin;
    return json::list(std::move(entry));
  }

  Cargo finish() {
    if (id_counts_.empty()) return std::move(cargo_);
    if (flat_ids_ && stacked_) throw json::BadValue("the ids must be one list for each stack");
    const std::size_t entries = stacked_ ? cargo_.stack_sizes.size() : cargo_.destinations.size();
    if (id_counts_.size() != entries) {
      throw json::BadValue(
          fmt::format("there are {} but the ids have {} entries",
                      counted(static_cast<std::int64_t>(entries), stacked_ ? "stack" : "container"),
                      id_counts_.size()));
    }
    std::vector<std::string> ids;
    ids.reserve(cargo_.destinations.size());
    auto given = std::make_move_iterator(cargo_.ids.begin());
    for (std::size_t entry = 0; entry < entries; ++entry) {
      const int size = stacked_ ? cargo_.stack_sizes[entry] : 1;
      if (id_counts_[entry] == 0) {
        ids.resize(ids.size() + size);
      } else if (id_counts_[entry] == size) {
        ids.insert(ids.end(), given, given + size);
        given += size;
      } else {
        throw json::BadValue(fmt::format("stack {} has {} but {}", entry + 1,
                                         counted(size, "container"),
                                         counted(id_counts_[entry], "id")));
      }
    }
    cargo_.ids = std::move(ids);
    return std::move(cargo_);
  }

 private:
  /// Adds one entry of a list of destinations to the cargo, after `pending` that are not counted
  /// yet.
  bool scan_destination(json::Scanner& in, int pending = 0) {
    int port = 0;
    if (!in.number(port) || port > limits::ports || !in.ends_entry() ||
        containers_ + pending >= limits::containers)
      return false;
    cargo_.destinations.push_back(static_cast<Port>(port - 1));
    return true;
  }

  [[gnu::flatten]] bool scan_stack(json::Scanner& in) {
    if (!in.token('[')) return false;
    in.peek();
    int size = 0;
    for (json::Scanner ahead = in; scan_destination(ahead, size); in = ahead) ++size;
    if (!in.token(']') || !in.ends_entry()) {
      cargo_.destinations.resize(cargo_.destinations.size() - size);
      return false;
    }
    containers_ += size;
    cargo_.stack_sizes.push_back(size);
    return true;
  }

  json::Shape destination() {
    return {.expected = "a destination's port number", .on_integer = [this](std::int64_t port) {
              if (port < 1 || port > limits::ports) {
                throw json::BadValue(
                    fmt::format("destination {} is not a port; ports count from 1", port));
              }
              if (++containers_ > limits::containers) {
                throw json::Refusal(past_limit("this entry", limits::containers, "containers"));
              }
              cargo_.destinations.push_back(static_cast<Port>(port - 1));
              if (!cargo_.stack_sizes.empty()) ++cargo_.stack_sizes.back();
            }};
  }

  int& containers_;  // in the whole file
  Cargo cargo_;
  std::vector<int> id_counts_;  // for each entry of the ids: how many it held
  bool stacked_ = false;
  bool loose_ = false;
  bool flat_ids_ = false;
};

class VoyageReader {
 public:
  Voyage read(std::string_view text, const ReadOptions& options) {
    json::read(text,
               json::object({
                   {"format", json::format_tag("restow-instance", 1)},
                   {"name", json::label([this](std::string& name) { voyage_.name = name; })},
                   {"ports", json::ports(voyage_.ports, voyage_.port_names), json::required},
                   {"ship", ship(options), json::required},
                   {"yards", json::list(yard()), json::required},
               }),
               options.on_warning);
    return std::move(voyage_);
  }

 private:
  static json::Shape number(int& target, int least, int limit, std::string_view unit) {
    return json::integer([&target](int value) { target = value; }, least, limit, unit);
  }

  static json::Shape tier_of_each_stack(std::vector<int>& target) {
    return json::list(json::integer(
        [&target](int tier) { append(target, tier, limits::ship_stacks, "ship stacks"); }, 0,
        limits::tiers, "tiers"));
  }

  json::Shape ship(const ReadOptions& options) {
    Ship& ship = voyage_.ship;
    const auto set_height_limit = [&ship](const std::string& spelling) {
      const std::string rule = lower_case(trimmed(spelling));
      if (rule != "level" && rule != "none") {
        throw json::BadValue(quote(spelling) + R"( is no height limit; give "level" or "none")");
      }
      ship.height_limit = rule == "level" ? HeightLimit::level : HeightLimit::none;
    };
    return json::object(
        {
            {"stacks", number(ship.stacks, 1, limits::ship_stacks, "ship stacks"), !options.stacks},
            {"tiers", number(ship.tiers, 1, limits::tiers, "tiers"), !options.tiers},
            {"height_limit", json::text(set_height_limit)},
            {"rows", number(ship.rows, 1, limits::ship_stacks, "ship stacks")},
            {"floor", tier_of_each_stack(ship.floor)},
            {"ceiling", tier_of_each_stack(ship.ceiling)},
            {"onboard", onboard_.stacks(limits::ship_stacks, "ship stacks")},
            {"onboard_ids", onboard_.ids()},
        },
        {}, [this] { voyage_.onboard = onboard_.finish(); });
  }

  json::Shape yard() {
    const auto begin = [this] {
      yard_.restart();
      yard_tiers_ = 0;
    };
    const auto end = [this] {
      if (yard_.stacked() == yard_.loose()) {
        throw json::BadValue(R"(a yard has either "stacks" or "loose", and never both)");
      }
      if (yard_.stacked() && yard_tiers_ == 0)
        throw json::BadValue(R"(the key "tiers" is missing)");
      if (std::ssize(voyage_.yards) == limits::ports - 1) {
        throw json::Refusal(past_limit("this yard", limits::ports, "ports"));
      }
      voyage_.yards.push_back({yard_.loose() ? 0 : yard_tiers_, yard_.finish()});
    };
    return json::object(
        {
            {"tiers", number(yard_tiers_, 1, limits::tiers, "tiers")},
            {"stacks", yard_.stacks(limits::yard_stacks, "stacks in a yard")},
            {"loose", yard_.loose_cargo()},
            {"ids", yard_.ids()},
        },
        begin, end);
  }

  Voyage voyage_;
  int containers_ = 0;
  int yard_tiers_ = 0;
  CargoReader onboard_{containers_};
  CargoReader yard_{containers_};
};

}  // namespace

Voyage parse_instance_json(std::string_view text, const ReadOptions& options) {
  return VoyageReader().read(text, options);
}

}  // namespace restow
