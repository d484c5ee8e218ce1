/* One line of progress on standard error, if that is a terminal and the work takes a while. */
#ifndef GW_TOOLS_CLI_PROGRESS_H
#define GW_TOOLS_CLI_PROGRESS_H

#include <stddef.h>

/* Starts a stage of `total` steps, in place of any other. `title` is kept. */
void progress_start(const char *title, size_t total);

/* Counts steps as done. Any thread may call it. */
void progress_advance(size_t steps);

/* Clears the line, which the next step draws again. Call it when the work ends. */
void progress_erase(void);

#endif
