# The packed extension in code-server, under Chromium. In a project from `sorc new`, F5 stops at a
# breakpoint in an included file, and steps back. In a CP/M one, it first runs make.
# SORC_PICTURE, if set, is where to save a picture.
source "$(dirname "$0")/../support/lib.sh"
source "$ROOT/tests/support/live.sh"
need_path SORC_CODE_SERVER
need_program npm node chromium

vsix=$(make -s -C "$ROOT" BUILD="${BUILD#"$ROOT"/}" vsix | tail -n 1)
[[ $vsix == /* ]] || vsix=$ROOT/$vsix

sorc new game >/dev/null
sorc new --kind cpm game-cpm >/dev/null
sed -n '/^; Moves column/,/^$/p' game/game.asm >game/steer.inc
sed -i '/^; Moves column/,/^$/c\        INCLUDE "steer.inc"\n' game/game.asm

# VS Code takes its PATH from a login shell.
printf 'PATH=%q:$PATH\n' "$BUILD" >.profile
mkdir -p data/User
cat >data/User/settings.json <<'END'
{
    "chat.disableAIFeatures": true,
    "debug.toolBarLocation": "docked",
    "editor.minimap.enabled": false,
    "extensions.autoCheckUpdates": false,
    "extensions.ignoreRecommendations": true,
    "telemetry.telemetryLevel": "off",
    "window.title": "${activeEditorShort}",
    "workbench.enableExperiments": false,
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none"
}
END

# It listens only on the loopback, behind a password, and has no marketplace. It needs the
# Node that lies beside it.
PASSWORD=$(head -c 16 /dev/urandom | hex)
export PASSWORD SHELL=$BASH EXTENSIONS_GALLERY='{}'
code_server=(env HOME="$SCRATCH" XDG_CONFIG_HOME="$SCRATCH" XDG_DATA_HOME="$SCRATCH"
    PATH="${SORC_CODE_SERVER%/*}:$PATH" "$SORC_CODE_SERVER"
    --user-data-dir "$SCRATCH/data" --extensions-dir "$SCRATCH/extensions" --disable-telemetry)
expect_status 0 "${code_server[@]}" --install-extension "$vsix"
start_x
set -m
"${code_server[@]}" --bind-addr 127.0.0.1:0 --disable-update-check --disable-workspace-trust \
    --disable-proxy >log 2>&1 &
at_exit "kill -- -$!"
set +m
await holds log 'HTTP server listening'

NODE_PATH=$BUILD/vscode/node_modules node "$HERE/vscode_driver.js" "$(command -v chromium)" \
    "$(grep -om 1 'http://127.0.0.1:[0-9]*' log)" "$SCRATCH/game" "${SORC_PICTURE:-picture.png}" ||
    fail "$(find log data/logs -type f -size +0 -exec tail -n 12 {} +)"
