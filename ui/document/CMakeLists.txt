target_sources(leeward_ui PRIVATE
    area_geometry.cpp
    commands.cpp
    document.cpp
    estimate.cpp
    latest_job.cpp
    live_evaluation.cpp
    parts.cpp
    run_controller.cpp
    selection.cpp
    study_controller.cpp
    view_state.cpp
)
