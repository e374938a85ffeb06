# Shared by the scripts beside this file, and by .ci/run. Source it; it moves to the checkout's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

library_packages=(g++ cmake ninja-build libhwy-dev)
test_packages=(libgtest-dev libmpfr-dev libsleef-dev libxsimd-dev libeigen3-dev gfortran)
# Arb is part of FLINT from version 3 on.
if grep -qsE '^VERSION_CODENAME=(bookworm|jammy)$' /etc/os-release; then test_packages+=(libflint-arb-dev); else test_packages+=(libflint-dev); fi
bench_packages=(libbenchmark-dev libboost-math-dev libcerf-dev)
proof_packages=(gappa sollya libmpfr-dev)
python_packages=(python3 python3-dev python3-venv)

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing. On other systems it can only name them;
# CMake then says which it does not find.
need_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu, so nothing is installed. Needed, by Debian's names: $*" >&2
    for tool in c++ cmake ninja; do
      command -v $tool >/dev/null || { echo "Missing: $tool" >&2; exit 1; }
    done
    return
  fi
  local native missing=()
  native=$(dpkg --print-architecture)
  for package in "$@"; do
    case $package in
      *:*) pattern="^$package ii" ;;
      *) pattern="^$package:($native|all) ii" ;;
    esac
    dpkg-query -W -f '${Package}:${Architecture} ${db:Status-Abbrev}\n' "${package%:*}" 2>/dev/null |
      grep -E "${pattern//+/\\+}" >/dev/null || missing+=("$package")
  done
  if [ ${#missing[@]} -gt 0 ]; then
    echo "Installing ${missing[*]}"
    # Scripts may run side by side, but apt cannot.
    as_root flock /var/lib/apt apt-get update -qq
    as_root flock /var/lib/apt env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
  fi
}

# Makes build/venv with scripts/requirements.txt, unless it is current, and puts it on the PATH.
need_venv() {
  need_packages "${python_packages[@]}"
  if ! cmp -s scripts/requirements.txt build/venv/requirements.txt; then
    python3 -m venv build/venv
    build/venv/bin/pip install -q --disable-pip-version-check --no-compile -r scripts/requirements.txt
    cp scripts/requirements.txt build/venv/
  fi
  PATH="$PWD/build/venv/bin:$PATH"
  unset PYTHONDONTWRITEBYTECODE  # Or each start would compile its imports anew, which takes seconds.
}

# unpack_debian RELEASE PACKAGE ARCHITECTURE FOLDER: the files of another release's package. Nothing is installed.
unpack_debian() {
  need_packages debian-archive-keyring
  local lists mirror apt
  lists=$(mktemp -d)
  mkdir "$lists"/{state,parts}
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sort -u | sed -n 1p)
  [ -n "$mirror" ] || { echo "A newer $2 needs a Debian host." >&2; exit 1; }
  echo "deb [arch=$3 signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $1 main" >"$lists/sources.list"
  apt=(apt-get -qq -o "Dir::Etc::sourcelist=$lists/sources.list" -o "Dir::Etc::sourceparts=$lists/parts"
    -o "Dir::State::lists=$lists/state" -o "Dir::Cache=$lists" -o APT::Sandbox::User="$(id -un)")
  "${apt[@]}" update
  (cd "$lists" && "${apt[@]}" download "$2:$3/$1")
  mkdir -p "$4"
  dpkg-deb --extract "$lists"/*.deb "$4"
  rm -rf "$lists"
}

# Puts the Highway of Debian 13 into build/highway, as a git repository. It is a second, newer
# version to test with, and stands in for the one that CMake fetches.
need_newer_highway() {
  newer_highway=$PWD/build/highway
  [ -d "$newer_highway/.git" ] && return
  need_packages git
  rm -rf "$newer_highway"
  unpack_debian trixie libhwy-dev amd64 "$newer_highway"
  mv "$newer_highway/usr/include/hwy" "$newer_highway"
  rm -rf "${newer_highway:?}/usr"
  git -C "$newer_highway" init -q
  git -C "$newer_highway" add hwy
  git -C "$newer_highway" -c user.name=expsum -c user.email= commit -q -m "Highway's headers"
}

# need_conda NAME PACKAGE...: installs conda-forge's packages into build/NAME, unless they are there.
need_conda() {
  local prefix=$PWD/build/$1 tool
  [ "$(cat "$prefix/wanted" 2>/dev/null)" != "${*:2}" ] || return 0
  tool=$(type -P micromamba mamba conda | sed -n 1p || true)
  [ -n "$tool" ] || { echo "Missing: micromamba, mamba or conda, to install ${*:2} from conda-forge." >&2; return 1; }
  rm -rf "$prefix"
  "$tool" create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "${@:2}" >/dev/null || return 1
  echo "${*:2}" >"$prefix/wanted"
}

# need_architecture NAME: lets need_packages install PACKAGE:NAME.
need_architecture() {
  dpkg --print-foreign-architectures | grep -x "$1" >/dev/null || as_root dpkg --add-architecture "$1"
}

# build PRESET [TARGET...], with any further options for CMake in EXPSUM_CMAKE_ARGS.
build() {
  # shellcheck disable=SC2086
  cmake --preset "$1" --log-level=WARNING ${EXPSUM_CMAKE_ARGS:-} >/dev/null
  cmake --build --preset "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "${2:-all}" "${@:3}"
}

# note_run TARGET...: CI fails unless each of the library's targets is noted in its ledger.
note_run() {
  printf '%s\n' "$@" >>"${EXPSUM_LEDGER:-/dev/null}"
}

# run_tests [CTEST OPTION...]. Its last lines name the targets that ran, and those that did not.
run_tests() {
  local results ran skipped
  results=$(mktemp)
  ctest --parallel "$(getconf _NPROCESSORS_ONLN)" --output-on-failure --no-tests=error --output-junit "$results" "$@"
  targets_with() { sed -n "s/.*<testcase name=\"expsum_tests\.\([a-z0-9]*\)\".* status=\"$1\".*/\1/p" "$results" | xargs; }
  ran=$(targets_with run) skipped=$(targets_with notrun)
  rm "$results"
  # shellcheck disable=SC2086
  note_run $ran
  [ -z "$ran" ] || echo "Targets that ran: $ran"
  [ -z "$skipped" ] || echo "Targets that did NOT run, since this processor lacks them: $skipped"
}
