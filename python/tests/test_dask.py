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
    def computes_as(erfc, end):
        x = np.linspace(0, end, 40_000)  # Another end each time, or Dask might reuse a result.
        return np.array_equal(special.erfc(da.from_array(x, chunks=5000)).compute(), erfc(x))

    preload = "import expsum; expsum.patch()"
    with LocalCluster(preload=preload, **OPTIONS) as cluster, Client(cluster) as client:
        assert computes_as(expsum.erfc, 20)
        while any(client.run(expsum.patched).values()):  # Dask may run a preload twice.
            client.run(expsum.unpatch)
        assert computes_as(special.erfc, 21)
        assert not computes_as(expsum.erfc, 22)
        client.run(expsum.patch)
        assert computes_as(expsum.erfc, 23)
