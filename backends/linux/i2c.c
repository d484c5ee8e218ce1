/* i2c-dev: plain I2C where the adapter has it, else SMBus with the control byte as its command. */
#include "backends/linux/device.h"

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>

static bool can(const gw_linux_bus *device, unsigned long function) {
    return (device->i2c_functions & function) != 0;
}

/*
 * Some adapters give up half-way when a signal comes, and sending the same bytes again would
 * shift the picture. So signals wait for the transaction, and it is never repeated.
 * Returns the call's result, or minus its errno.
 */
static int transact(const gw_linux_bus *device, unsigned long request, void *argument) {
    sigset_t all;
    sigset_t before;
    (void)sigfillset(&all);
    (void)sigprocmask(SIG_BLOCK, &all, &before);
    int result = ioctl(device->node, request, argument);
    result = result < 0 ? -errno : result;
    (void)sigprocmask(SIG_SETMASK, &before, NULL);
    return result;
}

/* Both ways of sending return 0 or an errno. */
static int send_plain(gw_linux_bus *device, uint8_t control, const uint8_t *bytes, size_t size) {
    device->message[0] = control;
    memcpy(device->message + 1, bytes, size);
    struct i2c_msg message = {.addr = device->bus.address,
                              .flags = device->bus.ignore_nack ? I2C_M_IGNORE_NAK : 0,
                              .len = (uint16_t)(size + 1),
                              .buf = device->message};
    int sent = transact(device, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){&message, 1});
    /* Some adapters, such as virtio's, report a NACK only by counting no message. */
    return sent > 0 ? 0 : sent == 0 ? ENXIO : -sent;
}

static int send_smbus(gw_linux_bus *device, uint8_t control, const uint8_t *bytes, size_t size) {
    union i2c_smbus_data data = {.block = {bytes[0]}};
    struct i2c_smbus_ioctl_data call = {I2C_SMBUS_WRITE, control, I2C_SMBUS_BYTE_DATA, &data};
    if (can(device, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
        call.size = I2C_SMBUS_I2C_BLOCK_DATA;
        data.block[0] = (uint8_t)size;
        memcpy(data.block + 1, bytes, size);
    }
    int result = transact(device, I2C_SMBUS, &call);
    return result < 0 ? -result : 0;
}

static gw_status explain(gw_linux_bus *device, int cause) {
    uint8_t address = device->bus.address;
    bool is_nack = cause == ENXIO || cause == EREMOTEIO || cause == EIO; /* Adapters differ. */
    if (is_nack && device->bus.ignore_nack) {
        /* The Raspberry Pi's offers to ignore a NACK, and then stops at it: no byte arrived. */
        return GW_FAIL(&device->failure, GW_ERR_BUS,
                       "%s stopped at a NACK that it was told to ignore; use i2c-gpio, or join the "
                       "module's D1 and D2 pins",
                       device->path);
    }
    if (is_nack) {
        return GW_FAIL(&device->failure, GW_ERR_NO_ANSWER,
                       "no answer at address 0x%02X on %s; check the wiring and power, or try "
                       "address 0x%02X",
                       address, device->path, address ^ 1);
    }
    if (cause == ETIMEDOUT) {
        return GW_FAIL(&device->failure, GW_ERR_TIMEOUT,
                       "%s timed out; check the pull-ups, and cycle the panel's power",
                       device->path);
    }
    return GW_FAIL(
        &device->failure, GW_ERR_BUS,
        "a transfer to address 0x%02X on %s failed: %s; check the wiring and the address", address,
        device->path, strerror(cause));
}

/* The control byte covers all that follows it, so a transfer may be cut anywhere. */
static gw_status write_panel(void *context, const gw_transfer *transfer) {
    gw_linux_bus *device = context;
    size_t most = device->chunk;
    for (size_t done = 0; done < transfer->size;) {
        size_t size = transfer->size - done < most ? transfer->size - done : most;
        int cause = can(device, I2C_FUNC_I2C)
                        ? send_plain(device, transfer->control, transfer->bytes + done, size)
                        : send_smbus(device, transfer->control, transfer->bytes + done, size);
        if (cause == 0) {
            done += size;
            device->chunk = most;
        } else if ((cause == EOPNOTSUPP || cause == EINVAL) && size > 1) {
            most = size * 7 / 8; /* The adapter has a limit of its own, and sent nothing. */
        } else {
            return explain(device, cause);
        }
    }
    return GW_OK;
}

static gw_status check_adapter(gw_linux_bus *device, gw_error *error) {
    if (gw_linux_ioctl(device->node, I2C_FUNCS, &device->i2c_functions) != 0) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "%s is not an I2C adapter; name one such as /dev/i2c-1", device->path);
    }
    device->chunk = can(device, I2C_FUNC_I2C)                     ? I2C_MESSAGE_MAX - 1
                    : can(device, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) ? I2C_SMBUS_BLOCK_MAX
                    : can(device, I2C_FUNC_SMBUS_WRITE_BYTE_DATA) ? 1
                                                                  : 0;
    if (device->chunk == 0) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "%s cannot write two bytes in a row; use another adapter, such as i2c-gpio",
                       device->path);
    }
    if (device->bus.ignore_nack &&
        !(can(device, I2C_FUNC_I2C) && can(device, I2C_FUNC_PROTOCOL_MANGLING))) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "%s cannot ignore a NACK; join the module's D1 and D2 pins, or use i2c-gpio",
                       device->path);
    }
    return GW_OK;
}

gw_status gw_linux_start_i2c(gw_linux_bus *device, const gw_linux_config *config, gw_error *error) {
    gw_bus *bus = &device->bus;
    uint8_t own = config->panel->i2c_address != 0 ? config->panel->i2c_address : 0x3C;
    bus->write = write_panel;
    bus->address = config->address != 0 ? config->address : own;
    bus->ignore_nack = config->ignore_nack;
    if ((bus->address ^ own) > 1) {
        return GW_FAIL(error, GW_ERR_ARGUMENT,
                       "0x%02X is not a 7-bit address of %s; use 0x%02X (printed on some boards as "
                       "0x%02X) or 0x%02X (0x%02X)",
                       bus->address, config->panel->name, own, own << 1, own ^ 1, (own ^ 1) << 1);
    }
    gw_status status = check_adapter(device, error);
    if (status == GW_OK && ioctl(device->node, I2C_SLAVE, (unsigned long)bus->address) < 0) {
        return GW_FAIL(error, GW_ERR_IO,
                       "cannot use address 0x%02X on %s: %s; unbind the kernel driver that holds "
                       "it, or remove its overlay",
                       bus->address, device->path, strerror(errno));
    }
    return status;
}
