#include "paper/report/report.hpp"

#include "paper/model/aboard.hpp"
#include "report_page.hpp"
#include "restow/construct.hpp"
#include "shared/io/json/literal.hpp"
#include "shared/text/strings.hpp"

namespace restow {
namespace {

/// A JSON string that cannot end the script element it is in.
std::string script_literal(std::string_view text) {
  return replaced(json::literal(text), "<", "\\u003c");
}

template <class WriteEntry>
void write_array(std::string_view key, std::size_t size, TextWriter& out, WriteEntry write_entry) {
  out.write(",\n\"", key, "\":[");
  for (std::size_t index = 0; index < size; ++index) {
    if (index > 0) out.write(",");
    write_entry(static_cast<int>(index));
  }
  out.write("]");
}

void write_numbers(std::string_view key, const std::vector<int>& numbers, TextWriter& out) {
  write_array(key, numbers.size(), out, [&](int index) { out.write(numbers[index]); });
}

void write_port(const Instance& instance, int port, const std::vector<Move>& moves,
                TextWriter& out) {
  const bool last = port == instance.legs();
  const bool levelled = !last && instance.ship().height_limit == HeightLimit::level;
  const Yard no_yard;
  const Yard& yard = last ? no_yard : instance.yard(port);
  out.write("{\"name\":",
            script_literal(instance.voyage().port_names.empty() ? "" : instance.port_name(port)),
            ",\"first\":", instance.first_container(port),
            ",\"load\":", last ? 0 : instance.load(port),
            ",\"limit\":", levelled ? instance.height_limit(port) : 0, ",\"tiers\":", yard.tiers);
  write_numbers("sizes", yard.cargo.stack_sizes, out);
  write_array("moves", moves.size(), out, [&](int index) {
    out.write(static_cast<int>(moves[index].action), ",", moves[index].container, ",",
              std::max(0, moves[index].to.stack));
  });
  out.write("}");
}

/// As voyage.js describes it.
void write_data(const Instance& instance, const Plan& plan, std::int64_t lower_bound,
                TextWriter& out) {
  const Ship& ship = instance.ship();
  const Relocations relocations = count_relocations(plan);
  out.write("{\"name\":", script_literal(instance.name()),
            ",\"method\":", script_literal(plan.method), ",\"ship\":", relocations.ship,
            ",\"yard\":", relocations.yard, ",\"bound\":", lower_bound,
            ",\"hr1\":", single_pass_cost(instance, Hr1Rule{}), ",\"tiers\":", ship.tiers,
            ",\"rows\":", ship.rows);
  write_numbers("floor", ship.floor, out);
  write_numbers("ceiling", ship.ceiling, out);
  write_numbers("onboard", heights_aboard(instance), out);
  write_array("destinations", instance.containers(), out,
              [&](Container container) { out.write(instance.destination(container)); });
  const bool has_ids = !instance.onboard().ids.empty() ||
                       std::ranges::any_of(instance.voyage().yards, [](const Yard& yard) {
                         return !yard.cargo.ids.empty();
                       });
  write_array("ids", has_ids ? instance.containers() : 0, out,
              [&](Container container) { out.write(script_literal(instance.id(container))); });
  write_array("ports", instance.ports(), out,
              [&](int port) { write_port(instance, port, plan.ports[port], out); });
  out.write("}");
}

}  // namespace

void write_report(const Instance& instance, const Plan& plan, std::int64_t lower_bound,
                  TextWriter& out) {
  constexpr std::string_view marker = "/*DATA*/";
  const std::size_t at = report_page.find(marker);
  out.write(report_page.substr(0, at));
  write_data(instance, plan, lower_bound, out);
  out.write(report_page.substr(at + marker.size()));
}

}  // namespace restow
