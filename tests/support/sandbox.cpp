#include "support/sandbox.hpp"

#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>

#include "shared/io/files/input_file.hpp"

namespace restow::test {

namespace fs = std::filesystem;

fs::path source_path(std::string_view relative) {
  return fs::path(RESTOW_SOURCE_DIR) / relative;
}

Sandbox::Sandbox() {
  std::string name = fs::temp_directory_path() / "restow-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  root_ = name;
  fs::create_directory(root_ / "work");
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

Outcome Sandbox::run(const std::string& command) const {
  std::array<std::string, 3> words{
      "bash", "-c",
      fmt::format(
          "cd '{}/work'; exec </dev/null >../out 2>../err; PATH='{}':$PATH; SOURCE='{}'; {}",
          root_.string(), RESTOW_PROGRAM_DIR, RESTOW_SOURCE_DIR, command)};
  const std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data(), nullptr};
  pid_t child = 0;
  int status = 0;
  if (::posix_spawnp(&child, "bash", nullptr, nullptr, arguments.data(), environ) != 0 ||
      ::waitpid(child, &status, 0) != child) {
    throw std::runtime_error("cannot run " + command);
  }
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), read_bytes(root_ / "out"),
          read_bytes(root_ / "err")};
}

void Sandbox::write(std::string_view name, std::string_view content) const {
  std::ofstream(path(name), std::ios::binary) << content;
}

std::string Sandbox::read(std::string_view name) const {
  return read_bytes(path(name));
}

std::vector<std::string> Sandbox::files() const {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(root_ / "work"))
    names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return names;
}

}  // namespace restow::test
