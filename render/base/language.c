#include "render/base/language.h"

#define PAIR(a, b) GW_SUBTAG(a, b, 0, 0)

#define CHINESE PAIR('z', 'h')
#define TAIWAN PAIR('t', 'w')
#define CHINA PAIR('c', 'n')
#define SIMPLIFIED GW_SUBTAG('h', 'a', 'n', 's')
#define TRADITIONAL GW_SUBTAG('h', 'a', 'n', 't')
#define LATIN GW_SUBTAG('l', 'a', 't', 'n')
#define CYRILLIC GW_SUBTAG('c', 'y', 'r', 'l')
#define ARABIC GW_SUBTAG('a', 'r', 'a', 'b')
#define DEVANAGARI GW_SUBTAG('d', 'e', 'v', 'a')

/* Reading */

typedef struct subtag {
    uint32_t start; /* Its first four letters. */
    uint32_t hash;  /* Of its first eight, which is all that BCP 47 lets it have. */
    size_t length;
} subtag;

static bool is_digit(uint8_t c) {
    return (uint8_t)(c - '0') <= 9U;
}

static void read_subtag(subtag *found, const char *at) {
    *found = (subtag){0};
    for (; is_digit((uint8_t)*at) || (uint8_t)((*at | 0x20) - 'a') <= 'z' - 'a'; at++) {
        uint32_t letter = (uint8_t)*at | 0x20U;
        found->start |= found->length < 4U ? letter << 8U * found->length : 0U;
        found->hash = found->length < 8U ? found->hash * 37U + letter : found->hash;
        found->length++;
    }
}

/* The script that a locale's modifier names, as in @latin and @cyrillic; or 0. */
static uint32_t script_of_modifier(uint32_t start) {
    if (start == GW_SUBTAG('l', 'a', 't', 'i') || start == GW_SUBTAG('i', 'q', 't', 'e')) {
        return LATIN;
    }
    if (start == GW_SUBTAG('c', 'y', 'r', 'i')) {
        return CYRILLIC;
    }
    return start == LATIN || start == ARABIC || start == DEVANAGARI ? start : 0U;
}

void gw_language_read(gw_language *language, const char *tag) {
    subtag part;
    read_subtag(&part, tag);
    *language = (gw_language){.language = part.start};
    /* What the subtags since the last mark are: '.' a charset, '@' a modifier, 'x' an extension. */
    char section = '-';
    while (*(tag += part.length) != '\0') {
        if (*tag == '.' || *tag == '@') {
            section = *tag;
        }
        read_subtag(&part, ++tag);
        bool numeric = is_digit((uint8_t)part.start);
        if (section == '.' || part.start == GW_SUBTAG('e', 'u', 'r', 'o')) {
            continue;
        }
        if (section == '@' && script_of_modifier(part.start) != 0U) {
            language->script = script_of_modifier(part.start);
        } else if (part.length == 1U) {
            section = 'x';
        } else if (section == '-' && part.length == (numeric ? 3U : 2U)) {
            language->region = part.start;
        } else if (section == '-' && part.length == 4U && !numeric) {
            language->script = part.start;
        } else {
            language->variant += part.hash;
        }
    }
}

/* Chinese is the one language whose tags name its script by a region as often as not. */

static uint32_t chinese_script_of(uint32_t region) {
    bool traditional = region == TAIWAN || region == PAIR('h', 'k') || region == PAIR('m', 'o');
    return traditional ? TRADITIONAL : SIMPLIFIED;
}

static uint32_t chinese_region_of(uint32_t script) {
    return script == TRADITIONAL ? TAIWAN : CHINA;
}

/* Comparing */

static bool is_among(uint32_t language, const char *pairs) {
    while (language != PAIR(pairs[0], pairs[1]) && pairs[2] != '\0') {
        pairs += 3;
    }
    return language == PAIR(pairs[0], pairs[1]);
}

