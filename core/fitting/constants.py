"""The statistical constants of the method `auto`, each with its source.

Variances are of standardised values, and gains are in log-likelihood. A pair of tuples is a rule
by the number of points, which is interpolated. The sources are of four kinds:

    derived   follows from a stated probability or identity
    prior     a weak prior or a threshold, by judgement; the data soon outweigh it
    cost      trades accuracy for time or memory
    measured  switching the step off, or this value, moves some layout by over 1%

docs/method.md has those layouts.
"""

# The evidence that anything optional needs.
LEAST_GAIN = 2.0  # prior: about what Akaike's criterion asks of two parameters
CLEAR_GAIN = 10.0  # cost: so much on a few patches needs no second look
LEAST_STRUCTURE = 2.0  # prior: over pure noise, or the user is warned
POINTS_FOR_STRUCTURE = 100  # prior: fewer points need show only their share of that

# The scales.
# Radius of the finest bumps, in taper ranges, with power laws between these sizes. cost: in a dense
# solve a finer level is free; on lattices it doubles the work. A gap above the terms is filled by a
# rough term at the nugget's expense, and the surface then seems less certain than it is.
FINEST_RADIUS = ((1000, 1200, 5000, 20_000, 60_000), (0.72, 1.22, 1.22, 1.44, 1.98))
SOLID_RADIUS = ((100_000, 300_000), (1.0, 1.25))  # cost: a factor on it in three dimensions
CLOSE_KNOTS = 2.3  # measured: a bump's radius in spacings, which draws smooth surfaces better
MOST_FOR_CLOSE_KNOTS = 20_000  # cost: they take half as much work again
TAPER_CROWDING = 2  # cost: times its usual range that the taper may keep under an anisotropy

# The hyperprior on log variances. All are priors.
NUGGET_GUESS = -1.5  # over the finest level's
TERM_GUESSES = (-2.0, -1.0, -2.0, -0.5)  # likewise, for the terms in their order
SHORT_SCALE_SD = 2.0  # of each of those, and of what they share
FAMILY_SD = 4.0  # of a family's first member, over the finest level
SLOPE_SD = 3.0  # from one member to the next
CURVATURE_SD = 1.5  # of the change in that
SILL_SD = 1.0  # of the sill's excess over the data's variance
TRANSFORMED_SILL_SD = 0.3  # a transform turns too high a sill into too high a mean, far out
HIGHEST_SILL = 4.0  # a very smooth surface would gain from thousands of times the variance
HIGHEST_SILL_SD = 0.1
DECLUSTERING_SQUARES = 12  # across the layer; each has one vote on the data's variance
# Few sites. measured: two sites, or five points, are then covered about as they should be.
FEW_SITES = 10.0  # such squares with data, at which the sill may be twice the data's variance
UNSEEN_VARIANCE = 2.0  # that the longest levels gain with far fewer, as a multiple of their own
UNSEEN_SCALE = 0.25  # of the layer's size: the reach of such a level

# The patches of the likelihood. All are costs.
PATCH_POINTS = 160
WHOLE_PATCHES = 3.125  # a layer of up to so many patches' points has an exact likelihood
SURROUNDING_POINTS = 16  # of the thinner tier, that a patch is also conditioned on
TIER_THINNING = 2.5  # of the spacing, from a tier to the next
PATCHES_PER_TIER = (32, 16, 8)
PILOT_EFFORT = 0.4  # times those, for the form of the model
MOST_EFFORT = 4.0  # times those, for very noisy values
TOLERANCES = ((0, 100_000), (0.02, 4.0))  # under the sampling noise of the patches
METRIC_TOLERANCE = 0.02  # of a metric's gain so far: the variances are fitted again afterwards

# The posterior mean of the variances. measured, on skewed values; the three numbers are costs.
CHAIN_WORK = 400_000  # steps × points²
MOST_CHAIN_STEPS = 150
FEWEST_CHAIN_STEPS = 10

# Anisotropy. A stretch is half the logarithm of the ratio.
STRETCH_SD = 0.35  # prior: a ratio of 2
SMALLEST_STRETCH = 0.04  # prior: a ratio under 1.08 changes nothing that matters
STRONG_STRETCH = 0.7  # measured: a ratio of 4, where the search for a narrow pattern starts
SECTION_RATIO = 8.0  # prior: of a layer's length to its width, for its axes to be in doubt
SPLIT_ODDS = 20  # prior: that two stretches must have over one
PATCHES_TO_AGREE = 12  # prior: fewer say too little of their own scatter
AGREEMENT = 7.0  # derived: χ² with 2 degrees of freedom at 3%
STRONG_RATIO = 3.0  # prior: a weaker anisotropy draws no streaks, and need not fade
CONTRADICTION = 6.0  # derived: a true anisotropy loses so much with a chance under 0.25%
FAINTEST_ANISOTROPY = 0.01  # prior: the share of its variance that is left there
FADING_PATCHES = 300  # cost

