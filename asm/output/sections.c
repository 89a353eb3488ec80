// A section gathers what every module puts in it, in the order of the modules.
#include "asm/output/output.h"

#include "asm/messages.h"
#include "asm/statements/statements.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { SECTION_LIMIT = 256 };

// Sections outlive a pass. One without an ORG begins where the one before it ends.
typedef struct AsmSection {
    const char *name; // without its marks, and for any letter case
    // If not NULL, the only spelling for a dialect that keeps names as they are.
    const char *spelling;
    const char *part_spelling; // the latest in the current module, or NULL
    int64_t start, address;
    int64_t overlay_end; // of the longest part so far, if the modules' parts share their room
    int64_t part_start;  // of the part of the module that entered it last
    size_t spans_before_part;
    int64_t fixed_start;
    AsmSite aligning_site; // the line of this pass that asked for its last part's power
    int64_t padding_end;   // of the last part that was padded for the next module's
    uint32_t module;
    uint16_t alignment; // of its start, or 0
    // Each module's part begins and ends at a multiple of 2 to this power.
    uint8_t part_powers[ASM_MODULE_LIMIT + 1], highest_power; // the last may be the library's
    uint8_t bounds;                                           // an AsmSectionBounds
    uint8_t loading;                                          // an AsmSectionLoading
    bool has_origin, has_fixed_start;
    bool is_placed; // `start` has been worked out at the end of a pass
    bool is_entered;
    bool is_respelled; // in other letters, by the current module
    bool is_blank, is_absolute, is_overlaid;
} AsmSection;

static AsmSection *current_section(const Assembler *as) {
    return &as->sections.items[as->pass.section];
}

bool asm_is_in_absolute_section(const Assembler *as) {
    return current_section(as)->is_absolute;
}

// Every module begins in the first section.
size_t asm_protected_span_count(const Assembler *as) {
    return current_section(as)->is_overlaid ? 0 : as->sections.items[0].spans_before_part;
}

bool asm_is_in_blank_section(const Assembler *as) {
    return current_section(as)->is_blank;
}

int64_t asm_section_part_start(const Assembler *as) {
    return current_section(as)->part_start;
}

void asm_align_section(Assembler *as, uint16_t size) {
    current_section(as)->alignment = size;
}

static int64_t rounded_up(int64_t address, uint8_t power) {
    return address + (-address & ((INT64_C(1) << power) - 1));
}

void asm_align_section_part(Assembler *as, uint32_t size) {
    AsmSection *section = current_section(as);
    const uint8_t power = (uint8_t)__builtin_ctz(size);
    if (power > section->part_powers[as->module]) {
        section->part_powers[as->module] = power;
        section->highest_power = power > section->highest_power ? power : section->highest_power;
        as->pass.must_repeat |= section->part_start != rounded_up(section->part_start, power);
    }
    if (power == section->part_powers[as->module]) {
        section->aligning_site = as->site;
    }
}

void asm_move_in_section(Assembler *as, int64_t address) {
    if (as->has_library && as->pass.section == 0 && address != as->pass.address) {
        LIST_APPEND(&as->pass.stretches,
                    (AsmStretch){as->pass.address, address, as->pass.image->map.spans.count});
    }
    asm_move_to(as, address);
    current_section(as)->has_origin = true;
}

bool asm_fix_section_start(Assembler *as, const AsmNode *tree, int64_t address) {
    AsmSection *section = current_section(as);
    if (section->has_fixed_start && section->fixed_start != address) {
        return asm_report_operand_error(as, tree, "this section has been given another origin");
    }
    section->has_fixed_start = true;
    section->fixed_start = address;
    return true;
}

static const char *kept_text(Assembler *as, const char *text, size_t length) {
    return length == 0
               ? ""
               : asm_names_intern(&as->names, text,
                                  length < ASM_NAME_LENGTH_LIMIT ? length : ASM_NAME_LENGTH_LIMIT)
                     ->text;
}

