#!/usr/bin/env bash
# Installs the real servers that `npm run test:servers` starts. Needs root on Debian, and micromamba.
set -euo pipefail

missing=()
command -v nginx >/dev/null || missing+=(nginx-light)
for name in pgbouncer redis-server age openssl; do
  command -v "$name" >/dev/null || missing+=("$name")
done
if [ ${#missing[@]} -gt 0 ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

# Debian has one PostgreSQL at a time. The servers run as `nobody`, who can reach this folder.
from_conda_forge() {
  local prefix="/var/cache/surgeplan-test/$1" program="$2" package="$3"
  [ -x "$prefix/bin/$program" ] || micromamba create --quiet --yes --prefix "$prefix" --channel conda-forge "$package"
}
umask 022
from_conda_forge postgresql-14 postgres postgresql=14
from_conda_forge postgresql-18 postgres postgresql=18
from_conda_forge docker-compose docker-compose docker-compose
