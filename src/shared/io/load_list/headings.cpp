// What people call the columns of a load list.

#include <array>

#include "shared/io/load_list/columns.hpp"

namespace restow::load_list {
namespace {

/// A pattern for the heading of a weight, which may end in a unit.
std::string weighed(std::string_view pattern) {
  return std::string(pattern).append(
      " |in |metric "
      "|kg|kgs|kgm|kilo|kilos|kilograms|t|to|mt|mts|ton|tons|tonne|tonnes|tne|lb|lbs|pounds");
}

/// Likewise, of an over-height or an overhang.
std::string measured(std::string_view pattern) {
  return std::string(pattern).append(" |in |cm|cms|mm|m|in|inch|inches|ft|yn|flag");
}

/// In the order of Column.
std::vector<csv::Column> all_columns(bool origin_required) {
  static const std::string verified = weighed(
      "|solas vgm|verifiedgrossmass|verifiedgrossweight|verifiedweight|verifiedgross "
      "|weight|wt|wgt|gross");
  static const std::string gross = weighed("|container|cntr|total gross|grs|gr weight|wt|wgt|mass");
  static const std::string any = weighed("|container|cntr|unit weight|wt|wgt|mass|gross|gw");
  static const std::string mean = weighed("avg|ave|average|mean |gross|unit weight|wt|wgt");
  static const std::string each =
      weighed("|gross weight|wt|wgt each|avg|percontainer|perunit|perbox|percntr");
  static const std::string total = weighed("total|ttl|tot|sum weight|wt|wgt|tons|tonnes|kg|mt");
  static const std::string net = weighed("net|nett|cargo|goods|payload weight|wt|wgt|mass");
  static const std::string own = weighed("|container|cntr tare |weight|wt|wgt|mass");
  static const std::array measures{
      measured("oh|ovh|overheight|overhigh|overheigth"),
      measured("oog|overdimension|overdim height|h|top|oh"),
      measured("|oog ow|ovw|overwidth|overwide|overhang|over left|l|port|p|ps"),
      measured("oog|overdimension|overdim left|port"),
      measured("|oog ow|ovw|overwidth|overwide|overhang|over right|r|starboard|stbd|s|sb"),
      measured("oog|overdimension|overdim right|starboard|stbd"),
      measured("ow|ovw|overwidth|overwide"),
      measured("oog|overdimension|overdim width|w|ow"),
      measured("|oog ol|ovl|overlength|overhang|over front|f|fore|fwd|forward"),
      measured("oog|overdimension|overdim front|fore|fwd"),
      measured("|oog ol|ovl|overlength|overhang|over back|b|aft|a|rear"),
      measured("oog|overdimension|overdim back|aft|rear"),
      measured("ol|ovl|overlength"),
      measured("oog|overdimension|overdim length|l|ol")};
  const auto pooled = [](csv::Column column) {
    column.pooled = true;
    return column;
  };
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
      pooled({"ISO type",
              {"|container|cntr|equipment|type iso |size |type |code|group",
               "|container|cntr|ctr|equipment|eq size|sz type|tp|ty |iso|code"}}),
      pooled({"type",
              {"container|cntr|ctr|ctnr|cont|equipment|equip|eqp|eq|unit|box type|tp |code|size",
               "type|tp|ty size|sz|code", "stif |code"},
              {"type|typ|tp|ty|kind"}}),
      {"size", {"|container|cntr|equipment|eq size|length|len|sz|lgth |ft|feet"}, {"ft|feet"}},
      {"height", {"|container|cntr height|hgt|ht |ft|m|mm", "hc|highcube"}},
      {"VGM", {verified}},
      {"weight", {gross, any, mean, each, total}, {"kg|kgs|kilograms|tons|tonnes"}},
      {"net weight", {net}},
      {"tare", {own}},
      {"weight unit", {"weight|wt|vgm unit|units|uom"}, {"uom"}},
      {"reefer",
       {"|is |reefer|reef|rf live |reefer|reef|rf |yn|flag",
        "|is|live|active|operating reefer|reef|rf |plug|active|operating|running|on |yn|flag",
        "|reqs|requires|needs|on plug|plugged|power|powered |in|required |yn"}},
      {"temperature",
       {"|reefer|reef|rf |set|required|req|carriage temp|temperatur|temperature|setpoint "
        "|set|setting|setpoint|required|req "
        "|in |deg |c|f|cel|fah|celsius|fahrenheit"},
       {"min|max temp|temperature |c|f"}},
      {"temperature unit", {"temp|temperature unit|units|uom"}},
      pooled({"dangerous goods",
              {"imo|imdg|imco|dg|dgr|dgs|haz|hazard|hazmat class|cls|code|cl |1|2|3|4|5|6|7|8|9",
               "|is imo|imdg|imco|dg|dgr|dgs|haz|hazard|hazards|hazardous|hazmat|dangerous "
               "|goods|cargo "
               "|class|yn|flag|1|2|3|4|5|6|7|8|9|un|unno|classun|classunno"}}),
      {"class", {"class|cls"}},
      pooled({"subsidiary risk",
              {"|imo|imdg|dg sub|subsidiary|secondary risk|risks|class|hazard|label |1|2|3"}}),
      pooled({"UN number", {"|imo|imdg|dg un|undg |no|nr|nbr|num|number|code |1|2|3|4|5|6|7|8|9"}}),
      {"limited quantity",
       {"|imo|imdg|dg lq|ltdqty|limitedquantity|limitedquantities|limitedqty |yn|flag"}},
      {"stackable", {"|is stackable |yn|flag"}},
      pooled({"handling",
              {"|special handling|stow|stowage "
               "|code|codes|instruction|instructions|instr|request|requirement|requirements|remark|"
               "remarks|order|orders"}}),
      {"over-height", {measures[0], measures[1]}},
      {"overhang left", {measures[2], measures[3]}},
      {"overhang right", {measures[4], measures[5]}},
      {"over-width", {measures[6], measures[7]}},
      {"overhang front", {measures[8], measures[9]}},
      {"overhang back", {measures[10], measures[11]}},
      {"over-length", {measures[12], measures[13]}},
      pooled({"out of gauge",
              {"|is oog|outofgauge |cargo|details|dimensions|dims |yn|flag|cm",
               "oog|overdimension|overdim lwh|lhw|hwl|hlw|whl|wlh|fblrt |cm",
               "|oog ohowol|olowoh|ohow|owoh |cm", "oh|overheight cargo"}}),
      {"lock",
       {"lock|locked |to|in|at |stow|stowage|ship|vessel |slot|position|pos|cell",
        "fixed|required |stow|stowage|ship|vessel slot|position|pos|cell"}},
      {"carrier", {"carrier|operator|opr |code", "line|container operator|op"}},
      {"status",
       {"full |or empty", "empty |or full", "fe|fm|ef|ldmt|fullmt", "freight|frght|frt kind"},
       {"|container|cntr status"}},
      {"empty", {"|is empty|mty |yn|flag"}},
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
