#!/bin/sh
# embed.sh NAME FILE: prints the C that defines FILE's bytes as the EmbeddedFile NAME.
set -eu
echo '#include "firmware/firmware.h"'
echo 'static const uint8_t bytes[] = {'
od -An -v -tu1 "$2" | sed 's/[0-9][0-9]*/&,/g'
echo '0};'
echo "const EmbeddedFile $1 = {bytes, sizeof bytes - 1};"
