#pragma once

#include <csignal>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace leeward::test {

/// In place of QProcess, whose clone() ThreadSanitizer cannot follow.
class ChildProcess {
public:
    explicit ChildProcess(std::vector<std::string> command)
    {
        std::vector<char*> words(command.size() + 1);
        for (std::size_t at = 0; at < command.size(); ++at) {
            words[at] = command[at].data();
        }
        if (::posix_spawnp(&id_, words[0], nullptr, nullptr, words.data(), environ) != 0) {
            throw std::runtime_error("Cannot start " + command[0]);
        }
    }
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess() { kill(); }

    /// Waits for its end.
    bool succeeds()
    {
        int status = -1;
        return id_ > 0 && ::waitpid(std::exchange(id_, 0), &status, 0) > 0 && status == 0;
    }

    void kill()
    {
        if (id_ > 0) {
            ::kill(id_, SIGKILL);
            succeeds();
        }
    }

private:
    pid_t id_ = 0;
};

} // namespace leeward::test
