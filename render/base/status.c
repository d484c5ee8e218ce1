#include <glyphwire/base.h>

#define STATUSES(X)                                                                                \
    X(GW_OK, "success")                                                                            \
    X(GW_PENDING, "not finished yet")                                                              \
    X(GW_ERR_ARGUMENT, "an argument is missing or out of range")                                   \
    X(GW_ERR_MEMORY, "not enough memory")                                                          \
    X(GW_ERR_UNSUPPORTED, "not supported")                                                         \
    X(GW_ERR_BUS, "a bus transfer failed")                                                         \
    X(GW_ERR_NO_ANSWER, "no device answered")                                                      \
    X(GW_ERR_TIMEOUT, "a bus transfer did not complete")                                           \
    X(GW_ERR_IO, "a read or write failed")                                                         \
    X(GW_ERR_FORMAT, "the data is damaged or of another kind")                                     \
    X(GW_ERR_VERSION, "the data needs a newer Glyphwire")                                          \
    X(GW_ERR_NO_GLYPH, "the font lacks a character")                                               \
    X(GW_ERR_TRUNCATED, "the text was cut to fit its memory")                                      \
    X(GW_ERR_LIMIT, "a limit was passed")

#define NAME_CASE(status, message)                                                                 \
    case status:                                                                                   \
        return #status;
#define MESSAGE_CASE(status, message)                                                              \
    case status:                                                                                   \
        return message;

const char *gw_status_name(gw_status status) {
    switch (status) { STATUSES(NAME_CASE) }
    return "GW_UNKNOWN";
}

const char *gw_status_message(gw_status status) {
    switch (status) { STATUSES(MESSAGE_CASE) }
    return "unknown status";
}
