#include "vessel/io/trade/particulars.hpp"

#include <algorithm>

#include "vessel/io/trade/zones.hpp"

namespace restow::vessel {

Box box_of(const Particulars& particulars, const ContainerType& type) {
  Box box{.id = particulars.id,
          .length = type.feet <= 20 ? 20 : 40,
          .height = type.height + particulars.over_height,
          .weight = particulars.weight.value_or(0),
          .reefer = particulars.needs_plug(),
          .stackable = !particulars.bears_nothing(),
          .zone = zone_of(particulars, type),
          .overhang = particulars.overhang};
  if (!particulars.dangerous()) return box;
  box.imdg = classes_of(particulars.substances);
  box.un_numbers = un_numbers_of(particulars.substances);
  box.limited_quantity = std::ranges::all_of(particulars.substances, &Substance::limited_quantity);
  return box;
}

Particulars particulars_of(const Box& box) {
  const ContainerType type{box.length == 40 && is_in_zone(box, zone_45ft) ? 45 : box.length,
                           std::min(box.height, high_cube_height), box.reefer ? 'R' : 'G'};
  constexpr Millimetres rounding = 50;
  Particulars known{
      .id = box.id,
      .code = type.iso_code(),
      .type = type,
      .weight = box.weight,
      .over_height = box.height > type.height + rounding ? box.height - type.height : 0,
      .overhang = box.overhang,
      .handling = {is_in_zone(box, zone_deck), is_in_zone(box, zone_hold), !box.stackable,
                   box.reefer ? Plug::on : Plug::unsaid}};
  known.out_of_gauge = known.over_height > 0 || box.overhang.any();
  // The model does not say which class goes with which number, unless it has just one of either.
  if (box.un_numbers.size() == 1) known.substances = {{box.imdg, box.un_numbers[0]}};
  for (std::size_t index = 0;
       box.un_numbers.size() != 1 && index < std::max(box.imdg.size(), box.un_numbers.size());
       ++index) {
    Substance& substance = known.substances.emplace_back();
    if (!box.imdg.empty()) substance.classes = {box.imdg[std::min(index, box.imdg.size() - 1)]};
    if (index < box.un_numbers.size()) substance.un_number = box.un_numbers[index];
  }
  if (known.substances.empty() && is_in_zone(box, zone_dangerous)) known.substances.emplace_back();
  for (Substance& substance : known.substances) substance.limited_quantity = box.limited_quantity;
  return known;
}

bool is_no_port(std::string_view port) {
  return port.find_first_not_of("*?-._ ") == std::string_view::npos || port == "XXXXX" ||
         port == "ZZZZZ";
}

}  // namespace restow::vessel
