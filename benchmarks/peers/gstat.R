# Local ordinary kriging, as an R user would do it.
# usage: Rscript gstat.R TRAIN.csv TARGETS.csv OUT.csv NEIGHBOURS [window]
suppressPackageStartupMessages({
  library(sp)
  library(gstat)
})
arguments <- commandArgs(trailingOnly = TRUE)
train <- read.csv(arguments[1], colClasses = "numeric")
targets <- read.csv(arguments[2], colClasses = "numeric")
coordinates(train) <- ~ x + y
coordinates(targets) <- ~ x + y

# The empirical variogram takes all pairs, so it needs a sample. Local kriging depends on the short
# lags: gstat's default cutoff would blur them, and in a very large layer only a window has any.
set.seed(0)
empirical <- if (length(arguments) > 4) {
  variogram(value ~ 1, train[head(order(spDistsN1(train, colMeans(coordinates(train)))), 10000), ])
} else {
  diagonal <- sqrt(sum(apply(bbox(train), 1, diff)^2))
  variogram(value ~ 1, train[head(sample(nrow(train)), 10000), ], cutoff = diagonal / 20)
}
model <- fit.variogram(empirical, vgm("Exp"))
result <- krige(value ~ 1, train, targets, model, nmax = as.integer(arguments[4]), debug.level = 0)
write.csv(
  data.frame(prediction = result$var1.pred, sd = sqrt(pmax(result$var1.var, 0))),
  arguments[3], row.names = FALSE
)
