// Code actions, and the commands behind them: renumbering, and counting a selection's T-states.
#include "basic/program.h"
#include "editor/lsp/features/edits.h"
#include "editor/lsp/features/timing.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_FIRST = 10, USUAL_STEP = 10 };
#define RENUMBER_TITLE "Renumber the lines from 10, in steps of 10"
#define RENUMBER_TITLE_WITH_WARNING RENUMBER_TITLE " (a limit left some files unsearched)"

// NULL, with the reason in `why_not`, if it cannot be done or would change nothing.
static json_t *renumbering(LspRequest *request, uint16_t first, uint16_t step, Buffer *why_not) {
    LspProject *project = request->project;
    LspProgramList programs = {0};
    project->has_passed_over = false;
    if (request->text->language == LSP_BASIC) {
        lsp_find_programs(project, request->text->path, &programs);
    }
    if (!programs.count || !programs.items[0]->basic) {
        buffer_append_text(why_not, "this is not BASIC");
        free((void *)programs.items);
        return NULL;
    }
    LspSurvey *survey = lsp_survey_new(programs.items[0], &project->texts.provider, first, step);
    LspEdits edits = {0};
    for (size_t i = 0; i < survey->basic.new_numbers.count; i++) {
        const BasicNewNumber *change = &survey->basic.new_numbers.items[i];
        const LspPlace place = lsp_place_of(&survey->index, &change->word);
        LIST_APPEND(&edits, (LspEdit){place, format_string("%u", change->number)});
        if (i == 0 || place.path != edits.items[i - 1].place.path) {
            lsp_find_programs(project, place.path, &programs);
        }
    }
    lsp_sort_edits(&edits);
    if (survey->basic.self_reading) {
        buffer_printf(why_not, "the program depends on its own text (%s)",
                      survey->basic.self_reading);
    } else if (survey->basic.error_count > 0) {
        buffer_append_text(why_not, "the source has errors; mend them first");
    } else if (edits.count == 0) {
        buffer_append_text(why_not, "no number would change, or the numbers would pass 65529");
    } else if (lsp_project_is_whole(project, why_not)) {
        lsp_edits_keep_meaning(project, &edits, &programs, why_not);
    }
    json_t *edit = why_not->length ? NULL : lsp_workspace_edit(request->server, &edits);
    lsp_edits_free(&edits);
    lsp_survey_free(survey);
    free((void *)programs.items);
    return edit;
}

// A selection that ends at the start of a line has none of that line.
static uint32_t last_selected_line(const LspRequest *request) {
    return request->end.line -
           (request->end.offset == 0 && request->end.line > request->start.line);
}

// False if the selection has no instructions.
static bool append_selected_total(LspRequest *request, Buffer *out) {
    const LspView view = request->text->language <= LSP_ASSEMBLY ? lsp_view(request) : (LspView){0};
    const LspTiming timing = lsp_timing_of(&view, request->text);
    const LspTime time =
        lsp_time_of_lines(&timing, request->start.line, last_selected_line(request));
    lsp_append_total(out, time);
    free(timing.lines);
    return time.count > 0;
}

static bool is_wanted(const LspRequest *request, const char *kind) {
    const json_t *only = json_at(request->json, request->params, "context.only");
    bool found = !json_is_array(only);
    for (size_t i = 0; i < json_count(request->json, only); i++) {
        const char *wanted = json_text_at(request->json, json_item(request->json, only, i), "");
        found |= wanted && strncmp(kind, wanted, strlen(wanted)) == 0;
    }
    return found;
}