// Assemblers spell the usual sections differently. This makes `.text`, `CSEG` and `_CODE` one name.
static const char *section_name(Assembler *as, const char *text, size_t length) {
    static const char *const synonyms[][2] = {{"text", "code"}, {"cseg", "code"}, {"dseg", "data"}};
    while (length > 1 && strchr("\"'._", *text)) {
        length -= 1U + (length > 2 && (*text == '"' || *text == '\''));
        text++;
    }
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        if (length == strlen(synonyms[i][0]) && strncasecmp(text, synonyms[i][0], length) == 0) {
            text = synonyms[i][1];
        }
    }
    return kept_text(as, text, length);
}

static size_t find_section(Assembler *as, const AsmSectionChoice *choice) {
    const char *name = section_name(as, choice->text, choice->length);
    const char *spelling = choice->first ? kept_text(as, choice->text, choice->length) : NULL;
    int (*const compare)(const char *, const char *) = choice->ignores_case ? strcasecmp : strcmp;
    if (spelling && compare(spelling, choice->first) == 0) {
        return 0;
    }
    for (size_t i = spelling != NULL; i < as->sections.count; i++) {
        AsmSection *section = &as->sections.items[i];
        as->steps++;
        if (strcasecmp(section->name, name) == 0 &&
            (!spelling || !section->spelling || compare(section->spelling, spelling) == 0)) {
            section->spelling = spelling ? spelling : section->spelling;
            return i;
        }
    }
    const bool is_blank = choice->loading == ASM_LOADED_BY_NAME && !strncasecmp(name, "bss", 3);
    LIST_APPEND(&as->sections, (AsmSection){name, spelling, .is_blank = is_blank});
    return as->sections.count - 1;
}

static void enter(Assembler *as, size_t index) {
    AsmSection *section = &as->sections.items[index];
    if (!section->is_entered) {
        section->start = section->is_placed ? section->start : as->pass.address;
        section->address = section->overlay_end = section->start;
    }
    if (!section->is_entered || section->module != as->module) {
        if (section->address > section->overlay_end) {
            section->overlay_end = section->address;
        }
        if (section->is_entered) {
            const int64_t end = rounded_up(section->address, section->part_powers[section->module]);
            section->padding_end = end > section->address ? end : section->padding_end;
            section->address = rounded_up(end, section->part_powers[as->module]);
        }
        section->address = section->is_absolute   ? 0
                           : section->is_overlaid ? section->start
                                                  : section->address;
        section->part_start = section->address;
        section->spans_before_part = as->pass.image->map.spans.count;
        section->module = as->module;
        section->part_spelling = NULL;
        section->is_respelled = false;
        section->is_entered = true;
    }
    as->pass.section = index;
    asm_move_to(as, section->address);
}

static void restart(Assembler *as, AsmSection *section) {
    if (section->address > section->overlay_end) {
        section->overlay_end = section->address;
    }
    asm_move_to(as, section->part_start);
}

// sdas keeps each spelling apart, and its linker then joins them. That gives the order of the
// source only until a module goes back to an earlier spelling.
static bool keeps_order(Assembler *as, const AsmStatement *statement, AsmSection *section) {
    const char *earlier = section->part_spelling;
    section->part_spelling = section->spelling;
    if (!earlier || earlier == section->spelling) {
        return true;
    }
    const bool is_first_change = !section->is_respelled;
    section->is_respelled = true;
    return is_first_change ||
           asm_report_error(as, statement->column,
                            "this area is also spelled '%s'; use one letter case for it", earlier);
}

