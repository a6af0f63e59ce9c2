reptile_test(report reptile-charts)
