#include "shared/report/page.hpp"

#include "shared/io/json/literal.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {
namespace {

/// JSON that cannot end the script element it is in.
std::string for_script(std::string json) {
  return replaced(std::move(json), "<", "\\u003c");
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

void write_page(const Page& page, const Manifest& manifest, const Plan& plan, TextWriter& out) {
  constexpr std::string_view marker = "/*DATA*/";
  const std::size_t at = page.html.find(marker);
  const Relocations relocations = count_relocations(plan);
  out.write(page.html.substr(0, at), "{\"name\":", for_script(json::literal(page.name)),
            ",\"method\":", for_script(json::literal(plan.method)), ",\"lifts\":", relocations.ship,
            ",\"yardMoves\":", relocations.yard, ",\"bound\":", page.lower_bound,
            ",\"hr1\":", page.hr1, ",\n\"ship\":", for_script(page.ship));
  const int containers = manifest.containers();
  write_array("origins", containers, out,
              [&](Container container) { out.write(manifest.origin(container)); });
  write_array("destinations", containers, out,
              [&](Container container) { out.write(manifest.destinations[container]); });
  bool has_ids = false;
  for (Container container = 0; container < containers && !has_ids; ++container)
    has_ids = manifest.id(container) != std::to_string(container + 1);
  write_array("ids", has_ids ? containers : 0, out, [&](Container container) {
    out.write(for_script(json::literal(manifest.id(container))));
  });
  write_array("ports", manifest.ports, out, [&](int port) {
    const std::vector<Move>& moves = plan.ports[port];
    out.write(
        "{\"name\":",
        for_script(json::literal(manifest.port_names.empty() ? "" : manifest.port_names[port])));
    write_array("moves", moves.size(), out, [&](int index) {
      out.write(static_cast<int>(moves[index].action), ",", moves[index].container, ",",
                page.target(moves[index], plan.half(port, index)));
    });
    out.write("}");
  });
  out.write("}", page.html.substr(at + marker.size()));
}

}  // namespace

std::string format_page(const Page& page, const Manifest& manifest, const Plan& plan) {
  return written_text([&](TextWriter& out) { write_page(page, manifest, plan, out); });
}

}  // namespace restow
