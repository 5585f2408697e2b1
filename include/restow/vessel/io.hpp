#pragma once

// As restow/io.hpp, for real vessels; docs/vessels.md and docs/trade-formats.md describe the files.

#include "restow/io.hpp"
#include "restow/vessel/instance.hpp"

namespace restow::vessel {

struct LightShip {
  std::int64_t weight = 0;  ///< Kilograms.
  Point centre{};
};

/// What balance needs, and the trade's files do not hold. Each takes the place of the files' own.
struct Trimming {
  std::optional<LightShip> light{};
  std::vector<Windows> balance{};  ///< One for each leg, or one for all.
};

/// What a file of stability data holds. It counts x as the vessel's own file does.
struct Booklet {
  Stability stability{};
  std::optional<LightShip> light{};
};

/// A planner's own decisions, by the trade's positions. An *area* is a bay ("14"), a row in it
/// ("14-03"), either with "-deck" or "-hold" after it, or one slot ("14-03-82").
struct Orders {
  using Pairs = std::vector<std::pair<std::string, std::string>>;

  Pairs locks{};                            ///< A container's id, and its position.
  std::vector<std::string> closed{};        ///< Areas. A slot closes those above it too.
  std::vector<std::string> closed_plugs{};  ///< Areas.
  Pairs reserved{};                         ///< An area, and the name or number of a port.

  [[nodiscard]] bool empty() const {
    return locks.empty() && closed.empty() && closed_plugs.empty() && reserved.empty();
  }
};

/// The members of Vessel and Voyage of these names. Each takes the place of the files' own.
struct Overrides {
  std::optional<Booklet> stability{};
  std::optional<int> stability_legs{};
  std::optional<bool> segregation{};
  std::optional<WeightOrder> weight_order{};
  std::optional<bool> paired_20ft{};
  std::vector<int> cranes{};
  Orders orders{};  ///< These add to the files.
};

/// The files of a voyage.
struct Sources {
  /// One instance; or load lists, each with ports of its own. A COPRAR is a load list. A
  /// BAPLIE among them is the arrival, but for its containers that have no position.
  std::vector<std::filesystem::path> cargo{};
  /// In the place of any in the instance. Where there is neither, a hull is laid round the arrival.
  std::optional<Vessel> vessel{};
  /// A bay plan, as BAPLIE or as a table: what is aboard on arrival at the first port.
  std::optional<std::filesystem::path> arrival{};
  Trimming trimming{};
  std::vector<MemoryFile> cargo_in_memory{};  ///< These follow `cargo`.
  Overrides overrides{};
};

/// JSON, STAF or a benchmark's profile. Of `options`, the encoding and the warnings apply.
[[nodiscard]] Vessel read_vessel(const std::filesystem::path& path,
                                 const ReadOptions& options = {});
/// JSON, a benchmark's profile, or tables: a workbook, a CSV file or a folder of those. Of
/// `options`, the encoding and the warnings apply.
[[nodiscard]] Booklet read_stability(const std::filesystem::path& path,
                                     const ReadOptions& options = {});
/// Of `options`, all apply but those for the paper's ship: stacks, tiers and height limit. Its
/// sheet may be several, with commas between them.
[[nodiscard]] Instance read_sources(const Sources& sources, const ReadOptions& options = {});
[[nodiscard]] Instance read_instance(const std::filesystem::path& path,
                                     const ReadOptions& options = {});
/// Reads cargo for `vessel`, which takes the place of any in the file.
[[nodiscard]] Instance read_instance(const std::filesystem::path& path, const Vessel& vessel,
                                     const ReadOptions& options = {});
/// Always as JSON. Throws InputError for a path that ends in ".csv".
void write_instance(const Instance& instance, const std::filesystem::path& path);

[[nodiscard]] Plan read_plan(const Instance& instance, const std::filesystem::path& path);
void write_plan(const Instance& instance, const Plan& plan, const std::filesystem::path& path);

/// What a planner can check at a glance, once the files have been read.
struct CargoCounts {
  std::int64_t containers = 0;
  std::int64_t teu = 0;
  std::int64_t weight = 0;  ///< Kilograms.
  std::int64_t live_reefers = 0;
  std::int64_t dangerous = 0;
  std::int64_t out_of_gauge = 0;
};
[[nodiscard]] CargoCounts count_aboard(const Instance& instance);
[[nodiscard]] CargoCounts count_to_load(const Instance& instance);

/// `baplie` is version 2.2. `movins` is no bay plan, but the orders that lead to it in that port.
enum class BayPlanFormat : std::uint8_t { baplie, csv, baplie3, movins };

/// What the header of an EDIFACT message says. What is empty comes from the arrival's or the
/// order's own header, or is a placeholder. Times are written as "2026-03-02T06:00".
struct Envelope {
  std::string sender{};
  std::string receiver{};
  std::string voyage{};
  std::string carrier{};
  std::string ship_id{};  ///< The IMO number or the call sign.
  std::string next_port{};
  std::string written{};  ///< The time of the message. Empty: now, in UTC.
  std::string departure{};
  std::string next_arrival{};
};

/// Writes what is aboard as the ship leaves `port`: as CSV if the path ends in ".csv", and
/// otherwise as BAPLIE 2.2. Returns what a planner should be warned of. Throws InputError if the
/// plan is illegal, or for a BAPLIE of a vessel that has no positions.
std::vector<std::string> write_bay_plan(const Instance& instance, const Plan& plan, int port,
                                        const std::filesystem::path& path);
/// The same in a format of your choice. Without one, it follows from the path.
std::vector<std::string> write_bay_plan(const Instance& instance, const Plan& plan, int port,
                                        const std::filesystem::path& path,
                                        std::optional<BayPlanFormat> format,
                                        const Envelope& envelope = {});

// The same in memory. `name` is for an instance that gives none.

[[nodiscard]] Vessel parse_vessel(std::string_view bytes, const ReadOptions& options = {});
[[nodiscard]] Booklet parse_stability(std::string_view bytes, const ReadOptions& options = {});
[[nodiscard]] Instance parse_instance(std::string bytes, const std::string& name,
                                      const ReadOptions& options = {});
[[nodiscard]] std::string format_instance(const Instance& instance,
                                          FileFormat format = FileFormat::json);
[[nodiscard]] Plan parse_plan(const Instance& instance, std::string bytes);
[[nodiscard]] std::string format_plan(const Instance& instance, const Plan& plan,
                                      FileFormat format = FileFormat::json);

struct BayPlanText {
  std::string text{};  ///< In UTF-8.
  std::vector<std::string> warnings{};
  /// The one that its header declares, which a file must have: "UTF-8" or "ISO-8859-1".
  std::string encoding = "UTF-8";
};
[[nodiscard]] BayPlanText format_bay_plan(const Instance& instance, const Plan& plan, int port,
                                          BayPlanFormat format = BayPlanFormat::baplie);
[[nodiscard]] BayPlanText format_bay_plan(const Instance& instance, const Plan& plan, int port,
                                          BayPlanFormat format, const Envelope& envelope);

}  // namespace restow::vessel
