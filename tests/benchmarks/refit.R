# Refits a model written by --export-model. Prints lme4's log-likelihood and the seconds of its fastest warm fit, then
# the best log-likelihood that lme4 reaches with more effort, since its default often stops short near a zero variance.
# Arguments: the CSV file, then the random features.
suppressMessages(library(lme4))
arguments <- commandArgs(trailingOnly = TRUE)
groups <- read.csv(arguments[1], check.names = FALSE)
terms <- function(names) paste(c("1", sprintf("`%s`", names)), collapse = " + ")
model <- as.formula(sprintf("y ~ %s + (%s | cluster)", terms(grep("^x_", names(groups), value = TRUE)), terms(arguments[-1])))
refit <- function(...) suppressMessages(lmer(model, groups, weights = weight, REML = FALSE, ...))
fit <- refit()
# The first call loads R's methods, and checks convergence by derivatives that Reptile does not compute.
seconds <- min(replicate(5, system.time(refit(control = lmerControl(calc.derivs = FALSE)))[["elapsed"]]))

best <- logLik(fit)
if (isSingular(fit, tol = 1e-2) || length(fit@optinfo$conv$lme4) > 0) {
    # The deviance does not change with the signs of theta's diagonal, so the bounds that trap a search can go.
    deviance <- lmer(model, groups, weights = weight, REML = FALSE, devFunOnly = TRUE)
    search <- optim(getME(fit, "theta") + 0.01, deviance, method = "BFGS", control = list(maxit = 2000, reltol = 1e-12, ndeps = rep(1e-5, length(fit@theta))))
    best <- max(best, -search$value / 2)
}
cat(sprintf("%.4f %.4f %.4f\n", logLik(fit), seconds, best))
