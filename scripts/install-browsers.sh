#!/usr/bin/env bash
# Installs what `npm run test:browsers` drives, from Debian's packages, where it is missing.
set -euo pipefail

missing=()
# The build of Chromium from npm has no tabs and no autofill.
command -v chromium >/dev/null || command -v google-chrome >/dev/null || missing+=(chromium)
command -v firefox-esr >/dev/null || missing+=(firefox-esr)
command -v WebKitWebDriver >/dev/null || missing+=(webkit2gtk-driver)
command -v xvfb-run >/dev/null || missing+=(xvfb xauth)
exec "$(dirname "$0")/apt-install.sh" "${missing[@]}"
