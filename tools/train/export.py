"""Saving a network for onnxruntime."""

from pathlib import Path

import onnx
import torch

from game.analysis.learned.channels import STRIDE


def export(network: torch.nn.Module, path: Path) -> None:
    """Save it for one lead of any length."""
    length = STRIDE * torch.export.Dim("strides", min=2)
    example = (torch.zeros(1, 1, 1, 64 * STRIDE),)
    program = torch.onnx.export(network, example, dynamic_shapes=({3: length},), verbose=False)
    assert program is not None
    model = program.model_proto
    # The exporter notes on each node which file on this computer it came from.
    for part in (model.graph, *model.graph.node, *model.graph.value_info):
        del part.metadata_props[:]
    onnx.save(model, path)
