#!/usr/bin/env bash
# Unpacks snac, a small real server with Mastodon's API, for test/peers/snac.test.ts.
# It uses the system's own Debian or Ubuntu mirror, changes no package source and installs no service.
# The program needs libcurl4 and libssl3.
set -euo pipefail
target=$(realpath "$(dirname "$0")/..")/test/peers/snac
[ -x "$target/snac" ] && exit

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# apt downloads as a user of its own, who must be able to reach this folder.
chmod 755 "$work"
cd "$work"
mkdir -p lists/partial cache/archives/partial empty

read -r system codename < <(. /etc/os-release && echo "$ID $VERSION_CODENAME")
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' "Release: $codename" | sed -n 1p)
if [ -z "$mirror" ]; then
  echo "apt has no source for $system $codename. Copy a snac program to $target/snac yourself." >&2
  exit 1
fi
component=main
[ "$system" != ubuntu ] || component=universe
# Debian 12 has snac only among its backports.
for suite in "$codename" "$codename-backports"; do
  echo "deb [signed-by=/usr/share/keyrings/$system-archive-keyring.gpg] $mirror $suite $component"
done >sources.list

apt_here() {
  apt-get -qq -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts="$work/empty" \
    -o Dir::State::Lists="$work/lists" -o Dir::Cache="$work/cache" "$@"
}
apt_here update
apt_here download snac2
dpkg-deb -x snac2_*.deb package
install -D package/usr/bin/snac "$target/snac"
