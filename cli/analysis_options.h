// The options that check, profile and trace a run. A run without them is not slowed.
#ifndef CLI_ANALYSIS_OPTIONS_H
#define CLI_ANALYSIS_OPTIONS_H

#include "cli/command.h"
#include "emu/session/session.h"

extern const Option check_options[];    // --check, --no-check
extern const Option analysis_options[]; // --profile, --callgrind, --trace and their kin

// The set of checks that the options ask for; 0 for none.
uint8_t options_chosen_checks(const Arguments *arguments);

typedef struct RunAnalysis RunAnalysis;

// Call it just after session_start. If any of the options was given it becomes the session's
// observer; if none was, `*analysis` is NULL. False after an error.
bool run_analysis_start(Context *context, const Arguments *arguments, Session *session,
                        const ImageList *images, RunAnalysis **analysis);
// Prints and writes the results, and frees it. Call it before the session is restarted or the
// images are freed. Takes NULL too.
void run_analysis_finish(RunAnalysis *analysis);

#endif
