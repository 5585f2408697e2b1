#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shared/io/load_list/port_labels.hpp"
#include "shared/text/faults.hpp"

namespace restow {

/// Containers that go from one label to another, first met on `line`.
struct Passage {
  int origin;
  int destination;
  std::int64_t line;
  std::string_view unit = "line";  // or "segment"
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
  /// Each call's name or number.
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  /// Empty if the ports are only numbered.
  [[nodiscard]] std::vector<std::string> port_names() const;

  /// What becomes of cargo for a port that is not ahead on the route.
  enum class Beyond : std::uint8_t { refused, refused_with_hint, last_port };
  void set_beyond(Beyond beyond) { beyond_ = beyond; }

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
  Beyond beyond_ = Beyond::refused;
};

}  // namespace restow
