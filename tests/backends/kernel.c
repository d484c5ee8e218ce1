#include "tests/backends/kernel.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* The linker's --wrap dictates these symbols. */
int real_open(const char *path, int flags, ...) __asm__("__real_open");
int real_close(int file) __asm__("__real_close");
int real_ioctl(int file, unsigned long request, ...) __asm__("__real_ioctl");
int wrap_open(const char *path, int flags, ...) __asm__("__wrap_open");
int wrap_close(int file) __asm__("__wrap_close");
int wrap_ioctl(int file, unsigned long request, ...) __asm__("__wrap_ioctl");
int wrap_nanosleep(const struct timespec *time, struct timespec *left) __asm__("__wrap_nanosleep");

/* Each is a file descriptor that no real file has. Line n is FIRST_LINE + n. */
enum { PANEL = 1 << 24, FLASH, I2C, CHIP, ALIAS, EXPANDER, OTHER, FIRST_LINE };
enum { BUSY = 17, BACKLIGHT = 18, DC = 24, RESET = 25, LINES = 54 };

fake_kernel kernel;

static uint64_t claimed_lines, output_lines;
static bool dc_high;
static uint8_t smbus_address;

static bool signal_comes(void) {
    static bool came;
    came = kernel.interrupts && !came;
    return came;
}

/* Inside the kernel, errors are negative numbers. */
static int to_libc(int result) {
    errno = result < 0 ? -result : errno;
    return result < 0 ? -1 : result;
}

static int take_transfer_error(void) {
    int cause = kernel.transfer_error;
    kernel.transfer_error = 0;
    return -cause;
}

static int open_bufsiz(void) {
    int ends[2];
    if (kernel.bufsiz == 0 || pipe(ends) != 0) {
        return -ENOENT;
    }
    (void)dprintf(ends[1], "%u\n", kernel.bufsiz);
    (void)real_close(ends[1]);
    return ends[0];
}

static int open_node(const char *path) {
    char header[32];
    char alias[32];
    (void)snprintf(header, sizeof header, "/dev/gpiochip%d", kernel.header_chip);
    (void)snprintf(alias, sizeof alias, "/dev/gpiochip%d", kernel.header_alias);
    const char *const nodes[] = {PANEL_NODE, FLASH_NODE,        I2C_NODE,  header,
                                 alias,      "/dev/gpiochip12", OTHER_NODE};
    if (strcmp(path, "/sys/module/spidev/parameters/bufsiz") == 0) {
        return open_bufsiz();
    }
    for (int i = 0; i < FIRST_LINE - PANEL; i++) {
        if (strcmp(path, nodes[i]) == 0) {
            int cause =
                strstr(path, "gpio") != NULL && kernel.gpio_denied ? EACCES : kernel.open_error;
            kernel.open_files += cause == 0;
            return cause == 0 ? PANEL + i : -cause;
        }
    }
    return -ENOENT;
}

int wrap_open(const char *path, int flags, ...) {
    if (strncmp(path, "/dev/", 5) == 0 || strncmp(path, "/sys/", 5) == 0) {
        return to_libc(signal_comes() ? -EINTR : open_node(path));
    }
    va_list arguments;
    va_start(arguments, flags);
    unsigned mode = (flags & O_CREAT) != 0 ? va_arg(arguments, unsigned) : 0;
    va_end(arguments);
    return real_open(path, flags, mode);
}

int wrap_close(int file) {
    if (file < PANEL) {
        return real_close(file);
    }
    if (file >= FIRST_LINE) {
        claimed_lines &= ~(UINT64_C(1) << (file - FIRST_LINE));
    }
    kernel.open_files--;
    return 0;
}

int wrap_nanosleep(const struct timespec *time, struct timespec *left) {
    long whole = time->tv_sec * 1000000 + time->tv_nsec / 1000;
    long rest = signal_comes() ? whole / 2 : 0;
    kernel.panel->delay(kernel.panel->context, (uint32_t)(whole - rest));
    if (rest > 0 && left != NULL) {
        *left = (struct timespec){rest / 1000000, rest % 1000000 * 1000};
    }
    return to_libc(rest > 0 ? -EINTR : 0);
}

static void drive(unsigned line, bool high) {
    if (line == DC) {
        dc_high = high;
    } else if (line == RESET && kernel.panel->reset != NULL) {
        (void)kernel.panel->reset(kernel.panel->context, !high);
    } else if (line == BACKLIGHT && kernel.panel->backlight != NULL) {
        (void)kernel.panel->backlight(kernel.panel->context,
                                      high != kernel.backlight_active_low ? 255 : 0);
    }
}

