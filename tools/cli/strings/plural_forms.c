/* Each language's plural rule: the Plural-Forms of its gettext files, or else CLDR's. */
#include "tools/cli/messages/fault.h"
#include "tools/cli/strings/steps.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* With the six categories, these are as many forms as a message holds. */
#define PLURAL_EXACT_MAX 10

static bool has_named_forms(const file_entry *item) {
    return item->form_count != 0 && item->forms[item->form_count - 1].category != PLURAL_UNNAMED;
}

/* gettext */

static void check_rule_range(collection *all, const plural_rule *rule, const file_entry *item) {
    for (uint32_t count = 0; count <= PLURAL_COUNT_TRIED; count++) {
        if (plural_rule_form(rule, count) >= rule->form_count) {
            report(all, SEVERITY_ERROR, item, item->rule.line,
                   "correct the header's Plural-Forms: it has nplurals=%zu, but for %u it gives "
                   "form %u",
                   rule->form_count, count, plural_rule_form(rule, count));
            return;
        }
    }
}

static gw_status take_rule(collection *all, plural_rule *kept, const file_entry *item,
                           gw_error *error) {
    const char *text = item->rule.text;
    if (text == NULL && item->form_count > 2) {
        return FAIL_AT(error, GW_ERR_FORMAT, item->file, item->key.line,
                       "%zu plural forms need a Plural-Forms line in the header", item->form_count);
    }
    plural_rule rule;
    const char *fault = plural_rule_compile(&rule, text != NULL ? text : PLURAL_FORMS_OF_SOURCE);
    if (fault == NULL && kept->size != 0 &&
        (rule.size != kept->size || memcmp(rule.code, kept->code, rule.size) != 0)) {
        fault = "it differs from that of another file of this language";
    }
    if (fault != NULL) {
        return FAIL_AT(error, GW_ERR_FORMAT, item->file, item->rule.line,
                       "correct the header's Plural-Forms: %s", fault);
    }
    if (kept->size == 0) {
        *kept = rule;
        check_rule_range(all, kept, item);
    }
    return GW_OK;
}

static void check_form_count(collection *all, const file_entry *item) {
    plural_rule rule;
    if (item->plural.text == NULL || item->form_count == 0 || item->rule.text == NULL ||
        plural_rule_compile(&rule, item->rule.text) != NULL) {
        return;
    }
    if (item->form_count < rule.form_count) {
        report(all, SEVERITY_WARNING, item, item->key.line,
               "\"%.80s\" has %zu of the %zu plural forms, so the first stands in; add msgstr[%zu]",
               item->key.text, item->form_count, rule.form_count, item->form_count);
    } else if (item->form_count > rule.form_count) {
        report(all, SEVERITY_WARNING, item, item->key.line,
               "\"%.80s\" has %zu plural forms, but nplurals is %zu; correct one or the other",
               item->key.text, item->form_count, rule.form_count);
    }
}

gw_status take_gettext_rules(collection *all, gw_error *error) {
    size_t count = 0;
    const translation *items = collection_items(all, &count);
    gw_status status = GW_OK;
    for (size_t i = 0; i < count && status == GW_OK; i++) {
        const file_entry *item = &items[i].entry;
        if (item->form_count > 1 && !has_named_forms(item)) {
            status = take_rule(all, &all->languages[items[i].language].rule, item, error);
        }
        check_form_count(all, item);
    }
    return status;
}

/* CLDR */

/* A language's forms: one for each of its categories, then one for each number that has its own. */
typedef struct form_scheme {
    const cldr_plurals *cldr;
    plural_rule by_category;
    uint32_t exact[PLURAL_FORMS_MAX];
    size_t exact_count;
    const file_entry *example; /* NULL if the language has no named forms. */
} form_scheme;

static gw_status note_exact(form_scheme *scheme, const file_entry *item, phrase form,
                            gw_error *error) {
    size_t at = 0;
    while (at < scheme->exact_count && scheme->exact[at] < form.exact) {
        at++;
    }
    if (at < scheme->exact_count && scheme->exact[at] == form.exact) {
        return GW_OK;
    }
    if (scheme->exact_count == PLURAL_EXACT_MAX) {
        return FAIL_AT(error, GW_ERR_LIMIT, item->file, form.line,
                       "a language may give forms of their own to %d numbers; make =%u a message",
                       PLURAL_EXACT_MAX, form.exact);
    }
    memmove(scheme->exact + at + 1, scheme->exact + at,
            (scheme->exact_count++ - at) * sizeof *scheme->exact);
    scheme->exact[at] = form.exact;
    return GW_OK;
}

