target_sources(leeward_core PRIVATE
    count_advice.cpp
    count_study.cpp
    fingerprint.cpp
    monitor.cpp
    race.cpp
    ranking.cpp
    shards.cpp
    stages.cpp
    stages/limits.cpp
    stages/plot_search.cpp
    stages/plots.cpp
    stages/staged_pricer.cpp
    stages/subsets.cpp
    studies.cpp
)
