#include "any/input.hpp"

#include <fmt/core.h>

#include "paper/io/formats.hpp"
#include "paper/io/overrides.hpp"
#include "restow/any.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/formats.hpp"

namespace restow {
namespace {

Input on_vessel(vessel::SourceTexts sources, const ReadOptions& options) {
  const std::string refused = override_flags(
      {.stacks = options.stacks, .tiers = options.tiers, .height_limit = options.height_limit});
  if (!refused.empty())
    throw InputError(fmt::format("this is for a real vessel, so leave out {}", refused));
  auto [instance, lists] = assemble(std::move(sources), options);
  return {std::move(instance), std::move(lists), override_flags(options), true};
}

}  // namespace

const Instance& Input::on_papers_ship(std::string_view command) const {
  if (on_vessel() != nullptr)
    throw InputError(
        fmt::format("{} is for the paper's ship, but this instance is for a real vessel", command));
  return std::get<Instance>(instance);
}

Input read_input(std::span<const InputFile> files, const ReadOptions& options,
                 vessel::SourceTexts setting) {
  const auto with_lists = [&](std::span<const InputFile> lists) {
    for (const InputFile& list : lists) add_cargo(setting, list, options);
    return on_vessel(std::move(setting), options);
  };
  if (setting.vessel || setting.arrival) return with_lists(files);
  if (files.empty()) throw InputError("no file of cargo is given");

  vessel::Source first =
      parse_named_file(files.front(), options,
                       [&](std::string bytes, const std::string& name, const ReadOptions& located) {
                         return vessel::Source{files.front().label(), name,
                                               decode_instance(std::move(bytes), located)};
                       });
  if (vessel_format_of(first.text) != VesselFormat::none) {
    setting.cargo.push_back(std::move(first));
    return with_lists(files.subspan(1));
  }
  if (files.size() > 1)
    throw InputError(fmt::format("unexpected argument {}; only a --vessel takes several load lists",
                                 quote(files[1].label())));
  if (setting.trimming.light || !setting.trimming.balance.empty())
    throw InputError("--light and --balance need --vessel");
  const vessel::Overrides& given = setting.overrides;
  if (given.stability || given.stability_legs || given.segregation || given.weight_order ||
      given.paired_20ft || !given.cranes.empty() || !given.orders.empty())
    throw InputError(
        "stability, segregation, weight order, paired 20 ft, cranes, locks and closures need "
        "--vessel");
  if (options.beyond_route) throw InputError("--beyond-route needs --vessel");
  return naming_file(first.file, options, [&](const ReadOptions& located) {
    auto [instance, list, overrides, only_size] =
        parse_instance_file(std::move(first.text), first.name, located);
    return Input{std::move(instance), std::move(list), std::move(overrides), only_size};
  });
}

AnyInstance read_any(const vessel::Sources& sources, const ReadOptions& options) {
  Input input = read_input(cargo_files(sources), options, read_setting(sources, options));
  return {std::move(input.instance), input.load_list.value_or(ListReading{}).stack_names};
}

}  // namespace restow
