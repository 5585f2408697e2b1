#include <span>

#include "paper/io/instance/instance_json.hpp"
#include "shared/io/json/literal.hpp"

namespace restow {
namespace {

void write_entry(TextWriter& out, int number) {
  out.write(number);
}
void write_entry(TextWriter& out, Port destination) {
  out.write(destination + 1);
}
void write_entry(TextWriter& out, const std::string& name) {
  out.write(json::literal(name));
}

/// Writes a list on as many lines of 20 entries as it takes.
template <class T>
void write_list(TextWriter& out, std::span<const T> entries) {
  constexpr std::size_t entries_a_line = 20;
  out.write("[");
  for (std::size_t index = 0; index < entries.size(); ++index) {
    if (index > 0) out.write(index % entries_a_line == 0 ? ",\n      " : ", ");
    write_entry(out, entries[index]);
  }
  out.write("]");
}

/// Writes `entries` as one list for each stack, a line each.
template <class T>
void write_stacks(TextWriter& out, const std::vector<int>& sizes, const std::vector<T>& entries) {
  std::span<const T> rest = entries;
  std::string_view separator = "\n      ";
  out.write("[");
  for (const int size : sizes) {
    out.write(std::exchange(separator, ",\n      "));
    write_list(out, rest.first(size));
    rest = rest.subspan(size);
  }
  out.write(sizes.empty() ? "]" : "\n    ]");
}

void write_ship(TextWriter& out, const Ship& ship, const Cargo& onboard) {
  out.write("  \"ship\": {\n    \"stacks\": ", ship.stacks, ",\n    \"tiers\": ", ship.tiers,
            ",\n    \"height_limit\": ",
            ship.height_limit == HeightLimit::level ? "\"level\"" : "\"none\"");
  if (ship.rows > 0) out.write(",\n    \"rows\": ", ship.rows);
  if (!ship.floor.empty()) {
    out.write(",\n    \"floor\": ");
    write_list<int>(out, ship.floor);
  }
  if (!ship.ceiling.empty()) {
    out.write(",\n    \"ceiling\": ");
    write_list<int>(out, ship.ceiling);
  }
  if (!onboard.stack_sizes.empty()) {
    out.write(",\n    \"onboard\": ");
    write_stacks(out, onboard.stack_sizes, onboard.destinations);
  }
  if (!onboard.ids.empty()) {
    out.write(",\n    \"onboard_ids\": ");
    write_stacks(out, onboard.stack_sizes, onboard.ids);
  }
  out.write("\n  },\n");
}

void write_yard(TextWriter& out, const Yard& yard) {
  const auto write_cargo = [&]<class T>(const std::vector<T>& entries) {
    if (yard.loose()) {
      write_list<T>(out, entries);
    } else {
      write_stacks(out, yard.cargo.stack_sizes, entries);
    }
  };
  if (yard.loose()) {
    out.write("    {\"loose\": ");
  } else {
    out.write("    {\"tiers\": ", yard.tiers, ", \"stacks\": ");
  }
  write_cargo(yard.cargo.destinations);
  if (!yard.cargo.ids.empty()) {
    out.write(", \"ids\": ");
    write_cargo(yard.cargo.ids);
  }
  out.write("}");
}

}  // namespace

void write_instance_json(const Instance& instance, TextWriter& out) {
  const Voyage& voyage = instance.voyage();
  out.write("{\n  \"format\": \"restow-instance/1\",\n  \"name\": ", json::literal(voyage.name),
            ",\n  \"ports\": ");
  if (voyage.port_names.empty()) {
    out.write(voyage.ports);
  } else {
    write_list<std::string>(out, voyage.port_names);
  }
  out.write(",\n");
  write_ship(out, voyage.ship, voyage.onboard);
  out.write("  \"yards\": [");
  std::string_view separator = "\n";
  for (const Yard& yard : voyage.yards) {
    out.write(std::exchange(separator, ",\n"));
    write_yard(out, yard);
  }
  out.write("\n  ]\n}\n");
}

}  // namespace restow