# The local fields.
FEWEST_CONTRASTS = 50  # cost: with fewer, the prior would leave next to nothing of a field
SMALL_LOCAL_PATCH = 25  # measured: in a small layer; larger ones miss a variance that is patchy
MANY_FOR_LOCAL_FIELDS = 40_000  # cost: beyond, patches are halved
LOCAL_ROUNDS = (6, 2)  # cost: up to that many points, and beyond
SETTLED_FREEDOM = 0.9  # cost: of the degrees of freedom; one round then gives 99% of the gain
LEAST_INFORMATION = 1e-3  # derived: per value; with less, a stretch of 3 earns under FIELD_GAIN
SETTLED_FIELDS = 10.0  # cost: a round that gains less is the last
FIELD_RESOLUTION = ((100, 1000), (0.3, 0.6))  # cost: in radii of a neighbourhood of 50 points
LOCAL_REACH = 4.68  # prior: the longest range that the local variance scales, in those radii
FIELD_WIDTHS = (16.0, 8.0, 4.0, 2.0, 1.0)  # of the windows that cross-validation tries, in nodes
PROFILE_WIDTHS = (256.0, 64.0, 16.0, 4.0, 1.0)  # the same along a third axis, at 3 nodes to a layer
POINTS_PER_LAYER = 10  # prior: the fewest that a layer of such a profile has, on average
HELD_OUT_PLACES = 200  # cost: with a third axis, the most groups of places that make up the folds
FIELD_SHRINKAGES = (2.0, 8.0, 32.0, 128.0)  # likewise: the coarser field's degrees of freedom
FIELD_GAIN = 0.005  # derived: for each degree of freedom, as from an SD that is 0.5% smaller
FIELD_CONTRASTS = 500  # prior: a field must gain as much as if it had this many
FAINTEST_FIELD = 0.2  # cost: the chance at which a field starts to count

# Contour lines. measured.
LINE_SPACING = 3.5  # derived: parallel lines are about 4 median gaps apart
LEVEL_SLOPE = 0.1  # prior: between neighbours, as a share of that between thinned points
FEWEST_THINNED = 80  # prior
MOST_THINNED = 0.6  # prior: the share beyond which thinning changes nothing
THINNINGS = 6  # measured: at random, beside the most even one

# The fit's check on itself.
FEWEST_TO_CHECK = 200  # prior: with fewer, the blocks would say too little
CHECKED_WINDOWS = (4, 600)  # cost: their number and their points, in a large layer
HIDDEN_BLOCKS = 20  # prior
HIDDEN_SHARE = 0.2  # prior: as in five folds
LEAST_COVERAGE = 0.75  # prior: of 95% intervals, on so few blocks

# Selected functions. measured, on a ridge among few points.
SELECTION_SIZES = (100, 50_000)  # cost: more points map any feature that a subsample could find
SELECTION_POINTS = 1000  # cost
FALSE_FUNCTIONS = 0.05  # prior: the chance that a field which follows the model gets any

# Time or depth.
RATE_SD = 1.0  # prior: of its logarithm
SETTLED_RATE = 0.35  # cost: a change in that which needs no new layout
ROUGH_RATE = 0.7  # cost: the same, before the values are prepared; that step is measured
READINGS_PER_STATION = 2  # prior: on average, for places to have offsets of their own
READINGS_PER_LAYER = 4  # prior: on average, for times or depths to count as layers
# Of the finest lasting bumps, in spacings of the places. measured; the wider ones are a cost.
LASTING_RADIUS = ((400, 700), (1.25, 2.5))
FAINT = 0.03  # cost: of the short scales' variance; without it a solve can take four times as long
SHARED_STEP = 4.0  # cost: from one level along the axis to the next
SLOPE_STEP = 8.0  # cost: the same for a covariate's coefficient
MOST_SLOPES = 4  # cost: covariates or their ranks, whose coefficients change along the axis
LIKE_SLOPES = 0.98  # cost: the correlation of two of those, at which one serves for both

