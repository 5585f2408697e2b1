#pragma once

#include <charconv>
#include <concepts>
#include <cstring>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace restow {

/// Streams text to a sink in blocks, so that no writer holds a whole file in memory.
class TextWriter {
 public:
  using Sink = std::function<void(std::string_view)>;

  explicit TextWriter(Sink sink) : sink_(std::move(sink)) {}

  /// Writes strings and whole numbers one after another.
  template <class... Pieces>
  void write(const Pieces&... pieces) {
    (put(pieces), ...);
  }

  void flush() { sink_({block_.data(), std::exchange(used_, 0)}); }

 private:
  static constexpr std::size_t block_size = std::size_t{1} << 16;

  void put(std::string_view text) {
    if (text.size() > block_size - used_) [[unlikely]] {
      flush();
      sink_(text);
    } else if (!text.empty()) {
      std::memcpy(block_.data() + used_, text.data(), text.size());
      used_ += text.size();
    }
  }

  template <std::integral Number>
    requires(!std::same_as<Number, char>)
  void put(Number number) {
    constexpr std::size_t longest_number = 20;
    if (longest_number > block_size - used_) [[unlikely]]
      flush();
    char* start = block_.data() + used_;
    used_ += std::to_chars(start, start + longest_number, number).ptr - start;
  }

  Sink sink_;
  std::vector<char> block_ = std::vector<char>(block_size);
  std::size_t used_ = 0;
};

/// What `write(writer)` writes, as a string.
template <class Write>
std::string written_text(Write write) {
  std::string text;
  TextWriter writer([&](std::string_view block) { text += block; });
  write(writer);
  writer.flush();
  return text;
}

}  // namespace restow
