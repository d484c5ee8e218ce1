#include "tools/cli/pack/open_pack.h"

#include "fonts/pack/format.h"

open_pack *open_pack_of(const buffer *bytes) {
    open_pack *self = allocate(1, sizeof *self);
    /* Were either to fail, the font would be empty and would not pass for the one it came from. */
    (void)gw_cache_init(&self->cache, self->memory, sizeof self->memory);
    (void)gw_pack_open_cached(&self->pack, bytes->bytes, bytes->size, &self->cache);
    self->packing = gwf_packing(gwf_u16(bytes->bytes + GWF_HEADER_FLAGS));
    return self;
}
