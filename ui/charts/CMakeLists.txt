target_sources(leeward_ui PRIVATE
    chart_data.cpp
    chart_view.cpp
    measures.cpp
    picture.cpp
    plot_view.cpp
    project_charts.cpp
    rose_view.cpp
    study_charts.cpp
    study_tables.cpp
)
