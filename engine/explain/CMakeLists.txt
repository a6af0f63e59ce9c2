target_sources(reptile-engine PRIVATE
    anchors.cpp complaint.cpp evidence.cpp explainer.cpp explanation.cpp feature_preview.cpp given_values.cpp
    landscape.cpp model_comparison.cpp notes.cpp position.cpp split.cpp why.cpp
    kinds/absent.cpp kinds/backlog.cpp kinds/diagnosis.cpp kinds/extreme_record.cpp kinds/kind.cpp
    kinds/lasting.cpp kinds/level_shifts.cpp kinds/negative.cpp kinds/odd_value.cpp kinds/oddities.cpp
    kinds/rows_duplicated.cpp kinds/rows_missing.cpp kinds/slip.cpp kinds/stale.cpp kinds/surprise.cpp
    kinds/zero.cpp
    methods/paper_approach.cpp methods/robust_approach.cpp methods/row_counts.cpp
    search/drill.cpp search/follow.cpp search/goal.cpp search/ranking.cpp search/repair_set.cpp
    search/scan.cpp search/scan_candidates.cpp)
