#include "shared/io/plan/plan_json.hpp"

#include <fmt/core.h>

#include <array>

#include "restow/limits.hpp"
#include "shared/io/json/literal.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/plan/names.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

class PlanReader {
 public:
  explicit PlanReader(const Instance& instance) : names_(instance, plan_) {}

  Plan read(std::string_view text) {
    json::read(
        text,
        json::object({
            {"format", json::format_tag("restow-plan", 1)},
            {"instance", json::label([this](std::string& name) { plan_.instance = name; })},
            {"method", json::label([this](std::string& name) { plan_.method = name; })},
            {"seed", seed()},
            {"overrides", json::text([this](std::string& flags) { plan_.overrides = flags; })},
            {"relocations", json::object({{"ship", count(plan_.stated.ship)},
                                          {"yard", count(plan_.stated.yard)},
                                          {"total", count(plan_.stated.total)}})},
            {"ports", json::list(port()), json::required},
        }),
        {});
    return std::move(plan_);
  }

 private:
  static json::Shape count(std::optional<std::int64_t>& target) {
    return {.expected = "a whole number", .on_integer = [&target](std::int64_t n) { target = n; }};
  }

  json::Shape seed() {
    return {.expected = "a whole number",
            .on_integer = [this](std::int64_t n) { plan_.seed = static_cast<std::uint64_t>(n); },
            .on_huge_integer = [this](std::uint64_t n) { plan_.seed = n; }};
  }

  json::Shape port() {
    const auto begin = [this] {
      if (std::ssize(plan_.ports) == limits::ports) {
        throw json::Refusal(past_limit("this entry", limits::ports, "ports"));
      }
      plan_.ports.emplace_back();
    };
    const auto require_in_order = [this](int number) {
      if (number == std::ssize(plan_.ports)) return;
      throw json::Refusal(
          fmt::format("found port {} where {} is due; list every port once, in order", number,
                      plan_.ports.size()));
    };
    return json::object(
        {{"port", json::integer(require_in_order, 1, limits::ports, "ports"), json::required},
         {"moves", json::list(move()), json::required}},
        begin);
  }

  json::Shape move() {
    const auto set_action = [this](const std::string& name) {
      const std::optional<Action> action = parse_action(name);
      if (!action) throw json::BadValue(unknown_action(name));
      move_.action = *action;
    };
    const auto set_container = [this](const std::string& id) { move_.container = names_(id); };
    return json::object(
        {{"action", json::text(set_action), json::required},
         {"container", json::label(set_container), json::required},
         {"from", slot(move_.from)},
         {"to", slot(move_.to)}},
        [this] { move_ = {}; }, [this] { plan_.ports.back().push_back(move_); });
  }

  json::Shape slot(Slot& target) {
    const auto add = [this, &target](int number) {
      (slot_numbers_++ == 0 ? target.stack : target.tier) = number - 1;
    };
    return json::list(
        json::integer(add, -largest_slot_number, largest_slot_number, "for a stack or tier"),
        [this] { slot_numbers_ = 0; },
        [this] {
          if (slot_numbers_ != 2) throw json::BadValue("a slot is two numbers: [stack, tier]");
        });
  }

  Plan plan_;
  ContainerNames names_;
  Move move_;
  int slot_numbers_ = 0;
};

void write_move(const Instance& instance, const Move& move, TextWriter& out) {
  out.write(R"(      {"action": ")", to_string(move.action), R"(", "container": )",
            json::literal(instance.id(move.container)));
  if (move.from.given())
    out.write(", \"from\": [", move.from.stack + 1, ", ", move.from.tier + 1, "]");
  if (move.to.given()) out.write(", \"to\": [", move.to.stack + 1, ", ", move.to.tier + 1, "]");
  out.write("}");
}

}  // namespace

bool looks_like_plan_json(std::string_view text) {
  return text.find("\"restow-plan/") != std::string_view::npos;
}

Plan parse_plan_json(const Instance& instance, std::string_view text) {
  return PlanReader(instance).read(text);
}

void write_plan_json(const Instance& instance, const Plan& plan, TextWriter& out) {
  const Relocations relocations = count_relocations(plan);
  out.write("{\n  \"format\": \"restow-plan/1\",\n  \"instance\": ", json::literal(plan.instance),
            ",\n  \"method\": ", json::literal(plan.method), ",\n  \"seed\": ", plan.seed);
  if (!plan.overrides.empty()) out.write(",\n  \"overrides\": ", json::literal(plan.overrides));
  out.write(",\n  \"relocations\": {\"ship\": ", relocations.ship, ", \"yard\": ", relocations.yard,
            ", \"total\": ", relocations.total(), "},\n  \"ports\": [");
  const std::vector<std::string>& names = instance.voyage().port_names;
  for (std::size_t port = 0; port < plan.ports.size(); ++port) {
    out.write(port == 0 ? "\n" : ",\n", "    {\"port\": ", port + 1);
    if (port < names.size()) out.write(", \"name\": ", json::literal(names[port]));
    out.write(", \"moves\": [");
    std::string_view separator = "\n";
    for (const Move& move : plan.ports[port]) {
      out.write(std::exchange(separator, ",\n"));
      write_move(instance, move, out);
    }
    out.write(plan.ports[port].empty() ? "]}" : "\n    ]}");
  }
  out.write("\n  ]\n}\n");
}

}  // namespace restow
