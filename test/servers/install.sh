#!/usr/bin/env bash
# Installs the real servers that `npm run test:servers` starts. Needs root on Debian, and micromamba.
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin

missing=()
command -v nginx >/dev/null || missing+=(nginx-light)
for name in pgbouncer redis-server age openssl; do
  command -v "$name" >/dev/null || missing+=("$name")
done
if [ ${#missing[@]} -gt 0 ]; then
  # Another source than Debian's may be out of reach. If Debian's is, the install says so.
  apt-get update -qq || true
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}"
fi

# Debian has one PostgreSQL at a time. The servers run as `nobody`, who can reach this folder.
from_conda_forge() {
  local prefix="/var/cache/surgeplan-test/$1" program="$2" package="$3"
  [ -e "$prefix/.installed" ] && return
  # An install that was cut short leaves programs without their libraries or data.
  rm -rf "$prefix"
  micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$package"
  "$prefix/bin/$program" --version
  touch "$prefix/.installed"
}
umask 022
from_conda_forge postgresql-14 postgres postgresql=14
from_conda_forge postgresql-18 postgres postgresql=18
from_conda_forge docker-compose docker-compose docker-compose
