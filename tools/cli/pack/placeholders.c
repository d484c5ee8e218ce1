#include "tools/cli/pack/placeholders.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"
#define NAME DIGITS "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* A space is not taken for a flag, as "100% sure" is likelier than "% d". */
static bool parse_percent(const char *text, placeholder *found) {
    const char *at = found->start + 1;
    found->is_doubtful = found->start > text && isdigit((unsigned char)found->start[-1]) != 0;
    if (*at == '%') {
        *found = (placeholder){found->start, at + 1, '%', false};
        return true;
    }
    if (*at == '(' && at[1U + strspn(at + 1, NAME)] == ')') {
        at += 2U + strspn(at + 1, NAME);
    }
    if (*at == '{' && at[1U + strspn(at + 1, NAME)] == '}') {
        *found = (placeholder){found->start, at + 2U + strspn(at + 1, NAME), 's', true};
        return true; /* Rails' %{count}, or a percentage in Turkish. */
    }
    at += strspn(at, DIGITS "$-+#'*.");
    at += strspn(at, "hlzjtL");
    if (*at != '\0' && strchr("diuoxXfFeEgGcs@n", *at) != NULL) {
        found->conversion = (char)(*at == '@' ? 's' : *at);
        found->is_doubtful |= *at == 'n'; /* Qt's count. */
        found->end = at + 1;
        return true;
    }
    /* Qt's %1, or a percentage in Turkish. */
    *found = (placeholder){found->start, found->start + 2, 's', true};
    return isdigit((unsigned char)found->start[1]) != 0;
}

static bool parse_braces(placeholder *found) {
    size_t depth = found->start[1] == '{' ? 2U : 1U;
    const char *at = found->start + depth;
    at += strspn(at, depth == 2U ? NAME ".:,+-<>^#$ " : NAME ".:,+-<>^#$");
    if (strncmp(at, "}}", depth) != 0) {
        return false;
    }
    *found = (placeholder){found->start, at + depth, 's', found->start[depth] == ' '};
    return true;
}

bool placeholder_find(const char *text, const char *at, placeholder *found) {
    for (; (at = strpbrk(at, "%{")) != NULL; at++) {
        *found = (placeholder){.start = at};
        if (*at == '%' ? parse_percent(text, found) : parse_braces(found)) {
            return true;
        }
    }
    return false;
}

void placeholders_fill(buffer *out, const char *text) {
    out->size = 0;
    const char *at = text;
    for (placeholder found; placeholder_find(text, at, &found); at = found.end) {
        buffer_add(out, at, (size_t)(found.start - at));
        buffer_add(out, found.conversion == '%' ? "%" : "0", 1);
    }
    buffer_add(out, at, strlen(at) + 1U);
}
