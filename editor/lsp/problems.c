// Diagnostics, and the quick fixes that come with them.
#include "editor/lsp/features/edits.h"
#include "editor/lsp/placing.h"
#include "editor/lsp/project/scripts.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    char *path;
    const void *speaker; // the program or script whose diagnostics these are
    json_t *diagnostics;
} FileProblems;

typedef LIST(FileProblems) ProblemList;

static void check_script(LspProject *project, const LspText *text, DiagnosticList *list) {
    Context context = {.sink = sink_into_list(list), .provider = &project->texts.provider};
    context.sink.takes_cures = true;
    TestScript script;
    lsp_read_script(&context, text->path, &script);
    for (size_t i = 0; i < script.suites.count && i < LSP_SUITE_LIMIT; i++) {
        LspProgramList named = {0};
        lsp_programs_of_suite(&context, &script.suites.items[i], &named);
        LspProgram *program = lsp_declared_program(project, named.items[0]);
        if (program) {
            lsp_build_in(project, program);
            lsp_check_suite(&context, &script.suites.items[i], program);
        }
        lsp_programs_free(&named);
    }
    script_free(&script);
    context_free(&context);
}

static json_t *related_places(LspServer *server, const Diagnostic *diagnostic, const char *home,
                              const LspPlace *shown, Buffer *text) {
    const Json *json = server->json;
    json_t *related = json->json_array();
    for (size_t i = 0; i <= diagnostic->notes.count; i++) {
        const Diagnostic *part = i ? &diagnostic->notes.items[i - 1] : diagnostic;
        if (part->severity == SEVERITY_CURE) {
            continue;
        }
        // A message that has moved to a macro's argument still points to the macro's line.
        const Diagnostic alone = {.severity = SEVERITY_NOTE};
        LspPlacing own = lsp_place_diagnostic(&server->project, &alone, part, home);
        const bool is_elsewhere =
            own.place.line != shown->line || strcmp(own.path, shown->path) != 0;
        if (part->range.line && is_elsewhere) {
            json_t *location = lsp_location(server, own.place);
            json_add(json, related,
                     location ? json_make(json, "{so so}", "location", location, "message",
                                          json_text(json, i ? part->text : "in this line"))
                              : NULL);
        } else if (i && !part->excerpt) {
            buffer_printf(text, "\n%s", part->text);
        }
        free(own.path);
    }
    if (json_count(json, related) == 0) {
        json_release(json, related);
        return NULL;
    }
    return related;
}

static json_t *diagnostic_at(LspServer *server, const Diagnostic *diagnostic, const char *home,
                             LspPlace place) {
    enum { ERROR = 1, WARNING, INFORMATION };
    const Json *json = server->json;
    Buffer text = {0};
    if (diagnostic->file && !lsp_is_file_path(diagnostic->file) && !strchr(diagnostic->file, '/') &&
        strcmp(diagnostic->file, place.path) != 0) {
        buffer_printf(&text, "%s: ", diagnostic->file);
    }
    buffer_append_text(&text, diagnostic->text);
    json_t *related = related_places(server, diagnostic, home, &place, &text);
    const int severity = diagnostic->severity == SEVERITY_ERROR     ? ERROR
                         : diagnostic->severity == SEVERITY_WARNING ? WARNING
                                                                    : INFORMATION;
    json_t *result = json_make(
        json, "{so si ss so so* so*}", "range", lsp_range(server, place), "severity", severity,
        "source", "sorc", "message", json_text(json, buffer_text(&text)), "code",
        diagnostic->warning ? json_text(json, warning_name(diagnostic->warning)) : NULL,
        "relatedInformation", related);
    buffer_free(&text);
    return result;
}

static FileProblems *problems_of(const Json *json, ProblemList *list, const char *path,
                                 const void *speaker) {
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i].path, path) == 0) {
            return &list->items[i];
        }
    }
    LIST_APPEND(list, (FileProblems){copy_string(path), speaker, json->json_array()});
    return &list->items[list->count - 1];
}

// A repeat gives the same message again and again.
static void add_once(const Json *json, json_t *array, json_t *diagnostic) {
    for (size_t i = 0; i < json_count(json, array); i++) {
        const json_t *earlier = json_item(json, array, i);
        if (json->json_equal(json_at(json, earlier, "message"),
                             json_at(json, diagnostic, "message")) &&
            json->json_equal(json_at(json, earlier, "range"), json_at(json, diagnostic, "range"))) {
            json_release(json, diagnostic);
            return;
        }
    }
    json_add(json, array, diagnostic);
}

// The outermost use of a macro that led to it, or NULL.
static const Diagnostic *macro_use_of(const Diagnostic *diagnostic) {
    const Diagnostic *use = NULL;
    for (size_t i = 0; i < diagnostic->notes.count && diagnostic->excerpt; i++) {
        const Diagnostic *note = &diagnostic->notes.items[i];
        use = note->severity == SEVERITY_NOTE && note->excerpt && strstr(note->text, "macro") ? note
                                                                                              : use;
    }
    return use;
}

