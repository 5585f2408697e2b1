#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace restow::workbook {

/// A zip archive in memory. Whatever is damaged or too large throws InputError.
class Archive {
 public:
  explicit Archive(std::string_view bytes);
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;

  /// The file of that name, if there is one, in any case and with either slash. All that is read
  /// counts towards one limit.
  [[nodiscard]] std::optional<std::string> read(const std::string& name);

 private:
  void list_files();
  void narrow_entry(std::size_t start);

  std::string bytes_;
  std::map<std::string, std::uint64_t> entries_;  // where each file's is in the directory
  std::uint64_t at_ = 0;
  std::uint64_t unpacked_ = 0;
  std::unique_ptr<void, int (*)(void*)> zip_;
};

}  // namespace restow::workbook
