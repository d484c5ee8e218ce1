/*
 * Remembering that a run left a real panel lit, so that the next need not start it again. A panel
 * cannot be asked, so this is a small file in a folder that a reboot empties.
 */
#ifndef GW_TOOLS_CLI_SHOW_LIT_H
#define GW_TOOLS_CLI_SHOW_LIT_H

#include <stdbool.h>

enum { LIT_PATH_MAX = 512, LIT_SETUP_MAX = 256 };

typedef struct lit_note {
    char path[LIT_PATH_MAX]; /* Empty if there is nowhere to keep it. */
    char setup[LIT_SETUP_MAX];
} lit_note;

/*
 * Takes away the note for the panel at `address` of `device`, and returns whether there was one
 * with this `setup`. An adapter that has been plugged in again is another device.
 */
bool lit_note_take(lit_note *note, const char *device, unsigned address, const char *setup);

/* Leaves the note for the next run. If it cannot, that run starts the panel again. */
void lit_note_leave(const lit_note *note);

#endif
