# shellcheck shell=bash
# What the scripts share. Sourcing it moves to the root of the project.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

build_packages=(g++ cmake ninja-build pkg-config libabsl-dev libcli11-dev libfmt-dev libunarr-dev
  nettle-dev libpoppler-private-dev libpugixml-dev libre2-dev libxlsxwriter-dev libzip-dev
  nlohmann-json3-dev robin-map-dev libtesseract-dev libleptonica-dev tesseract-ocr-eng
  fonts-urw-base35 libpng-dev libcpp-httplib-dev)
# shellcheck disable=SC2034
filings=${RATECHECK_SHARED:-../shared}/filings

apt_get() {
  local as_root=()
  [[ $(id -u) == 0 ]] || as_root=(sudo)
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq "$@" >&2
}

is_installed() {
  [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

install_missing() {
  if ! command -v apt-get >/dev/null; then
    echo "No apt-get here, so these are taken to be installed: $*" >&2
    return
  fi
  local package missing=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing ${missing[*]}" >&2
  apt_get update
  apt_get install -y --no-install-recommends "${missing[@]}"
}

# Versions of clang-format differ a little, so the first is the one that the code follows.
clang_version() {
  local version
  is_installed clang-tidy-19 || apt_get update
  for version in 19 18 20 17 16; do
    if apt-cache show "clang-tidy-$version" >/dev/null 2>&1; then
      echo "$version"
      return
    fi
  done
  echo "clang-tidy 16 or later is not available." >&2
  return 1
}

# The tools that check the page. Building needs none of them.
install_page_tools() {
  command -v npm >/dev/null || install_missing nodejs npm
  [[ page/node_modules/.package-lock.json -nt page/package-lock.json ]] ||
    npm --prefix page ci --ignore-scripts --no-audit --no-fund >&2
}

install_browser() {
  [[ -n ${CHROMIUM:-} ]] || command -v chromium >/dev/null || install_missing chromium
  install_missing fonts-liberation fonts-dejavu-core
}

build_folder=build

# Usage: build TARGET [CMAKE_OPTION...]
build() {
  install_missing "${build_packages[@]}"
  local generator=()
  [[ -f $build_folder/CMakeCache.txt ]] || generator=(-G Ninja)
  cmake -S . -B "$build_folder" "${generator[@]}" -DCMAKE_UNITY_BUILD=ON \
    -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 "${@:2}" >/dev/null
  cmake --build "$build_folder" --parallel "$(nproc)" --target "$1"
}
