#pragma once

#include <filesystem>
#include <optional>

namespace restow {

/// The cores' worth of time, rounded up, that this process's control groups allow it, as under
/// `docker --cpus`; nothing if they set no limit. TBB 2021 does not look. `root` is the folder that
/// holds `proc` and `sys`.
[[nodiscard]] std::optional<int> cpu_quota(const std::filesystem::path& root = "/");

}  // namespace restow
