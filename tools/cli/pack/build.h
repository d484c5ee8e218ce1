/* Fonts, ranges and messages in; a pack out. The same input always gives the same bytes. */
#ifndef GW_TOOLS_CLI_PACK_BUILD_H
#define GW_TOOLS_CLI_PACK_BUILD_H

#include "tools/cli/font_spec.h"
#include "tools/cli/messages/messages.h"
#include "tools/cli/store.h"

typedef struct pack_request {
    font_request fonts; /* Its `bits` and `language` are the pack's too. */
    const char *const *ranges;
    size_t range_count;
    const message *messages;
    size_t message_count;
    bool takes_fonts_ranges; /* Neither --range nor --text was given. */
    const char *array_name;  /* Starts the names of the icons' constants, or is NULL for none. */
    bool any_text;           /* The fonts' rules are packed, for words that are in no message. */
    bool compress;
    bool bare;      /* No ellipsis or replacement character is added. */
    size_t threads; /* 0 for one a core. */
} pack_request;

typedef struct pack_result {
    buffer pack;
    buffer constants; /* The icons, as lines of C with no NUL after them. */
    size_t unapplied; /* Fonts that do not do what their SPEC asks. Each has been warned of. */
    size_t missing;   /* Characters that the fonts lack. Each has been named on standard error. */
} pack_result;

/* Free the result's buffers whatever the status. */
gw_status pack_build(pack_result *result, const pack_request *request, gw_error *error);

#endif
