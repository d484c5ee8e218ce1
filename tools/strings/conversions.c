#include "tools/strings/conversions.h"

#include <stdlib.h>
#include <string.h>

#define ARGUMENTS_MAX 64

static const char digits[] = "0123456789";

/* Each argument's type, as its size and the kind of its letter: "li" for %lu. Empty if unread. */
typedef struct signature {
    char types[ARGUMENTS_MAX][4];
    size_t next;
    bool broken;
} signature;

/* The position that "N$" names, or 0. */
static size_t read_position(const char **at) {
    size_t length = strspn(*at, digits);
    if (length == 0 || (*at)[length] != '$') {
        return 0;
    }
    size_t position = strtoul(*at, NULL, 10);
    *at += length + 1;
    return position;
}

static void note(signature *s, size_t position, const char type[4]) {
    size_t index = position != 0 ? position - 1 : s->next++;
    if (index >= ARGUMENTS_MAX || (s->types[index][0] && strcmp(s->types[index], type) != 0)) {
        s->broken = true;
    } else {
        memcpy(s->types[index], type, sizeof s->types[index]);
    }
}

static void read_field(signature *s, const char **at) {
    if (**at == '*') {
        ++*at;
        note(s, read_position(at), (char[4]){'i'});
    }
    *at += strspn(*at, digits);
}

static const char *read_conversion(signature *s, const char *at) {
    size_t position = read_position(&at);
    at += strspn(at, "-+ #0'I");
    read_field(s, &at);
    if (*at == '.') {
        at++;
        read_field(s, &at);
    }
    char type[4] = "";
    size_t length = 0;
    /* A short or a char is passed as an int. */
    for (at += strspn(at, "h"); length < 2 && strspn(at, "lzjtL") != 0; at++) {
        type[length++] = *at;
    }
    s->broken |= strspn(at, "diuxXocspeEfFgGaA") == 0;
    type[length] = (char)(strchr("diuxXoc", *at) ? 'i' : strchr("sp", *at) ? *at : 'f');
    note(s, position, type);
    return at;
}

static signature signature_of(const char *at) {
    signature s = {0};
    while (!s.broken && (at = strchr(at, '%')) != NULL) {
        at = at[1] == '%' ? at + 2 : read_conversion(&s, at + 1);
    }
    return s;
}

bool conversions_agree(const char *source, const char *translation) {
    signature given = signature_of(source);
    signature read = signature_of(translation);
    bool agree = !read.broken;
    for (size_t i = 0; i < ARGUMENTS_MAX; i++) {
        agree = agree && (!read.types[i][0] || strcmp(read.types[i], given.types[i]) == 0);
    }
    /* A source that we cannot read gives nothing to hold the translation to. */
    return agree || given.broken;
}

bool looks_like_format(const char *text) {
    const char *first = strchr(text, '%');
    return first != NULL && first[1] != ' ' && signature_of(text).types[0][0] != '\0';
}
