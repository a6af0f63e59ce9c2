reptile_test(charts reptile-charts)
reptile_test_with_fallbacks(charts)
