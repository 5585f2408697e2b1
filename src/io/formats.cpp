#include "io/formats.hpp"

#include <fmt/core.h>

#include "io/files/decode.hpp"
#include "io/files/input_file.hpp"
#include "io/instance/instance_json.hpp"
#include "io/load_list/load_list.hpp"
#include "io/mat/mat.hpp"
#include "io/matrix/matrix.hpp"
#include "io/plan/plan_csv.hpp"
#include "io/plan/plan_json.hpp"
#include "restow/limits.hpp"
#include "text/strings.hpp"
#include "text/wording.hpp"

namespace restow {
namespace {

bool looks_like_json(std::string_view text) {
  // The key gives away JSON with something else in front, which is then reported as that.
  constexpr std::size_t near_the_top = 4096;
  return trimmed(text).starts_with('{') ||
         text.substr(0, near_the_top).find("\"ports\":") != std::string_view::npos;
}

Voyage parse_voyage(std::string bytes, const ReadOptions& options, bool& is_load_list) {
  if (looks_like_mat(bytes)) return parse_mat(bytes);
  const std::string text = decode_text(std::move(bytes), options);
  if (looks_like_json(text)) return parse_instance_json(text, options);
  is_load_list = looks_like_load_list(text);
  return is_load_list ? parse_load_list(text, options) : parse_matrix(text);
}

void override_ship(Voyage& voyage, const ReadOptions& options) {
  Ship& ship = voyage.ship;
  const std::size_t listed =
      std::max({ship.floor.size(), ship.ceiling.size(), voyage.onboard.stack_sizes.size()});
  if (options.stacks > limits::ship_stacks)
    throw InputError(past_limit("--stacks " + std::to_string(*options.stacks), limits::ship_stacks,
                                "ship stacks"));
  if (options.stacks && listed > 0 && std::cmp_not_equal(listed, *options.stacks)) {
    throw InputError(
        fmt::format("--stacks {} disagrees with the file, which describes {} stacks one by one",
                    *options.stacks, listed));
  }
  if ((ship.stacks == 0 && !options.stacks) || (ship.tiers == 0 && !options.tiers)) {
    throw InputError("the file does not give the ship's size; add --stacks and --tiers");
  }
  ship.stacks = options.stacks.value_or(ship.stacks);
  ship.tiers = options.tiers.value_or(ship.tiers);
  ship.height_limit = options.height_limit.value_or(ship.height_limit);
}

}  // namespace

InstanceFile parse_instance_file(std::string bytes, const std::string& name,
                                 const ReadOptions& options) {
  bool is_load_list = false;
  Voyage voyage = parse_voyage(std::move(bytes), options, is_load_list);
  if (!is_load_list && (!options.route.empty() || options.yard_tiers) && options.on_warning) {
    options.on_warning("ignoring --route and --yard-tiers, which are only for load lists");
  }
  if (voyage.name.empty()) voyage.name = name;
  override_ship(voyage, options);
  return {Instance(std::move(voyage)), is_load_list};
}

InstanceFile read_instance_file(const std::filesystem::path& path, const ReadOptions& options) {
  ReadOptions located = options;
  if (options.on_warning) {
    located.on_warning = [&](const std::string& warning) {
      options.on_warning(input_name(path) + ": " + warning);
    };
  }
  return parse_file(path, [&](std::string bytes) {
    return parse_instance_file(std::move(bytes), path == "-" ? "stdin" : path.stem().string(),
                               located);
  });
}

Instance read_instance(const std::filesystem::path& path, const ReadOptions& options) {
  return read_instance_file(path, options).instance;
}

bool looks_like_plan(std::string_view start) {
  return looks_like_json(start) ? looks_like_plan_json(start) : looks_like_plan_csv(start);
}

Plan parse_plan(const Instance& instance, std::string bytes) {
  const std::string text = decode_text(std::move(bytes), {});
  return looks_like_json(text) ? parse_plan_json(instance, text) : parse_plan_csv(instance, text);
}

Plan read_plan(const Instance& instance, const std::filesystem::path& path) {
  return parse_file(path,
                    [&](std::string bytes) { return parse_plan(instance, std::move(bytes)); });
}

void write_instance(const Instance& instance, OutputFile& file) {
  if (has_extension(file.path(), ".csv")) {
    write_load_list(instance, file.writer());
  } else {
    write_instance_json(instance, file.writer());
  }
  file.commit();
}

void write_instance(const Instance& instance, const std::filesystem::path& path) {
  OutputFile file(path);
  write_instance(instance, file);
}

void write_plan(const Instance& instance, const Plan& plan, OutputFile& file, bool name_ports) {
  for (const std::vector<Move>& moves : plan.ports) {
    for (const Move& move : moves) {
      if (move.container >= 0 && move.container < instance.containers()) continue;
      throw InputError("the plan moves a container that the instance does not have");
    }
  }
  if (has_extension(file.path(), ".csv")) {
    write_plan_csv(instance, plan, file.writer(), name_ports);
  } else {
    write_plan_json(instance, plan, file.writer());
  }
  file.commit();
}

void write_plan(const Instance& instance, const Plan& plan, const std::filesystem::path& path) {
  OutputFile file(path);
  write_plan(instance, plan, file);
}

}  // namespace restow