// A fault in a macro from another file is also shown where the macro is used.
static void gather(LspServer *server, const DiagnosticList *diagnostics, const void *speaker,
                   const char *home, ProblemList *list) {
    enum { SHOWN_LIMIT = 3 * MESSAGE_LIMIT };
    for (size_t i = 0; i < diagnostics->count && i < SHOWN_LIMIT; i++) {
        const Diagnostic *diagnostic = &diagnostics->items[i];
        const Diagnostic *use = macro_use_of(diagnostic);
        LspPlacing placings[] = {
            lsp_place_diagnostic(&server->project, diagnostic, diagnostic, home),
            use ? lsp_place_diagnostic(&server->project, diagnostic, use, home) : (LspPlacing){0}};
        const size_t count = use && strcmp(placings[0].path, placings[1].path) != 0 ? 2 : 1;
        for (size_t j = 0; j < count; j++) {
            const FileProblems *file = problems_of(server->json, list, placings[j].path, speaker);
            if (file->speaker == speaker) {
                add_once(server->json, file->diagnostics,
                         diagnostic_at(server, diagnostic, home, placings[j].place));
            }
        }
        free(placings[0].path);
        free(placings[1].path);
    }
}

static void send_diagnostics(LspServer *server, const char *uri, const LspText *text,
                             json_t *diagnostics) {
    const Json *json = server->json;
    lsp_notify(server, "textDocument/publishDiagnostics",
               json_make(json, "{so so* so}", "uri", json_text(json, uri), "version",
                         text ? json->json_integer(text->version) : NULL, "diagnostics",
                         diagnostics));
}

static const LspPublished *published_for(const LspServer *server, const char *path) {
    for (size_t i = 0; i < server->published.count; i++) {
        if (strcmp(server->published.items[i].path, path) == 0) {
            return &server->published.items[i];
        }
    }
    return NULL;
}

// Takes over the list.
static void send_changes(LspServer *server, ProblemList *list) {
    const Json *json = server->json;
    __typeof__(server->published) now = {0};
    for (size_t i = 0; i < list->count; i++) {
        const FileProblems *file = &list->items[i];
        char *uri = lsp_uri_for(server, file->path);
        LIST_APPEND(&now,
                    (LspPublished){file->path, uri ? uri : copy_string(""), file->diagnostics});
    }
    for (size_t i = 0; i < server->published.count; i++) {
        const LspPublished *old = &server->published.items[i];
        bool stays = false;
        for (size_t j = 0; j < now.count && !stays; j++) {
            stays = strcmp(now.items[j].uri, old->uri) == 0;
        }
        if (!stays && *old->uri) {
            send_diagnostics(server, old->uri, NULL, json->json_array());
        }
    }
    for (size_t i = 0; i < now.count; i++) {
        const LspPublished *file = &now.items[i];
        const LspPublished *old = published_for(server, file->path);
        LspText *text = lsp_open_text(&server->project.texts, file->path);
        const bool is_same = old && !strcmp(old->uri, file->uri) &&
                             json->json_equal(old->diagnostics, file->diagnostics);
        if (*file->uri && (!is_same || (text && text->awaits_diagnostics))) {
            send_diagnostics(server, file->uri, text, json_incref(file->diagnostics));
        }
        if (text) {
            text->awaits_diagnostics = false;
        }
    }
    lsp_forget_published(server);
    server->published = now;
    free(list->items);
}

// An open file hears only from the program that speaks for it, and another from the first that has
// something to say.
void lsp_publish(LspServer *server) {
    LspProject *project = &server->project;
    if (!server->has_news) {
        return;
    }
    server->has_news = false;
    lsp_project_update(project, NULL);
    ProblemList list = {0};
    const size_t open_count = project->texts.open.count;
    for (size_t i = 0; i < open_count; i++) {
        const LspText *text = project->texts.open.items[i];
        const bool is_script = text->language == LSP_SCRIPT;
        // A built-in text is sound where it is used, though it may not be so alone.
        const void *speaker = is_script ? (const void *)text
                              : lsp_is_copy(server, text->path)
                                  ? NULL
                                  : lsp_program_of(project, text->path);
        problems_of(server->json, &list, text->path, speaker);
    }
    for (size_t i = 0; i < open_count; i++) {
        const LspText *text = project->texts.open.items[i];
        const void *speaker = list.items[i].speaker;
        bool is_heard = !speaker;
        for (size_t j = 0; j < i && !is_heard; j++) {
            is_heard = list.items[j].speaker == speaker;
        }
        if (text->language == LSP_SCRIPT) {
            DiagnosticList found = {0};
            check_script(project, text, &found);
            gather(server, &found, text, text->path, &list);
            diagnostics_free(&found);
        } else if (!is_heard) {
            const LspProgram *program = speaker;
            gather(server, &program->diagnostics, program, lsp_main_source(program), &list);
        }
    }
    project->is_thorough = false;
    send_changes(server, &list);
    if (project->is_cut_short && !server->told_of_limit) {
        server->told_of_limit = true;
        lsp_show(server, LSP_SHOW_WARNING, LSP_SEARCH_CUT_SHORT, LSP_PROJECT_FILE_LIMIT,
                 LSP_FOLDER_ENTRY_LIMIT);
    }
}

