/* Run by the build: writes the manual page to the file that it is given. */
#include "tools/cli/help.h"
#include "tools/cli/output.h"

int main(int argc, char **argv) {
    gw_error error = {"usage: make_manual FILE"};
    output_file file = {0};
    if (argc == 2 && output_open(&file, argv[1], &error) == GW_OK) {
        help_manual(file.stream);
        if (output_commit(&file, 1, &error) == GW_OK) {
            return 0;
        }
    }
    cli_warn("%s", error.message);
    return 1;
}
