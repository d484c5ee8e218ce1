/* Any bytes as a format: with braces, and with conversions that `glyphwire strings` allows. */
#include "tests/fuzz/fuzz.h"

#include "tools/cli/strings/conversions.h"

#pragma GCC diagnostic ignored "-Wformat-nonliteral"

static bool matches(const char *format, const char *source) {
    signature given;
    signature read;
    signature_of_conversions(&given, source);
    signature_of_conversions(&read, format);
    bool agrees = read.fault == NULL;
    for (size_t i = 0; i < read.count; i++) {
        const signature_argument *found = signature_find(&given, read.arguments[i].name);
        agrees = agrees && found != NULL && found->type == read.arguments[i].type;
    }
    return agrees;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const gw_argument values[] = {{.name = "a", .text = "e\u0301"},
                                         {.name = "%{n}", .number = INT32_MIN, .decimals = 9}};
    fuzz_input input = {data, size};
    size_t room = 1U + take_byte(&input);
    uint8_t bytes[sizeof(double)];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = take_byte(&input);
    }
    double real;
    memcpy(&real, bytes, sizeof real);
    char *format = memcpy(calloc(input.size + 1, 1), input.bytes, input.size);
    char *out = malloc(room);
    (void)gw_format_braces(out, room, format, values, COUNT(values));
    REQUIRE(strlen(out) < room);
    if (matches(format, "%d %f %s")) {
        REQUIRE(gw_format_real(out, room, format, (int8_t)bytes[0], real, "text") != GW_ERR_FORMAT);
        REQUIRE(strlen(out) < room);
    }
    free(out);
    free(format);
    return 0;
}
