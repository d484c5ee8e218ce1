/* What every other header needs: the version, statuses and coordinates. */
#ifndef GLYPHWIRE_BASE_H
#define GLYPHWIRE_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define GW_VERSION "1.1.0"

#ifdef __cplusplus
#define GW_BEGIN_DECLS extern "C" {
#define GW_END_DECLS }
#else
#define GW_BEGIN_DECLS
#define GW_END_DECLS
#endif

/*
 * Compilers for the classic AVRs and the ESP8266 copy constants to RAM. There, GW_PROGMEM after an
 * array's name keeps it in program memory, as Arduino's PROGMEM does. Elsewhere it is empty.
 * Font packs, string tables with ids and the pixels of a gw_bitmap may be kept so.
 */
#if defined(__AVR__) && !defined(__AVR_PM_BASE_ADDRESS__)
#define GW_HAS_PROGMEM 1
#define GW_PROGMEM __attribute__((__progmem__))
#elif defined(ESP8266)
#define GW_HAS_PROGMEM 1
#define GW_PROGMEM GW_IN_SECTION_(__COUNTER__) /* One each, so that the linker can drop them. */
#define GW_IN_SECTION_(number) GW_IN_NAMED_SECTION_(number)
#define GW_IN_NAMED_SECTION_(number) __attribute__((section(".irom.text.glyphwire." #number)))
#else
#define GW_HAS_PROGMEM 0
#define GW_PROGMEM
#endif

GW_BEGIN_DECLS

/** The result of whatever can fail. */
typedef enum gw_status {
    GW_OK = 0,
    GW_PENDING,         /**< Not a failure: the work has begun or must wait. Call again. */
    GW_ERR_ARGUMENT,    /**< An argument or a config field is missing or out of range. */
    GW_ERR_MEMORY,      /**< The memory given is too small, or the host's heap is exhausted. */
    GW_ERR_UNSUPPORTED, /**< The panel, font or build cannot do this. */
    GW_ERR_BUS,         /**< A transfer failed. */
    GW_ERR_NO_ANSWER,   /**< No device answered. */
    GW_ERR_TIMEOUT,     /**< A transfer did not complete within a second. */
    GW_ERR_IO,          /**< A file or a font's storage could not be read or written. */
    GW_ERR_FORMAT,      /**< Data is damaged, or is not what it was given as. */
    GW_ERR_VERSION,     /**< Data has a version or a flag that this release does not know. */
    GW_ERR_NO_GLYPH,    /**< The font lacks a character. Text shows a box in its place. */
    GW_ERR_TRUNCATED,   /**< Text did not fit its memory. A readable prefix was kept. */
    GW_ERR_LIMIT        /**< A documented limit was passed. */
} gw_status;

/** The status as it is spelled in C, such as "GW_ERR_BUS". Static, and never NULL. */
const char *gw_status_name(gw_status status);

/** What the status means, in a few English words. Static, and never NULL. */
const char *gw_status_message(gw_status status);

/**
 * Hosted functions explain a failure here, in one line that names the cause and the cure.
 * Their `error` argument comes last, may be NULL, and is written only on failure.
 */
typedef struct gw_error {
    char message[512];
} gw_error;

/** A position in pixels. x grows to the right and y downwards. */
typedef struct gw_point {
    int16_t x, y;
} gw_point;

/** A box in pixels. It is empty unless both width and height are above zero. */
typedef struct gw_rect {
    int16_t x, y, width, height;
} gw_rect;

/** A box by its edges, wide enough for any sum of coordinates. Right and bottom lie outside it. */
typedef struct gw_edges {
    int32_t left, top, right, bottom;
} gw_edges;

/** A width or height that sets no limit. */
#define GW_UNBOUNDED INT16_MAX

GW_END_DECLS

#endif
