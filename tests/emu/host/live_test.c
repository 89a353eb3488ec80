// A live run at a scripted display.
#include "emu/host/run.h"
#include "emu/machine/video.h"
#include "firmware/firmware.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// The event is sent once the status line, the notice or the screen holds `cue`.
typedef struct {
    const char *cue;
    DisplayEvent event;
} Cue;

typedef struct {
    Display display;
    const Cue *next;
    bool is_due;
    Session session;
    Buffer started; // the path of each start
    Run *run;
} Script;

static bool poll_script(Display *display, DisplayEvent *event) {
    Script *script = (Script *)display;
    const bool was_due = script->is_due;
    if (was_due) {
        *event = script->next++->event;
        script->is_due = false;
    }
    return was_due;
}

static void show_script(Display *display, const DisplayView *view) {
    Script *script = (Script *)display;
    const char *cue = script->next->cue;
    script->is_due = strstr(view->status, cue) || (view->notice && strstr(view->notice, cue)) ||
                     video_shows(view->machine->cpu.memory, cue);
}

static void close_script(Display *display) {
    display->close = NULL;
}

static bool start_basic(void *owner, Context *context, const char *path) {
    Script *script = owner;
    const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes, firmware_basic.bytes};
    buffer_printf(&script->started, "%s;", path ? path : "");
    return path && strcmp(path, "bad.asm") == 0
               ? report_error(context, in_file(path), "it does not build")
               : session_start(context, &script->session, &boot, &(ImageList){0});
}

// Drive A is the current folder, and what is written is kept.
static bool start_folder(void *owner, Context *context, const char *path) {
    Script *script = owner;
    BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes,
                        .boot_rom = firmware_boot.bytes, .cpm = firmware_cpm.bytes};
    const LoadRequest request = {.disks = {(const char *[]){"."}, 1, 1}, .writes_disks = true};
    assert_null(path);
    script->run->disks = disk_set_open(context, &request, &(ImageList){0}, &boot);
    return session_start(context, &script->session, &boot, &(ImageList){0});
}

// Returns once the script has quit. The caller frees what is returned: the path of each start.
static Buffer play_from(ProgramStarter *start, const Cue *cues, const char *recording) {
    static const volatile sig_atomic_t no_signal = 0;
    Script *script = allocate(1, sizeof *script);
    *script = (Script){{poll_script, show_script, close_script}, cues};
    Context context = {0};
    Run run = {&context, &script->session, .start = start, .start_owner = script,
               .stop_signal = &no_signal};
    script->run = &run;
    assert_int_equal(run_build(&run, NULL), BUILD_STARTED);
    assert_true(devices_open(&run.devices, &context, &(DeviceOptions){.recordings = {recording}},
                             &script->session.io));
    // A cue that never comes ends here.
    script->session.cycle_limit = UINT64_C(40000000000);
    const SessionState state = run_live(&run, &script->display, &(LiveOptions){.full_speed = true});
    if (state != SESSION_RUNNING) {
        fail_msg("never saw '%s'", script->next->cue);
    }
    assert_null(script->display.close);
    disk_set_finish(&context, run.disks, &script->session);
    devices_close(&run.devices, true);
    assert_int_equal(context.error_count, 0);
    const Buffer started = script->started;
    run_free(&run);
    session_free(&script->session);
    context_free(&context);
    free(script);
    return started;
}

static Buffer play(const Cue *cues, const char *recording) {
    return play_from(start_basic, cues, recording);
}

#define PASTE(keys)                                                                                \
    { EVENT_PASTE, .text = (keys) }
#define DROP(path)                                                                                 \
    { EVENT_DROP, .text = (path) }
#define ACT(what)                                                                                  \
    { EVENT_ACTION, .action = (what) }

TEST(a_warm_reset_keeps_the_program_and_a_rewound_recording_loads) {
    static const Cue cues[] = {
        {"READY", PASTE("10 PRINT X*7\nCSAVE A\nX=2:GOTO 10\n")},
        {" 14", ACT(ACTION_WARM_RESET)},
        {"READY", PASTE("X=3:GOTO 10\n")},
        {" 21", ACT(ACTION_COLD_RESET)},
        {"READY", ACT(ACTION_REWIND)},
        {"1:off 0%", PASTE("X=9:GOTO 10\n")},
        {"?UL", PASTE("CLOAD\nX=4:GOTO 10\n")},
        {" 28", ACT(ACTION_QUIT)},
        {""},
    };
    Buffer started = play(cues, NULL);
    assert_string_equal(buffer_text(&started), ";");
    buffer_free(&started);
}

TEST(a_dropped_file_is_run_unless_a_motor_is_on) {
    char path[] = "/tmp/sorc-live-XXXXXX";
    close(mkstemp(path));
    static const Cue saving[] = {
        {"READY", PASTE("10 PRINT 6*7\nCSAVE A\nRUN\n")}, {" 42", ACT(ACTION_QUIT)}, {""}};
    Buffer started = play(saving, path);
    buffer_free(&started);
    const Cue cues[] = {
        {"READY", DROP("bad.asm")},       {"bad.asm: error: it does not build", DROP("good.asm")},
        {"READY", PASTE("CLOAD\nRUN\n")}, {"1:ON", DROP(path)},
        {" 42", ACT(ACTION_QUIT)},        {""},
    };
    started = play(cues, NULL);
    unlink(path);
    assert_string_equal(buffer_text(&started), ";bad.asm;good.asm;");
    buffer_free(&started);
}

TEST(a_dropped_disk_goes_in_a_free_drive_and_is_saved) {
    Disk *disk = allocate(1, sizeof *disk);
    disk_format_tracks(disk, 0, DISK_TRACKS);
    assert_int_equal(mkdir("disks", S_IRWXU), 0);
    save_bytes("disks/b.dsk", &(Buffer){(uint8_t *)disk, sizeof *disk});
    static const Cue cues[] = {
        {"A>", DROP("disks/b.dsk")},
        {"B - -", PASTE("SAVE 1 B:NEW.COM\nDIR B:\n")},
        {"B: NEW", ACT(ACTION_SNAPSHOT)},
        {"a snapshot holds no disks", ACT(ACTION_QUIT)},
        {""},
    };
    Buffer started = play_from(start_folder, cues, NULL);
    Context context = {0};
    DiskImage *saved = disk_image_read(&context, "disks/b.dsk");
    assert_memory_equal(saved->sides[0].sectors[DISK_SYSTEM_TRACKS][0] + SECTOR_DATA + 1, "NEW ",
                        4);
    free(saved);
    free(disk);
    context_free(&context);
    buffer_free(&started);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_warm_reset_keeps_the_program_and_a_rewound_recording_loads),
        cmocka_unit_test(a_dropped_file_is_run_unless_a_motor_is_on),
        cmocka_unit_test_setup_teardown(a_dropped_disk_goes_in_a_free_drive_and_is_saved,
                                        enter_scratch, leave_scratch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
