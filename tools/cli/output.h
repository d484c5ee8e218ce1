/*
 * Output files that appear whole or not at all. Each is written beside its target and renamed
 * over it at the end, and a fatal signal removes what is unfinished. Devices, pipes and "-"
 * (standard output) are written directly. For the main thread only.
 */
#ifndef GW_TOOLS_CLI_OUTPUT_H
#define GW_TOOLS_CLI_OUTPUT_H

#include <glyphwire/base.h>

#include <stdio.h>

/* All zero is a file that is not open, which committing and discarding pass over. */
typedef struct output_file {
    FILE *stream; /* Write here. There is no need to check each write. */
    /* The rest is private. */
    char *name, *target;
    struct draft *draft;
} output_file;

/*
 * Starts a file; open it before long work, to fail early. `path` is copied. Fails with GW_ERR_IO
 * or _MEMORY, or with GW_ERR_ARGUMENT if that file is already being written.
 */
gw_status output_open(output_file *file, const char *path, gw_error *error);

/* Closes the files, and puts them in place only if all were written. Fails with GW_ERR_IO. */
gw_status output_commit(output_file *files, size_t count, gw_error *error);

/* Closes the files and leaves their targets as they were. Harmless after output_commit(). */
void output_discard(output_file *files, size_t count);

/* Commits if `status` is GW_OK, and else discards and returns `status`. */
gw_status output_finish(output_file *files, size_t count, gw_status status, gw_error *error);

/* Opens, writes and commits one file. */
gw_status output_write(const char *path, const void *bytes, size_t size, gw_error *error);

/* Fails with GW_ERR_IO if any write so far has. A pipe whose reader has left is no failure. */
gw_status output_flush(FILE *stream, const char *name, gw_error *error);

#endif
