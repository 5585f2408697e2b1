#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "restow/limits.hpp"

namespace restow {

/// What makes two port names the same: lower case, with single spaces.
[[nodiscard]] std::string port_key(std::string_view name);

/// How a load list says that a container is aboard at the start.
inline constexpr std::string_view aboard_label = "onboard";
[[nodiscard]] bool is_aboard_label(std::string_view key);

/// Throws InputError: the port that `line` names is one more than a route may have.
[[noreturn]] void refuse_extra_port(std::string_view spelling, std::int64_t line);

/// The different ways in which a load list names ports, numbered as they first appear. Case and
/// stray spaces make no difference.
class PortLabels {
 public:
  static constexpr int most = 4 * limits::ports + 3;  // a name, a number and two forms with '#'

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

}  // namespace restow