/* With no flags, a line stays as it is. BUSY is the panel's to drive. */
static int configure_line(unsigned line, const struct gpio_v2_line_config *config) {
    const struct gpio_v2_line_config_attribute *first = &config->attrs[0];
    if (config->flags != GPIO_V2_LINE_FLAG_OUTPUT) {
        output_lines &= ~(UINT64_C(1) << line);
        return config->flags == 0 || config->flags == GPIO_V2_LINE_FLAG_INPUT ? 0 : -EINVAL;
    }
    output_lines |= UINT64_C(1) << line;
    drive(line, config->num_attrs > 0 && first->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES &&
                    (first->attr.values & first->mask & 1) != 0);
    return line == BUSY ? -EIO : 0;
}

static int claim_line(struct gpio_v2_line_request *request) {
    unsigned line = request->offsets[0];
    if (kernel.gpio_v1_only || request->num_lines != 1 || line >= LINES) {
        return -EINVAL;
    }
    int result = (claimed_lines >> line & 1) != 0 ? -EBUSY : configure_line(line, &request->config);
    if (result == 0) {
        claimed_lines |= UINT64_C(1) << line;
        kernel.open_files++;
        request->fd = FIRST_LINE + (int)line;
    }
    return result;
}

/* The expander's lines have no names, but for one that is also the header's. */
static int chip_ioctl(bool is_header, unsigned long request, void *argument) {
    struct gpiochip_info *chip = argument;
    struct gpio_v2_line_info *line = argument;
    if (request == GPIO_GET_CHIPINFO_IOCTL) {
        (void)snprintf(chip->name, sizeof chip->name, "gpiochip%d",
                       is_header ? kernel.header_chip : 12);
        chip->lines = LINES;
        return 0;
    }
    if (request == GPIO_V2_GET_LINEINFO_IOCTL && !kernel.gpio_v1_only && line->offset < LINES) {
        if (is_header || line->offset == 7) {
            (void)snprintf(line->name, sizeof line->name, "GPIO%u", line->offset);
        }
        return 0;
    }
    return is_header && request == GPIO_V2_GET_LINE_IOCTL ? claim_line(argument) : -EINVAL;
}

static int line_ioctl(unsigned line, unsigned long request, void *argument) {
    struct gpio_v2_line_values *values = argument;
    if (kernel.line_error != 0) {
        return -kernel.line_error;
    }
    if (request == GPIO_V2_LINE_SET_CONFIG_IOCTL) {
        return configure_line(line, argument);
    }
    if (request == GPIO_V2_LINE_GET_VALUES_IOCTL && values->mask == 1) {
        values->bits =
            line == BUSY && kernel.panel->busy != NULL && kernel.panel->busy(kernel.panel->context);
        return 0;
    }
    if (request != GPIO_V2_LINE_SET_VALUES_IOCTL || values->mask != 1) {
        return -EINVAL;
    }
    if ((output_lines >> line & 1) == 0) {
        return -EPERM;
    }
    drive(line, (values->bits & 1) != 0);
    return 0;
}

static int gpio_ioctl(int file, unsigned long request, void *argument) {
    return file < FIRST_LINE ? chip_ioctl(file != EXPANDER, request, argument)
                             : line_ioctl((unsigned)(file - FIRST_LINE), request, argument);
}

uint8_t flash_byte(uint32_t address) {
    return (uint8_t)(address * 2654435761U >> 24);
}

static uint8_t *user_memory(uint64_t address) {
    return (uint8_t *)(uintptr_t)address; /* NOLINT(performance-no-int-to-ptr): spidev's ABI */
}

static int read_flash(const struct spi_ioc_transfer *parts, size_t count) {
    const uint8_t *command = user_memory(parts[0].tx_buf);
    if (count != 2 || parts[0].len != 4 || parts[0].cs_change != 0 || command[0] != 0x03) {
        return -EIO;
    }
    uint32_t address = (uint32_t)(command[1] << 16 | command[2] << 8 | command[3]);
    for (uint32_t i = 0; i < parts[1].len; i++) {
        user_memory(parts[1].rx_buf)[i] = flash_byte(address + i);
    }
    return (int)(4 + parts[1].len);
}

static int spi_message(int file, const struct spi_ioc_transfer *parts, size_t count) {
    size_t total = 0;
    for (size_t i = 0; i < count; i++) {
        total += (parts[i].len + 127) / 128 * 128;
    }
    if (total > (kernel.bufsiz != 0 ? kernel.bufsiz : 4096)) {
        return -EMSGSIZE;
    }
    if (kernel.transfer_error != 0) {
        return take_transfer_error();
    }
    kernel.clock_hz = parts[0].speed_hz;
    if (file == FLASH) {
        return read_flash(parts, count);
    }
    if (count != 1 || parts->bits_per_word != (kernel.panel->type == &gw_bus_spi3 ? 9 : 8)) {
        return -EINVAL;
    }
    gw_transfer transfer = {user_memory(parts->tx_buf), parts->len, .is_data = dc_high};
    return kernel.panel->write(kernel.panel->context, &transfer) == GW_OK ? (int)parts->len : -EIO;
}

