#pragma once

#include <map>
#include <string>
#include <vector>

#include "restow/io.hpp"
#include "vessel/io/trade/particulars.hpp"

namespace restow::vessel {

/// What one file leaves open about its containers, or asks for in vain, whatever its format.
class Doubts {
 public:
  /// For a container that is to be loaded, under the name that messages give it.
  void note_load(const Particulars& particulars, const ContainerType& type,
                 const std::string& name);
  /// The part of that which also holds for one that is aboard.
  void note(const Particulars& particulars, const std::string& name);
  void note_unapplied(const std::string& order) { ++unapplied_[order]; }

  void warn(const ReadOptions& options) const;

 private:
  using Names = std::vector<std::string>;

  Names weightless_;
  Names may_run_;
  Names unclassed_;
  Names unmeasured_;
  std::map<std::string, int> unapplied_;  // containers, by order
};

}  // namespace restow::vessel
