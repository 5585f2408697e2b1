#include "shared/io/plan/plan_json.hpp"

#include <fmt/format.h>

#include <array>

#include "restow/limits.hpp"
#include "shared/io/json/literal.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/json/slot.hpp"
#include "shared/io/plan/names.hpp"
#include "shared/model/actions.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

class PlanReader {
 public:
  PlanReader(const Manifest& manifest, std::vector<std::string>* port_names)
      : for_vessel_(manifest.for_vessel), port_names_(port_names), names_(manifest, plan_) {}

  Plan read(std::string_view text) {
    json::Shape root = json::object({
        {"format", json::format_tag("restow-plan", for_vessel_ ? 2 : 1)},
        {"instance", json::label([this](std::string& name) { plan_.instance = name; })},
        {"method", json::label([this](std::string& name) { plan_.method = name; })},
        {"seed", seed()},
        {"overrides", json::text([this](std::string& flags) { plan_.overrides = flags; })},
        {"relocations", json::object({{"ship", count(plan_.stated.ship)},
                                      {"yard", count(plan_.stated.yard)},
                                      {"total", count(plan_.stated.total)}})},
        {"proof", proof()},
        {"left_ashore", left_ashore()},
        {"ports", json::list(port()), json::required},
    });
    if (!for_vessel_)
      std::erase_if(root.members, [](const auto& member) { return member.key == "left_ashore"; });
    json::read(text, root, {});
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

  json::Shape proof() {
    return json::object(
        {{"lower_bound",
          {.expected = "a whole number",
           .on_integer = [this](std::int64_t n) { plan_.proof->lower_bound = n; }}},
         {"checksum", json::label([this](std::string& sum) { plan_.proof->checksum = sum; })}},
        [this] { plan_.proof.emplace(); });
  }

  json::Shape left_ashore() {
    return json::list(
        json::label([this](const std::string& id) { plan_.left_ashore->push_back(names_(id)); }),
        [this] { plan_.left_ashore.emplace(); });
  }

  json::Shape port() {
    const auto begin = [this] {
      if (std::ssize(plan_.ports) == limits::ports) {
        throw json::Refusal(past_limit("this entry", limits::ports, "ports"));
      }
      plan_.ports.emplace_back();
      if (for_vessel_) plan_.halves.emplace_back();
    };
    const auto require_in_order = [this](int number) {
      if (number == std::ssize(plan_.ports)) return;
      throw json::Refusal(
          fmt::format("found port {} where {} is due; list every port once, in order", number,
                      plan_.ports.size()));
    };
    json::Shape moves = json::list(move());
    moves.shortcut = [this](json::Scanner& in) { return scan_move(in); };
    json::Shape call = json::object(
        {{"port", json::integer(require_in_order, 1, limits::ports, "ports"), json::required},
         {"moves", std::move(moves), json::required}},
        begin);
    if (for_vessel_) call.members.push_back({"ballast", ballast()});
    if (port_names_ != nullptr)
      call.members.push_back({"name", json::label([this](const std::string& name) {
                                port_names_->resize(plan_.ports.size());
                                port_names_->back() = name;
                              })});
    return call;
  }

  json::Shape ballast() {
    return json::list(json::real([this](double tonnes) {
      plan_.ballast.resize(plan_.ports.size());
      json::append(plan_.ballast.back(), tonnes, limits::tanks, "tanks");
    }));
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
         {"from", json::slot(move_.from, for_vessel_ ? &from_half_ : nullptr)},
         {"to", json::slot(move_.to, for_vessel_ ? &to_half_ : nullptr)}},
        [this] {
          move_ = {};
          from_half_ = to_half_ = Half::both;
        },
        [this] { add_move(); });
  }

  /// A move as restow writes it, which is also how Python's json module does.
  [[gnu::flatten]] bool scan_move(json::Scanner& in) {
    if (!in.literal(R"({"action": ")") || !scan_action(in) || !in.literal(R"(", "container": ")"))
      return false;
    const std::string_view id = in.plain_text();
    move_.from = move_.to = {};
    from_half_ = to_half_ = Half::both;
    if (!in.literal("\"") ||
        (in.literal(R"(, "from": [)") &&
         !json::scan_slot(in, move_.from, for_vessel_ ? &from_half_ : nullptr)) ||
        (in.literal(R"(, "to": [)") &&
         !json::scan_slot(in, move_.to, for_vessel_ ? &to_half_ : nullptr)) ||
        !in.literal("}") || !in.ends_entry() || has_stray_half())
      return false;
    move_.container = names_(id);
    add_move();
    return true;
  }

  bool scan_action(json::Scanner& in) {
#pragma GCC unroll 5  // which makes each name a constant
    for (std::size_t action = 0; action < action_names.size(); ++action) {
      move_.action = static_cast<Action>(action);
      if (in.literal(action_names[action])) return true;
    }
    return false;
  }

  [[nodiscard]] bool has_stray_half() const {
    const bool stows = puts_aboard(move_.action);
    const bool in_yard = move_.action == Action::relocate;
    return ((stows || in_yard) && from_half_ != Half::both) || (!stows && to_half_ != Half::both);
  }

  void add_move() {
    if (has_stray_half()) throw json::BadValue("only a slot in the ship has a half");
    plan_.ports.back().emplace_back(move_.action, move_.container, move_.from, move_.to);
    if (for_vessel_)
      plan_.halves.back().push_back(puts_aboard(move_.action) ? to_half_ : from_half_);
  }

  bool for_vessel_;
  std::vector<std::string>* port_names_;
  Plan plan_;
  ContainerNames names_;
  Move move_;
  Half from_half_ = Half::both;
  Half to_half_ = Half::both;
};

