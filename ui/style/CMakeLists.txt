target_sources(leeward_ui PRIVATE
    color_scale.cpp
    flat_style.cpp
    icons.cpp
    quantities.cpp
    theme.cpp
)
