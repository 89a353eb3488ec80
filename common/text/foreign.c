#include "common/text/foreign.h"

#include "common/files/path.h"
#include "common/text/choices.h"
#include "common/text/search.h"

#include <string.h>
#include <strings.h>

typedef struct {
    const char *sign, *kind;
} Sign;

const char *foreign_file_kind(const Buffer *content) {
    // Some begin with a line of text and a Ctrl-Z, and would pass for a source.
    static const Sign signatures[] = {
        {"ZXTape!\x1A", "a TZX tape image"},
        {"Compressed Square Wave\x1A", "a CSW tape image; convert it to WAV first"},
        {"UEF File!", "a UEF tape image; convert it to WAV first"},
        {"PK\x03\x04", "a ZIP archive; unpack it first"},
        {"\x1F\x8B\x08", "a gzip archive; unpack it first"},
        {"7z\xBC\xAF\x27\x1C", "a 7-Zip archive; unpack it first"},
        {"Rar!\x1A\x07", "a RAR archive; unpack it first"},
        {"\3757zXZ", "an xz archive; unpack it first"},
        {"\x89PNG\r\n", "a PNG picture"},
        {"\xFF\xD8\xFF", "a JPEG picture"},
        {"GIF87a", "a GIF picture"},
        {"GIF89a", "a GIF picture"},
        {"%PDF-", "a PDF document"},
        {"{\\rtf1", "an RTF document; save it as plain text"},
        {"\xD0\xCF\x11\xE0\xA1\xB1", "an Office document; save it as plain text"},
        {"\177ELF", "an ELF program or object file"},
    };
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (strncmp(buffer_text(content), signatures[i].sign, strlen(signatures[i].sign)) == 0) {
            return signatures[i].kind;
        }
    }
    return NULL;
}

static bool starts_with(const char *text, const char *start) {
    return strncasecmp(text, start, strlen(start)) == 0;
}

// True if a line, apart from its indent, begins with `start` and ends with `end`.
static bool has_line(const Buffer *text, const char *start, const char *end) {
    for (const char *line = buffer_text(text); *(line += strspn(line, " \t\n"));) {
        const char *line_end = text_line_end(line);
        if (starts_with(line, start) && (size_t)(line_end - line) >= strlen(end) &&
            starts_with(line_end - strlen(end), end)) {
            return true;
        }
        line = line_end;
    }
    return false;
}

static bool is_c(const Buffer *text) {
    return has_line(text, "int main(", "") || has_line(text, "void main(", "") ||
           (has_line(text, "}", "}") && has_line(text, "return", ";"));
}

// The assembler skips such a first line, so a source can start itself with sorc.
static bool is_other_script(const char *text) {
    return starts_with(text, "#!/") &&
           !bytes_find((const uint8_t *)text, (size_t)(text_line_end(text) - text), "sorc", 4);
}

bool text_is_test_script(const Buffer *text) {
    return has_line(text, "test \"", "") &&
           (has_line(text, "program", "") || has_line(text, "expect ", ""));
}

const char *foreign_text_kind(const char *path, const Buffer *text) {
    static const Sign extensions[] = {
        {"c", "a C source"},       {"cc|cpp", "a C++ source"},    {"pas", "a Pascal source"},
        {"py", "a Python source"}, {"js", "a JavaScript source"}, {"json", "a JSON file"},
        {"md", "a Markdown page"}, {"mk", "a makefile"},
    };
    static const Sign openings[] = {
        {"<!DOCTYPE html", "a web page"},
        {"<html", "a web page"},
        {"<?xml", "an XML file"},
        {"addr  bytes  ", "an assembler's listing"},
    };
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (choices_include(extensions[i].sign, path_extension(path))) {
            return extensions[i].kind;
        }
    }
    const char *start = buffer_text(text) + strspn(buffer_text(text), " \t\n");
    for (size_t i = 0; i < COUNT_OF(openings); i++) {
        if (starts_with(start, openings[i].sign)) {
            return openings[i].kind;
        }
    }
    return choices_include("Makefile|GNUmakefile", path_name(path)) ? "a makefile"
           : is_other_script(start)                                 ? "a script for another program"
           : is_c(text)                                             ? "a C source"
                                                                    : NULL;
}
