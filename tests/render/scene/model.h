/*
 * A real scene beside a plain description of it. Random edits change both, and the description
 * is rendered from scratch, a pixel at a time, as the picture that the glass must show.
 */
#ifndef TESTS_RENDER_SCENE_MODEL_H
#define TESTS_RENDER_SCENE_MODEL_H

#include "tests/render/scene/model_fonts.h"

#define MODEL_ITEMS 19
#define MODEL_SIDE 320
#define MODEL_COLORS 0xFFFF
#define MODEL_TEXT 64
#define MODEL_LINES 3

typedef struct model model;
typedef struct item item;

/* Where an item is being rendered: its box's origin on the screen, and what clips it. */
typedef struct placement {
    int x, y;
    gw_edges clip;
    gw_color color;
} placement;

/* One kind of node. To test another, add one of these to the list in model_kinds.c. */
typedef struct item_kind {
    void (*create)(model *scene, item *self);
    void (*edit)(model *scene, item *self); /* Optional: a change that only this kind has. */
    void (*render)(model *scene, const item *self, const placement *place); /* NULL for groups. */
    void (*resized)(item *self);                                            /* Optional. */
} item_kind;

struct item {
    union {
        gw_node node;
        gw_label label;
        gw_group group;
        gw_custom custom;
        gw_figure figure;
        gw_image image;
        gw_marquee marquee;
        gw_console console;
    } real;
    const item_kind *kind;
    bool is_placed, is_hidden;
    item *parent; /* NULL on the screen itself. */
    int height_in_stack;
    gw_rect box;
    gw_point scroll;
    gw_ink ink;
    gw_color color;
    const model_font *font;
    int rotation;
    const gw_style *style;
    char text[MODEL_TEXT * 4];
    gw_shape shape;
    gw_bitmap bitmap, mask;
    uint32_t now_ms;
    int running_ms; /* Since a marquee's first tick, or -1 before it. */
    char lines[MODEL_LINES][MODEL_TEXT * 4];
    int line_count, line_room;
    uint8_t memory[GW_CONSOLE_MEMORY(MODEL_LINES, MODEL_TEXT * 2)];
};

struct model {
    uint64_t seed;
    gw_display *display;
    int full; /* The highest level: 1 or 15, or MODEL_COLORS. */
    uint16_t background;
    int top_of_stack;
    model_fonts *fonts;
    gw_span spans[2];
    gw_style styles[7];
    item items[MODEL_ITEMS];
    uint16_t picture[MODEL_SIDE][MODEL_SIDE];
};

extern const item_kind label_kind, marquee_kind, console_kind;
extern const item_kind *const model_kinds[];
extern const size_t model_kind_count;

void model_init(model *scene, gw_display *display, model_fonts *fonts, int full, uint64_t seed);
void model_init_text(model *scene);
void model_edit(model *scene);

/* Fills `picture`, in the content's coordinates. */
void model_render(model *scene);

/* Applies ink to one pixel, given in the item's own coordinates. */
void model_plot(model *scene, const placement *place, int x, int y, gw_ink ink, int coverage);

int model_random(model *scene, int low, int high);

#endif
