#!/usr/bin/env bash
# Build KenLM's lmplz and build_binary on Debian or Ubuntu: install_kenlm.sh FOLDER_ON_PATH
set -euo pipefail
mkdir -p "${1:?give the folder to install into}"
destination=$(realpath "$1")
as_root=$([ "$(id -u)" = 0 ] || echo sudo)

$as_root apt-get update -qq
$as_root apt-get install -y -qq build-essential cmake zlib1g-dev libbz2-dev liblzma-dev \
    libboost-{program-options,system,thread,test}-dev > /dev/null

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
python3 -m pip download --quiet --no-deps --no-binary kenlm kenlm
tar -xf kenlm-*.tar.gz --strip-components=1
cmake -B programs -DCMAKE_BUILD_TYPE=Release > /dev/null
cmake --build programs --parallel "$(nproc)" --target lmplz build_binary > /dev/null
install programs/bin/{lmplz,build_binary} "$destination"
