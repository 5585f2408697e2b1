#pragma once

#include <optional>
#include <string>
#include <vector>

#include "restow/vessel/instance.hpp"
#include "vessel/io/trade/container_type.hpp"
#include "vessel/io/trade/handling.hpp"
#include "vessel/io/trade/hazards.hpp"

namespace restow::vessel {

/// What a bay plan or a load list says of a container. An empty text is not said.
struct Particulars {
  std::string id{};
  std::string code{};                   // an ISO code, or whatever stands for one
  std::optional<ContainerType> type{};  // if that is understood
  std::string status{};                 // as in BAPLIE: 4 is empty and 5 is full
  std::string origin{};
  std::string destination{};
  std::vector<std::string> options{};  // the ports to choose from, where it has no one destination
  std::string carrier{};
  std::optional<Kilograms> weight{};
  bool verified = false;  // that weight is a VGM
  std::string temperature{};
  bool fahrenheit = false;
  std::vector<Substance> substances{};
  bool out_of_gauge = false;  // with or without the measures that follow
  Millimetres over_height = 0;
  Overhang overhang{};
  Handling handling{};

  [[nodiscard]] bool dangerous() const { return !substances.empty(); }
  [[nodiscard]] bool bears_nothing() const { return out_of_gauge || handling.top_stow; }
  /// A full reefer that nothing says is on or off.
  [[nodiscard]] bool may_run() const {
    return handling.plug == Plug::unsaid && type && type->kind == 'R' && status != "4";
  }
  [[nodiscard]] bool needs_plug() const { return handling.plug == Plug::on || may_run(); }

  auto operator<=>(const Particulars&) const = default;
};

/// Without ports or a place. What is longer than 40 ft, dangerous, or ordered on or under deck gets
/// a zone.
[[nodiscard]] Box box_of(const Particulars& particulars, const ContainerType& type);

/// As far as the model knows them, but for the ports.
[[nodiscard]] Particulars particulars_of(const Box& box);

/// Blank, or what systems write for a port that they do not know: "*****", "XXXXX".
[[nodiscard]] bool is_no_port(std::string_view port);

}  // namespace restow::vessel
