/*
 * The retained scene: nodes in the caller's memory, drawn in the order that they were added.
 * Every edit marks just what it changes, and the next flush sends that. A node must stay where it
 * is in memory, and must not be initialised again, until it is removed.
 */
#ifndef GLYPHWIRE_SCENE_H
#define GLYPHWIRE_SCENE_H

#include <glyphwire/display.h>

GW_BEGIN_DECLS

typedef struct gw_node gw_node;

/** What a kind of node implements. A new kind puts a gw_node first in a struct of its own. */
typedef struct gw_node_type {
    /**
     * Draws the node with 0, 0 at the top left of its box. The canvas is clipped to the box and to
     * the strip being painted. It must not edit the scene. Returns GW_OK or a failure.
     */
    gw_status (*draw)(gw_node *node, const gw_canvas *canvas);

    /** Optional. The part of the box, in the same coordinates, outside which nothing is drawn. */
    void (*extent)(const gw_node *node, gw_edges *extent);

    /** Optional. Called after the box has changed its size. */
    void (*resized)(gw_node *node);

    /** Private, and NULL in other kinds: does layout that had to be put off, before any drawing. */
    gw_status (*lay_out)(gw_node *node);
} gw_node_type;

/** `box`, `ink` and `hidden` may be read. Change them only through the functions below. */
struct gw_node {
    const gw_node_type *type;
    gw_node *next;
    void *owner;
    gw_rect box; /**< Within its group, or on the screen. Clips the node. */
    gw_ink ink;
    bool hidden;
    uint16_t tint;
};

/** For new kinds of node: starts a node that is visible, in white GW_INK_SET, and in no scene. */
void gw_node_init(gw_node *node, const gw_node_type *type, gw_rect box);

/**
 * Puts the node on top of the display's scene, taking it from wherever it was; so adding it again
 * raises it. The scene replaces any other content.
 */
void gw_display_add(gw_display *display, gw_node *node);

/** Takes the node out of its scene or group, if it is in one. */
void gw_node_remove(gw_node *node);

/**
 * Puts the node just below `sibling`, taking it from wherever it was. Fails with GW_ERR_ARGUMENT
 * if `sibling` is the node or is in no scene or group, or as gw_group_add() does.
 */
gw_status gw_node_place_below(gw_node *node, gw_node *sibling);

/** Moves the top left of the box. Text is not laid out again. */
void gw_node_move(gw_node *node, gw_point to);

/** Moves and resizes the box. */
void gw_node_set_box(gw_node *node, gw_rect box);

/** Hides or shows the node, and with a group its children. */
void gw_node_set_hidden(gw_node *node, bool hidden);

/** Sets how the node draws. Groups ignore it. */
void gw_node_set_ink(gw_node *node, gw_ink ink);

/** Sets the colour that the node draws in on a colour panel. For a group, see below. */
void gw_node_set_color(gw_node *node, gw_color color);

/** Marks an area, in the node's own coordinates, as out of date. For new kinds of node. */
void gw_node_invalidate(gw_node *node, gw_rect area);

/** Starts a node that fills its box with `ink`. GW_INK_INVERT makes a menu's highlight. */
void gw_fill_init(gw_node *node, gw_rect box, gw_ink ink);

/** A node that draws through a callback. Call gw_node_invalidate() when its picture changes. */
typedef struct gw_custom {
    gw_node node;
    gw_painter paint;
    void *context;
} gw_custom;

/** `paint` is called as gw_node_type's `draw` is, for each damaged part of the box. */
void gw_custom_init(gw_custom *custom, gw_rect box, gw_painter paint, void *context);

/** How deep groups may nest. */
#define GW_GROUP_DEPTH_MAX 16

/** A node that clips, moves and scrolls its children. `scroll` may be read. */
typedef struct gw_group {
    gw_node node;
    gw_node *first;
    gw_point scroll;
} gw_group;

/** Starts an empty group. */
void gw_group_init(gw_group *group, gw_rect box);

/**
 * Puts the node on top in the group, taking it from wherever it was. Changes nothing and fails
 * with GW_ERR_ARGUMENT if a group would hold itself, or GW_ERR_LIMIT past GW_GROUP_DEPTH_MAX.
 */
gw_status gw_group_add(gw_group *group, gw_node *node);

/** Gives every node that is now in the group, at any depth, that colour. */
void gw_group_set_color(gw_group *group, gw_color color);

/** Shows the children's point `to` at the top left of the group. */
void gw_group_scroll(gw_group *group, gw_point to);

GW_END_DECLS

#endif
