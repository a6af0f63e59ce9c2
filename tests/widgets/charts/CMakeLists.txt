reptile_test(charts reptile-charts)
