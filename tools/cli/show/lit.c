#include "tools/cli/show/lit.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

static bool name_note(lit_note *note, const char *device, unsigned address) {
    struct stat node;
    if (stat(device, &node) != 0) {
        return false;
    }
    const char *folder = getenv("XDG_RUNTIME_DIR");
    const int length =
        snprintf(note->path, sizeof note->path, "%s/glyphwire-lit-%ju-%jx-%jx-%jx.%lx-%x",
                 folder != NULL ? folder : "/dev/shm", (uintmax_t)getuid(), (uintmax_t)node.st_dev,
                 (uintmax_t)node.st_ino, (uintmax_t)node.st_ctim.tv_sec,
                 (unsigned long)node.st_ctim.tv_nsec, address);
    return length > 0 && (size_t)length < sizeof note->path;
}

bool lit_note_take(lit_note *note, const char *device, unsigned address, const char *setup) {
    (void)snprintf(note->setup, sizeof note->setup, "%s", setup);
    if (!name_note(note, device, address)) {
        note->path[0] = '\0';
        return false;
    }
    FILE *file = fopen(note->path, "r");
    if (file == NULL) {
        return false;
    }
    char found[LIT_SETUP_MAX] = "";
    const bool is_same =
        fgets(found, sizeof found, file) != NULL && strcmp(found, note->setup) == 0;
    (void)fclose(file);
    (void)remove(note->path);
    return is_same;
}

void lit_note_leave(const lit_note *note) {
    /* Only ever a new file, since the folder may be everyone's. */
    FILE *file = note->path[0] != '\0' ? fopen(note->path, "wx") : NULL;
    if (file != NULL) {
        (void)fputs(note->setup, file);
        (void)fclose(file);
    }
}
