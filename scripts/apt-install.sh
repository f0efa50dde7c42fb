#!/usr/bin/env bash
# Installs the given Debian packages. With none, it does nothing.
set -euo pipefail
(($#)) || exit 0

as_root=()
((EUID == 0)) || as_root=(sudo)
"${as_root[@]}" apt-get update
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "$@"
