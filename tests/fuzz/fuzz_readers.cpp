// libFuzzer's entry. The script `fuzz` beside this file runs it.

#include "fuzz/feed.h"

#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const char* const ending = std::getenv("LEEWARD_FUZZ_ENDING");
    leeward::test::feedReaders(ending != nullptr ? ending : ".csv",
                               {reinterpret_cast<const char*>(data), size});
    return 0;
}
