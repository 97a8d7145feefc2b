target_sources(leeward_ui PRIVATE
    input_fields.cpp
    form.cpp
    grid.cpp
    labels.cpp
    number_text.cpp
    prompts.cpp
    table_editor.cpp
)
