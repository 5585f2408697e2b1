# shellcheck shell=bash
# Shared by the scripts in this folder. Everything here prints to standard error only.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(g++ cmake ninja-build libboost-program-options-dev libboost-random-dev libfmt-dev
  libhdf5-dev nlohmann-json3-dev coinor-libclp-dev coinor-libcbc-dev coinor-libcgl-dev
  coinor-libosi-dev liblapack-dev libblas-dev libbz2-dev zlib1g-dev libutf8proc-dev libexpat1-dev
  libminizip-dev libtbb-dev)
python_packages=(python3-dev python3-venv pybind11-dev python3-numpy)
test_packages=(doctest-dev librapidcheck-dev libbenchmark-dev libmatio-dev time procps coinor-cbc
  glpk-utils chromium python3-pytest python3-scipy python3-pandas python3-matplotlib mypy)

# Installs those of the given Debian packages that are missing.
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system; assuming it has the equivalents of: $*" >&2
    return
  fi
  local installed package missing=() as_root=()
  installed=$(dpkg-query --show --showformat '${Package} ${db:Status-Status}\n' "$@" 2>/dev/null || true)
  for package in "$@"; do
    [[ $'\n'$installed == *$'\n'"$package installed"* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID == 0)); then
    echo "Installing missing packages: ${missing[*]}" >&2
  elif command -v sudo >/dev/null; then
    echo "Installing missing packages with sudo: ${missing[*]}" >&2
    as_root=(sudo)
  else
    echo "Packages are missing and there is no sudo. As root, run:" >&2
    echo "  apt-get install ${missing[*]}" >&2
    exit 3
  fi
  "${as_root[@]}" apt-get update >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install --yes --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# configure FOLDER [CMAKE_OPTION...]: a new folder gets Ninja; an existing one keeps its generator.
configure() {
  local folder=$1
  shift
  CMAKE_GENERATOR=Ninja cmake -S "$root" -B "$folder" --log-level=WARNING "$@" >&2 </dev/null
}

# build FOLDER [TARGET...]
build() {
  local folder=$1
  shift
  cmake --build "$folder" --parallel "$(nproc)" --target "${@:-all}" >&2 </dev/null
}

# Leaves an up-to-date Release build of the program at build/restow.
build_program() {
  install_packages "${build_packages[@]}"
  if [[ ! -f $root/build/build.ninja && ! -f $root/build/Makefile ]]; then
    configure "$root/build" -DCMAKE_BUILD_TYPE=Release -DRESTOW_TESTS=OFF -DRESTOW_BENCHMARKS=OFF
  elif ! grep -q '^CMAKE_BUILD_TYPE:STRING=Release$' "$root/build/CMakeCache.txt"; then
    configure "$root/build" -DCMAKE_BUILD_TYPE=Release
  fi
  build "$root/build" restow_cli
}

# configure_everything FOLDER [CMAKE_OPTION...]: as Release, with the tests, the benchmarks and the
# package for the Python that Debian's packages serve.
configure_everything() {
  local folder=$1
  shift
  install_packages "${build_packages[@]}" "${python_packages[@]}" "${test_packages[@]}"
  configure "$folder" -DCMAKE_BUILD_TYPE=Release -DRESTOW_TESTS=ON -DRESTOW_BENCHMARKS=ON \
    -DRESTOW_PYTHON=ON -DPython_EXECUTABLE=/usr/bin/python3 "$@"
}

# Goes to a new folder, $scratch, which lasts as long as the script.
enter_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch" || exit
}

# clone_last_commit FOLDER: as a bare repository, even if no branch is checked out.
clone_last_commit() {
  git clone --quiet --bare "$root" "$1"
  git -C "$1" update-ref --no-deref refs/heads/tested "$(git -C "$root" rev-parse HEAD)"
  git -C "$1" symbolic-ref HEAD refs/heads/tested
}

# expect TEXT COMMAND...
expect() {
  local output
  output=$("${@:2}")
  [[ $output == *"$1"* ]] || { echo "expected \"$1\" from ${*:2}, got: $output" >&2 && exit 1; }
}
