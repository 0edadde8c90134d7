#!/bin/sh
# Starts Orca, and then a Chromium that listens for a driver on port $1. $2 is a folder for their settings.
export HOME="$2" XDG_DATA_HOME="$2" XDG_CONFIG_HOME="$2" XDG_RUNTIME_DIR="$2" GSETTINGS_BACKEND=memory
export ACCESSIBILITY_ENABLED=1 LANG=C.UTF-8
mkdir "$2/orca"
cp "$(dirname "$0")/orca-customizations.py" "$2/orca/"
/usr/bin/python3 /usr/bin/orca | {
  # Orca's first words say that it listens.
  read -r _
  chromium --force-renderer-accessibility --no-sandbox --no-first-run --disable-gpu \
    --disable-background-networking --user-data-dir="$2/chromium" --remote-debugging-port="$1" about:blank &
  cat
}