bool asm_enter_section(Assembler *as, const AsmStatement *statement,
                       const AsmSectionChoice *choice) {
    if (!asm_is_outside_phase(as, statement)) {
        return false;
    }
    current_section(as)->address = as->pass.address;
    const size_t index = find_section(as, choice);
    AsmSection *section = &as->sections.items[index];
    section->is_absolute |= choice->is_absolute;
    section->is_overlaid |= choice->is_overlaid;
    if (choice->loading > section->loading) {
        section->loading = (uint8_t)choice->loading;
    }
    section->is_blank |= choice->loading == ASM_LOADED_NEVER;
    as->modules[as->module].drops_unloaded_data |= choice->loading >= ASM_LOADED_AS_ZEROS;
    if (choice->bounds) {
        section->bounds = (uint8_t)choice->bounds;
        section->spelling = kept_text(as, choice->text, choice->length);
    }
    enter(as, index);
    if (choice->restarts && (section->is_absolute || section->is_overlaid)) {
        restart(as, section);
    }
    if (choice->ignores_case && !keeps_order(as, statement, section)) {
        return false;
    }
    return as->sections.count <= SECTION_LIMIT ||
           asm_report_fatal_error(as, statement->column, "more sections than the limit of %d",
                                  SECTION_LIMIT);
}

bool asm_enter_section_if_known(Assembler *as, const char *name) {
    for (size_t i = 0; i < as->sections.count; i++) {
        if (as->sections.items[i].is_entered && !strcasecmp(as->sections.items[i].name, name)) {
            current_section(as)->address = as->pass.address;
            enter(as, i);
            return true;
        }
    }
    return false;
}

bool asm_do_section(Assembler *as, const AsmStatement *statement) {
    AsmSectionChoice choice = {statement->operation->text, statement->operation->length};
    if (statement->variant == ASM_SECTION_NAMED) {
        // Only SDCC's assembler says .area. To it #10 is ten, and an unknown name is external.
        if (strcasecmp(choice.text, ".area") == 0) {
            as->parser.spelling.hash_is_immediate = true;
            asm_import_freely(as);
        }
        choice.text = asm_skip_blanks(as->parser.cursor);
        choice.length = strcspn(choice.text, " \t,(;\n");
        if (choice.length == 0) {
            return asm_report_error(as, asm_cursor_column(as), "expected the section's name");
        }
        asm_skip_statement(as);
    }
    return asm_enter_section(as, statement, &choice);
}

void asm_begin_sections(Assembler *as) {
    if (as->sections.count == 0) {
        LIST_APPEND(&as->sections, (AsmSection){"code"});
    }
    for (size_t i = 0; as->module == 0 && i < as->sections.count; i++) {
        AsmSection *section = &as->sections.items[i];
        section->is_entered = section->has_origin = section->has_fixed_start = false;
        section->alignment = 0;
        section->padding_end = 0;
        section->aligning_site = (AsmSite){0};
    }
    if (as->module == 0) {
        as->pass.address = as->options->origin;
    }
    enter(as, 0);
}

void asm_leave_sections(Assembler *as) {
    if (as->pass.is_phased) {
        const AsmSite site = as->site;
        as->site = as->pass.phase_site;
        asm_hold_warning(as, 0, WARNING_OPEN_PHASE,
                         "this PHASE has no DEPHASE, so it lasts to the end");
        as->site = site;
    }
    as->pass.is_phased = false;
    as->pass.phase_offset = 0;
    current_section(as)->address = as->pass.address;
}

static void publish_bound(Assembler *as, const char *before, const char *name, const char *after,
                          int64_t value) {
    char text[2 * ASM_NAME_LENGTH_LIMIT];
    snprintf(text, sizeof text, "%s%s%s", before, name, after);
    asm_publish_number(as, text, value);
}

static void publish_bounds(Assembler *as, const AsmSection *section, int64_t end) {
    if (section->bounds == ASM_BOUNDS_START_AND_LENGTH) {
        publish_bound(as, "s_", section->spelling, "", section->start);
        publish_bound(as, "l_", section->spelling, "", end - section->start);
    } else if (section->bounds == ASM_BOUNDS_HEAD_AND_TAIL && *section->spelling) {
        publish_bound(as, "__", section->spelling, "_head", section->start);
        publish_bound(as, "__", section->spelling, "_tail", end);
        publish_bound(as, "__", section->spelling, "_size", end - section->start);
    }
}

