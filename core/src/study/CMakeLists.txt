target_sources(leeward_core PRIVATE
    studies.cpp
)
