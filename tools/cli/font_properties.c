#include "tools/cli/font_properties.h"

#include "tools/cli/command.h"
#include "tools/cli/font_ranges.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define LAST_CODE_POINT 0x10FFFFU
#define EMBOLDEN_MAX 16

typedef struct parser {
    range_sink sink;
    font_properties *out;
    size_t placed; /* How many of the ranges are icons and moves. */
    bool lacks_memory;
    const char *spec;
    gw_error *error;
} parser;

static void append(parser *p, char **list, char separator, const char *item) {
    size_t used = *list != NULL ? strlen(*list) : 0U;
    size_t size = strlen(item) + 2U;
    char *grown = realloc(*list, used + size);
    p->lacks_memory = p->lacks_memory || grown == NULL;
    if (grown != NULL) {
        (void)snprintf(grown + used, size, "%c%s", separator, item);
        *list = grown;
    }
}

static gw_font_range *insert(parser *p, size_t at, gw_font_range range) {
    font_properties *out = p->out;
    gw_font_range *grown = realloc(out->ranges, (out->range_count + 1U) * sizeof *grown);
    if (grown == NULL) {
        p->lacks_memory = true;
        return NULL;
    }
    memmove(grown + at + 1, grown + at, (out->range_count++ - at) * sizeof *grown);
    grown[at] = range;
    out->ranges = grown;
    return &grown[at];
}

static void add_range(range_sink *sink, uint32_t first, uint32_t last) {
    parser *p = (parser *)sink;
    (void)insert(p, p->out->range_count, (gw_font_range){.first = first, .last = last});
}

static bool is_range(const char *text, uint32_t *first, uint32_t *last) {
    return ranges_take(&text, first, last) && *text == '\0';
}

/* Cuts "=TO" off an item, if it is there. "=>" and ">" do as well. */
static bool cut_target(char *item, uint32_t *to) {
    char *sign = item + strcspn(item, "=>");
    const char *target = sign + strspn(sign, "=> ");
    bool is_absent = *sign == '\0';
    uint32_t last;
    do {
        *sign = '\0';
    } while (sign > item && *--sign == ' ');
    return is_absent || (is_range(target, to, &last) && *to == last && *to != 0U);
}

static gw_status take_places(parser *p, char *list, bool are_icons) {
    size_t before = p->placed;
    bool is_sound = true;
    char *rest;
    for (char *item = strtok_r(list, ",", &rest); item != NULL && is_sound && !p->lacks_memory;
         item = strtok_r(NULL, ",", &rest)) {
        gw_font_range range = {0};
        item += strspn(item, " ");
        is_sound = cut_target(item, &range.to) &&
                   (are_icons || (is_range(item, &range.first, &range.last) && range.to != 0U));
        gw_font_range *added = insert(p, p->placed++, range);
        if (added != NULL && are_icons) {
            added->name = strdup(item);
            p->lacks_memory = added->name == NULL;
        }
    }
    if (!is_sound || p->placed == before) {
        return GW_FAIL(p->error, GW_ERR_ARGUMENT, "%s: write %s, in hexadecimal", p->spec,
                       are_icons ? "icons=NAME or icons=NAME=TO, such as icons=home,wifi=E001"
                                 : "move=FROM=TO, such as move=F240-F244=E000");
    }
    return GW_OK;
}

static gw_status take_number(const parser *p, const char *name, const char *text, long least,
                             long most, long *value) {
    char *end;
    *value = strtol(text, &end, 10);
    if (end == text || *end != '\0' || *value < least || *value > most) {
        return GW_FAIL(p->error, GW_ERR_ARGUMENT, "%s: %s= takes pixels, from %ld to %ld", p->spec,
                       name, least, most);
    }
    return GW_OK;
}

/* If the item is `name` or `name=VALUE`, in either case, gives the value. */
static bool is_named(char *item, const char *name, char **value) {
    size_t length = strcspn(item, "=");
    *value = item + length + (item[length] == '=' ? 1 : 0);
    return length == strlen(name) && strncasecmp(item, name, length) == 0;
}

/* fontconfig spells it as a truth value. */
static gw_status take_embolden(const parser *p, const char *value) {
    long columns = 0;
    p->out->is_bold = *value == '\0' || strchr("tTyY", *value) != NULL;
    bool is_word = p->out->is_bold || strchr("fFnN", *value) != NULL;
    gw_status status =
        is_word ? GW_OK : take_number(p, "embolden", value, 0, EMBOLDEN_MAX, &columns);
    p->out->embolden = (uint8_t)columns;
    return status;
}

static gw_status take_item(parser *p, char *item) {
    font_properties *out = p->out;
    gw_status status = GW_OK;
    char *value;
    if (is_named(item, "features", &value) || is_named(item, "fontfeatures", &value)) {
        append(p, &out->features, ',', value);
    } else if (is_named(item, "variations", &value) || is_named(item, "fontvariations", &value)) {
        append(p, &out->variations, ',', value);
    } else if (is_named(item, "range", &value)) {
        out->is_limited = true;
        status = ranges_parse(value, "--font range", &p->sink, p->error);
    } else if (is_named(item, "icons", &value)) {
        out->is_limited = true;
        status = take_places(p, value, true);
    } else if (is_named(item, "move", &value)) {
        status = take_places(p, value, false);
    } else if (is_named(item, "embolden", &value)) {
        status = take_embolden(p, value);
    } else if (is_named(item, "rise", &value)) {
        long rows;
        status = take_number(p, "rise", value, INT8_MIN, INT8_MAX, &rows);
        out->rise = (int8_t)rows;
    } else {
        append(p, &out->style, ':', item);
    }
    return status;
}

gw_status font_properties_parse(font_properties *properties, const char *text, const char *spec,
                                gw_error *error) {
    parser p = {.sink = {add_range}, .out = properties, .spec = spec, .error = error};
    char *copy = strdup(text);
    if (copy == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    gw_status status = GW_OK;
    char *rest;
    for (char *item = strtok_r(copy, ":", &rest);
         item != NULL && status == GW_OK && !p.lacks_memory; item = strtok_r(NULL, ":", &rest)) {
        status = take_item(&p, item + strspn(item, " "));
    }
    free(copy);
    if (p.placed > 0U && !properties->is_limited) {
        add_range(&p.sink, 0, LAST_CODE_POINT);
    }
    if (p.lacks_memory) {
        return FAIL_NO_MEMORY(error);
    }
    return status;
}

void font_properties_free(font_properties *properties) {
    for (size_t i = 0; i < properties->range_count; i++) {
        free((void *)properties->ranges[i].name);
    }
    free(properties->ranges);
    free(properties->style);
    free(properties->features);
    free(properties->variations);
}
