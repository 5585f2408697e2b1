#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "shared/io/workbook/archive.hpp"

namespace restow::workbook {

/// A relationship from one part of a workbook's archive to another.
struct Link {
  std::string id;
  std::string kind;  // the end of its type, such as "worksheet", which all namespaces share
  std::string path;
};

/// Those of the part at `path`, or for "" those of the archive itself.
[[nodiscard]] std::vector<Link> links_of(Archive& archive, const std::string& path);

/// The path of the first part that one of `links` of this `kind` leads to, or else of the first
/// whose content type ends so, or else `usual`.
[[nodiscard]] std::string find_part(Archive& archive, const std::vector<Link>& links,
                                    std::string_view kind, std::string_view content_type,
                                    std::string_view usual);

}  // namespace restow::workbook
