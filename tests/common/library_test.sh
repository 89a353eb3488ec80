# A library is found in folders that the system does not search, as Homebrew's are on macOS.
source "$(dirname "$0")/../support/lib.sh"
open_library=$BUILD/tests/common/open_library_tool

for number in 1 2; do
    mkdir "folder $number"
    echo "int answer(void) { return $number; }" | cc -shared -fPIC -x c - -o "folder $number/libanswer"
done
expect_error 'libanswer is not installed' "$open_library" libanswer nowhere
expect_equal "$("$open_library" libanswer nowhere 'folder 2' 'folder 1')" 2
expect_equal "$(LD_LIBRARY_PATH='folder 1' "$open_library" libanswer nowhere)" 1