json_t *lsp_code_actions(LspRequest *request) {
    const Json *json = request->json;
    json_t *actions = json->json_array();
    if (is_wanted(request, "quickfix")) {
        lsp_add_quick_fixes(request, actions);
    }
    Buffer text = {0};
    json_t *edit = request->text->language == LSP_BASIC && is_wanted(request, "source.renumber")
                       ? renumbering(request, USUAL_FIRST, USUAL_STEP, &text)
                       : NULL;
    if (edit) {
        // An editor asks for actions at each move, and does not say which is taken. So the title
        // carries the warning.
        const bool was_whole = lsp_search_was_whole(request->project, &text);
        const char *title = was_whole ? RENUMBER_TITLE : RENUMBER_TITLE_WITH_WARNING;
        json_add(
            json, actions,
            json_make(json, "{ss ss so}", "title", title, "kind", "source.renumber", "edit", edit));
    }
    buffer_truncate(&text, 0);
    if (request->end.line > request->start.line && is_wanted(request, "refactor.count") &&
        append_selected_total(request, &text)) {
        const json_t *params = request->params;
        json_add(json, actions,
                 json_make(json, "{ss ss s{ss ss s[oo]}}", "title", buffer_text(&text), "kind",
                           "refactor.count", "command", "title", "Count T-states", "command",
                           LSP_COUNT_COMMAND, "arguments",
                           json_incref(json_at(json, params, "textDocument.uri")),
                           json_incref(json_at(json, params, "range"))));
    }
    buffer_free(&text);
    return actions;
}

static json_t *renumber(LspRequest *request, const json_t *arguments) {
    const Json *json = request->json;
    const size_t count = json_count(json, arguments);
    const int64_t first =
        json_integer_at(json, json_item(json, arguments, 1), "", count > 1 ? -1 : USUAL_FIRST);
    const int64_t step =
        json_integer_at(json, json_item(json, arguments, 2), "", count > 2 ? -1 : USUAL_STEP);
    if (first < 0 || first > BASIC_LAST_LINE || step < 1 || step > BASIC_LAST_LINE) {
        return lsp_fail(request, LSP_INVALID_PARAMS,
                        "the first number is from 0 to %d, and the step from 1", BASIC_LAST_LINE);
    }
    Buffer why_not = {0};
    json_t *edit = renumbering(request, (uint16_t)first, (uint16_t)step, &why_not);
    if (edit) {
        lsp_ask(request->server, "workspace/applyEdit",
                json_make(json, "{ss so}", "label", "Renumber", "edit", edit));
        lsp_warn_of_unsearched(request->server);
    } else {
        lsp_fail(request, LSP_REQUEST_FAILED, "the lines cannot be renumbered: %s",
                 buffer_text(&why_not));
    }
    buffer_free(&why_not);
    return NULL;
}

static json_t *count_t_states(LspRequest *request, const json_t *arguments) {
    LspServer *server = request->server;
    if (!lsp_read_range(request->json, request->text, json_item(request->json, arguments, 1),
                        &request->start, &request->end)) {
        return lsp_fail(request, LSP_INVALID_PARAMS, "a range is needed after the URI");
    }
    Buffer total = {0};
    append_selected_total(request, &total);
    server->counted_stamp = request->text->stamp;
    server->first_counted = request->start.line;
    server->last_counted = last_selected_line(request);
    lsp_show(server, LSP_SHOW_INFO, "%s", buffer_text(&total));
    if (server->refreshes_hints) {
        lsp_ask(server, "workspace/inlayHint/refresh", NULL);
    }
    json_t *result = json_text(request->json, buffer_text(&total));
    buffer_free(&total);
    return result;
}

json_t *lsp_execute_command(LspRequest *request) {
    const Json *json = request->json;
    const char *command = json_text_at(json, request->params, "command");
    const json_t *arguments = json_at(json, request->params, "arguments");
    const bool renumbers = command && strcmp(command, LSP_RENUMBER_COMMAND) == 0;
    if (!renumbers && !(command && strcmp(command, LSP_COUNT_COMMAND) == 0)) {
        return lsp_fail(request, LSP_INVALID_PARAMS,
                        "the commands are " LSP_RENUMBER_COMMAND " and " LSP_COUNT_COMMAND);
    }
    if (!lsp_take_document(request, json_text_at(json, json_item(json, arguments, 0), ""))) {
        return NULL;
    }
    return (renumbers ? renumber : count_t_states)(request, arguments);
}
