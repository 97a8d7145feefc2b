target_sources(leeward_ui PRIVATE
)
