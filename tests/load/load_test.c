// Requests are answered with no command line, and from text that is on no disk.
#include "common/text/search.h"
#include "load/load.h"
#include "load/reload.h"
#include "load/source_text.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

typedef struct {
    FileProvider files;
    DiagnosticList diagnostics;
    Context context;
    LoadRequest request;
    ImageList images;
} Editor;

static void editor_open(Editor *editor, const char *path) {
    *editor = (Editor){0};
    editor->context =
        (Context){.sink = sink_into_list(&editor->diagnostics), .provider = &editor->files};
    LIST_APPEND(&editor->request.paths, path);
}

static void editor_put(Editor *editor, const char *path, const char *text) {
    provider_put(&editor->files, path, text, strlen(text));
}

static const Image *editor_build(Editor *editor) {
    assert_true(load_program(&editor->context, &editor->request, &editor->images));
    assert_int_equal(editor->images.count, 1);
    return editor->images.items[0];
}

static void editor_close(Editor *editor) {
    image_list_free(&editor->images);
    load_request_free(&editor->request);
    context_free(&editor->context);
    diagnostics_free(&editor->diagnostics);
    provider_free(&editor->files);
}

TEST(unsaved_assembly_includes_unsaved_text) {
    Editor editor;
    editor_open(&editor, "unsaved.asm");
    editor_put(&editor, "unsaved.asm", " ld a,LIVES\r\n include \"unsaved.inc\"\r\n");
    editor_put(&editor, "unsaved.inc", " ret\n");
    LIST_APPEND(&editor.request.definitions, "LIVES=5");
    editor.request.load = (LoadAddress){true, 0x2000};
    editor.request.go = (LoadAddress){true, 0x2002};
    const Image *image = editor_build(&editor);
    assert_int_equal(image_extent(image).start, 0x2000);
    assert_memory_equal(image->memory + 0x2000, "\x3E\x05\xC9", 3);
    assert_int_equal(image->entry, 0x2002);
    editor_close(&editor);
}

TEST(unsaved_basic_is_crunched) {
    Editor editor;
    editor_open(&editor, "unsaved.bas");
    editor_put(&editor, "unsaved.bas", "10 PRINT 1: REM GONE\n20 PRINT 2\n");
    editor.request.crunch = true;
    Buffer text = {0};
    load_append_source_text(&editor.context, &text, editor_build(&editor), false, NULL);
    assert_string_equal(buffer_text(&text), "10 PRINT1:PRINT2\n");
    buffer_free(&text);
    editor_close(&editor);
}

TEST(unsaved_basic_carries_unsaved_code) {
    Editor editor;
    editor_open(&editor, "unsaved.asm");
    LIST_APPEND(&editor.request.paths, "unsaved.bas");
    editor_put(&editor, "unsaved.asm", " org 0\n ld a,77\n ret\n");
    editor_put(&editor, "unsaved.bas", "10 PRINT 1\n");
    const Image *image = editor_build(&editor);
    assert_int_equal(image->kind, IMAGE_BASIC);
    assert_non_null(bytes_find(image->memory, ADDRESS_SPACE, "\x3E\x4D\xC9", 3));
    editor_close(&editor);
}

TEST(an_error_in_unsaved_text_has_its_place) {
    Editor editor;
    editor_open(&editor, "unsaved.asm");
    editor_put(&editor, "unsaved.asm", " nop\n jp nowhere\n");
    assert_false(load_program(&editor.context, &editor.request, &editor.images));
    assert_int_equal(editor.diagnostics.count, 1);
    assert_string_equal(editor.diagnostics.items[0].file, "unsaved.asm");
    assert_int_equal(editor.diagnostics.items[0].range.line, 2);
    assert_int_equal(editor.diagnostics.items[0].range.start, 5);
    editor_close(&editor);
}

TEST(code_lands_at_any_load_address) {
    Random random = {12};
    for (int round = 0; round < 50; round++) {
        const uint16_t load = (uint16_t)random_below(&random, 0xFFFE);
        Editor editor;
        editor_open(&editor, "unsaved.asm");
        editor_put(&editor, "unsaved.asm", "here: dw here\n");
        editor.request.load = (LoadAddress){true, load};
        const Image *image = editor_build(&editor);
        assert_int_equal(image_extent(image).start, load);
        assert_int_equal(image->memory[load] | image->memory[load + 1] << 8, load);
        editor_close(&editor);
    }
}

static bool give_verdict(void *verdict, Context *context, const ImageList *images) {
    (void)context;
    assert_int_equal(images->count, 1);
    return *(bool *)verdict;
}

static bool reload(Editor *editor, ReloadableProgram *program, const char *path, bool verdict) {
    editor->context.error_count = 0;
    return reload_program(program, &editor->context, path, give_verdict, &verdict);
}

TEST(a_failed_reload_keeps_the_last_good_build) {
    Editor editor;
    editor_open(&editor, "first.asm");
    LIST_APPEND(&editor.request.definitions, "N=7");
    editor.request.load = (LoadAddress){true, 0x100};
    ReloadableProgram program = {&editor.request};
    editor_put(&editor, "first.asm", " db 1\n");
    assert_true(reload(&editor, &program, NULL, true));
    editor_put(&editor, "first.asm", " db nowhere\n");
    assert_false(reload(&editor, &program, NULL, true));
    editor_put(&editor, "second.asm", " db N\n");
    assert_false(reload(&editor, &program, "second.asm", false));
    assert_null(program.replacement);
    assert_int_equal(program.images.items[0]->memory[0x100], 1);

    // Another file gets the definitions but not the load address, and is what is built next time.
    assert_true(reload(&editor, &program, "second.asm", true));
    assert_int_equal(program.images.items[0]->memory[0], 7);
    editor_put(&editor, "second.asm", " db N+1\n");
    assert_true(reload(&editor, &program, NULL, true));
    assert_int_equal(program.images.items[0]->memory[0], 8);
    reload_free(&program);
    editor_close(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unsaved_assembly_includes_unsaved_text),
        cmocka_unit_test(unsaved_basic_is_crunched),
        cmocka_unit_test(unsaved_basic_carries_unsaved_code),
        cmocka_unit_test(an_error_in_unsaved_text_has_its_place),
        cmocka_unit_test(code_lands_at_any_load_address),
        cmocka_unit_test(a_failed_reload_keeps_the_last_good_build),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
