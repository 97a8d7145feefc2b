#pragma once

#include "base/text.h"
#include "leeward/error.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// Whole files in and out.

namespace leeward::io {

/// Throws Error unless this is a regular file within the size limit. The text leaves naming it to the caller.
void requireReadable(const std::filesystem::path& path);

/// At most `most` bytes from the start. Throws as requireReadable() does.
std::string readBytes(const std::filesystem::path& path, std::size_t most = std::string::npos);

/// Replaces the file only once all of it is on the disk. Keeps its permissions, and writes through a symbolic
/// link. Throws Error, naming the file.
void replaceFile(const std::filesystem::path& path, std::string_view bytes);

struct OutputFile {
    std::filesystem::path path;
    std::string bytes;
};

/// Replaces none of the files until all are written.
void replaceFiles(const std::vector<OutputFile>& files);

/// Throws the Error that replaceFile() would, so that long work need not be done in vain.
void requireWritable(const std::filesystem::path& path);

/// In lower case, with its dot.
std::string endingOf(const std::filesystem::path& path);

/// Runs `work`, and puts the file's name before the text of any Error.
template <class Work> auto namingFile(const std::filesystem::path& path, const Work& work)
{
    try {
        return work();
    } catch (const Error& error) {
        throw Error(path.string() + ": " + error.what());
    }
}

} // namespace leeward::io
