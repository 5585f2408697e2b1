#pragma once

#include <nlohmann/json.hpp>
#include <optional>

namespace restow::json {

template <class Json, class Value>
[[nodiscard]] Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

}  // namespace restow::json
