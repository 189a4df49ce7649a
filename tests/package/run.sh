#!/usr/bin/env bash
# Tries every way of getting keel into a project, outside the checkout, and computes a hull by each.
# It builds the library four times: without optimization, and through ccache if that is installed.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
log=$work/log
jobs=${KEEL_JOBS:-$(nproc)}
expected="8 vertices, 6 facets, volume 8"

# Every build compiles the same paths with the same flags, so that ccache can share the objects.
sources=$work/keel
settings=(-DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0 -DCMAKE_CXX_EXTENSIONS=OFF)
if command -v ccache >/dev/null; then
  export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$work CCACHE_NOHASHDIR=1
fi
if command -v ninja >/dev/null; then settings+=(-G Ninja); fi

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

quietly() {
  "$@" >"$log" 2>&1 || {
    tail -n 40 "$log" >&2
    fail "$*"
  }
}

expect_hull() {
  local answer
  answer=$("$1") || fail "$1 did not run"
  [[ $answer == "$expected" ]] || fail "$1 gave \"$answer\""
}

build() {
  local source=$1 name=$2
  shift 2
  quietly cmake -S "$source" -B "$work/$name" "${settings[@]}" "$@"
  quietly cmake --build "$work/$name" --parallel "$jobs"
}

try_project() {
  local name=$1 route=$2 where=$3
  build "$work/project" "$name" -DROUTE="$route" -DWHERE="$where" -DCLONE_INTO="$sources"
  expect_hull "$work/$name/direct"
  expect_hull "$work/$name/through_shared_object"
  echo "ok: $name, in a program and in a shared object"
}

try_pkg_config() {
  local prefix=$1 flags
  flags=$(PKG_CONFIG_PATH=$(dirname "$(find "$prefix" -name keel.pc)") pkg-config --cflags --libs keel)
  # shellcheck disable=SC2086  # the flags are several words
  quietly "${CXX:-c++}" -std=c++20 "$work"/project/{main,measure}.cpp $flags -o "$work/by-pkg-config"
  expect_hull "$work/by-pkg-config"
  echo "ok: pkg-config in ${prefix#"$work"/}"
}

try_program() {
  local answer
  answer=$(printf '0 0\n4 0\n1 1\n0 4\n' | "$1/bin/keel" hull --format wkt)
  [[ $answer == "POLYGON ((0 0, 4 0, 0 4, 0 0))" ]] || fail "$1/bin/keel gave \"$answer\""
  echo "ok: the program in ${1#"$work"/}"
}

# A repository of the files as they are now, committed or not.
make_origin() {
  mkdir "$work/origin"
  cp -R "$checkout"/{CMakeLists.txt,cmake,docs,include,lib,tools} "$work/origin"
  quietly git -C "$work/origin" init --initial-branch=main
  quietly git -C "$work/origin" add .
  quietly git -C "$work/origin" -c user.name=test -c user.email=test@localhost \
    -c commit.gpgsign=false commit --message=Snapshot
}

cp -R "$checkout/tests/package/project" "$work/project"
make_origin
try_project fetch-content fetch "file://$work/origin"
try_project add-subdirectory subdirectory "$sources"

build "$sources" full -DBUILD_TESTING=OFF
quietly cmake --install "$work/full" --prefix "$work/first-prefix"
mv "$work/first-prefix" "$work/moved-prefix"
quietly cpack --config "$work/full/CPackConfig.cmake" -B "$work/packages" -G "TGZ;DEB"

build "$sources" minimal -DKEEL_WITH_IO=OFF -DKEEL_WITH_HIGHWAY=OFF -DKEEL_WITH_TBB=OFF
quietly cmake --install "$work/minimal" --prefix "$work/minimal-prefix"
if grep -Eq 'hwy::|TBB::|libhwy|tbb$' "$work"/minimal-prefix/lib*/{cmake/keel/keelTargets*,pkgconfig/*}; then
  fail "the minimal build still asks for Highway or oneTBB"
fi
[[ ! -e $work/minimal-prefix/include/keel/io.hpp ]] || fail "the minimal build installs keel/io.hpp"

# What is installed must not lean on the sources or the builds.
rm -rf "$sources" "$work/full" "$work/minimal"
try_project find-package installed "$work/moved-prefix"
try_pkg_config "$work/moved-prefix"
try_program "$work/moved-prefix"
try_project without-io-highway-and-tbb installed "$work/minimal-prefix"

mkdir "$work/tarball"
tar -xf "$work"/packages/keel-*.tar.gz -C "$work/tarball" --strip-components=1
try_project from-tarball installed "$work/tarball"
try_program "$work/tarball"

dpkg-deb --extract "$work"/packages/keel_*.deb "$work/deb"
depends=$(dpkg-deb --field "$work"/packages/keel_*.deb Depends)
[[ $depends == *libgmp-dev* && $depends == *libc6* ]] || fail "the .deb depends on \"$depends\""
try_project from-deb installed "$work/deb/usr"
try_program "$work/deb/usr"
