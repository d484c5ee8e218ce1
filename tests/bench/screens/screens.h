/* Screens like those of real firmware: proportional text, default styles and any position. */
#ifndef TESTS_BENCH_SCREENS_SCREENS_H
#define TESTS_BENCH_SCREENS_SCREENS_H

#include <glyphwire/glyphwire.h>

/* The name is an array, so that an image of one screen links no other's strings. */
typedef struct screen {
    char name[16];
    uint32_t crc;               /* Of all its pictures, as the first release draws them. */
    size_t (*start)(void);      /* Returns the bytes of RAM that it gives to the library. */
    void (*prepare)(int frame); /* The application's own work, which is not counted. */
    unsigned (*show)(void);     /* The library's calls. Returns 0 if all of them succeed. */
} screen;

extern const screen hello, dashboard, dashboard_one, list, lines, tight_lines, lines_180, lines_90,
    double_text, english, german, russian, chinese, arabic, hindi, typing, drawn_dashboard,
    drawn_lines, drawn_message, chart, chart_scene, gauge, gauge_scene, solids, solids_scene,
    picture;

/* Each program brings its own. */
const gw_bus *screen_bus(void);

#endif
