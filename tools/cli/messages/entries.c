/* Which reader a file gets, and where its language comes from. */
#include "tools/cli/messages/entries.h"

#include "tools/cli/input.h"
#include "tools/cli/messages/gettext.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct file_kind {
    const char *extensions[10];
    gw_status (*read)(reader *r);
    bool has_keys;
    bool path_yields; /* --lang comes before the path. */
} file_kind;

static gw_status refuse_spreadsheet(reader *r) {
    return REFUSE_AS(GW_ERR_UNSUPPORTED, r, 0,
                     "a spreadsheet cannot be read as it is; export it as CSV (UTF-8), and give "
                     "that file");
}

/* The last is for every other name. */
static const file_kind kinds[] = {
    {{".po", ".pot"}, read_po, true, true},
    {{".mo", ".gmo"}, read_mo, true, true},
    {{".json", ".arb"}, read_json, true, false},
    {{".yml", ".yaml"}, read_yaml, true, false},
    {{".csv"}, read_csv, true, false},
    {{".tsv", ".tab"}, read_tsv, true, false},
    {{".xml", ".xlf", ".xliff", ".ts"}, read_xml, true, false},
    {{".properties"}, read_properties, true, false},
    {{".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers"}, refuse_spreadsheet, true, false},
    {{".c", ".h", ".cpp", ".cc", ".cxx", ".hpp", ".hh", ".hxx", ".ino"},
     read_literals,
     false,
     true},
    {{NULL}, read_lines, false, false}};

static const file_kind *kind_of(const char *path) {
    const file_kind *kind = kinds;
    for (; kind->extensions[0] != NULL; kind++) {
        for (const char *const *extension = kind->extensions; *extension != NULL; extension++) {
            if (path_has_extension(path, *extension)) {
                return kind;
            }
        }
    }
    return kind;
}

bool entries_have_keys(const char *path) {
    return kind_of(path)->has_keys;
}

bool is_gettext_path(const char *path) {
    return kind_of(path)->read == read_po || kind_of(path)->read == read_mo;
}

static gw_status parse_option(language_tag *tag, const char *given, gw_error *error) {
    *tag = (language_tag){""};
    if (given != NULL && !language_parse(tag, given, strlen(given))) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "--lang takes a tag such as de or pt-BR, not '%s'",
                       given);
    }
    return GW_OK;
}

/* Whether `tag` is `general` with more subtags, as zh-TW is zh. */
static bool refines(const language_tag *tag, const language_tag *general) {
    size_t length = strlen(general->text);
    return strncmp(tag->text, general->text, length) == 0 && tag->text[length] == '-';
}

static gw_status choose_language(reader *r, const file_kind *kind, const entry_options *options) {
    language_tag own;
    language_tag common;
    language_tag found;
    gw_status status = parse_option(&own, options->own_language, r->error);
    status = status == GW_OK ? parse_option(&common, options->language, r->error) : status;
    if (status != GW_OK) {
        return status;
    }
    bool by_path = language_of_path(&found, r->path) && !refines(&common, &found) &&
                   (!kind->path_yields || options->language == NULL);
    r->language_is_given = options->own_language != NULL;
    r->language = reader_keep_language(r, r->language_is_given ? &own : by_path ? &found : &common);
    return GW_OK;
}

gw_status entries_parse(const entry_sink *sink, const char *path, const uint8_t *bytes, size_t size,
                        const entry_options *options, gw_error *error) {
    entry_options given = options != NULL ? *options : (entry_options){0};
    reader r = {.path = pool_copy(sink->pool, path, strlen(path)),
                .bytes = bytes,
                .size = size,
                .encoding = given.encoding,
                .sink = sink,
                .pool = sink->pool,
                .error = error};
    const file_kind *kind = kind_of(path);
    gw_status status = choose_language(&r, kind, &given);
    if (status != GW_OK) {
        return status;
    }
    /* A workbook that was only renamed is still a ZIP archive. */
    return size >= 4 && memcmp(bytes, "PK\3\4", 4) == 0 ? refuse_spreadsheet(&r) : kind->read(&r);
}

gw_status entries_read(const entry_sink *sink, const char *argument, const entry_options *options,
                       gw_error *error) {
    entry_options given = options != NULL ? *options : (entry_options){0};
    const char *path = argument;
    size_t length = strcspn(argument, "=/");
    language_tag own;
    if (argument[length] == '=' && access(argument, F_OK) != 0 &&
        language_parse(&own, argument, length)) {
        given.own_language = own.text;
        path += length + 1;
    }
    input_file file;
    gw_status status = input_read(&file, path, INPUT_TEXT_MAX, error);
    if (status == GW_OK) {
        const char *name = strcmp(path, "-") == 0 ? "standard input" : path;
        status = entries_parse(sink, name, file.bytes, file.size, &given, error);
    }
    free(file.bytes);
    return status;
}
