#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace restow::workbook {

/// `text` with its characters in place of escapes such as "_x000D_", and on one line.
[[nodiscard]] std::string plain_text(std::string text);

/// Gathers the text of a cell or a shared string: its value or its runs, without any phonetic
/// guide.
class TextGatherer {
 public:
  void start(std::string_view name) {
    if (name == "is") text_.clear();  // some writers give a value as well
    in_guide_ |= name == "rPh";
    in_text_ = !in_guide_ && (name == "t" || name == "v");
  }
  void end(std::string_view name) {
    in_guide_ &= name != "rPh";
    in_text_ = false;
  }
  void add(std::string_view text) {
    if (in_text_) text_ += text;
  }
  /// As plain_text(), without space around it.
  std::string take();

 private:
  std::string text_;
  bool in_text_ = false;
  bool in_guide_ = false;
};

/// The texts that the cells of all sheets refer to by number.
[[nodiscard]] std::vector<std::string> shared_strings(std::string_view xml);

}  // namespace restow::workbook
