/* One run of `show`: its fonts, its screen and where the results go. */
#ifndef GW_TOOLS_CLI_SHOW_VIEWER_H
#define GW_TOOLS_CLI_SHOW_VIEWER_H

#include "tools/cli/output.h"
#include "tools/cli/picture.h"
#include "tools/cli/show/colors.h"
#include "tools/cli/show/content.h"
#include "tools/cli/show/damage.h"
#include "tools/cli/show/settings.h"

enum { PICTURE_FILE, TRACE_FILE, FILE_COUNT };

typedef struct show_viewer {
    const show_settings *settings;
    output_file files[FILE_COUNT];
    picture_format format;
    font_set *fonts;
    gw_style style;
    show_colors colors;
    uint8_t *ink; /* On a colour panel: how much of it each pixel of the last picture has. */
    show_screen screen;
    show_content content;
    gw_custom test_picture;
    damage_probe damage;

    bool previews;           /* The picture goes to standard output as text. */
    bool redraws;            /* It takes the place of the last one there. */
    bool previewed;          /* The present frame has been printed. */
    int preview_lines;       /* How far up the last one starts. */
    size_t preview_warnings; /* The content's count of them at that time. */
} show_viewer;

/* `viewer` starts as all zero and `settings` is kept. Close it whatever the result. */
gw_status viewer_open(show_viewer *viewer, const show_settings *settings, gw_error *error);

/* Sends the content's changes to the panel as one frame. */
gw_status viewer_flush(show_viewer *viewer, gw_error *error);

/* Brings the preview and the trace up to date. */
gw_status viewer_publish(show_viewer *viewer, gw_error *error);

/* The stream that somebody may be reading as it is written, or NULL. */
FILE *viewer_live_stream(const show_viewer *viewer);

/* Writes the last picture and the costs, and puts the files in place. */
gw_status viewer_finish(show_viewer *viewer, gw_error *error);

void viewer_close(show_viewer *viewer);

#endif
