#include "shared/io/workbook/package.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "shared/io/workbook/xml.hpp"

namespace restow::workbook {

std::vector<Link> links_of(Archive& archive, const std::string& path) {
  const std::size_t name = path.find_last_of("/\\") + 1;
  const std::string folder = path.substr(0, name);
  std::vector<Link> links;
  const auto xml = archive.read(fmt::format("{}_rels/{}.rels", folder, path.substr(name)));
  if (!xml) return links;
  read_xml(*xml, {[&](const Element& link) {
    const std::string_view target = link["Target"];
    const std::string_view type = link["Type"];
    if (target.empty()) return;
    const bool absolute = target.starts_with('/') || target.starts_with('\\');
    links.push_back({std::string(link["Id"]), std::string(type.substr(type.rfind('/') + 1)),
                     fmt::format("{}{}", absolute ? "" : folder, target)});
  }});
  return links;
}

std::string find_part(Archive& archive, const std::vector<Link>& links, std::string_view kind,
                      std::string_view content_type, std::string_view usual) {
  if (const auto link = std::ranges::find(links, kind, &Link::kind); link != links.end())
    return link->path;
  std::string path;
  if (const auto types = archive.read("[Content_Types].xml")) {
    read_xml(*types, {[&](const Element& part) {
      if (path.empty() && part["ContentType"].ends_with(content_type)) path = part["PartName"];
    }});
  }
  return path.empty() ? std::string(usual) : path;
}

}  // namespace restow::workbook
