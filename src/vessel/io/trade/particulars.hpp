#pragma once

#include <optional>
#include <string>

#include "restow/vessel/instance.hpp"
#include "vessel/io/trade/container_type.hpp"

namespace restow::vessel {

/// What a bay plan or a load list says of a container. An empty text is not said.
struct Particulars {
  std::string id{};
  std::string type{};    // an ISO code, or whatever stands for one
  std::string status{};  // as in BAPLIE: 4 is empty and 5 is full
  std::string origin{};
  std::string destination{};
  std::string carrier{};
  std::optional<Kilograms> weight{};
  bool verified = false;  // that weight is a VGM
  bool needs_plug = false;
  std::string temperature{};
  bool fahrenheit = false;
  bool dangerous = false;
  std::string hazard_class{};
  std::string un_number{};
  bool out_of_gauge = false;
  bool stackable = true;  // as a table says; what is out of gauge bears nothing anyway

  auto operator<=>(const Particulars&) const = default;
};

/// Without ports or a place. What is longer than 40 ft or dangerous gets a zone.
[[nodiscard]] Box box_of(const Particulars& particulars, const ContainerType& type);

/// As far as the model knows them, but for the ports.
[[nodiscard]] Particulars particulars_of(const Box& box);

/// Unless the vessel lists a zone that box_of() gave to `boxes`, makes that zone its deck and
/// wherever such boxes arrive.
void provide_zones(Vessel& vessel, std::span<const Box> boxes);

inline constexpr std::string_view zone_45ft = "45ft";
inline constexpr std::string_view zone_dangerous = "dangerous";

}  // namespace restow::vessel
