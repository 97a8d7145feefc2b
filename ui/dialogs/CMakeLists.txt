target_sources(leeward_ui PRIVATE
    exports.cpp
    import_dialog.cpp
    import_form.cpp
    import_preview.cpp
    imports.cpp
)