static int spi_ioctl(int file, unsigned long request, void *argument) {
    uint8_t *byte = argument;
    if (request == SPI_IOC_RD_MODE) {
        *byte = kernel.spi_mode;
    } else if (request == SPI_IOC_WR_MODE) {
        if (kernel.only_mode_0 && (*byte & SPI_MODE_3) != 0) {
            return -EINVAL;
        }
        kernel.spi_mode = *byte;
    } else if (request == SPI_IOC_WR_BITS_PER_WORD) {
        return *byte == 8 || (*byte == 9 && kernel.nine_bit_words) ? 0 : -EINVAL;
    } else if (_IOC_TYPE(request) == SPI_IOC_MAGIC && _IOC_NR(request) == 0) {
        return spi_message(file, argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
    } else {
        return -ENOTTY;
    }
    return 0;
}

/* An adapter that waits interruptibly sends half of the bytes, unless signals are blocked. */
static int i2c_write(gw_transfer transfer, bool ignore_nack) {
    sigset_t blocked;
    (void)sigprocmask(SIG_BLOCK, NULL, &blocked);
    bool interrupted = kernel.interrupts && sigismember(&blocked, SIGALRM) == 0;
    if (kernel.transfer_error != 0) {
        return take_transfer_error();
    }
    transfer.size = interrupted ? (transfer.size + 1) / 2 : transfer.size;
    gw_status status = kernel.panel->write(kernel.panel->context, &transfer);
    if (status == GW_ERR_NO_ANSWER) {
        return ignore_nack                 ? 0
               : kernel.nack == NACK_ENXIO ? -ENXIO
               : kernel.nack == NACK_EIO   ? -EIO
                                           : -EREMOTEIO;
    }
    return interrupted ? -EINTR : status == GW_OK ? 0 : -EIO;
}

static int i2c_rdwr(const struct i2c_rdwr_ioctl_data *call) {
    const struct i2c_msg *message = call->msgs;
    size_t length = kernel.cp2112 ? (uint8_t)message->len : message->len;
    if (call->nmsgs != 1 || length == 0 || length > (kernel.cp2112 ? 61 : 8192)) {
        return -EINVAL;
    }
    if ((kernel.i2c_functions & I2C_FUNC_I2C) == 0 ||
        (kernel.i2c_quirk_limit != 0 && message->len > kernel.i2c_quirk_limit)) {
        return -EOPNOTSUPP;
    }
    int result =
        i2c_write((gw_transfer){message->buf + 1, length - 1, false,
                                .address = (uint8_t)message->addr, .control = message->buf[0]},
                  (message->flags & I2C_M_IGNORE_NAK) != 0 && !kernel.stops_at_nack);
    if (result == -EREMOTEIO && kernel.nack == NACK_NO_MESSAGE) {
        return 0;
    }
    return result < 0 ? result : 1;
}

static int i2c_smbus(const struct i2c_smbus_ioctl_data *call) {
    bool block = call->size == I2C_SMBUS_I2C_BLOCK_DATA;
    const uint8_t *bytes = call->data->block;
    if (call->read_write != I2C_SMBUS_WRITE || (block && bytes[0] > I2C_SMBUS_BLOCK_MAX) ||
        (!block && call->size != I2C_SMBUS_BYTE_DATA)) {
        return -EINVAL;
    }
    if ((kernel.i2c_functions &
         (block ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : I2C_FUNC_SMBUS_WRITE_BYTE_DATA)) == 0) {
        return -EOPNOTSUPP;
    }
    return i2c_write((gw_transfer){bytes + block, block ? bytes[0] : 1U, false,
                                   .address = smbus_address, .control = call->command},
                     false);
}

static int i2c_ioctl(unsigned long request, void *argument) {
    switch (request) {
    case I2C_FUNCS:
        *(unsigned long *)argument = kernel.i2c_functions;
        return 0;
    case I2C_SLAVE:
        smbus_address = (uint8_t)(uintptr_t)argument;
        return kernel.address_busy ? -EBUSY : 0;
    case I2C_RDWR:
        return i2c_rdwr(argument);
    case I2C_SMBUS:
        return i2c_smbus(argument);
    default:
        return -ENOTTY;
    }
}

int wrap_ioctl(int file, unsigned long request, ...) {
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (file < PANEL) {
        return real_ioctl(file, request, argument);
    }
    if (file == I2C || file == OTHER) {
        return to_libc(file == I2C ? i2c_ioctl(request, argument) : -ENOTTY);
    }
    if (signal_comes()) {
        return to_libc(-EINTR);
    }
    return to_libc(file <= FLASH ? spi_ioctl(file, request, argument)
                                 : gpio_ioctl(file, request, argument));
}
