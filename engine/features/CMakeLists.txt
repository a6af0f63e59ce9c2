target_sources(reptile-engine PRIVATE
    added_data.cpp auxiliary_table.cpp feature_column.cpp formula.cpp formula_values.cpp join_suggestion.cpp
    lags.cpp main_effects.cpp periods.cpp power_scale.cpp series.cpp timeline.cpp)
