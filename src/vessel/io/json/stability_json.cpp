#include "vessel/io/json/stability_json.hpp"

#include "restow/limits.hpp"
#include "vessel/io/json/values.hpp"

namespace restow::vessel {
namespace {

Json row_entry(const HydrostaticRow& row) {
  Json entry{{"displacement", number(row.displacement)}, {"km", number(row.km)}};
  for (const auto& [key, value] :
       {std::pair("draught", row.draught), std::pair("lcb", row.lcb), std::pair("mct", row.mct)}) {
    if (value) entry[key] = number(*value);
  }
  add_window(entry, "x", row.x);
  return entry;
}

Json tank_entry(const Tank& tank) {
  Json entry;
  if (!tank.name.empty()) entry["name"] = tank.name;
  entry["capacity"] = number(tank.capacity);
  entry["x"] = number(tank.x);
  entry["y"] = number(tank.y);
  entry["z"] = {number(tank.z[0]), number(tank.z[1])};
  if (tank.free_surface != 0) entry["free_surface"] = number(tank.free_surface);
  for (const auto [frame, share] : tank.frames)
    entry["frames"].push_back({frame + 1, number(share)});
  return entry;
}

Json frame_entry(const Frame& frame) {
  Json entry{{"x", number(frame.x)}, {"weight", number(frame.weight)}};
  add_window(entry, "shear", frame.shear);
  add_window(entry, "bending", frame.bending);
  for (const double tonnes : frame.buoyancy) entry["buoyancy"].push_back(number(tonnes));
  return entry;
}

}  // namespace

json::Shape StabilityShapes::added_to(json::Shape object) {
  object.members.insert(object.members.end(),
                        {{"hydrostatics", json::list(row())},
                         {"tanks", json::list(tank())},
                         {"frames", json::list(frame())},
                         {"limits", json::object({{"gm", window_in(data_.gm)},
                                                  {"y", window_in(data_.y)},
                                                  {"trim", window_in(data_.trim)},
                                                  {"draught", window_in(data_.draught)}})}});
  return object;
}

json::Shape StabilityShapes::row() {
  return json::object(
      {{"displacement", real_in(row_.displacement), json::required},
       {"km", real_in(row_.km), json::required},
       {"draught", real_in(row_.draught)},
       {"lcb", real_in(row_.lcb)},
       {"mct", real_in(row_.mct)},
       {"x", window_in(row_.x)}},
      [this] { row_ = {}; },
      [this] {
        json::append(data_.hydrostatics, row_, limits::hydrostatic_rows, "hydrostatic rows");
      });
}

json::Shape StabilityShapes::tank() {
  const auto add_share = [this](double frame, double share) {
    if (frame != std::floor(frame) || frame < 1 || frame > limits::frames)
      throw json::BadValue("a frame is given by its number, from 1");
    json::append(tank_.frames, {static_cast<int>(frame) - 1, share}, limits::frames, "frames");
  };
  return json::object(
      {{"name", name_in(tank_.name)},
       {"capacity", real_in(tank_.capacity), json::required},
       {"x", real_in(tank_.x), json::required},
       {"y", real_in(tank_.y)},
       {"z",
        two_numbers([this](double empty, double full) { tank_.z = {empty, full}; },
                    "a tank's z is two numbers: [empty, full]"),
        json::required},
       {"free_surface", real_in(tank_.free_surface)},
       {"frames", json::list(two_numbers(add_share, "a share is two numbers: [frame, share]"))}},
      [this] { tank_ = {}; }, [this] { json::append(data_.tanks, tank_, limits::tanks, "tanks"); });
}

json::Shape StabilityShapes::frame() {
  const auto add_buoyancy = [this](double tonnes) {
    json::append(frame_.buoyancy, tonnes, limits::hydrostatic_rows, "hydrostatic rows");
  };
  return json::object(
      {{"x", real_in(frame_.x), json::required},
       {"weight", real_in(frame_.weight), json::required},
       {"buoyancy", json::list(json::real(add_buoyancy)), json::required},
       {"shear", window_in(frame_.shear)},
       {"bending", window_in(frame_.bending)}},
      [this] { frame_ = {}; },
      [this] { json::append(data_.frames, frame_, limits::frames, "frames"); });
}

void write_stability_json(const Stability& data, TextWriter& out) {
  if (!data.given()) return;
  const auto write = [&](std::string_view key, const auto& entries, auto entry_for) {
    if (entries.empty()) return;
    out.write(", ");
    write_entries(key, entries, entry_for, out);
  };
  write("hydrostatics", data.hydrostatics, row_entry);
  write("tanks", data.tanks, tank_entry);
  write("frames", data.frames, frame_entry);
  Json limits = Json::object();
  add_window(limits, "gm", data.gm);
  add_window(limits, "y", data.y);
  add_window(limits, "trim", data.trim);
  add_window(limits, "draught", data.draught);
  out.write(", \"limits\": ", json::on_one_line(limits));
}

}  // namespace restow::vessel
