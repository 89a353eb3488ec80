# The zexall exerciser, as a CP/M program on the whole machine.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ZEXALL

cp "$SORC_ZEXALL" zexall.com
expect_status 0 sorc run --headless --cycles 60000000000 zexall.com
expect_contains stdout 'Tests complete'
expect_lacks stdout ERROR
expect_equal "$(grep -c 'OK' stdout)" 67
echo '67 of 67 zexall groups pass'
