#pragma once

#include <string>
#include <vector>

#include "shared/io/load_list/entries.hpp"
#include "shared/io/load_list/reading.hpp"
#include "vessel/io/trade/doubts.hpp"

namespace restow::vessel {

/// Cargo to be loaded, from a table or from a message. It is read first, and put into a voyage once
/// the route is known.
class CargoList {
 public:
  /// `options` must outlive it.
  explicit CargoList(const ReadOptions& options) : options_(options) {}
  virtual ~CargoList() = default;
  CargoList(const CargoList&) = delete;
  CargoList& operator=(const CargoList&) = delete;

  /// Its ports, and the passages between them.
  [[nodiscard]] virtual const load_list::Entries& entries() = 0;
  /// The voyage has its ports and a yard for each, and `route` is their names or numbers.
  void add_to(Voyage& voyage, const std::vector<std::string>& route, ListReading& reading);
  /// After that: the containers that the list locks, each with its position.
  [[nodiscard]] const std::vector<std::pair<Container, std::string>>& locks() const {
    return locks_;
  }

 protected:
  void lock(Container container, std::string position) {
    locks_.emplace_back(container, std::move(position));
  }
  virtual void add_containers(Voyage& voyage, const Route& route, ListReading& reading) = 0;
  /// Gives it a name after its port, if it has no id. `segments` are those that it came with, if
  /// any.
  Box& add(Voyage& voyage, Particulars particulars, const Passage& passage, Route::Calls calls,
           std::string segments = {});
  [[nodiscard]] const ReadOptions& options() const { return options_; }

 private:
  const ReadOptions& options_;
  Doubts doubts_;
  std::vector<std::pair<Container, std::string>> locks_;
  std::vector<std::int64_t> loads_;    // by port: the voyage's so far
  std::map<std::string, int> beyond_;  // containers, by their port
};

}  // namespace restow::vessel
