target_sources(leeward_ui PRIVATE
    comparison_sections.cpp
    compose.cpp
    headless.cpp
    html_writer.cpp
    illustrations.cpp
    input_sections.cpp
    pdf_writer.cpp
    result_sections.cpp
    study_sections.cpp
)
