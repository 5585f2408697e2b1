#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace restow::workbook {

/// A zip archive in memory. Whatever is damaged or too large throws InputError.
class Archive {
 public:
  /// `bytes` must outlive it.
  explicit Archive(std::string_view bytes);
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;

  /// The file of that name, if there is one. All that is read counts towards one limit.
  [[nodiscard]] std::optional<std::string> read(const std::string& name);

 private:
  std::string_view bytes_;
  std::uint64_t at_ = 0;
  std::uint64_t unpacked_ = 0;
  std::unique_ptr<void, int (*)(void*)> zip_;
};

}  // namespace restow::workbook
