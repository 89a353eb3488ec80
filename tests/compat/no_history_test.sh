# Without git's history, `make compat` says so and fails.
source "$(dirname "$0")/../support/lib.sh"

expect_status 2 env GIT_DIR="$SCRATCH/none" make -C "$ROOT" BUILD="${BUILD#"$ROOT"/}" compat ONLY=nothing
expect_contains stderr 'there is no git history with the release'
echo 'a tree with no history is refused'
