# The optimization methods of the papers, and the parts that they share.
target_sources(leeward_core PRIVATE
    adremog.cpp
    cma_es.cpp
    debo.cpp
    dpa.cpp
    eps.cpp
    genetic_boundary_grid.cpp
    genetic_coordinates.cpp
    genetic_grid.cpp
    genetic_sqp.cpp
    greedy.cpp
    method_list.cpp
    optimize.cpp
    parts/candidate_grid.cpp
    parts/layout_sqp.cpp
    parts/coarse_energy.cpp
    parts/coordinate_sqp.cpp
    parts/evolution_strategy.cpp
    parts/extended_pattern_search.cpp
    parts/run_setup.cpp
    parts/patterns.cpp
    parts/pseudo_gradients.cpp
    parts/region_filler.cpp
    parts/trial.cpp
    parts/boundary_constraints.cpp
    parts/working_farm.cpp
    pattern_search.cpp
    pseudo_gradient.cpp
    rows.cpp
    sqp.cpp
    sqp_wec.cpp
    sweep.cpp
)

# A target of its own keeps NLopt's flags off the other sources. The C library is all that is needed.
find_package(NLopt REQUIRED)
add_library(leeward_sqp_driver OBJECT parts/sqp_driver.cpp)
target_include_directories(leeward_sqp_driver PRIVATE ..)
target_link_libraries(leeward_sqp_driver PRIVATE NLopt::nlopt)
target_sources(leeward_core PRIVATE $<TARGET_OBJECTS:leeward_sqp_driver>)
get_target_property(nlopt_library NLopt::nlopt LOCATION)
target_link_libraries(leeward_core PRIVATE ${nlopt_library})
