reptile_test(report reptile-charts)
reptile_test_with_fallbacks(report)
