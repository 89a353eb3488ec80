# In Neovim, set up by the manual's lines, an error appears and is mended, and a rename crosses files.
source "$(dirname "$0")/editors.sh"
need_path SORC_NEOVIM

lines_for lua >"$SCRATCH/init.lua"
timeout 100 "$SORC_NEOVIM" --headless -n -u "$SCRATCH/init.lua" part.inc -c "luafile $HERE/neovim.lua" </dev/null
expect_renamed
