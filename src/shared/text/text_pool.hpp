#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace restow {

/// Short texts, numbered from 0, at 4 bytes each beyond their characters where a string takes 32.
/// They may come to 4 GiB in all.
class TextPool {
 public:
  int add(std::string_view text) {
    characters_ += text;
    starts_.push_back(static_cast<std::uint32_t>(characters_.size()));
    return static_cast<int>(starts_.size()) - 2;
  }

  /// The view lasts until the next add().
  [[nodiscard]] std::string_view operator[](int index) const {
    return {characters_.data() + starts_[index], starts_[index + 1] - starts_[index]};
  }
  [[nodiscard]] std::int64_t bytes() const { return std::ssize(characters_); }

 private:
  std::string characters_;
  std::vector<std::uint32_t> starts_{0};
};

}  // namespace restow
