# Every single-instruction case of the vectors: registers, hidden state, memory, time and ports.
source "$(dirname "$0")/../support/lib.sh"

gzip -dc "$VECTORS/z80/steps.txt.gz" | "$BUILD/tests/conformance/z80_steps_tool" | tee report
expect_contains report '40100 of 40100 '
