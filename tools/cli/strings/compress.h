/* Private to this folder: compresses one language, as render/strings/decoder.c expands it. */
#ifndef GW_TOOLS_CLI_STRINGS_COMPRESS_H
#define GW_TOOLS_CLI_STRINGS_COMPRESS_H

#include "tools/cli/store.h"

/* A dictionary, with the text that it was made for. */
typedef struct dictionary dictionary;

/* Lowers `*size` to that of the dictionary and the coded text; or gives NULL if that is no less. */
dictionary *dictionary_train(const buffer *text, size_t *size);

void dictionary_write(const dictionary *trained, buffer *out);

/* Appends the codes of the text's next forms, in whole bytes. With no `out` it passes over them. */
void dictionary_code_forms(dictionary *trained, size_t count, buffer *out);

/* NULL is harmless. */
void dictionary_free(dictionary *trained);

#endif
