#include "io/files.h"

#include "base/limits.h"
#include "io/text/strings.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <list>
#include <memory>
#include <random>
#include <system_error>

#include <unistd.h>

namespace leeward::io {
namespace {

namespace fs = std::filesystem;

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

std::string lastSystemError()
{
    return std::generic_category().message(errno);
}

fs::path followLinks(fs::path path)
{
    constexpr int mostLinks = 40;
    std::error_code error;
    for (int link = 0; link < mostLinks && fs::is_symlink(path, error); ++link) {
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return path;
}

/// New contents beside their destination, which vanish unless they are committed.
class Draft {
public:
    explicit Draft(const fs::path& path) : name_(path.string()), target_(followLinks(path))
    {
        std::error_code error;
        const fs::file_status status = fs::status(target_, error);
        if (fs::exists(status) && !fs::is_regular_file(status)) {
            fail(tr("it is not a regular file"));
        }
        if (fs::exists(status) && ::access(target_.c_str(), W_OK) != 0) {
            fail(lastSystemError());
        }
        draft_ = target_.parent_path() / (".leeward-" + std::to_string(std::random_device()()) + ".tmp");
        file_.reset(std::fopen(draft_.c_str(), "wbx"));
        if (!file_) {
            fail(lastSystemError());
        }
        if (fs::exists(status)) {
            fs::permissions(draft_, status.permissions(), error);
        }
    }
    ~Draft()
    {
        std::error_code ignored;
        fs::remove(draft_, ignored);
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;

    void write(std::string_view bytes)
    {
        const bool written = bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file_.get()) == 1;
        if (!written || std::fflush(file_.get()) != 0 || ::fsync(fileno(file_.get())) != 0 ||
            std::fclose(file_.release()) != 0) {
            fail(lastSystemError());
        }
    }

    void commit()
    {
        std::error_code error;
        fs::rename(draft_, target_, error);
        if (error) {
            fail(error.message());
        }
    }

private:
    [[noreturn]] void fail(const std::string& cause) const
    {
        throw Error(tr("Cannot write %1: %2.", name_, cause));
    }

    std::string name_;
    fs::path target_;
    fs::path draft_;
    File file_;
};

} // namespace

void requireReadable(const fs::path& path)
{
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (status.type() == fs::file_type::not_found) {
        throw Error(tr("There is no such file."));
    }
    if (error || ::access(path.c_str(), R_OK) != 0) {
        throw Error(tr("The file cannot be read: %1.", error ? error.message() : lastSystemError()));
    }
    if (!fs::is_regular_file(status)) {
        throw Error(fs::is_directory(status) ? tr("This is a folder, not a file.")
                                             : tr("This is not a regular file."));
    }
    const auto size = fs::file_size(path, error);
    if (size > limits::fileBytes) {
        throw Error(tr("The file has %1 bytes; the limit is 1 GB.", size));
    }
    if (size == 0) {
        throw Error(tr("The file is empty."));
    }
}

std::string readBytes(const fs::path& path, std::size_t most)
{
    requireReadable(path);
    std::error_code error;
    std::string bytes(std::min<std::size_t>({fs::file_size(path, error), most, limits::fileBytes}), '\0');
    const File file(std::fopen(path.c_str(), "rb"));
    if (!file || std::fread(bytes.data(), 1, bytes.size(), file.get()) != bytes.size()) {
        throw Error(tr("The file cannot be read: %1.", lastSystemError()));
    }
    return bytes;
}

void replaceFile(const fs::path& path, std::string_view bytes)
{
    Draft draft(path);
    draft.write(bytes);
    draft.commit();
}

void replaceFiles(const std::vector<OutputFile>& files)
{
    std::list<Draft> drafts;
    for (const OutputFile& file : files) {
        drafts.emplace_back(file.path).write(file.bytes);
    }
    for (Draft& draft : drafts) {
        draft.commit();
    }
}

void requireWritable(const fs::path& path)
{
    const Draft trial(path);
}

std::string endingOf(const fs::path& path)
{
    return lowered(path.extension().string());
}

} // namespace leeward::io
