# Imports the GLB that is named after "--" into an empty scene, and prints as JSON what Blender has then.
import json
import sys

import bpy
import numpy

# Blender 3.4's importer uses a name that NumPy has dropped.
numpy.bool = bool

bpy.ops.wm.read_factory_settings(use_empty=True)
bpy.ops.import_scene.gltf(filepath=sys.argv[-1])


def material_report(material):
    shader = next(node for node in material.node_tree.nodes if node.type == "BSDF_PRINCIPLED")
    return {
        "blend": material.blend_method,
        "inputs": {
            socket.name: "linked" if socket.is_linked else numpy.round(socket.default_value, 4).tolist()
            for socket in shader.inputs
        },
        "images": sorted(node.image.name for node in material.node_tree.nodes if node.type == "TEX_IMAGE"),
    }


def object_report(item):
    is_mesh = item.type == "MESH"
    return {
        "type": item.type,
        "position": [round(axis, 4) + 0.0 for axis in item.matrix_world.translation],
        "properties": {key: value for key, value in item.items() if isinstance(value, str)},
        "uvSets": len(item.data.uv_layers) if is_mesh else 0,
        "materials": [material.name for material in item.data.materials] if is_mesh else [],
        "energy": item.data.energy if item.type == "LIGHT" else 0,
    }


report = {
    "objects": {item.name: object_report(item) for item in bpy.data.objects},
    "materials": {material.name: material_report(material) for material in bpy.data.materials},
}
print("REPORT", json.dumps(report))
