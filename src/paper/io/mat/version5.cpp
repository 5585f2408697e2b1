// Version 5, from MathWorks' "MAT-File Format". libmatio cannot serve here: it allocates whatever
// a header declares, and fills in zeros for data that is missing.

#include <zlib.h>

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <new>
#include <utility>

#include "paper/io/mat/mat_file.hpp"

namespace restow {
namespace {

constexpr std::uint32_t int32_type = 5;
constexpr std::uint32_t float_type = 7;
constexpr std::uint32_t double_type = 9;
constexpr std::uint32_t matrix_type = 14;
constexpr std::uint32_t compressed_type = 15;
constexpr std::array<std::uint32_t, 14> bytes_by_type{0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};
constexpr std::array<std::uint32_t, 4> signed_types{1, 3, 5, 12};
constexpr std::uint32_t cell_class = 1;
constexpr std::uint32_t first_numeric_class = 6;
constexpr std::uint32_t last_numeric_class = 15;
constexpr std::uint32_t complex_flag = 0x800;

std::uint64_t unsigned_in(std::string_view bytes, bool big_endian) {
  std::uint64_t value = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at)
    value = value << 8 | static_cast<unsigned char>(bytes[big_endian ? at : bytes.size() - 1 - at]);
  return value;
}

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

  [[nodiscard]] std::uint64_t taken() const { return taken_; }

  /// The view lasts until the next call.
  std::string_view take(std::size_t count) {
    taken_ += count;
    if (!compressed_) {
      if (count > rest_.size()) refuse_damaged_mat();
      return std::exchange(rest_, rest_.substr(count)).substr(0, count);
    }
    block_.resize(count);
    stream_.next_out = reinterpret_cast<Bytef*>(block_.data());
    stream_.avail_out = static_cast<uInt>(count);
    const int status = count == 0 ? Z_OK : inflate(&stream_, Z_NO_FLUSH);
    if ((status != Z_OK && status != Z_STREAM_END) || stream_.avail_out != 0) refuse_damaged_mat();
    return block_;
  }

  /// Lets zlib compare the checksum at the end.
  void finish() {
    block_.resize(1);
    stream_.next_out = reinterpret_cast<Bytef*>(block_.data());
    stream_.avail_out = 1;
    if (compressed_ && inflate(&stream_, Z_FINISH) == Z_DATA_ERROR) refuse_damaged_mat();
  }

 private:
  std::string_view rest_;
  bool compressed_;
  z_stream stream_{};
  std::string block_;
  std::uint64_t taken_ = 0;
};

class VariableReader {
 public:
  /// `element` is a whole element at the top level of the file.
  VariableReader(std::string_view element, bool big_endian)
      : big_endian_(big_endian),
        source_(element.substr(word(element, 0) == compressed_type ? 8 : 0),
                word(element, 0) == compressed_type) {}

  /// Empty for an object of a class, which has none.
  std::string name() { return read_head(false).name; }

  MatArray read(const std::string& name, const MatSizeCheck& check) {
    MatArray array = read_array(name, check, false);
    source_.finish();
    return array;
  }

 private:
  struct Tag {
    std::uint32_t type;
    std::uint32_t size;
    std::string packed{};  // up to four bytes of data stand in the tag itself
  };
  struct Head {
    std::uint64_t end = 0;
    std::uint32_t kind = 0;
    std::string dimensions{};  // empty for an unassigned cell
    std::string name{};
  };

  [[nodiscard]] std::uint32_t word(std::string_view bytes, std::size_t at) const {
    return static_cast<std::uint32_t>(unsigned_in(bytes.substr(at, 4), big_endian_));
  }

  Tag read_tag() {
    const std::string_view tag = source_.take(8);
    const std::uint32_t first = word(tag, 0);
    if (first >> 16 > 4) refuse_damaged_mat();
    if (first >> 16 == 0) return {first, word(tag, 4)};
    return {first & 0xFFFF, first >> 16, std::string(tag.substr(4, first >> 16))};
  }

  /// Calls `use` with the element's data, in blocks of whole numbers.
  template <class Use>
  void read_data(const Tag& tag, Use use) {
    constexpr std::uint32_t block_size = 1 << 16;
    if (!tag.packed.empty()) return use(tag.packed);
    for (std::uint32_t left = tag.size; left > 0; left -= std::min(left, block_size))
      use(source_.take(std::min(left, block_size)));
    source_.take(-tag.size % 8);
  }

