#include "tools/cli/pack/c_array.h"

#include "tools/cli/output.h"
#include "tools/cli/store.h"

#include "render/base/explain.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define BYTES_PER_LINE 16U
#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

/* The keywords of C and C++, and names that compilers and the array's own header define. */
static const char reserved[] =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl "
    "concept const const_cast consteval constexpr constinit continue decltype default delete do "
    "double dynamic_cast else enum explicit export extern false float for friend goto if inline "
    "int linux long main mutable namespace new noexcept not not_eq nullptr operator or or_eq "
    "private protected public register reinterpret_cast requires restrict return short signed "
    "sizeof static static_assert static_cast struct switch template this thread_local throw true "
    "try typedef typeid typename typeof union unix unsigned using virtual void volatile while xor "
    "xor_eq ";

static bool is_usable(const char *name) {
    size_t length = strlen(name);
    if (length == 0U || length >= C_NAME_SIZE || strspn(name, NAME_CHARACTERS) != length ||
        !isalpha((unsigned char)name[0]) || (length > 2U && strcmp(name + length - 2, "_t") == 0)) {
        return false;
    }
    char spaced[C_NAME_SIZE + 2];
    (void)snprintf(spaced, sizeof spaced, " %s ", name);
    return strstr(reserved, spaced) == NULL;
}

gw_status c_array_name(const c_array *array, char name[C_NAME_SIZE], gw_error *error) {
    if (array->name != NULL) {
        if (!is_usable(array->name)) {
            return GW_FAIL(error, GW_ERR_ARGUMENT,
                           "'%s' cannot name a C array; start with a letter, go on with letters, "
                           "digits and underscores, and avoid keywords",
                           array->name);
        }
        (void)snprintf(name, C_NAME_SIZE, "%s", array->name);
        return GW_OK;
    }
    const char *slash = strrchr(array->path, '/');
    const char *file = slash != NULL ? slash + 1 : array->path;
    const char *dot = strrchr(file, '.');
    char stem[C_NAME_SIZE - 10];
    (void)snprintf(stem, sizeof stem, "%.*s", dot != NULL ? (int)(dot - file) : C_NAME_SIZE, file);
    for (char *at = stem; *(at += strspn(at, NAME_CHARACTERS)) != '\0';) {
        *at = '_';
    }
    (void)snprintf(name, C_NAME_SIZE, "%s", stem);
    if (!is_usable(name)) {
        bool starts_well = isalpha((unsigned char)stem[0]) != 0;
        (void)snprintf(name, C_NAME_SIZE, starts_well ? "%s_data" : "data_%s_data", stem);
    }
    return GW_OK;
}

/* Nothing in the text can end the comment, nest another, splice lines or make a trigraph. */
static void write_comment(FILE *out, const char *text) {
    (void)fputs("/*\n * ", out);
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '\n') {
            (void)fputs("\n * ", out);
        } else if (*at < ' ' || *at > '~' || strchr("*?\\", *at) != NULL) {
            (void)fprintf(out, "%%%02X", (unsigned char)*at);
        } else {
            (void)fputc(*at, out);
        }
    }
    (void)fputs("\n */\n", out);
}

static void write_header(FILE *out, const c_array *array, const char *name) {
    write_comment(out, array->comment);
    (void)fprintf(out, "#ifndef GLYPHWIRE_ARRAY_%s\n#define GLYPHWIRE_ARRAY_%s\n\n", name, name);
    (void)fprintf(out, "#include <stdint.h>\n\n%s", array->includes != NULL ? array->includes : "");
    (void)fputs("#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n", out);
    (void)fprintf(out, "extern const uint8_t %s[%zu];\n", name, array->size);
    if (array->extra != NULL) {
        (void)fprintf(out, "\n%s", array->extra);
    }
    (void)fputs("\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n", out);
}

/* It does not include its header, whose file name might not fit an #include. */
static void write_source(FILE *out, const c_array *array, const char *name) {
    write_comment(out, array->comment);
    (void)fprintf(out, "#include <stdint.h>\n\n%s", array->includes != NULL ? array->includes : "");
    if (!array->needs_ram) {
        (void)fputs("#ifndef GW_PROGMEM\n#define GW_PROGMEM\n#endif\n\n", out);
    }
    (void)fprintf(out, "extern const uint8_t %s[%zu];\n\n", name, array->size);
    (void)fprintf(out, "// clang-format off\nconst uint8_t %s[%zu]%s = {", name, array->size,
                  array->needs_ram ? "" : " GW_PROGMEM");
    for (size_t i = 0; i < array->size; i++) {
        (void)fprintf(out, i % BYTES_PER_LINE == 0U ? "\n    0x%02x," : " 0x%02x,",
                      array->bytes[i]);
    }
    (void)fputs("\n};\n", out);
    if (array->code != NULL) {
        (void)fprintf(out, "\n%s", array->code);
    }
}

gw_status c_array_write(const c_array *array, gw_error *error) {
    char name[C_NAME_SIZE];
    gw_status status = c_array_name(array, name, error);
    if (status != GW_OK) {
        return status;
    }
    size_t length = strlen(array->path);
    char *header = memcpy(allocate(length + 1U, 1), array->path, length + 1U);
    header[length - 1U] = 'h';

    output_file files[2] = {0};
    status = output_open(&files[0], array->path, error);
    if (status == GW_OK) {
        status = output_open(&files[1], header, error);
    }
    if (status == GW_OK) {
        write_source(files[0].stream, array, name);
        write_header(files[1].stream, array, name);
    }
    free(header);
    return output_finish(files, 2, status, error);
}
