#include "bindings.hpp"
#include "restow/vessel/generate.hpp"

namespace restow::python {
namespace {

using Names = std::vector<std::string>;
using Limits = std::array<std::optional<std::pair<double, double>>, 3>;

HeightLimit height_limit_named(const std::string& name) {
  return chosen<HeightLimit>("height_limit", name,
                             {{"level", HeightLimit::level}, {"none", HeightLimit::none}});
}

Traffic traffic_named(const std::string& name) {
  return chosen<Traffic>("traffic", name,
                         {{"uniform", Traffic::uniform},
                          {"long-haul", Traffic::long_haul},
                          {"short-haul", Traffic::short_haul}});
}

ReadOptions read_options(std::optional<int> stacks, std::optional<int> tiers,
                         const std::optional<std::string>& height_limit, Names route,
                         std::optional<int> yard_tiers, bool empty_stacks, std::string sheet,
                         std::string encoding, const py::function& on_warning, bool beyond_route) {
  return {stacks,
          tiers,
          height_limit ? std::optional(height_limit_named(*height_limit)) : std::nullopt,
          std::move(route),
          yard_tiers,
          std::move(encoding),
          Callback{on_warning},
          empty_stacks,
          std::move(sheet),
          beyond_route};
}

using Steps = std::pair<int, int>;
using Orders = std::tuple<vessel::Orders::Pairs, Names, Names, vessel::Orders::Pairs>;

vessel::Overrides overrides_of(const std::optional<Path>& stability,
                               std::optional<int> stability_legs, std::optional<bool> segregation,
                               const std::optional<Steps>& weight_order,
                               std::optional<bool> paired_20ft, std::vector<int> cranes,
                               const Orders& orders, const ReadOptions& options) {
  vessel::Overrides given{
      .stability_legs = stability_legs,
      .segregation = segregation,
      .paired_20ft = paired_20ft,
      .cranes = std::move(cranes),
      .orders = std::apply([](const auto&... lists) { return vessel::Orders{lists...}; }, orders)};
  if (stability) given.stability = vessel::read_stability(*stability, options);
  if (weight_order) given.weight_order = {weight_order->first, weight_order->second};
  return given;
}

AnyInstance read_files(std::vector<Path> cargo,
                       const std::vector<std::pair<std::string, std::string>>& in_memory,
                       const std::optional<Path>& ship, std::optional<Path> arrival,
                       const std::optional<std::pair<std::int64_t, vessel::Point>>& light,
                       const std::vector<Limits>& balance, const vessel::Overrides& overrides,
                       const ReadOptions& options) {
  vessel::Sources sources{
      .cargo = std::move(cargo), .arrival = std::move(arrival), .overrides = overrides};
  for (const auto& [name, bytes] : in_memory) sources.cargo_in_memory.push_back({name, bytes});
  if (ship) sources.vessel = vessel::read_vessel(*ship, options);
  if (light) sources.trimming.light = {light->first, light->second};
  for (const Limits& leg : balance) {
    vessel::Windows& windows = sources.trimming.balance.emplace_back();
    for (std::size_t axis = 0; axis < leg.size(); ++axis) {
      if (leg[axis]) windows[axis] = {leg[axis]->first, leg[axis]->second};
    }
  }
  return read_any(sources, options);
}

AnyInstance generate_voyage(std::string name, int ports, std::optional<int> containers,
                            std::optional<int> yard_stacks, int yard_tiers,
                            std::optional<int> stacks, std::optional<int> tiers,
                            const std::string& height_limit, const std::string& traffic,
                            bool uneven_yards, bool full_ship, std::uint64_t seed) {
  return {generate({std::move(name), ports, containers, yard_stacks, yard_tiers, stacks, tiers,
                    height_limit_named(height_limit), traffic_named(traffic), uneven_yards,
                    full_ship, seed})};
}

AnyInstance generate_for_vessel(const Path& ship, std::string name, int ports, double fullness,
                                std::optional<int> containers, const std::string& traffic,
                                int yard_tiers, std::uint64_t seed, double dangerous,
                                const ReadOptions& options) {
  return {vessel::generate(vessel::read_vessel(ship, options),
                           {std::move(name), ports, fullness, containers, traffic_named(traffic),
                            yard_tiers, seed, dangerous})};
}

py::dict containers_of(const Instance& instance) {
  py::list ids;
  for (Container container = 0; container < instance.containers(); ++container)
    ids.append(instance.id(container));
  std::vector<Slot> places;
  const auto add_places = [&](const Cargo& cargo, bool aboard) {
    if (cargo.stack_sizes.empty()) places.resize(places.size() + cargo.destinations.size());
    for (int stack = 0; stack < std::ssize(cargo.stack_sizes); ++stack) {
      for (int level = 0; level < cargo.stack_sizes[stack]; ++level)
        places.push_back({stack, level + (aboard ? instance.floor(stack) : 0)});
    }
  };
  add_places(instance.onboard(), true);
  for (const Yard& yard : instance.voyage().yards) add_places(yard.cargo, false);

  const int count = instance.containers();
  py::dict columns;
  columns["id"] = ids;
  columns["origin"] = column_of(count, [&](int index) { return instance.origin(index); });
  columns["destination"] = column_of(count, [&](int index) { return instance.destination(index); });
  columns["stack"] = column_of(count, [&](int index) { return places[index].stack; });
  columns["tier"] = column_of(count, [&](int index) { return places[index].tier; });
  return columns;
}

py::dict containers_of(const vessel::Instance& instance) {
  using vessel::Box;
  py::list ids;
  for (const Box& box : instance.voyage().containers) ids.append(box.id);
  const auto column = [&](auto field) {
    return column_of(instance.containers(),
                     [&](int index) { return std::invoke(field, instance.box(index)); });
  };
  py::dict columns;
  columns["id"] = ids;
  columns["origin"] = column(&Box::origin);
  columns["destination"] = column(&Box::destination);
  columns["stack"] = column([](const Box& box) { return box.place.stack; });
  columns["tier"] = column([](const Box& box) { return box.place.tier; });
  columns["length_ft"] = column(&Box::length);
  columns["height_mm"] = column(&Box::height);
  columns["weight_kg"] = column(&Box::weight);
  columns["reefer"] = column(&Box::reefer);
  columns["stackable"] = column(&Box::stackable);
  columns["limited_quantity"] = column(&Box::limited_quantity);
  for (const auto& [name, side] : {std::pair{"overhang_fore_mm", vessel::Side::fore},
                                   {"overhang_aft_mm", vessel::Side::aft},
                                   {"overhang_port_mm", vessel::Side::port},
                                   {"overhang_starboard_mm", vessel::Side::starboard}})
    columns[name] = column([at = side](const Box& box) { return box.overhang.on(at); });
  const auto texts = [&](auto field) {
    py::list cells;
    for (const Box& box : instance.voyage().containers) {
      std::string cell;
      for (const std::string& each : std::invoke(field, box))
        cell.append(cell.empty() ? "" : " ").append(each);
      cells.append(cell);
    }
    return cells;
  };
  columns["imdg"] = texts(&Box::imdg);
  columns["un_numbers"] = texts(&Box::un_numbers);
  return columns;
}

auto counts_of(const AnyInstance& any, bool aboard) {
  const vessel::CargoCounts it =
      aboard ? count_aboard(on_vessel(any)) : count_to_load(on_vessel(any));
  return std::tuple(it.containers, it.teu, it.weight, it.live_reefers, it.dangerous,
                    it.out_of_gauge);
}

int stacks_of(const Instance& instance) {
  return instance.ship().stacks;
}
int stacks_of(const vessel::Instance& instance) {
  return instance.stacks();
}

/// A getter from a function that takes either kind of instance.
template <class Job>
auto for_either(Job job) {
  return [job](const AnyInstance& any) { return on_either(any, job); };
}

bool same_voyage(const AnyInstance& any, const AnyInstance& other) {
  return on_either(any, [&]<class Kind>(const Kind& instance) {
    const auto* alike = std::get_if<Kind>(&other.instance);
    return alike != nullptr && alike->voyage() == instance.voyage();
  });
}

}  // namespace

void bind_instances(py::module_& module) {
  sealed_class<AnyInstance>(module, "Instance")
      .def("name", for_either([](const auto& it) { return it.name(); }))
      .def("counts", counts_of)
      .def("ports", for_either([](const auto& it) { return it.ports(); }))
      .def("port_names", for_either([](const auto& it) { return it.voyage().port_names; }))
      .def("containers", for_either([](const auto& it) { return it.containers(); }))
      .def("stacks", for_either([](const auto& it) { return stacks_of(it); }))
      .def("columns", for_either([](const auto& it) { return containers_of(it); }))
      .def("tiers",
           [](const AnyInstance& any) {
             const auto* instance = std::get_if<Instance>(&any.instance);
             return instance != nullptr ? std::optional(instance->ship().tiers) : std::nullopt;
           })
      .def("same_voyage", same_voyage)
      .def(
          "format",
          [](const AnyInstance& any, const std::string& format) {
            return on_either(
                any, [&](const auto& it) { return format_instance(it, file_format(format)); });
          },
          WithoutLock())
      .def(
          "write",
          [](const AnyInstance& any, const Path& path) {
            on_either(any, [&](const auto& it) { write_instance(it, path); });
          },
          WithoutLock())
      .def_readwrite("yard_stack_names", &AnyInstance::yard_stack_names);
  sealed_class<ReadOptions>(module, "ReadOptions");
  module.def("read_options", read_options, py::keep_alive<0, 9>());
  sealed_class<vessel::Overrides>(module, "Overrides");
  module.def("overrides", overrides_of, WithoutLock());
  module.attr("unlimited") = vessel::unlimited;
  module.def("read", read_files, WithoutLock());
  module.def("generate", generate_voyage, WithoutLock());
  module.def("generate_for_vessel", generate_for_vessel, WithoutLock());
}

}  // namespace restow::python
