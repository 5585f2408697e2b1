#pragma once

#include <functional>
#include <string_view>

namespace restow::workbook {

/// An element as it begins. Names are without their namespaces.
struct Element {
  std::string_view name;
  const char** attributes;

  /// Empty if it has no such attribute.
  [[nodiscard]] std::string_view operator[](std::string_view attribute) const;
};

struct XmlHandlers {
  std::function<void(const Element&)> on_start;
  std::function<void(std::string_view name)> on_end{};
  std::function<void(std::string_view)> on_text{};
};

/// Throws InputError if the document is damaged or declares entities, and whatever a handler
/// throws.
void read_xml(std::string_view document, const XmlHandlers& handlers);

}  // namespace restow::workbook
