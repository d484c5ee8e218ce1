/* Failures that name their place in a user's file. */
#ifndef GW_TOOLS_CLI_MESSAGES_FAULT_H
#define GW_TOOLS_CLI_MESSAGES_FAULT_H

#include "render/base/explain.h"

/* As gw_explain(), after "PATH:LINE: ", or after "PATH: " if `line` is 0. */
__attribute__((format(printf, 4, 5))) void explain_at(gw_error *error, const char *path,
                                                      size_t line, const char *format, ...);

#define FAIL_AT(error, status, path, line, ...)                                                    \
    (explain_at(error, path, line, __VA_ARGS__), (gw_status)(status))

#endif
