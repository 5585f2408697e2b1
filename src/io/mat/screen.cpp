#include "io/mat/screen.hpp"

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>

#include "io/mat/format.hpp"
#include "restow/error.hpp"
#include "restow/limits.hpp"

namespace restow {
namespace {

// From MathWorks' "MAT-File Format".

constexpr std::uint32_t int32_type = 5;
constexpr std::uint32_t matrix_type = 14;
constexpr std::uint32_t compressed_type = 15;
constexpr std::array<std::uint32_t, 14> bytes_by_type{0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};
constexpr std::uint32_t cell_class = 1;
constexpr std::uint32_t first_numeric_class = 6;
constexpr std::uint32_t last_numeric_class = 15;
constexpr std::uint32_t complex_flag = 0x800;

/// The bytes of one variable, inflated as they are asked for.
class VariableBytes {
 public:
  VariableBytes(std::string_view bytes, bool compressed) : rest_(bytes), compressed_(compressed) {
    stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream_.avail_in = static_cast<uInt>(bytes.size());
    if (inflateInit(&stream_) != Z_OK) throw std::bad_alloc();
  }
  ~VariableBytes() { inflateEnd(&stream_); }
  VariableBytes(const VariableBytes&) = delete;
  VariableBytes& operator=(const VariableBytes&) = delete;

  /// `out` grows only with data that is really there.
  void append(std::uint64_t count, std::string& out) {
    if (!compressed_) {
      if (count > rest_.size()) refuse_damaged_mat();
      out += rest_.substr(0, count);
      rest_.remove_prefix(count);
      return;
    }
    while (count > 0) {
      const auto block = static_cast<uInt>(std::min<std::uint64_t>(count, 1 << 16));
      out.resize(out.size() + block);
      stream_.next_out = reinterpret_cast<Bytef*>(&out[out.size() - block]);
      stream_.avail_out = block;
      const int status = inflate(&stream_, Z_NO_FLUSH);
      if ((status != Z_OK && status != Z_STREAM_END) || stream_.avail_out != 0)
        refuse_damaged_mat();
      count -= block;
    }
  }

 private:
  std::string_view rest_;
  bool compressed_;
  z_stream stream_{};
};

class Screen {
 public:
  Screen(std::string_view bytes, std::span<const char* const> names, const MatSizeCheck& check)
      : bytes_(bytes), names_(names), check_(check), out_(bytes.substr(0, mat_header_size)) {}

  std::string run() {
    const std::optional<MatHeader> header = read_mat_header(bytes_);
    if (!header) refuse_damaged_mat();
    big_endian_ = header->big_endian;
    for (std::string_view rest = bytes_.substr(mat_header_size); !rest.empty();) {
      if (rest.size() < 8 || word(rest, 4) > rest.size() - 8) refuse_damaged_mat();
      const bool compressed = word(rest, 0) == compressed_type;
      const std::size_t size = 8 + std::size_t{word(rest, 4)};
      VariableBytes source(rest.substr(0, size).substr(compressed ? 8 : 0), compressed);
      source_ = &source;
      const std::size_t start = out_.size();
      if (!copy_array(false)) out_.resize(start);
      source_ = nullptr;
      rest.remove_prefix(size);
    }
    return std::move(out_);
  }

 private:
  struct Element {
    std::uint32_t type;
    std::uint32_t size;
    std::size_t data;  // where it begins in out_
  };

  [[nodiscard]] std::uint32_t word(std::string_view text, std::size_t at) const {
    std::uint32_t value = 0;
    for (std::size_t byte = 0; byte < 4; ++byte)
      value = value << 8 | static_cast<unsigned char>(text[at + (big_endian_ ? byte : 3 - byte)]);
    return value;
  }

  /// Up to four bytes of data are packed into the tag itself.
  Element copy_tag() {
    const std::size_t at = out_.size();
    source_->append(8, out_);
    const std::uint32_t first = word(out_, at);
    if (first >> 16 > 4) refuse_damaged_mat();
    if (first >> 16 != 0) return {first & 0xFFFF, first >> 16, at + 4};
    return {first, word(out_, at + 4), at + 8};
  }

  void copy_data(const Element& element) {
    if (element.data == out_.size())
      source_->append((std::uint64_t{element.size} + 7) / 8 * 8, out_);
  }

  Element copy_short_element() {
    constexpr std::uint32_t longest = 4096;  // flags, dimensions or a name
    const Element element = copy_tag();
    if (element.size > longest) refuse_damaged_mat();
    copy_data(element);
    return element;
  }

  /// Returns false, having copied only a part, for a variable that is not wanted.
  bool copy_array(bool in_cell) {
    const Element array = copy_tag();
    if (array.type != matrix_type || array.data != out_.size()) refuse_damaged_mat();
    if (array.size == 0) return in_cell;
    const Element flags = copy_short_element();
    if (flags.size != 8) refuse_damaged_mat();
    const std::uint32_t kind = word(out_, flags.data) & (complex_flag | 0xFF);
    const Element dimensions = copy_short_element();
    if (!in_cell && dimensions.type != int32_type) return false;  // an object of a class
    const Element name = copy_short_element();
    if (!in_cell) name_ = out_.substr(name.data, name.size);
    if (std::ranges::count(names_, name_) == 0) return false;
    if (array.data + array.size > limits::file_bytes) refuse_unpacked_size(name_);

    const std::uint64_t count = checked_count(dimensions, in_cell);
    if (kind == cell_class && (!in_cell || count == 0)) {
      for (std::uint64_t cell = 0; cell < count; ++cell) copy_array(true);
    } else if (kind >= first_numeric_class && kind <= last_numeric_class) {
      const Element data = copy_tag();
      if (data.type >= bytes_by_type.size() || bytes_by_type[data.type] == 0 ||
          data.size != count * bytes_by_type[data.type] || data.size > array.size)
        refuse_damaged_mat();
      copy_data(data);
    } else {
      refuse_as_no_matrix(in_cell ? fmt::format("a cell of {}", name_) : name_);
    }
    if (out_.size() != array.data + array.size) refuse_damaged_mat();
    return true;
  }

  std::uint64_t checked_count(const Element& dimensions, bool in_cell) const {
    if (dimensions.type != int32_type || dimensions.size < 8 || dimensions.size % 4 != 0)
      refuse_damaged_mat();
    for (std::size_t at = 8; at < dimensions.size; at += 4) {
      if (word(out_, dimensions.data + at) != 1)
        throw InputError(name_ + " has more than two dimensions");
    }
    const std::uint64_t rows = word(out_, dimensions.data);
    const std::uint64_t columns = word(out_, dimensions.data + 4);
    check_(name_, in_cell, rows, columns);
    return rows * columns;
  }

  std::string_view bytes_;
  std::span<const char* const> names_;
  const MatSizeCheck& check_;
  std::string out_;
  bool big_endian_ = false;
  VariableBytes* source_ = nullptr;
  std::string name_;  // of the variable being copied
};

}  // namespace

std::string screened_mat(std::string_view bytes, std::span<const char* const> names,
                         const MatSizeCheck& check) {
  return Screen(bytes, names, check).run();
}

}  // namespace restow
