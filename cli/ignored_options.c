#include "cli/ignored_options.h"

#include "common/files/path.h"
#include "pack/format.h"

#include <string.h>

// False after a warning.
static bool check_needs(Context *context, const Arguments *arguments, const Option *option) {
    const char *name = option_name(option->id);
    if (option->goes_with && !option_given(arguments, option->goes_with)) {
        report_warning(context, in_file(NULL), WARNING_IGNORED_OPTION,
                       "--%s has no effect without --%s", name, option_name(option->goes_with));
        return false;
    }
    if (option->yields_to && option_given(arguments, option->yields_to)) {
        report_warning(context, in_file(NULL), WARNING_IGNORED_OPTION,
                       "--%s has no effect with --%s", name, option_name(option->yields_to));
        return false;
    }
    return needs_check(context, in_file(NULL), name, option->needs, arguments->use->met);
}

// False after a warning.
static bool check_not_overridden(Context *context, const Arguments *arguments,
                                 const GivenOption *given) {
    const OptionId id = given->option->id;
    const char *last = given->option->repeats ? given->value : option_text(arguments, id);
    if (strcmp(last, given->value) != 0) {
        warn_of_overridden_option(context, in_file(NULL), option_name(id), given->value, last);
        return false;
    }
    return true;
}

// False after a warning. An extension that names no format can mislead no one.
static bool check_extension(Context *context, const GivenOption *given) {
    const char *writes = given->option->writes;
    const char *extension = path_extension(given->value);
    // People name any picture or dump .img, and not only a disk.
    const PackFormat *format =
        writes && !path_has_extension(given->value, "img") ? pack_format_named(extension) : NULL;
    const char *named = format ? format->names : extension;
    const size_t length = strcspn(named, " ");
    if (!writes || pack_word_is_among(named, length, writes) ||
        !(format || pack_word_is_among(named, length,
                                       "png jpg jpeg gif bmp svg webp pdf m4a mp4 aac opus tzx"))) {
        return true;
    }
    report_warning(context, in_file(given->value), WARNING_IGNORED_OPTION,
                   "--%s cannot write .%s, so this file is in the format %.*s",
                   option_name(given->option->id), extension, (int)strcspn(writes, " "), writes);
    return false;
}

bool options_check_ignored(Context *context, const Arguments *arguments) {
    const uint32_t errors = context->error_count;
    for (size_t i = 0; i < arguments->options.count; i++) {
        const GivenOption *given = &arguments->options.items[i];
        bool *was_named = &arguments->use->was_named[given->option->id];
        *was_named = *was_named || !check_needs(context, arguments, given->option) ||
                     !check_not_overridden(context, arguments, given) ||
                     !check_extension(context, given);
    }
    return context->error_count == errors;
}
