#include "vessel/io/trade/container_type.hpp"

#include <cmath>

#include "testing.hpp"

namespace restow::test {
namespace {

using vessel::ContainerType;

TEST_CASE("codes and carriers' names give a length and a height and a kind") {
  for (const auto& [name, feet, height, kind] :
       {std::tuple{"22G1", 20, 2591, 'G'}, {"45UP", 40, 2896, 'U'},
        {"45RB", 40, 2896, 'R'},           {"L5G1", 45, 2896, 'G'},
        {"4EG1", 40, 2896, 'G'},           {"28P1", 20, 1295, 'P'},
        {"22K2", 20, 2591, 'K'},           {"B2G1", 24, 2591, 'G'},
        {"2232", 20, 2591, 'R'},           {"4351", 40, 2591, 'U'},
        {"9510", 45, 2896, 'V'},           {"2070", 20, 2438, 'T'},
        {"40NOR", 40, 2896, 'R'},          {"20NOR", 20, 2591, 'R'},
        {"DC20", 20, 2591, 'G'},           {"40 DRY 9 6", 40, 2896, 'G'},
        {"45HC", 45, 2896, 'G'},           {"40GP", 40, 2591, 'G'},
        {"40RH", 40, 2896, 'R'},           {"20' tank", 20, 2591, 'T'},
        {"FR40", 40, 2591, 'P'},           {"R5", 40, 2896, 'R'},
        {"40 HDRY", 40, 2896, 'G'}}) {
    const ContainerType type = ContainerType::from_text(name).value_or(ContainerType{0});
    CHECK_MESSAGE(std::tuple(type.feet, type.height, type.kind) == std::tuple(feet, height, kind),
                  std::string(name));
  }
  for (const std::string nonsense : {"", "big", "4", "Z2G1", "4012345"})
    CHECK_FALSE_MESSAGE(ContainerType::from_text(nonsense).has_value(), nonsense);
}

TEST_CASE("the public list of ISO 6346 codes is read as it says") {
  const auto file = published_data("vessels/iso-container-codes.csv");
  if (!file) return;
  // Where the list disagrees with the standard, or has a chassis or no size at all.
  constexpr std::string_view errors =
      "12TR 2432 2500 25G0 2650 2851 2870 28U2 28UT 28VH 28VO 2999 29P0 29PL 3399 4313 4400 4420 "
      "4426 4432 4500 4505 4530 4531 4532 4533 4560 4561 4595 4599 45G4 45H0 45H1 45H2 45H5 45H6 "
      "45HI 45HR 45R0 45R2 45R3 45RE 45RS 45RT 4651 4994 4999 7999 8500 8520 8532 8550 8599 8888 "
      "9995 9998 9999 L5G0 L5G1";
  for (const auto& row : reference_rows(*file)) {
    const std::string& code = row.at("code");
    if (errors.find(code) != std::string_view::npos) continue;
    const ContainerType type = ContainerType::from_text(code).value_or(ContainerType{0});
    CHECK_MESSAGE(type.feet == std::stod(row.at("length")), code);
    // To the standard "40GP" is 8 ft high, but the carriers who write it mean today's usual box.
    if (ContainerType::from_iso(code))
      CHECK_MESSAGE(std::abs(type.height - 304.8 * std::stod(row.at("height"))) < 80, code);
  }
}

}  // namespace
}  // namespace restow::test
