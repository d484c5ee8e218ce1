#include "fonts/freetype/ranges.h"

#include <stdlib.h>
#include <string.h>
#include <uninorm.h>

#define LAST_CODE_POINT 0x10FFFFU
#define NAME_SIZE 128

/* The same icon is battery-full in a style sheet and battery_full in its font, or the reverse. */
static uint32_t character_named(const gw_font_file *file, const char *name) {
    char spelling[NAME_SIZE];
    if (file->character_named == NULL || strlen(name) >= sizeof spelling) {
        return 0;
    }
    uint32_t found = file->character_named(file->state, name);
    memcpy(spelling, name, strlen(name) + 1U);
    for (char *at = spelling; (at = strpbrk(at, "-_")) != NULL; at++) {
        *at = *at == '-' ? '_' : '-';
    }
    return found != 0U ? found : file->character_named(file->state, spelling);
}

static gw_status resolve(gw_font_range *range, const gw_font_file *file, const char *path,
                         gw_error *error) {
    if (range->name != NULL) {
        range->first = range->last = character_named(file, range->name);
        if (range->first == 0U) {
            return GW_FAIL(error, GW_ERR_NO_GLYPH,
                           "%s: no character's glyph is named '%s'; check the font's list of "
                           "names, or give its code point",
                           path, range->name);
        }
        range->name = NULL;
    }
    range->last = range->last != 0U ? range->last : range->first;
    if (range->first > range->last || range->last > LAST_CODE_POINT ||
        range->to > LAST_CODE_POINT - (range->last - range->first)) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "%s: the range %X-%X runs backwards, or ends past 10FFFF; correct it", path,
                       range->first, range->last);
    }
    return GW_OK;
}

gw_status gw_ranges_open(gw_ranges *ranges, const gw_font_file *file,
                         const gw_font_file_config *config, gw_error *error) {
    if (config->range_count > 0U && config->ranges == NULL) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s: `range_count` needs `ranges`", config->path);
    }
    ranges->items = calloc(config->range_count + 1U, sizeof *ranges->items);
    if (ranges->items == NULL) {
        return GW_FAIL_FONT_MEMORY(error, config->path);
    }
    ranges->count = config->range_count;
    gw_status status = GW_OK;
    for (size_t i = 0; i < ranges->count && status == GW_OK; i++) {
        ranges->items[i] = config->ranges[i];
        status = resolve(&ranges->items[i], file, config->path, error);
    }
    return status;
}

static bool is_moved_away(const gw_ranges *ranges, uint32_t code_point) {
    for (const gw_font_range *range = ranges->items; range < ranges->items + ranges->count;
         range++) {
        if (range->to != 0U && code_point >= range->first && code_point <= range->last) {
            return true;
        }
    }
    return false;
}

static uint32_t listed_source(const gw_ranges *ranges, uint32_t code_point) {
    for (const gw_font_range *range = ranges->items; range < ranges->items + ranges->count;
         range++) {
        uint32_t offset = code_point - (range->to != 0U ? range->to : range->first);
        if (offset <= range->last - range->first &&
            (range->to != 0U || !is_moved_away(ranges, code_point))) {
            return range->first + offset;
        }
    }
    return GW_NOT_OFFERED;
}

/* A font with no rules joins Arabic by these forms, so they come along with their letters. */
static bool is_form_of_offered_letter(const gw_ranges *ranges, uint32_t code_point) {
    ucs4_t letters[UC_DECOMPOSITION_MAX_LENGTH];
    int tag = UC_DECOMP_CANONICAL;
    return uc_decomposition(code_point, &tag, letters) > 0 && tag >= UC_DECOMP_INITIAL &&
           tag <= UC_DECOMP_ISOLATED && letters[0] != ' ' &&
           listed_source(ranges, letters[0]) == letters[0];
}

uint32_t gw_ranges_source(const gw_ranges *ranges, uint32_t code_point) {
    uint32_t source = ranges->count > 0U ? listed_source(ranges, code_point) : code_point;
    return source == GW_NOT_OFFERED && is_form_of_offered_letter(ranges, code_point) ? code_point
                                                                                     : source;
}