void lsp_forget_published(LspServer *server) {
    for (size_t i = 0; i < server->published.count; i++) {
        free(server->published.items[i].path);
        free(server->published.items[i].uri);
        json_release(server->json, server->published.items[i].diagnostics);
    }
    free(server->published.items);
    server->published.items = NULL;
    server->published.count = server->published.capacity = 0;
}

// The lines of a cure after its first line up with it, and end as the file's lines do.
static char *fitted_text(const LspText *text, LspPlace place, const char *cure) {
    const LspLine line = lsp_line(text, place.line);
    const LspLine first = lsp_line(text, 1);
    const bool has_returns = first.text[first.length] == '\r';
    const bool has_feeds = !has_returns || first.text[first.length + 1] == '\n';
    Buffer fitted = {0};
    for (const char *at = cure; *at; at++) {
        if (*at != '\n') {
            buffer_append_byte(&fitted, (uint8_t)*at);
            continue;
        }
        buffer_printf(&fitted, "%s%s", has_returns ? "\r" : "", has_feeds ? "\n" : "");
        buffer_append_text(&fitted, at[1] && place.start == 0 ? " " : "");
        for (uint32_t i = 0; at[1] && i < place.start && i < line.length; i++) {
            buffer_append_byte(&fitted, line.text[i] == '\t' ? '\t' : ' ');
        }
    }
    char *result = copy_string(buffer_text(&fitted));
    buffer_free(&fitted);
    return result;
}

// It repeats what the message says of the cure, such as the register that it changes.
static json_t *title_of(const Json *json, const char *message, const char *cure, bool is_added) {
    Buffer title = {0};
    buffer_append_text(&title, is_added ? "Add '" : "Change to '");
    for (const char *at = cure + (is_added ? strspn(cure, " ") : 0); *at; at++) {
        buffer_append(&title, *at == '\n' ? " : " : at, *at != '\n' ? 1 : at[1] ? 3 : 0);
    }
    const char *remark = strstr(message, "', which changes ");
    remark = remark ? remark : strstr(message, "', since ");
    buffer_append(&title, remark ? remark : "'", remark ? strcspn(remark, ";") : 1);
    json_t *result = json_text(json, buffer_text(&title));
    buffer_free(&title);
    return result;
}

static void add_fix(LspRequest *request, const Diagnostic *diagnostic, const Diagnostic *cure,
                    LspPlace shown, json_t *actions) {
    const Json *json = request->json;
    const char *home = request->text->path;
    LspPlacing mended = lsp_place_diagnostic(request->project, diagnostic, cure, home);
    const LspText *text = lsp_text(&request->project->texts, mended.path);
    // Several lines cannot stand in one argument of a macro.
    const bool is_added = !cure->excerpt;
    const bool fits =
        is_added || !strchr(cure->text, '\n') || mended.place.line == cure->range.line;
    if (mended.is_exact && fits && !text->is_out_of_step) {
        LspEdits edits = {0};
        LIST_APPEND(&edits, (LspEdit){mended.place, fitted_text(text, mended.place, cure->text)});
        json_t *action =
            json_make(json, "{so ss s[o] so}", "title",
                      title_of(json, diagnostic->text, cure->text, is_added), "kind", "quickfix",
                      "diagnostics", diagnostic_at(request->server, diagnostic, home, shown),
                      "edit", lsp_workspace_edit(request->server, &edits));
        bool is_new = true;
        for (size_t i = 0; i < json_count(json, actions); i++) {
            is_new &= !json->json_equal(json_at(json, json_item(json, actions, i), "edit"),
                                        json_at(json, action, "edit"));
        }
        json_add(json, actions, is_new ? json_incref(action) : NULL);
        json_release(json, action);
        lsp_edits_free(&edits);
    }
    free(mended.path);
}

void lsp_add_quick_fixes(LspRequest *request, json_t *actions) {
    const LspText *text = request->text;
    DiagnosticList own = {0};
    const LspProgram *program = NULL;
    if (text->language == LSP_SCRIPT) {
        check_script(request->project, text, &own);
    } else {
        program = lsp_program_of(request->project, text->path);
    }
    const DiagnosticList *list = program ? &program->diagnostics : &own;
    for (size_t i = 0; i < list->count; i++) {
        const Diagnostic *diagnostic = &list->items[i];
        if (diagnostic->notes.count == 0) {
            continue;
        }
        LspPlacing shown =
            lsp_place_diagnostic(request->project, diagnostic, diagnostic, text->path);
        const bool is_asked = strcmp(shown.path, text->path) == 0 &&
                              shown.place.line >= request->start.line &&
                              shown.place.line <= request->end.line;
        for (size_t j = 0; is_asked && j < diagnostic->notes.count; j++) {
            if (diagnostic->notes.items[j].severity == SEVERITY_CURE) {
                add_fix(request, diagnostic, &diagnostic->notes.items[j], shown.place, actions);
            }
        }
        free(shown.path);
    }
    diagnostics_free(&own);
}
