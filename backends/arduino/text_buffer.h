/* The bytes that have been printed, and how they differ from those on show. */
#ifndef GW_BACKENDS_ARDUINO_TEXT_BUFFER_H
#define GW_BACKENDS_ARDUINO_TEXT_BUFFER_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

namespace gw {
namespace detail {

class TextBuffer {
  public:
    TextBuffer(char *bytes, size_t capacity) : bytes_(bytes), capacity_(capacity) {
    }

    const char *bytes() const {
        return bytes_;
    }

    bool isFull() const {
        return length_ == capacity_;
    }

    /* The old bytes stay, so that printing them again is no change. */
    void clear() {
        length_ = 0;
    }

    void append(char byte) {
        if (length_ < same_ && bytes_[length_] != byte) {
            same_ = length_;
        }
        bytes_[length_++] = byte;
    }

    /* Drops `count` bytes from the front. */
    void drop(size_t count) {
        length_ -= count;
        memmove(bytes_, bytes_ + count, length_);
        touch();
    }

    /* What is ready to show: all but a character that is still arriving, or a last line end. */
    size_t ready() const {
        for (size_t tail = 1; tail <= length_ && tail < 4; tail++) {
            auto byte = static_cast<uint8_t>(bytes_[length_ - tail]);
            if (byte >= 0xC0) {
                return (byte << tail & 0x80) != 0 ? length_ - tail : length_;
            }
            if (byte < 0x80) {
                return tail == 1 && byte == '\n' ? length_ - 1 : length_;
            }
        }
        return length_;
    }

    bool hasChanged() const {
        return same_ != shown_ || ready() != shown_;
    }

    /* Counts all of it as changed. */
    void touch() {
        same_ = 0;
        shown_ = static_cast<size_t>(-1);
    }

    /* Notes that `length` bytes now show. Returns how many at their start showed before. */
    size_t noteShown(size_t length) {
        size_t same = same_ < length ? same_ : length;
        same_ = shown_ = length;
        return same;
    }

  private:
    char *bytes_;
    size_t capacity_, length_ = 0;
    size_t shown_ = 0, same_ = 0;
};

} // namespace detail
} // namespace gw

#endif
