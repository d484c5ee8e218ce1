/* Finds the name that a user meant. Offer every known name, then read `best`. */
#ifndef GW_TOOLS_CLI_SUGGEST_H
#define GW_TOOLS_CLI_SUGGEST_H

#include <glyphwire/base.h>

/* Start it as {.typed = ...}. */
typedef struct suggestion {
    const char *typed;
    char best[64];   /* The nearest name so far, or "" if none is near. */
    size_t distance; /* Private. */
} suggestion;

/* Weighs a name, which is copied. */
void suggest_offer(suggestion *guess, const char *name);

/*
 * Explains "unknown WHAT 'TYPED'; did you mean 'BEST'?", or gives `cure` if no name was near.
 * Returns GW_ERR_ARGUMENT.
 */
#define SUGGEST_FAIL(guess, what, cure, error)                                                     \
    (suggest_explain(guess, what, cure, error), GW_ERR_ARGUMENT)

void suggest_explain(const suggestion *guess, const char *what, const char *cure, gw_error *error);

#endif
