target_sources(reptile-engine PRIVATE
    anchors.cpp complaint.cpp diagnosis.cpp drill.cpp evidence.cpp explainer.cpp explanation.cpp
    feature_preview.cpp given_values.cpp landscape.cpp level_shifts.cpp model_comparison.cpp
    oddities.cpp position.cpp ranking.cpp scan.cpp scan_candidates.cpp split.cpp why.cpp)
