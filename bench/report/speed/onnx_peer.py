"""ONNX Runtime's float operators, as calls on arrays that it neither copies nor allocates."""

from collections.abc import Callable
from functools import partial

import numpy as np
import onnxruntime
from numpy.typing import NDArray
from onnx import TensorProto, helper

VERSION: str = onnxruntime.__version__
OPSET = 20  # The first with Gelu.
IR_VERSION = 9


def operator(name: str, x: NDArray[np.float32], out: NDArray[np.float32]) -> Callable[[], object]:
    source, result = (helper.make_tensor_value_info(n, TensorProto.FLOAT, x.shape) for n in "xy")
    graph = helper.make_graph([helper.make_node(name, ["x"], ["y"])], name, [source], [result])
    model = helper.make_model(
        graph, opset_imports=[helper.make_opsetid("", OPSET)], ir_version=IR_VERSION
    )
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(
        model.SerializeToString(), options, providers=["CPUExecutionProvider"]
    )
    binding = session.io_binding()
    binding.bind_input("x", "cpu", 0, np.float32, x.shape, x.ctypes.data)
    binding.bind_output("y", "cpu", 0, np.float32, out.shape, out.ctypes.data)
    binding.arrays = x, out  # It holds only their addresses.
    return partial(session.run_with_iobinding, binding)
