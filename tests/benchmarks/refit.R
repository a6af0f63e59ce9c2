# Refits a model written by --export-model, and prints its log-likelihood and the seconds that the fit took.
# Arguments: the CSV file, then the random features.
suppressMessages(library(lme4))
arguments <- commandArgs(trailingOnly = TRUE)
groups <- read.csv(arguments[1], check.names = FALSE)
terms <- function(names) paste(c("1", sprintf("`%s`", names)), collapse = " + ")
model <- as.formula(sprintf("y ~ %s + (%s | cluster)", terms(grep("^x_", names(groups), value = TRUE)), terms(arguments[-1])))
seconds <- system.time(fit <- suppressMessages(lmer(model, groups, weights = weight, REML = FALSE)))[["elapsed"]]
cat(sprintf("%.4f %.4f\n", logLik(fit), seconds))
