# Saved analyses, and results as JSON, CSV and text.
target_sources(reptile-engine PRIVATE
    analysis_file.cpp atomic_file.cpp csv_writer.cpp export.cpp json_reader.cpp model_export.cpp names.cpp
    repeat_command.cpp report_content.cpp result_csv.cpp result_json.cpp result_text.cpp sample.cpp session.cpp
    session_overview.cpp session_state.cpp source_tracking.cpp)

# Computed columns, ranges and merged keys.
target_sources(reptile-engine PRIVATE analysis_edits.cpp derived_source.cpp)

# What may be overwritten, and what may be connected to.
target_sources(reptile-engine PRIVATE remotes.cpp write_guard.cpp)

# What the window and the reports draw.
target_sources(reptile-engine PRIVATE group_paths.cpp path.cpp report_pictures.cpp)
