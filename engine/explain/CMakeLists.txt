target_sources(reptile-engine PRIVATE
    anchors.cpp complaint.cpp evidence.cpp explainer.cpp explanation.cpp feature_preview.cpp given_values.cpp
    group_map.cpp
    landscape.cpp model_comparison.cpp notes.cpp other_columns.cpp position.cpp split.cpp views.cpp why.cpp
    kinds/absent.cpp kinds/atom_tally.cpp kinds/backlog.cpp kinds/diagnosis.cpp kinds/extreme_record.cpp
    kinds/impossible_date.cpp kinds/impossible_value.cpp kinds/inconsistent.cpp kinds/kind.cpp
    kinds/lasting.cpp kinds/level_shifts.cpp kinds/marks.cpp kinds/moves.cpp kinds/negative.cpp
    kinds/odd_value.cpp kinds/oddities.cpp kinds/pocket.cpp kinds/pockets.cpp kinds/relabelled.cpp
    kinds/renamed.cpp kinds/rows_duplicated.cpp kinds/rows_missing.cpp kinds/slip.cpp kinds/stale.cpp
    kinds/successions.cpp kinds/surprise.cpp kinds/swapped.cpp kinds/zero.cpp
    methods/paper_approach.cpp methods/robust_approach.cpp methods/row_counts.cpp methods/training_rows.cpp
    search/distinct_errors.cpp search/drill.cpp search/drill_plan.cpp search/follow.cpp search/goal.cpp
    search/habit.cpp search/ranking.cpp search/repair_set.cpp search/scan.cpp search/scan_candidates.cpp
    search/scan_measures.cpp search/scan_ranking.cpp search/scan_views.cpp)