/* Its own script, or the usual one of a language that is also written in another; or else 0. */
static uint32_t likely_script(const gw_language *of) {
    if (of->script != 0U) {
        return of->script;
    }
    if (of->language == CHINESE) {
        return chinese_script_of(of->region);
    }
    if (is_among(of->language, "be bg kk ky mk mn ru sr tg tt uk")) {
        return CYRILLIC;
    }
    if (is_among(of->language, "ar fa ks sd ug ur")) {
        return ARABIC;
    }
    if (of->language == PAIR('p', 'a')) {
        return of->region == PAIR('p', 'k') ? ARABIC : GW_SUBTAG('g', 'u', 'r', 'u');
    }
    if (of->language == PAIR('h', 'i')) {
        return DEVANAGARI;
    }
    return is_among(of->language, "az bs en ku ms tk uz") ? LATIN : 0U;
}

/* Java and Android still write codes that ISO has withdrawn, and "no" means Bokmal in practice. */
static uint32_t current_code(uint32_t language) {
    return language == PAIR('i', 'w')   ? PAIR('h', 'e')
           : language == PAIR('i', 'n') ? PAIR('i', 'd')
           : language == PAIR('n', 'o') ? PAIR('n', 'b')
                                        : language;
}

/* Of several regions that were not asked for, this one is taken: de-DE before de-AT. */
static uint32_t home_region(uint32_t language, uint32_t script) {
    return language == CHINESE          ? chinese_region_of(script)
           : language == PAIR('e', 'n') ? PAIR('u', 's')
           : language == PAIR('s', 'v') ? PAIR('s', 'e')
                                        : language;
}

uint8_t gw_language_closeness(const gw_language *wanted, const gw_language *offered) {
    uint32_t script = likely_script(wanted);
    uint32_t offered_script = likely_script(offered);
    if (current_code(wanted->language) != current_code(offered->language) ||
        (script != offered_script && script != 0U && offered_script != 0U) ||
        (offered->variant != 0U && offered->variant != wanted->variant)) {
        return 0;
    }
    unsigned score = wanted->language == offered->language && wanted->script == offered->script;
    score += offered->variant != 0U ? 4U : 0U;
    if (offered->region != 0U && offered->region != wanted->region) {
        score += offered->region == home_region(offered->language, script) ? 3U : 1U;
    } else {
        score += GW_LANGUAGE_INHERITS + (offered->region != 0U ? 2U : 0U);
    }
    return (uint8_t)score;
}

/* Spelling */

/*
 * A pack stores a form only where the fallback would be wrong, so a missing form says something
 * too. Hence zh-TW may be spelled zh-Hant, which draws the same, but zh-HK may not.
 */
size_t gw_language_spell(const gw_language *language, unsigned step,
                         char out[GW_LANGUAGE_SPELLING_SIZE]) {
    enum { WITHOUT_SCRIPT = 1, WITHOUT_REGION = 2 };
    uint32_t parts[] = {language->language, language->script, language->region};
    if (parts[0] == CHINESE && (parts[1] | parts[2]) != 0U) {
        parts[1] = parts[1] != 0U ? parts[1] : chinese_script_of(parts[2]);
        parts[2] = parts[2] != 0U ? parts[2] : chinese_region_of(parts[1]);
        if (step == WITHOUT_SCRIPT ? parts[1] != chinese_script_of(parts[2])
                                   : step == WITHOUT_REGION && language->script == 0U &&
                                         parts[2] != chinese_region_of(parts[1])) {
            return 0;
        }
    }
    size_t length = 0;
    unsigned left_out = step << 1; /* A bit for each part. */
    for (const uint32_t *part = parts; part != parts + 3; part++, left_out >>= 1) {
        if ((left_out & 1U) != 0U) {
            continue;
        }
        if (*part == 0U) {
            return 0;
        }
        for (uint32_t letters = *part; letters != 0U; letters >>= 8) {
            out[length++] = (char)(letters & 0xFFU);
        }
        out[length++] = '-';
    }
    return length - 1U;
}
