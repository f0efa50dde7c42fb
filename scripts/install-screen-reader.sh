#!/usr/bin/env bash
# Installs what `npm run test:screen-reader` drives, from Debian's packages, where it is missing.
set -euo pipefail

missing=()
for package in orca at-spi2-core xvfb xdotool dbus openbox procps; do
  [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
done
command -v chromium >/dev/null || command -v google-chrome >/dev/null || missing+=(chromium)
command -v firefox-esr >/dev/null || missing+=(firefox-esr)
exec "$(dirname "$0")/apt-install.sh" "${missing[@]}"