void asm_finish_sections(Assembler *as) {
    int64_t end = as->options->origin;
    for (size_t i = 0; i < as->sections.count; i++) {
        AsmSection *section = &as->sections.items[i];
        if (!section->is_entered || section->is_absolute) {
            continue;
        }
        int64_t start = section->has_fixed_start ? section->fixed_start
                                                 : rounded_up(end, section->highest_power);
        start += section->alignment
                     ? (section->alignment - start % section->alignment) % section->alignment
                     : 0;
        const int64_t shift = start - section->start;
        const bool ends_earlier = section->is_overlaid && section->address < section->overlay_end;
        as->pass.must_repeat |= shift != 0;
        section->start = start;
        section->is_placed = true;
        end = (ends_earlier ? section->overlay_end : section->address) +
              (section->has_origin ? 0 : shift);
        end = rounded_up(end, section->part_powers[section->module]);
        publish_bounds(as, section, end);
    }
    const AsmSection *first = &as->sections.items[0];
    if (first->bounds == ASM_BOUNDS_HEAD_AND_TAIL) {
        publish_bound(as, "__", "", "head", first->start);
        publish_bound(as, "__", "", "tail", end);
        publish_bound(as, "__", "", "size", end - first->start);
    }
}

static bool holds_only_zeros(const Image *image, Segment range) {
    while (range.start < range.end && image->memory[range.start] == 0) {
        range.start++;
    }
    return range.start == range.end;
}

static bool lies_in_memory(const AsmSection *section) {
    return section->is_entered && !section->has_origin && section->start >= 0 &&
           section->start <= section->address && section->address <= ADDRESS_SPACE;
}

static void warn_of_missing_padding(Assembler *as, const AsmSection *section) {
    const int64_t end = rounded_up(section->address, section->part_powers[section->module]);
    const bool is_padded = end > section->address || end == section->padding_end;
    if (is_padded && section->loading != ASM_LOADED_NEVER &&
        end > image_extent(as->pass.image).end) {
        asm_return_to_site(as, section->aligning_site);
        asm_hold_warning(as, 0, WARNING_DIALECT,
                         "GNU as would also pad the end of this section, up to %04" PRIX64
                         "; for those zeros, repeat this line there",
                         end - 1);
    }
}

// A module in another dialect may share the section, and its data stays.
static void unload(Assembler *as, const AsmSection *section) {
    Image *image = as->pass.image;
    const Segment whole = {(uint32_t)section->start, (uint32_t)section->address};
    uint32_t module = 0;
    bool has_warned = false;
    for (size_t i = 0; i < image->map.spans.count; i++) {
        while (module + 1 < as->pass.modules_begun && as->modules[module + 1].first_span <= i) {
            module++;
        }
        const SourceSpan *span = &image->map.spans.items[i];
        const Segment bytes = {span->load_address, span->load_address + span->length};
        if (!as->modules[module].drops_unloaded_data || bytes.start < whole.start ||
            bytes.end > whole.end || holds_only_zeros(image, bytes)) {
            continue;
        }
        if (!has_warned && as->pass.error_count == 0) {
            as->site = asm_site_of(as, span->place);
            asm_hold_warning(as, 0, WARNING_DIALECT,
                             "with --dialect gas, this section only sets room aside, so its bytes "
                             "are lost; to keep them, put them in .data");
        }
        has_warned = true;
        memset(&image->memory[bytes.start], 0, span->length);
    }
    if (section->loading == ASM_LOADED_NEVER && holds_only_zeros(image, whole)) {
        image_remove(image, whole);
    }
}

void asm_settle_section_ends(Assembler *as) {
    for (size_t i = 0; i < as->sections.count; i++) {
        const AsmSection *section = &as->sections.items[i];
        if (section->loading >= ASM_LOADED_AS_ZEROS && lies_in_memory(section)) {
            unload(as, section);
        }
    }
    for (size_t i = 0; i < as->sections.count && as->pass.error_count == 0; i++) {
        if (lies_in_memory(&as->sections.items[i]) && as->sections.items[i].aligning_site.text) {
            warn_of_missing_padding(as, &as->sections.items[i]);
        }
    }
}