# Covariates.
RELEVANCE_SDS = (1.25, 2.5)  # prior: of a covariate's log weight, if many matter or if a few do
CURVATURE_SCALE_SD = 1.5  # prior: of the log of the curved effect's weights over the straight one's
RELEVANCE_TOLERANCE = 3e-4  # cost: in log-likelihood, for each point
FAINT_INPUTS = 0.02  # cost: of all their weights, or of the distance at which likeness fades
KNOT_CANDIDATES = 3000  # cost
MOST_KNOTS = ((10_000, 50_000), (512, 256))  # cost
NOISE_IN_EFFECTS = (1e-4, 0.2)  # prior: the least and the most, of the curved effect's variance
MISSED_BY_KNOTS = 0.002  # cost: of the variance of the nugget and the short scales
LEAST_SLOPE_DOUBT = 0.15  # prior: the SD of a slope beyond the data, as a share of it

# Classes.
CLASS_VARIANCE = 0.95  # cost: of their indicators, that the contrasts in the likelihood hold
MOST_CONTRASTS = 8  # cost
CLASS_PATCHES = 24  # cost: up to which patches are repeated with other contrasts
CALIBRATION_BLOCK = 6  # prior: places that are held out together, as if in a gap
CALIBRATION_SD = 2.0  # prior: of the weights, about those that only rescale the indicators

# Barriers, and shores.
SHORE_DISTANCE_CHANCE = 0.9  # cost: that the distance to the shore has an effect, for it to stay
SHORE_REACH_SD = 1.5  # prior: of its logarithm, about the points' mean distance from the shore
FINEST_PATH_RADIUS = ((20_000, 60_000), (0.72, 1.44))  # cost: in taper ranges
CHANGING_PATH_COLUMNS = 6000  # cost: that any layer may have

# Tracks.
SHORTEST_DRIFT = 0.7  # prior: between its knots, in taper ranges
MOST_DRIFTS = 4  # cost
WILD_SCORE = 6.0  # measured: in standard deviations, for a stretch of track to be suspect
WILD_SQUARES = 10.0  # measured: by which a patch's tracks may exceed twice their number
MOST_WILD = 0.25  # prior: of the patches
FEWEST_STRIPES = 4  # prior
STRIPE_SCORE = 5.0  # prior: in standard errors, for a warning of stripes
STRIPE_SHARE = 0.25  # prior: of the variance of a point's error, when it is left out

# Secondary variables.
MOST_SECONDARY = 3  # cost: more are merged into one
COKRIGING_PATCH_POINTS = 40  # cost
GIVEN_SECONDARY_POINTS = 320  # cost: around such a patch
COKRIGING_TOLERANCES = ((0, 20_000), (0.02, 2.0))  # cost
# How far a slope varies from scale to scale, against the SD of the common slope. measured: the data
# choose between slopes that are nearly one, and slopes that may change their sign.
SLOPE_SDS = (0.15, 0.6)
SLOPE_CORRELATION = 0.75  # prior: between those departures, an octave apart
NUGGET_SLOPE_SD = 0.6  # prior: of the slope between the nuggets, which is its own
LEAST_SIGNAL = 0.05  # prior: of a variable's variance, in the scale of its slopes
SHARED_NUGGET = 0.8  # measured: the data cannot tell how much of a nugget is real
SAME_PLACE = 1e-5  # prior: in taper ranges
FEWEST_AT_ONE_PLACE = 5  # prior
CONFIRMED_MARGIN = (0.25, 0.6)  # prior: in its ranges at the samples, where doubt starts and ends
UNCONFIRMED_CHANCE = 0.5  # prior: that a variable then has a cause of its own
UNCONFIRMED_RADIUS = 3.0  # prior: of that doubt, in distances to a reading's fourth neighbour
TOLERATED_LOSS = 0.01  # prior: of the RMSE of leave-one-out

# The values.
LEAST_UNBOUNDED = 0.8  # prior: of the variance, that a bound which no value reaches may leave
FEWEST_TO_JUDGE = 12  # prior: points, to tell what is ordinary
MANY_CLEARED = 0.001  # cost: the share of cleared suspects at which the transform is chosen again
CENSORING_ROUNDS = 3  # cost: between the pilot and the pseudo-observations
CENSORING_SWEEPS = 2  # cost: of expectation propagation, before the fit and after it
PILOT_POINTS = 1600  # cost: a larger layer is judged in windows
PILOT_WINDOWS = ((4800, 12_000), (20, 50))  # cost
PILOT_WINDOW_POINTS = 60  # cost
FEWEST_THINNED_FOR_PILOT = 800  # prior

