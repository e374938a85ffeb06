"""A million Welch t-tests on two groups of six, and how many survive a correction."""

import numpy as np
from scipy import stats

random = np.random.default_rng(1)
count = 1_000_000
control, treated = random.standard_normal((2, 6, count))
treated[:, ::10] += 4

p = stats.ttest_ind(control, treated, equal_var=False).pvalue
print(np.count_nonzero(stats.false_discovery_control(p) < 0.05))
