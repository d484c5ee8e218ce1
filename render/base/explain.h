/* How hosted code reports a failure. */
#ifndef GW_RENDER_BASE_EXPLAIN_H
#define GW_RENDER_BASE_EXPLAIN_H

#include <glyphwire/base.h>

/* Writes the message, if `error` is not NULL. */
__attribute__((format(printf, 2, 3))) void gw_explain(gw_error *error, const char *format, ...);

/* Explains and yields `status`. A macro, so that analysers see which status comes back. */
#define GW_FAIL(error, status, ...) (gw_explain(error, __VA_ARGS__), (status))

#endif
