import os

import dask.array as da
import numpy as np
from dask.distributed import Client, LocalCluster
from numpy.testing import assert_array_equal
from scipy import special

import expsum

OPTIONS = {
    "n_workers": 2,
    "threads_per_worker": 1,
    "host": "127.0.0.1",
    "dashboard_address": "127.0.0.1:0",
}


def test_functions_and_sums_run_on_two_worker_processes():
    x = np.linspace(-0.9, 6, 40_000)
    blocks = da.from_array(x, chunks=5000)
    f = expsum.ReciprocalSum((10, 4))
    with LocalCluster(processes=True, **OPTIONS) as cluster, Client(cluster) as client:
        assert len(set(client.run(os.getpid).values()) - {os.getpid()}) == 2
        lazy = expsum.erf(blocks)
        assert isinstance(lazy, da.Array)
        assert_array_equal(lazy.compute(), expsum.erf(x))
        assert_array_equal(expsum.gaussian(blocks).compute(), expsum.gaussian(x))
        assert_array_equal(expsum.gaussian(blocks, blocks + 1).compute(), expsum.gaussian(x, x + 1))
        assert_array_equal(blocks.map_blocks(f).compute(), f(x))


def test_workers_are_patched_by_a_preload_or_by_a_call():
    x = np.linspace(0, 20, 40_000)
    lazy = special.erfc(da.from_array(x, chunks=5000))
    assert not np.array_equal(special.erfc(x), expsum.erfc(x))
    preload = "import expsum; expsum.patch()"
    with LocalCluster(preload=preload, **OPTIONS) as cluster, Client(cluster) as client:
        assert_array_equal(lazy.compute(), expsum.erfc(x))
        client.run(expsum.unpatch)
        assert_array_equal((lazy * 1).compute(), special.erfc(x))
        client.run(expsum.patch)
        assert_array_equal((lazy + 0).compute(), expsum.erfc(x))
