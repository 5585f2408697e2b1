// What people call the columns of a load list.

#include "shared/io/load_list/columns.hpp"

namespace restow::load_list {
namespace {

/// A pattern for the heading of a weight, which may end in a unit.
std::string weighed(std::string_view pattern) {
  return std::string(pattern).append(
      " |in |metric "
      "|kg|kgs|kgm|kilo|kilos|kilograms|t|to|mt|mts|ton|tons|tonne|tonnes|tne|lb|lbs|pounds");
}

/// In the order of Column.
std::vector<csv::Column> all_columns(bool origin_required) {
  static const std::string verified = weighed("vgm|verifiedgrossmass|verifiedweight |weight|wt");
  static const std::string gross = weighed("gross|grs|gr weight|wt|wgt|mass");
  static const std::string any = weighed("|container|cntr|unit weight|wt|wgt|mass|gross|gw");
  std::vector<csv::Column> all{
      {"container",
       {"container|cntr|ctnr|ctr|cont|cnt|unit|equipment|equip|eqp|eq|box no|nbr|nr|num|number",
        "container|cntr|ctnr|unit|equipment|equip|eqp|eq|box id", "container|cntr|ctnr"},
       {"id", "unit|equipment|box|ctr", "booking|bkg |no|nbr|nr|num|number|id|ref"}},
      {"origin",
       {"pol |code|name|locode", "port |of load|loading|lading |code|name",
        "load|loading|ld port|prt |code|name", "origin|departure|from port"},
       {"origin|orig", "from"},
       true},
      {"destination",
       {"pod |1|code|name|locode", "port |of discharge|discharging|disch|disc|unloading |code|name",
        "discharge|discharging|disch|disc|dis|dschg|unload|unloading port|prt |code|name",
        "discharge|disch", "destination|dest|arrival|to port", "port |of destination"},
       {"destination|dest", "to"},
       true},
      {"quantity",
       {"quantity|qty|qnty", "no|nbr|nr|num|number |of containers|cntrs|units|boxes",
        "container|cntr|unit|box count|qty|quantity"},
       {"count|containers|units|boxes"}},
      {"position",
       {"|current|last yard|yd|cy|terminal position|pos|location|loc|place|address|cell|spot "
        "|code|id|name|no|nbr|nr|number",
        "position|pos|location|loc|place|slot in|at|on |the yard|terminal",
        "yard|yd|cy|terminal slot position|pos|location|loc|address",
        "|yard|yd block |bay|slot |row|lane|stack |bay|slot tier"},
       {"|current|last position|pos|location|loc",
        "storage|stacking|stack position|pos|location|loc|place"}},
      {"block",
       {"|yard|yd block|blk |no|nbr|nr|id|name|code"},
       {"yard area|zone|section", "area|zone|yard"}},
      {"bay",
       {"yard|yd bay|slot |no|nbr|nr|number",
        "|current|last yard|yd|cy|terminal slot |id|code|name|no|nbr|nr|number"},
       {"bay|slot |no|nbr|nr|number", "slot id|code"}},
      {"row", {"yard|yd row|lane |no|nbr|nr|number"}, {"row|lane |no|nbr|nr|number"}},
      {"stack",
       {"yard|yd stack|column|col|pile |no|nbr|nr|number|id"},
       {"stack|stk|pile |no|nbr|nr|number|id", "column|col"}},
      {"tier",
       {"yard|yd tier|level|lvl|layer |no|nbr|nr|number"},
       {"tier |no|nbr|nr|number", "|stack level|lvl|layer |no|nbr|nr|number"}},
      {"ISO type",
       {"|container|cntr|equipment|type iso |size |type |code",
        "|container|cntr|equipment size|sz type|tp |iso|code"}},
      {"type",
       {"container|cntr|ctr|equipment|equip|eqp|eq|unit|box type|tp |code|size", "type size"},
       {"type|kind"}},
      {"size", {"|container|cntr|equipment|eq size|length|len|sz|lgth |ft|feet"}, {"ft|feet"}},
      {"height", {"|container|cntr height|hgt|ht |ft|m|mm", "hc|highcube"}},
      {"VGM", {verified}},
      {"weight", {gross, any}, {"kg|kgs|kilograms|tons|tonnes"}},
      {"weight unit", {"weight|wt|vgm unit|units|uom"}, {"uom"}},
      {"reefer", {"|is|live|active|operating reefer|rf |plug |yn|flag", "plug|power|powered |yn"}},
      {"temperature",
       {"|reefer|rf |set|required|req temp|temperature|setpoint |set|setting|setpoint|required|req "
        "|in |deg |c|f|cel|fah|celsius|fahrenheit"},
       {"min|max temp|temperature |c|f"}},
      {"temperature unit", {"temp|temperature unit|units|uom"}},
      {"dangerous goods",
       {"imo|imdg|imco|dg|dgr|dgs|haz|hazard|hazmat class|cls|code |1",
        "|is imo|imdg|imco|dg|dgr|dgs|haz|hazard|hazards|hazardous|hazmat|dangerous |goods|cargo "
        "|class|yn|flag|1|un"}},
      {"UN number", {"un|undg |no|nr|nbr|number |1"}},
      {"stackable", {"|is stackable |yn|flag"}},
      {"out of gauge", {"oog|outofgauge|overheight|oh |height|cargo |yn|flag|cm"}},
      {"carrier", {"carrier|operator|opr |code", "line|container operator|op"}},
      {"status", {"full |or empty", "fe|fm"}, {"status"}},
      {"baplie", {"baplie"}}};
  all[origin].required = origin_required;
  return all;
}

}  // namespace

std::span<const csv::Column> vessel_columns(bool origin_required) {
  static const std::array both{all_columns(false), all_columns(true)};
  return both.at(origin_required ? 1 : 0);
}

std::span<const csv::Column> columns() {
  return vessel_columns(true).first(iso_type);
}

}  // namespace restow::load_list
