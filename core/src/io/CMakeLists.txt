# Readers and writers of files.
target_sources(leeward_core PRIVATE
    files.cpp
    project/read.cpp
    project/schema.cpp
    project/write.cpp
    text/encoding.cpp
    text/json_writer.cpp
    text/strings.cpp
)
