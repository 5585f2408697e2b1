#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "model/faults.hpp"

namespace restow {

/// What makes two port names the same: lower case, with single spaces.
[[nodiscard]] std::string port_key(std::string_view name);

/// How a load list says that a container is aboard at the start.
inline constexpr std::string_view aboard_label = "onboard";
[[nodiscard]] bool is_aboard_label(std::string_view key);

/// The different ways in which a load list names ports, numbered as they first appear. Case and
/// stray spaces make no difference.
class PortLabels {
 public:
  struct Label {
    std::string spelling;  // the first
    std::string key;
    std::int64_t line;
  };

  /// Throws InputError once there are more labels than any route could explain.
  int number_of(std::string_view cell, std::int64_t line);
  [[nodiscard]] const Label& operator[](int label) const { return labels_[label]; }
  [[nodiscard]] int size() const { return static_cast<int>(labels_.size()); }
  /// Whether the label is the origin of cargo that is aboard at the start.
  [[nodiscard]] bool means_aboard(int label) const { return is_aboard_label(labels_[label].key); }

 private:
  std::vector<Label> labels_;
  std::unordered_map<std::string, int> by_cell_;
  std::string cell_;  // spares an allocation for each look-up
};

/// Containers that go from one label to another, first met on `line`.
struct Passage {
  int origin;
  int destination;
  std::int64_t line;
};

/// The calling order, and which call a label means.
class Route {
 public:
  static constexpr int aboard = -1;
  struct Calls {
    int origin;
    int destination;
  };

  /// With no `names`, takes the order from the passages. Throws InputError unless they settle it.
  Route(const std::vector<std::string>& names, const PortLabels& labels,
        const std::vector<Passage>& passages);

  [[nodiscard]] int ports() const { return static_cast<int>(names_.size()); }
  /// Empty if the ports are only numbered.
  [[nodiscard]] std::vector<std::string> port_names() const;

  /// The calls of a passage; or nothing, and a fault.
  [[nodiscard]] std::optional<Calls> resolve(const Passage& passage, Faults& faults) const;

 private:
  void count_ports();
  void order_ports(const std::vector<Passage>& passages);
  [[nodiscard]] std::vector<int> calls_named(std::string_view key) const;
  [[nodiscard]] std::vector<int> calls_of(int label) const;

  const PortLabels& labels_;
  std::vector<std::string> names_;
  std::vector<std::string> keys_;  // of the names
};

}  // namespace restow
