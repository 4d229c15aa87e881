// The standard streams: messages, a line of progress, and reading all of an input.
#pragma once

#include <truedigits/limits.hpp>

#include <array>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

namespace program {

inline bool isTerminal(std::FILE* stream) {
#ifdef _WIN32
    return _isatty(_fileno(stream)) != 0;
#else
    return isatty(fileno(stream)) != 0;
#endif
}

inline void complain(const std::string& message) {
    std::cerr << "wigner: " + message + "\n";
}

/// Stops just past the limit, so that an endless stream is refused too.
inline std::string readAll(std::FILE* stream, const std::string& name) {
#ifdef _WIN32
    _setmode(_fileno(stream), _O_BINARY);
#endif
    std::string bytes;
    std::array<char, BUFSIZ> block{};
    while (std::feof(stream) == 0 &&
           bytes.size() <= static_cast<std::size_t>(truedigits::limits::maxWignerInputBytes)) {
        bytes.append(block.data(), std::fread(block.data(), 1, block.size(), stream));
        if (std::ferror(stream) != 0) {
            throw std::runtime_error("cannot read " + name + ": " + std::strerror(errno));
        }
    }
    return bytes;
}

/// Appears on a terminal only, and only once the work has proved long.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() { erase(); }

    void show(double fraction) {
        const auto elapsed = std::chrono::steady_clock::now() - start_;
        if (enabled_ && elapsed >= patience) {
            const std::string text = std::to_string(static_cast<int>(100 * fraction)) + "% after " +
                                     std::to_string(elapsed / std::chrono::seconds(1)) + " s";
            std::cerr << "\r" + text;
            width_ = text.size();
        }
    }

    void erase() {
        if (width_ != 0) {
            std::fprintf(stderr, "\r%*s\r", static_cast<int>(width_), "");
            width_ = 0;
        }
    }

private:
    static constexpr std::chrono::milliseconds patience{500};

    const bool enabled_ = isTerminal(stderr);
    const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::size_t width_ = 0;
};

} // namespace program
