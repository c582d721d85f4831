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

# The empirical variogram takes all pairs, so it needs a sample. In a very large layer a random one
# has no short lags, and a window in the middle serves better.
set.seed(0)
rows <- if (length(arguments) > 4) {
  order(spDistsN1(train, colMeans(coordinates(train))))
} else {
  sample(nrow(train))
}
empirical <- variogram(value ~ 1, train[head(rows, 10000), ])
model <- fit.variogram(empirical, vgm("Exp"))
result <- krige(value ~ 1, train, targets, model, nmax = as.integer(arguments[4]), debug.level = 0)
write.csv(
  data.frame(prediction = result$var1.pred, sd = sqrt(pmax(result$var1.var, 0))),
  arguments[3], row.names = FALSE
)