[[gnu::flatten]] void write_move(const Manifest& manifest, const Move& move, Half half,
                                 TextWriter& out) {
  out.write(R"(      {"action": ")", action_names.at(static_cast<std::size_t>(move.action)),
            R"(", "container": )");
  if (manifest.numbered) {
    out.write("\"", move.container + 1, "\"");
  } else {
    out.write(json::literal(manifest.id(move.container)));
  }
  json::write_slot("from", move.from, move.to.given() ? Half::both : half, out);
  json::write_slot("to", move.to, half, out);
  out.write("}");
}

}  // namespace

bool looks_like_plan_json(std::string_view text) {
  return text.find("\"restow-plan/") != std::string_view::npos;
}

Plan parse_plan_json(const Manifest& manifest, std::string_view text,
                     std::vector<std::string>* port_names) {
  return PlanReader(manifest, port_names).read(text);
}

void write_plan_json(const Manifest& manifest, const Plan& plan, TextWriter& out) {
  const Relocations relocations = count_relocations(plan);
  out.write("{\n  \"format\": \"restow-plan/", manifest.for_vessel ? 2 : 1,
            "\",\n  \"instance\": ", json::literal(plan.instance),
            ",\n  \"method\": ", json::literal(plan.method), ",\n  \"seed\": ", plan.seed);
  if (!plan.overrides.empty()) out.write(",\n  \"overrides\": ", json::literal(plan.overrides));
  out.write(",\n  \"relocations\": {\"ship\": ", relocations.ship, ", \"yard\": ", relocations.yard,
            ", \"total\": ", relocations.total(), "},\n");
  if (plan.proof)
    out.write(R"(  "proof": {"lower_bound": )", plan.proof->lower_bound, R"(, "checksum": )",
              json::literal(plan.proof->checksum), "},\n");
  if (plan.left_ashore) {
    out.write("  \"left_ashore\": [");
    std::string_view separator;
    for (const Container container : *plan.left_ashore)
      out.write(std::exchange(separator, ", "), json::literal(manifest.id(container)));
    out.write("],\n");
  }
  out.write("  \"ports\": [");
  const std::span<const std::string> names = manifest.port_names;
  for (std::size_t port = 0; port < plan.ports.size(); ++port) {
    out.write(port == 0 ? "\n" : ",\n", "    {\"port\": ", port + 1);
    if (port < names.size()) out.write(", \"name\": ", json::literal(names[port]));
    if (const auto ballast = plan.ballast_on(port); !ballast.empty())
      out.write(fmt::format(", \"ballast\": [{}]", fmt::join(ballast, ", ")));
    out.write(", \"moves\": [");
    std::string_view separator = "\n";
    for (std::size_t index = 0; index < plan.ports[port].size(); ++index) {
      out.write(std::exchange(separator, ",\n"));
      write_move(manifest, plan.ports[port][index], plan.half(port, index), out);
    }
    out.write(plan.ports[port].empty() ? "]}" : "\n    ]}");
  }
  out.write("\n  ]\n}\n");
}

}  // namespace restow
