#pragma once

#include <map>
#include <optional>
#include <span>

#include "vessel/io/bay_plan/bay_plan.hpp"
#include "vessel/io/edifact/interchange.hpp"

namespace restow::vessel {

/// Puts the containers of one or more messages together, and tells of each that does not become a
/// container of its own.
class Gatherer {
 public:
  Gatherer(const Interchange& interchange, const ReadOptions& options)
      : interchange_(interchange), options_(options) {}

  /// Takes the ship and the ports from `header`, and withdraws what the message replaces. Returns
  /// whether the message has anything to add.
  bool begin(Interchange::Message message, std::span<const Segment> header);
  /// One container's segments. Without a position it is to be loaded, `count` times over.
  void add(const Segment& opening, std::optional<Position> position,
           std::span<const Segment> segments, int count = 1);
  /// Equipment that is no cargo.
  void pass_over(const Segment& equipment) { passed_over_.push_back(equipment.value(2)); }

  [[nodiscard]] BayPlan finish();

 private:
  void read_transport(const Segment& transport, bool old);
  void withdraw(Interchange::Message message, bool all);
  void stow(Stowed stowed);

  const Interchange& interchange_;
  const ReadOptions& options_;
  BayPlan plan_;
  std::map<Position, std::size_t> by_position_;
  std::size_t first_of_message_ = 0;
  int messages_ = 0;
  // Ids.
  std::vector<std::string> bundled_;
  std::vector<std::string> withdrawn_;
  std::vector<std::string> passed_over_;
};

/// Every one of `ids`, for a message that must account for them.
[[nodiscard]] std::string all_named(std::span<const std::string> ids);

}  // namespace restow::vessel
