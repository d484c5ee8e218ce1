/* What the steps of a scan share: reading a record, claiming bytes and noting evidence. */
#include "tools/cli/rom/scan.h"

#include <stdarg.h>
#include <string.h>

void rom_scan_claim(rom_scan *scan, uint32_t start, uint32_t end) {
    end = end < scan->size ? end : scan->size;
    if (start < end) {
        memset(scan->claimed + start, 1, end - start);
    }
}

void rom_note(rom_finding *finding, const char *format, ...) {
    char clause[sizeof finding->evidence];
    size_t used = strlen(finding->evidence);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(clause, sizeof clause, format, arguments);
    va_end(arguments);
    (void)snprintf(finding->evidence + used, sizeof clause - used, "%s%s", used > 0U ? "; " : "",
                   clause);
}

void rom_doubt(rom_finding *finding, rom_confidence most) {
    finding->confidence = finding->confidence < most ? finding->confidence : most;
}

rom_cell rom_scan_cell(const rom_scan *scan, const gw_chip_table *table, uint16_t code) {
    int32_t slot = gw_chip_slot(table, code);
    size_t size = gw_chip_record_size(table);
    if (slot < 0 || table->base + ((size_t)slot + 1U) * size > scan->size) {
        return (rom_cell){0};
    }
    return rom_cell_read(table, scan->image + table->base + (size_t)slot * size);
}
