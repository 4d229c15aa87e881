// Answers a line in a child process. The library's calls cannot be interrupted, but a process can be ended.
#pragma once

#include "responder.hpp"

#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <iostream>
#include <system_error>

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

namespace calculator {

/// Set by Ctrl-C.
inline volatile std::sig_atomic_t interrupted = 0;

/// The child sends records through a pipe: a letter for the kind, the text, and a zero byte.
class Job {
public:
    Job(Responder& responder, std::string_view line) {
        std::array<int, 2> ends{};
        require(pipe(ends.data()));
        child_ = fork();
        pipe_ = ends[child_ == 0 ? 1 : 0];
        close(ends[child_ == 0 ? 0 : 1]);
        if (child_ == 0) {
            work(responder, line);
        }
        if (child_ < 0) {
            close(pipe_);
            require(child_);
        }
    }

    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    ~Job() {
        close(pipe_);
        kill(child_, SIGKILL);
        while (waitpid(child_, nullptr, 0) < 0 && errno == EINTR) {
        }
    }

    /// Shows the progress of long work on standard error.
    Response wait() {
        const auto start = Clock::now();
        bool isShown = false;
        while (interrupted == 0 && receive()) {
            if (const auto elapsed = Clock::now() - start; elapsed > patience && isatty(STDERR_FILENO) != 0) {
                std::cerr << eraseLine + std::to_string(elapsed / std::chrono::seconds(1)) +
                                 " s: " + records_['p'] + "; Ctrl-C stops it";
                isShown = true;
            }
        }
        std::cerr << (isShown || interrupted != 0 ? eraseLine : "");
        if (interrupted != 0 || records_.count('s') == 0) {
            return {{},
                    interrupted != 0 ? "stopped\n"
                                     : "the calculation was ended from outside; is memory short?\n",
                    false};
        }
        return {records_['o'], records_['e'], !records_['s'].empty()};
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds patience{500};
    static constexpr std::chrono::milliseconds refresh{100};
    static constexpr const char* eraseLine = "\r\033[K";

    static void require(int status) {
        if (status < 0) {
            throw std::system_error(errno, std::generic_category(), "cannot start the calculation");
        }
    }

    [[noreturn]] void work(Responder& responder, std::string_view line) const noexcept {
        std::signal(SIGINT, SIG_DFL);
        // The first calls are all reported, since any of them may be the long one.
        responder.options.watch = [this, calls = 0, next = Clock::now()](const Activity& activity) mutable {
            if (calls < 1000 || Clock::now() >= next) {
                calls = std::min(calls + 1, 1000);
                next = Clock::now() + refresh;
                const std::string share = std::to_string(static_cast<int>(100 * activity.share)) + "% done";
                send('p', (activity.share > 0 ? share : std::string(activity.name)) + ", working to " +
                              std::to_string(activity.digits) + " digits");
            }
        };
        const Response response = responder.respond(line, "");
        send('o', response.output);
        send('e', response.errors);
        send('s', response.succeeded ? "succeeded" : "");
        _exit(0);
    }

    void send(char kind, const std::string& text) const {
        const std::string record = kind + text + '\0';
        for (std::size_t done = 0; done < record.size();) {
            const ssize_t count = write(pipe_, record.data() + done, record.size() - done);
            if (count < 0 && errno != EINTR) {
                _exit(1);
            }
            done += static_cast<std::size_t>(std::max<ssize_t>(count, 0));
        }
    }

    /// Waits a moment for records. Returns false once the child has ended.
    bool receive() {
        pollfd request{pipe_, POLLIN, 0};
        if (poll(&request, 1, static_cast<int>(refresh.count())) <= 0) {
            return true;
        }
        std::array<char, 1 << 16> block{};
        const ssize_t count = read(pipe_, block.data(), block.size());
        for (ssize_t i = 0; i < count; ++i) {
            if (const char byte = block[static_cast<std::size_t>(i)]; byte != '\0') {
                partial_ += byte;
            } else {
                records_[partial_[0]] = partial_.substr(1);
                partial_.clear();
            }
        }
        return count > 0 || (count < 0 && errno == EINTR);
    }

    pid_t child_;
    int pipe_;
    std::string partial_;
    std::map<char, std::string> records_; ///< the last of each kind
};

} // namespace calculator