# Outliers, and directions.
COMPARED_NEIGHBOURS = 5  # prior: whose median a value is compared with
WIDER_NEIGHBOURS = 20  # prior: that say how rough its area is
CLOSE_NEIGHBOURS = 8  # prior: among which a suspect may find support
FALSE_SUSPECTS = 0.02  # prior: expected in a Gaussian layer of any size
FALSE_OUTLIERS = 0.01  # prior: the false discovery rate of those that are confirmed
SUPPORTING_SCORE = 3.0  # prior: of a neighbour that supports a suspect
SUPPORTING_SHARE = 0.1  # prior: and its share of the suspect's rise
GROUPS_BY_CHANCE = 0.15  # prior: such groups of wrong values that a layer is expected to hold
LONGEST_TAIL_RATIO = 50.0  # prior: of one tail to the other, for its logarithm to be a guide
CIRCLE_SPANNED = 0.9  # prior: by the range of values that may be directions
FEWEST_JUMPS = 2  # prior: across north
JUMP_STEPS = 4.0  # prior: round the circle, a jump is no longer than so many usual steps
SHORTER_ROUND_CIRCLE = 0.6  # prior: the most that their squared differences may keep that way

# Lone values, as local features. They are priors, unless they say otherwise.
FEATURE_NEIGHBOURS = 4  # the widest round one reaches as far as so many ordinary values, on average
FEATURE_RADII = (1.0, 0.5, 0.25, 0.125)  # times that
FEATURE_ODDS = 0.25  # of each shape, against an error
FEATURE_SD = 0.25  # of the values in a feature, as a share of its rise
LARGEST_FEATURE = 1000.0  # in SDs of the other values; a higher rise is ever more surely an error
LIKE_RISES = 3.0  # the largest ratio of two rises that may be of one feature
SHEET_SUPPORTERS = 5  # like values that a sheet is laid through, beyond those that fix it
SHEET_LENGTH = 2.0  # its radius, in their mean distance
SHEET_THICKNESS = 0.7  # measured: of the distance to ordinary values; a seam then keeps its volume
SHEET_FLANKS = 12  # the nearest values, which show whether a sheet has two sides
SHEET_SCORE = 2.5  # in such SDs: a value in a sheet that is this close to it is a part of it
SURE_FEATURE = 0.9  # the chance at which the user is told that a value is taken as real

# Bounds, and the transform.
NEAR_ZERO = 0.02  # prior: the share of values within an SD of 0, for that to be a bound
ROOT_GAIN = ((15, 40), (0.0, 1.0))  # prior: of their roots over the values; few cannot show much
CUT_OFF = 3.0  # derived: a chance of 5% that so many values would all be positive
ROOT_SHIFT = 0.05  # prior: of their mean, which is added so that no value near 0 decides
HEAP_SHARE = 0.02  # prior: of the values, tied at an end, for that to be a bound
FEWEST_IN_HEAP = 4  # prior
HEAP_RATIO = 3.0  # prior: of those ties, over the ties beside them
FEWEST_IN_OUTLINE = 20  # prior: ties
OUTLINE_NEIGHBOURS = 4  # prior: ties, that give an outline's direction
OUTLINE_WIDTH = 0.25  # prior: of their length, for them to lie on a line
OUTLINE_SHARE = 0.6  # prior: of the ties, that must do so
SCREENING_GAIN = 0.01  # cost: of the CRPS of a quick regression, for a transform to be tried
TRANSFORM_GAIN = 0.005  # prior: of the CRPS, beyond what may be chance
NEARLY_LOG = 0.3  # prior: the logarithm is taken if it is likelier than the powers ± this
# Among few skewed values the largest decide the standard error, which would then hide any gain.
MOST_GAIN_ERROR = 0.04  # prior: of the CRPS
MOST_BIAS = 0.03  # prior: of the values' SD, that a transform may add
BIAS_ERRORS = 2.0  # prior: standard errors that make such a bias clear
FEWEST_TO_CROWD = 40  # prior: points, for a warning that they were placed by their values
CROWDING = 0.5  # prior: the rank correlation of spacing and value that it needs
CROWDING_SHIFT = 0.5  # prior: and the SDs by which declustering moves the mean
FAR_VALUES = 10  # prior: central ranges, for a warning; skewed data stay well within it
FEWEST_TO_WARN = 8  # prior: points, likewise