static gw_status compile_scheme(form_scheme *scheme, table_language *language, gw_error *error) {
    const file_entry *example = scheme->example;
    if (language->rule.size != 0) {
        return FAIL_AT(
            error, GW_ERR_FORMAT, example->file, example->key.line,
            "%s has gettext plurals too, whose forms differ; keep its plurals in one kind "
            "of file",
            language->tag.text);
    }
    scheme->cldr = cldr_plurals_of(language->tag.text);
    size_t categories = strlen((const char *)scheme->cldr->categories);
    char text[2048];
    (void)sprintf(text, "nplurals=%zu; plural=%s", categories, scheme->cldr->expression);
    const char *fault = plural_rule_compile(&scheme->by_category, text);
    /* The sum is 0 for any other number. A chain of ?: would outgrow the device's stack. */
    char *at = text + sprintf(text, "nplurals=%zu; plural=", categories + scheme->exact_count);
    for (size_t i = 0; i < scheme->exact_count; i++) {
        at += sprintf(at, "n==%u%s", scheme->exact[i], i + 1 < scheme->exact_count ? "||" : "?");
    }
    for (size_t i = 0; i < scheme->exact_count; i++) {
        at += sprintf(at, "(n==%u)*%zu%s", scheme->exact[i], categories + i,
                      i + 1 < scheme->exact_count ? "+" : ":");
    }
    (void)sprintf(at, "%s", scheme->cldr->expression);
    fault = fault != NULL ? fault : plural_rule_compile(&language->rule, text);
    return fault == NULL ? GW_OK
                         : FAIL_AT(error, GW_ERR_LIMIT, example->file, 0, "its plurals: %s", fault);
}

/* Of two with one name, the later counts. */
static const phrase *find_form(const file_entry *item, plural_category category, uint32_t exact) {
    for (size_t i = item->form_count; i-- != 0;) {
        if (item->forms[i].category == category && item->forms[i].exact == exact) {
            return &item->forms[i];
        }
    }
    return NULL;
}

static bool has_exact_form(const file_entry *item) {
    bool found = false;
    for (size_t i = 0; i < item->form_count; i++) {
        found = found || item->forms[i].category == PLURAL_EXACT;
    }
    return found;
}

static void arrange(collection *all, const form_scheme *scheme, file_entry *item) {
    const phrase *other = find_form(item, PLURAL_OTHER, 0);
    other = other != NULL ? other : &item->forms[item->form_count - 1];
    phrase forms[PLURAL_FORMS_MAX];
    size_t count = 0;
    for (const uint8_t *category = scheme->cldr->categories; *category != 0; category++, count++) {
        const phrase *form = find_form(item, (plural_category)*category, 0);
        forms[count] = form != NULL ? *form : *other;
        if (form == NULL && item->form_count > 1 && !has_exact_form(item) &&
            plural_rule_uses(&scheme->by_category, count, 0, PLURAL_COUNT_TRIED) != 0) {
            report(all, SEVERITY_WARNING, item, item->key.line,
                   "\"%.80s\" lacks the plural form \"%s\", so another stands in; add it",
                   item->key.text, plural_names[*category]);
        }
    }
    for (size_t i = 0; i < scheme->exact_count; i++) {
        const phrase *form = find_form(item, PLURAL_EXACT, scheme->exact[i]);
        forms[count++] =
            form != NULL ? *form : forms[plural_rule_form(&scheme->by_category, scheme->exact[i])];
    }
    item->forms = pool_copy(&all->pool, forms, count * sizeof *forms);
    item->form_count = count;
}

gw_status arrange_named_forms(collection *all, gw_error *error) {
    size_t count = 0;
    translation *items = collection_items(all, &count);
    form_scheme *schemes = allocate(all->language_count, sizeof *schemes);
    gw_status status = GW_OK;
    for (size_t i = 0; i < count; i++) {
        const file_entry *item = &items[i].entry;
        for (size_t j = 0; has_named_forms(item) && j < item->form_count && status == GW_OK; j++) {
            schemes[items[i].language].example = item;
            if (item->forms[j].category == PLURAL_EXACT) {
                status = note_exact(&schemes[items[i].language], item, item->forms[j], error);
            }
        }
    }
    for (size_t i = 0; i < all->language_count && status == GW_OK; i++) {
        if (schemes[i].example != NULL) {
            status = compile_scheme(&schemes[i], &all->languages[i], error);
        }
    }
    for (size_t i = 0; i < count && status == GW_OK; i++) {
        if (has_named_forms(&items[i].entry)) {
            arrange(all, &schemes[items[i].language], &items[i].entry);
        }
    }
    free(schemes);
    return status;
}
