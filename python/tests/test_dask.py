import os

import dask.array as da
import numpy as np
from dask.distributed import Client, LocalCluster
from numpy.testing import assert_array_equal

import expsum


def test_functions_and_sums_run_on_two_worker_processes():
    x = np.linspace(-0.9, 6, 40_000)
    blocks = da.from_array(x, chunks=5000)
    f = expsum.ReciprocalSum((10, 4))
    options = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    with LocalCluster(processes=True, **options) as cluster, Client(cluster) as client:
        assert len(set(client.run(os.getpid).values()) - {os.getpid()}) == 2
        lazy = expsum.erf(blocks)
        assert isinstance(lazy, da.Array)
        assert_array_equal(lazy.compute(), expsum.erf(x))
        assert_array_equal(expsum.gaussian(blocks).compute(), expsum.gaussian(x))
        assert_array_equal(expsum.gaussian(blocks, blocks + 1).compute(), expsum.gaussian(x, x + 1))
        assert_array_equal(blocks.map_blocks(f).compute(), f(x))
