target_sources(leeward_ui PRIVATE
    view_state.cpp
)