  std::string read_short(const Tag& tag) {
    constexpr std::uint32_t longest = 4096;  // flags, dimensions or a name
    if (tag.size > longest) refuse_damaged_mat();
    std::string data;
    read_data(tag, [&](std::string_view block) { data = block; });
    return data;
  }

  Head read_head(bool in_cell) {
    const Tag array = read_tag();
    if (array.type != matrix_type || !array.packed.empty()) refuse_damaged_mat();
    Head head{source_.taken() + array.size};
    if (array.size == 0) return head;
    const std::string flags = read_short(read_tag());
    if (flags.size() != 8) refuse_damaged_mat();
    head.kind = word(flags, 0) & (complex_flag | 0xFF);
    const Tag dimensions = read_tag();
    if (!in_cell && dimensions.type != int32_type) return head;
    head.dimensions = read_short(dimensions);
    head.name = read_short(read_tag());
    if (dimensions.type != int32_type) head.dimensions.assign(8, '\0');
    if (head.dimensions.size() < 8 || head.dimensions.size() % 4 != 0) refuse_damaged_mat();
    return head;
  }

  MatArray read_array(const std::string& name, const MatSizeCheck& check, bool in_cell) {
    const Head head = read_head(in_cell);
    if (head.dimensions.empty()) return {};
    for (std::size_t at = 8; at < head.dimensions.size(); at += 4) {
      if (word(head.dimensions, at) != 1) refuse_dimensions(name);
    }
    MatArray array{word(head.dimensions, 0), word(head.dimensions, 4), head.kind == cell_class};
    check(array, in_cell);
    const std::size_t count = array.rows * array.columns;
    if (array.is_cell && (!in_cell || count == 0)) {
      while (array.cells.size() < count) array.cells.push_back(read_array(name, check, true));
    } else if (head.kind >= first_numeric_class && head.kind <= last_numeric_class) {
      array.numbers = read_numbers(count, name);
    } else {
      refuse_as_no_matrix(name, in_cell);
    }
    if (source_.taken() != head.end) refuse_damaged_mat();
    return array;
  }

  /// They are stored in any type that holds them, whatever the matrix's class.
  std::vector<std::int64_t> read_numbers(std::size_t count, const std::string& name) {
    const Tag tag = read_tag();
    const std::size_t width = tag.type < bytes_by_type.size() ? bytes_by_type[tag.type] : 0;
    if (width == 0 || tag.size != count * width) refuse_damaged_mat();
    const std::size_t sign_shift =
        std::ranges::count(signed_types, tag.type) > 0 ? 64 - 8 * width : 0;
    std::vector<std::int64_t> numbers;
    numbers.reserve(count);
    read_data(tag, [&](std::string_view block) {
      for (; !block.empty(); block.remove_prefix(width)) {
        const std::uint64_t bits = unsigned_in(block.substr(0, width), big_endian_);
        if (tag.type == double_type) {
          numbers.push_back(whole_mat_number(std::bit_cast<double>(bits), name));
        } else if (tag.type == float_type) {
          numbers.push_back(
              whole_mat_number(std::bit_cast<float>(static_cast<std::uint32_t>(bits)), name));
        } else {
          numbers.push_back(static_cast<std::int64_t>(bits << sign_shift) >> sign_shift);
        }
      }
    });
    return numbers;
  }

  bool big_endian_;
  VariableBytes source_;
};

class Version5File : public MatFile {
 public:
  Version5File(std::string_view bytes, bool big_endian) : big_endian_(big_endian) {
    for (std::string_view rest = bytes.substr(mat_header_size); !rest.empty();) {
      if (rest.size() < 8) refuse_damaged_mat();
      const std::uint64_t size = 8 + unsigned_in(rest.substr(4, 4), big_endian);
      if (size > rest.size()) refuse_damaged_mat();
      std::string name = VariableReader(rest.substr(0, size), big_endian).name();
      if (!name.empty() && elements_.emplace(name, rest.substr(0, size)).second)
        add_name(std::move(name));
      rest.remove_prefix(size);
    }
  }

  MatArray read(const std::string& name, const MatSizeCheck& check) override {
    return VariableReader(elements_.at(name), big_endian_).read(name, check);
  }

 private:
  bool big_endian_;
  std::map<std::string, std::string_view> elements_;
};

}  // namespace

std::unique_ptr<MatFile> open_mat_version5(std::string_view bytes, bool big_endian) {
  return std::make_unique<Version5File>(bytes, big_endian);
}

}  // namespace restow
