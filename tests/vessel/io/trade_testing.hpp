#pragma once

#include <fmt/core.h>

#include <algorithm>

#include "vessel/model/manifest.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {

/// Reads the trade's files from text, for the vessel in docs/examples/call.
struct Trade {
  std::optional<vessel::Vessel> ship =
      vessel::read_vessel(source_path("docs/examples/call/ship.staf"));
  std::string warnings;
  ReadOptions options{.route = {"DEHAM", "NLRTM", "GBFXT"},
                      .on_warning = [this](const std::string& text) { warnings += text + "\n"; }};

  /// The files are called 1, 2 and so on.
  vessel::Instance read(const std::vector<std::string>& texts) const {
    vessel::SourceTexts sources{.vessel = ship};
    for (const std::string& text : texts)
      sources.cargo.push_back({std::to_string(sources.cargo.size() + 1), "test", text});
    return assemble(std::move(sources), options).instance;
  }
  vessel::Box first_box(const std::string& text) const { return read({text}).box(0); }
  std::string fault_in(const std::vector<std::string>& texts) const {
    return refusal([&] { read(texts); });
  }
};

struct Lists : Trade {
  static std::string list(const std::string& headings, const std::string& cells) {
    return fmt::format("Container;POL;POD;{}\nA;DEHAM;NLRTM;{}\n", headings, cells);
  }
  vessel::Box box_with(const std::string& headings, const std::string& cells) const {
    return first_box(list(headings, cells));
  }
};

/// A container's segments. `more` comes before its ports.
inline std::string slot(const char* position, const char* id, const char* type = "42G1",
                        const char* port = "NLRTM", const char* more = "MEA+WT++KGM:9000'") {
  return fmt::format("LOC+147+{}::5'{}LOC+9+PLGDY'LOC+11+{}'EQD+CN+{}+{}'", position, more, port,
                     id, type);
}

inline std::string message(const std::string& slots, const char* version = "D:95B:UN:SMDG22") {
  return fmt::format(
      "UNB+UNOA:2+A+B+260101:0000+1'UNH+1+BAPLIE:{}'BGM++1+9'LOC+5+PLGDY'LOC+61+DEHAM'{}UNT+{}+1'"
      "UNZ+1+1'",
      version, slots, 5 + std::ranges::count(slots, '\''));
}

/// The positions of what is aboard on arrival, by id.
inline std::map<std::string, std::string> arrival_of(const vessel::Instance& instance) {
  std::map<std::string, std::string> positions;
  for (const Container container : instance.cargo(vessel::aboard)) {
    const vessel::Box& box = instance.box(container);
    positions[box.id] =
        position_of(instance.stack(box.place.stack), box.place.tier, box.half).code();
  }
  return positions;
}

}  // namespace restow::test
